package org.parallaxkit.internal.export.target;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelFragment;
import static org.lwjgl.util.spvc.Spv.SpvExecutionModelVertex;
import static org.lwjgl.util.spvc.Spvc.SPVC_BACKEND_MSL;
import static org.lwjgl.util.spvc.Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_MSL_ENABLE_DECORATION_BINDING;
import static org.lwjgl.util.spvc.Spvc.SPVC_COMPILER_OPTION_MSL_VERSION;
import static org.lwjgl.util.spvc.Spvc.SPVC_SUCCESS;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_compile;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_create_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_install_compiler_options;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_options_set_bool;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_options_set_uint;
import static org.lwjgl.util.spvc.Spvc.spvc_compiler_rename_entry_point;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create;
import static org.lwjgl.util.spvc.Spvc.spvc_context_create_compiler;
import static org.lwjgl.util.spvc.Spvc.spvc_context_destroy;
import static org.lwjgl.util.spvc.Spvc.spvc_context_get_last_error_string;
import static org.lwjgl.util.spvc.Spvc.spvc_context_parse_spirv;

import java.nio.ByteBuffer;
import java.util.Map;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.io.ParallaxException;

/** SPIR-V from GLSL by shaderc, and Metal from SPIR-V by SPIRV-Cross. */
final class SpirV {
    private static final int METAL_2_0 = 20000;

    private SpirV() {}

    /** Refuses to go on without one of LWJGL's modules, which programs that use the library do not inherit. */
    static void require(String target, String module, String className) {
        try {
            Class.forName(className);
        } catch (ClassNotFoundException | LinkageError e) {
            throw new ParallaxException(
                    "the target " + target + " needs org.lwjgl:lwjgl-" + module + " and its natives on the class path");
        }
    }

    /** The modules of both stages, which are in GLSL 450, under "vert" and "frag". */
    static Map<String, byte[]> of(Stages stages) {
        return Map.of(
                "vert",
                compile(stages.vertex().text(), shaderc_vertex_shader),
                "frag",
                compile(stages.fragment().text(), shaderc_fragment_shader));
    }

    private static byte[] compile(String glsl, int stage) {
        long compiler = shaderc_compiler_initialize();
        ByteBuffer source = MemoryUtil.memUTF8(glsl, false);
        long result;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            result = shaderc_compile_into_spv(
                    compiler, source, stage, stack.UTF8("shader"), stack.UTF8("main"), MemoryUtil.NULL);
        }
        try {
            if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
                throw new ParallaxException(
                        "the shader does not compile for Vulkan: " + shaderc_result_get_error_message(result));
            }
            ByteBuffer words = requireNonNull(shaderc_result_get_bytes(result));
            byte[] bytes = new byte[words.remaining()];
            words.get(bytes);
            return bytes;
        } finally {
            shaderc_result_release(result);
            shaderc_compiler_release(compiler);
            MemoryUtil.memFree(source);
        }
    }

    /** The entry point is named parallax_vert or parallax_frag, so that both stages can go into one library. */
    static String toMetal(byte[] module, String stage) {
        ByteBuffer words = MemoryUtil.memAlloc(module.length).put(module).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            spvc_context_create(out);
            long context = out.get(0);
            try {
                check(
                        context,
                        spvc_context_parse_spirv(context, words.asIntBuffer(), module.length / Integer.BYTES, out));
                check(
                        context,
                        spvc_context_create_compiler(
                                context, SPVC_BACKEND_MSL, out.get(0), SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, out));
                long compiler = out.get(0);
                check(
                        context,
                        spvc_compiler_rename_entry_point(
                                compiler,
                                "main",
                                "parallax_" + stage,
                                stage.equals("vert") ? SpvExecutionModelVertex : SpvExecutionModelFragment));
                check(context, spvc_compiler_create_compiler_options(compiler, out));
                spvc_compiler_options_set_uint(out.get(0), SPVC_COMPILER_OPTION_MSL_VERSION, METAL_2_0);
                spvc_compiler_options_set_bool(out.get(0), SPVC_COMPILER_OPTION_MSL_ENABLE_DECORATION_BINDING, true);
                check(context, spvc_compiler_install_compiler_options(compiler, out.get(0)));
                check(context, spvc_compiler_compile(compiler, out));
                return MemoryUtil.memUTF8(out.get(0));
            } finally {
                spvc_context_destroy(context);
            }
        } finally {
            MemoryUtil.memFree(words);
        }
    }

    private static void check(long context, int result) {
        if (result != SPVC_SUCCESS) {
            throw new ParallaxException(
                    "the shader does not translate to Metal: " + spvc_context_get_last_error_string(context));
        }
    }
}
