package org.parallaxkit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.*;
import static org.lwjgl.vulkan.VK13.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Run;

/** Compiles an exported include or fragment shader with Mesa's Radeon driver, which RADV_FORCE_FAMILY lets run with no Radeon present. */
final class RadeonCompiler {
    private static final Pattern VARYING = Pattern.compile("layout\\(location = (\\d+)\\) in vec(\\d) (\\w+);");
    private static final int BINDINGS = 17;

    private static final String INPUTS = """
        #version 450
        layout(binding = 0) uniform sampler2D uHeightMap;
        layout(binding = 1) uniform sampler2D uBakedMap;
        layout(push_constant) uniform Values { vec4 eyeAndStrength; vec4 uLayerDepths; vec4 uLayerOffsets; vec2 uMapSize; };
        layout(location = 0) in vec3 at;
        layout(location = 0) out vec2 shifted;
        """;
    private static final String CALLER = """
        float parallaxHeight(vec2 uv, float lod) { return textureLod(uHeightMap, uv, lod).r; }
        vec4 parallaxBaked(ivec2 texel) { return texelFetch(uBakedMap, texel, 0); }
        vec4 parallaxBakedAt(vec2 uv) { return textureLod(uBakedMap, uv, 0.0); }
        vec4 parallaxEnvelopes(vec2 uv, float lod) { return textureLod(uBakedMap, uv, lod); }
        void main() { shifted = parallaxUv(at.xy, eyeAndStrength.xyz - at, uMapSize, eyeAndStrength.w); }
        """;
    private static final String CALLER_OF_LAYERS = """
        void main() {
            vec3 splat = textureLod(uBakedMap, at.xy, 0.0).rgb;
            ParallaxData blend = layerBlend(vec4(1.0 - splat.x - splat.y - splat.z, splat));
            shifted = parallaxUv(at.xy, eyeAndStrength.xyz - at, uMapSize, eyeAndStrength.w, blend);
        }
        """;

    /** A straight run of instructions. {@code loopsTo} is the index of the block that it jumps back to, or -1. */
    record Block(int vector, int reads, int loopsTo) {}

    record Compiled(long registers, List<Block> blocks) {}

    private RadeonCompiler() {}

    /** The include with a caller; for layers, that has the template's own lookups. */
    private static String source(SurfaceShader shader) {
        if (!shader.defines().containsKey("PARALLAX_LAYERS")) {
            return INPUTS + shader.include().text() + CALLER;
        }
        return INPUTS + layerLookups(shader) + shader.includeWithData().text() + CALLER_OF_LAYERS;
    }

    private static String layerLookups(SurfaceShader shader) {
        Map<String, String> files = new HashMap<>(shader.generatedFiles());
        files.put("lookups", "#include \"options.glsl\"\n#include \"tracing/layers.glsl\"\n");
        return shader.template()
                .expand(
                        "lookups",
                        shader.defines(),
                        files,
                        Set.of(
                                "layerBlend",
                                "parallaxHeight",
                                shader.technique().bakedMap().isPresent() ? "parallaxBakedAt" : ""))
                .text();
    }

    static Compiled compile(SurfaceShader shader) {
        return compile(source(shader), shader.defines().containsKey("PARALLAX_LAYERS"));
    }

    /** A vertex shader whose outputs all differ, so that the compiler can merge none of the fragment shader's inputs. */
    private static String vertexFor(String fragment) {
        List<MatchResult> varyings = VARYING.matcher(fragment).results().toList();
        return "#version 450\n"
                + varyings.stream()
                        .map(varying -> varying.group().replace(" in ", " out ") + "\n")
                        .collect(joining())
                + "void main() { gl_Position = vec4(gl_VertexIndex, gl_InstanceIndex, 0.0, 1.0);\n"
                + varyings.stream()
                        .map(varying -> "%s = vec%s(sin(vec4(1, 2, 3, 4) * float(gl_VertexIndex) + %s.0));\n"
                                .formatted(varying.group(3), varying.group(2), varying.group(1)))
                        .collect(joining())
                + "}\n";
    }

