package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class ThreeWebGpuParityTest extends ProjectParity {
    @Override
    ExportTarget target() {
        return ExportTarget.THREE_WEBGPU;
    }

    @Override
    List<Stage.Scene> movedScenes() {
        return List.of(Stage.Scene.SKINNED, Stage.Scene.INSTANCED, Stage.Scene.GLTF);
    }

    /** The target is sRGB, so the probe's levels go in decoded. */
    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        replace(
                folder.resolve(shot.stem() + ".js"),
                "this.uvNode = null;",
                "this.uvNode = null; this.outputNode = TSL.vec4(TSL.expression('pow(("
                        + colour.replace("HIT", "reliefHit.traced.uv")
                        + " + 0.055) / 1.055, vec3(2.4))', 'vec3'), 1);");
    }

    @Override
    void draw(Path root, Stage stage) throws Exception {
        Browser.run(root, "three-webgpu.html");
    }

    @Test
    void theWebGlFallbackDrawsTheSame() throws Exception {
        Map<String, Image> frames =
                Stream.of(SHADOWED, Stage.Scene.FLOOR.name(), "variant=edge").collect(toMap(key -> key, this::frame));
        redraw(frames.keySet(), root -> Browser.run(root, "three-webgpu.html?fallback"));
        frames.forEach((key, onWebGpu) ->
                assertThat(correlation(frame(key), onWebGpu)).as(key).isGreaterThan(0.99));
    }

    @Test
    void theModuleForWebGlSaysThatThisRendererIgnoresIt() {
        Cli.run("export", "bricks", "--target=three", "-o", folder.resolve("own"))
                .succeeded();
        Stage.of(1, List.of(new Stage.Shot("own", "occlusion", "bricks_occlusion", Stage.Scene.PLAIN)))
                .write(folder);
        assertThatThrownBy(() -> Browser.run(folder, "three-webgpu.html"))
                .hasMessageContaining("--target three-webgpu");
    }
}
