package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.GodotProject;

/** The plain export in one of Godot's renderers. */
abstract class GodotParity extends ProjectParity {
    abstract GodotProject.Renderer renderer();

    @Override
    ExportTarget target() {
        return ExportTarget.GODOT;
    }

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        Path shader = folder.resolve(shot.stem() + ".gdshader");
        replace(shader, "shader_type spatial;", "shader_type spatial;\nrender_mode unshaded;");
        replace(shader, "ALBEDO = shading.albedo;", unlit(colour.replace("HIT", "hit.traced.uv")));
    }

    /** The statement that has an sRGB colour reach the frame as it is. Only the Compatibility renderer takes it in sRGB. */
    static String unlit(String colour) {
        return "ALBEDO = OUTPUT_IS_SRGB ? " + colour + " : pow((" + colour + " + 0.055) / 1.055, vec3(2.4));";
    }

    @Override
    List<Stage.Scene> movedScenes() {
        return List.of(Stage.Scene.SKINNED, Stage.Scene.GLTF);
    }

    /** The Compatibility renderer reads its shadow maps at the polygon. */
    @Override
    boolean shadowsFollowTheRelief() {
        return renderer() != GodotProject.Renderer.GL_COMPATIBILITY;
    }

    @Override
    void draw(Path root, Stage stage) throws Exception {
        new GodotProject(root).with("surface.gd").imported().run(renderer());
    }

    /** The caller's value is the height of a level surface, and rises from left to right. */
    @Test
    void aUsersOwnShaderHandsItsDataToTheIncludesHooks() throws Exception {
        Cli.run("export", "pyramids", "--target=godot", "--variant=edge", "--shadows=hard", "-o", folder)
                .succeeded();
        AtomicFile.write(folder.resolve("own.gdshader"), """
        shader_type canvas_item;
        struct ParallaxData { float level; };
        float parallaxHeight(vec2 uv, float lod, ParallaxData data) { return data.level; }
        vec4 parallaxBakedAt(vec2 uv, ParallaxData data) { return vec4(data.level); }
        #include "edge-data.gdshaderinc"
        void fragment() { COLOR = vec4(UV - parallaxUv(UV, vec3(1.0, 0.0, 1.0), vec2(32.0), 1.0, ParallaxData(UV.x)), 0.0, 1.0); }
        """);
        new GodotProject(folder).with("own-shader.gd").imported().run(renderer());

        Image shifts = ImageDecoder.decode(folder.resolve("own/frame.png"));
        for (int x = 0; x < 32; x++) {
            assertThat(shifts.get(x, 9, 0)).isCloseTo(1 - (x + 0.5f) / 32, within(0.01f));
        }
    }
}
