package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toMap;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.BoxFilter;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The exported SPIR-V on Mesa's lavapipe, bound as its GLSL and its material say, in a process of its own. */
@UnderAll
class VulkanParityTest extends SwapChainParity {
    @Override
    ExportTarget target() {
        return ExportTarget.VULKAN;
    }

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        super.probe(folder, shot, colour);
        Run.of(folder, "glslangValidator", "-V", shot.variant() + ".frag", "-o", shot.variant() + ".frag.spv")
                .succeeded();
    }

    @Override
    void draw(Path root, Stage stage) throws IOException {
        try (DirectoryStream<Path> drivers =
                Files.newDirectoryStream(Path.of("/usr/share/vulkan/icd.d"), "lvp_icd*.json")) {
            Run.of(
                            root,
                            Stream.concat(
                                            Stream.of(
                                                    "env",
                                                    "VK_ICD_FILENAMES="
                                                            + drivers.iterator().next()),
                                            Arrays.stream(Run.java(VulkanParityTest.class)))
                                    .toArray())
                    .succeeded();
        }
    }

    public static void main(String[] args) throws IOException {
        Stage stage = Stage.read(Path.of(""));
        VulkanDevice device = new VulkanDevice();
        for (Stage.Shot shot : stage.shots()) {
            VulkanDevice.Buffer vertices =
                    device.buffer(4 * Mesh.STRIDE * Float.BYTES, VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
            vertices.bytes().asFloatBuffer().put(stage.vertices(shot, true));
            Path base = Path.of(shot.folder(), shot.variant());
            String glsl = Files.readString(Path.of(base + ".frag"));
            JsonObject material = JsonParser.parseString(Files.readString(Path.of(base + ".json")))
                    .getAsJsonObject();
            Map<String, double[]> values = sceneValues(stage, shot);
            material.getAsJsonObject("uniforms")
                    .asMap()
                    .forEach((name, value) -> values.put(name, new Gson().fromJson(value, double[].class)));
            VulkanDevice.Buffer uniforms = device.buffer(1024, VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
            Pattern.compile("offset = (\\d+)\\) \\w+ (\\w+)")
                    .matcher(glsl)
                    .results()
                    .forEach(member -> {
                        ByteBuffer place = uniforms.bytes().position(Integer.parseInt(member.group(1)));
                        Arrays.stream(values.get(member.group(2))).forEach(number -> place.putFloat((float) number));
                    });
            Map<Integer, VkDescriptorImageInfo.Buffer> textures = Pattern.compile(
                            "binding = (\\d+)\\) uniform sampler2D (\\w+)")
                    .matcher(glsl)
                    .results()
                    .collect(toMap(
                            sampler -> Integer.valueOf(sampler.group(1)),
                            sampler -> texture(
                                    device,
                                    base,
                                    material.getAsJsonObject("textures").getAsJsonObject(sampler.group(2)))));
            Maps.save(
                    base.resolveSibling("frame.png"),
                    device.draw(
                            List.of(
                                    Files.readAllBytes(Path.of(base + ".vert.spv")),
                                    Files.readAllBytes(Path.of(base + ".frag.spv"))),
                            vertices,
                            uniforms,
                            textures,
                            Stage.SIZE,
                            shot.scene() == Stage.Scene.SRGB_TARGET
                                    ? VK10.VK_FORMAT_R8G8B8A8_SRGB
                                    : VK10.VK_FORMAT_R8G8B8A8_UNORM));
        }
    }

    private static Map<String, double[]> sceneValues(Stage stage, Stage.Shot shot) {
        List<Double> eye = stage.eye();
        List<Double> light = stage.toLight();
        Map<String, double[]> values = new HashMap<>(stage.placed(
                shot,
                new Matrix4d()
                        .scale(1, -1, 1)
                        .perspective(
                                Math.toRadians(stage.fov()), (double) stage.width() / stage.height(), 0.1, 100, true)
                        .lookAt(eye.get(0), eye.get(1), eye.get(2), 0, 0, 0, 0, 1, 0)));
        values.putAll(Map.of(
                "uLight",
                new double[] {light.get(0), light.get(1), light.get(2), 0},
                "uLightColor",
                new double[] {3.1, 3.1, 3.1},
                "uSkyColor",
                new double[] {0.3, 0.3, 0.3}));
        return values;
    }

    private static VkDescriptorImageInfo.Buffer texture(VulkanDevice device, Path base, JsonObject map) {
        Image file = ImageDecoder.decode(base.resolveSibling(map.get("file").getAsString()));
        boolean heights = file.type() == SampleType.SHORT;
        boolean srgb = map.get("colour_space").getAsString().equals("srgb");
        boolean baked = map.get("filter").getAsString().equals("nearest");
        Image image = heights
                ? file
                : Image.of(
                        file.width(),
                        file.height(),
                        4,
                        SampleType.BYTE,
                        (x, y, c) -> file.get(x, y, Math.min(c, file.channels() - 1)));
        return device.texture(
                baked ? List.of(image) : BoxFilter.mipmaps(image, srgb),
                heights
                        ? VK10.VK_FORMAT_R16_UNORM
                        : srgb ? VK10.VK_FORMAT_R8G8B8A8_SRGB : VK10.VK_FORMAT_R8G8B8A8_UNORM,
                baked || map.has("magnify"),
                Parity.wrapOf(map));
    }
}