    /** Compiles a fragment shader in GLSL 450. With {@code atBranches}, what a branch can skip is a block of its own. */
    static Compiled compile(String source, boolean atBranches) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            VkDevice device = device(stack);
            VkPipelineExecutableInfoKHR fragment = VkPipelineExecutableInfoKHR.calloc(stack)
                    .sType$Default()
                    .pipeline(pipeline(stack, device, source))
                    .executableIndex(1);
            VkPipelineExecutableStatisticKHR.Buffer figures = VkPipelineExecutableStatisticKHR.create(32);
            vkGetPipelineExecutableStatisticsKHR(device, fragment, stack.ints(32), figures);
            VkPipelineExecutableInternalRepresentationKHR.Buffer texts =
                    VkPipelineExecutableInternalRepresentationKHR.create(3);
            ByteBuffer room = BufferUtils.createByteBuffer(3 << 20);
            for (int i = 0; i < 3; i++) {
                MemoryUtil.memPutAddress(
                        texts.get(i).address() + VkPipelineExecutableInternalRepresentationKHR.PDATA,
                        MemoryUtil.memAddress(room) + ((long) i << 20));
                MemoryUtil.memPutAddress(
                        texts.get(i).address() + VkPipelineExecutableInternalRepresentationKHR.DATASIZE, 1 << 20);
            }
            vkGetPipelineExecutableInternalRepresentationsKHR(device, fragment, stack.ints(3), texts);
            int assembly = IntStream.range(0, 3)
                    .filter(i -> texts.get(i).nameString().contains("Assembly"))
                    .findFirst()
                    .orElseThrow();
            return new Compiled(
                    figures.stream()
                            .filter(figure -> figure.nameString().equals("VGPRs"))
                            .findFirst()
                            .orElseThrow()
                            .value()
                            .u64(),
                    blocks(UTF_8.decode(room.slice(assembly << 20, 1 << 20)).toString(), atBranches));
        }
    }

    private static List<Block> blocks(String assembly, boolean atBranches) {
        List<String> labels = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (String text : assembly.split("(?m)(?=^BB\\d+:)" + (atBranches ? "|(?=^\\s*s_cbranch_execz)" : ""), -1)) {
            labels.add(text.substring(0, Math.max(0, text.indexOf(':'))));
            int back = Pattern.compile("branch\\w* (BB\\d+)")
                    .matcher(text)
                    .results()
                    .mapToInt(jump -> labels.indexOf(jump.group(1)))
                    .max()
                    .orElse(-1);
            blocks.add(new Block(count(text, "v_"), count(text, "image_"), back));
        }
        return blocks;
    }

    private static int count(String text, String prefix) {
        return (int)
                text.lines().filter(line -> line.strip().startsWith(prefix)).count();
    }

    private static VkDevice device(MemoryStack stack) {
        PointerBuffer handle = stack.callocPointer(1);
        VkInstanceCreateInfo about = VkInstanceCreateInfo.calloc(stack)
                .sType$Default()
                .pApplicationInfo(
                        VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_API_VERSION_1_3));
        assertThat(vkCreateInstance(about, null, handle))
                .as("Mesa's Vulkan drivers")
                .isZero();
        VkInstance instance = new VkInstance(handle.get(0), about);
        vkEnumeratePhysicalDevices(instance, stack.ints(1), handle);
        VkPhysicalDevice gpu = new VkPhysicalDevice(handle.get(0), instance);
        VkDeviceCreateInfo wanted = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .ppEnabledExtensionNames(
                        stack.pointers(stack.UTF8(VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME)));
        MemoryUtil.memPutAddress(
                wanted.address() + VkDeviceCreateInfo.PQUEUECREATEINFOS,
                VkDeviceQueueCreateInfo.calloc(stack)
                        .pQueuePriorities(stack.floats(1))
                        .address());
        assertThat(vkCreateDevice(gpu, wanted, null, handle)).isZero();
        return new VkDevice(handle.get(0), gpu, wanted);
    }

    private static long pipeline(MemoryStack stack, VkDevice device, String source) {
        LongBuffer made = stack.callocLong(1);
        VkDescriptorSetLayoutBinding.Buffer samplers = VkDescriptorSetLayoutBinding.calloc(BINDINGS, stack);
        IntStream.range(0, BINDINGS)
                .forEach(i -> samplers.get(i)
                        .binding(i)
                        .descriptorType(
                                i == 0 && source.contains("uniform Parallax")
                                        ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                                        : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
                        .descriptorCount(1)
                        .stageFlags(VK_SHADER_STAGE_FRAGMENT_BIT));
        vkCreateDescriptorSetLayout(
                device,
                VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(samplers),
                null,
                made);
        vkCreatePipelineLayout(
                device,
                VkPipelineLayoutCreateInfo.calloc(stack)
                        .sType$Default()
                        .pSetLayouts(stack.longs(made.get(0)))
                        .pPushConstantRanges(VkPushConstantRange.calloc(1, stack)
                                .stageFlags(VK_SHADER_STAGE_FRAGMENT_BIT)
                                .size(64)),
                null,
                made);
        VkPipelineShaderStageCreateInfo.Buffer stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
        stages.get(0)
                .sType$Default()
                .stage(VK_SHADER_STAGE_VERTEX_BIT)
                .pName(stack.UTF8("main"))
                .module(module(stack, device, "a.vert", vertexFor(source)));
        stages.get(1)
                .sType$Default()
                .stage(VK_SHADER_STAGE_FRAGMENT_BIT)
                .pName(stack.UTF8("main"))
                .module(module(stack, device, "a.frag", source));
        VkGraphicsPipelineCreateInfo.Buffer pipeline = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                .sType$Default()
                .pStages(stages)
                .layout(made.get(0))
                .flags(VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR
                        | VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR)
                .pNext(VkPipelineRenderingCreateInfo.calloc(stack)
                        .sType$Default()
                        .colorAttachmentCount(1)
                        .pColorAttachmentFormats(stack.ints(
                                source.contains("out vec2") ? VK_FORMAT_R32G32_SFLOAT : VK_FORMAT_R32G32B32A32_SFLOAT))
                        .address())
                .pVertexInputState(
                        VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default())
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                .pViewportState(VkPipelineViewportStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .viewportCount(1)
                        .scissorCount(1))
                .pDynamicState(VkPipelineDynamicStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pDynamicStates(stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)))
                .pRasterizationState(VkPipelineRasterizationStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .lineWidth(1))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
                .pColorBlendState(VkPipelineColorBlendStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pAttachments(VkPipelineColorBlendAttachmentState.calloc(1, stack)
                                .colorWriteMask(source.contains("out vec2") ? 3 : 15)));
        assertThat(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, pipeline, null, made))
                .isZero();
        return made.get(0);
    }

    private static long module(MemoryStack stack, VkDevice device, String name, String source) {
        AtomicFile.write(Benchmarks.scratch(name), source);
        Run.of(Benchmarks.scratch(""), "glslangValidator", "-V", "-o", "a.spv", name)
                .succeeded();
        try {
            byte[] code = Files.readAllBytes(Benchmarks.scratch("a.spv"));
            LongBuffer made = stack.callocLong(1);
            vkCreateShaderModule(
                    device,
                    VkShaderModuleCreateInfo.calloc(stack)
                            .sType$Default()
                            .pCode(BufferUtils.createByteBuffer(code.length)
                                    .put(code)
                                    .flip()),
                    null,
                    made);
            return made.get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
