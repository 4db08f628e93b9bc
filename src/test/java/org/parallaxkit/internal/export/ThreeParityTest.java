package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class ThreeParityTest extends ProjectParity {
    @Override
    ExportTarget target() {
        return ExportTarget.THREE;
    }

    @Override
    List<Stage.Scene> movedScenes() {
        return List.of(Stage.Scene.SKINNED, Stage.Scene.INSTANCED, Stage.Scene.GLTF);
    }

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        replace(
                folder.resolve(shot.stem() + ".js"),
                "let fragment = shader.fragmentShader",
                "let fragment = shader.fragmentShader.replace('#include <dithering_fragment>', 'gl_FragColor.rgb = "
                        + colour.replace("HIT", "reliefHit.traced.uv") + ";')");
    }

    @Override
    void draw(Path root, Stage stage) throws Exception {
        Browser.run(root, "three.html");
    }

    @Test
    void parallaxGoesOnAPhysicalMaterialOfTheUsersOwnUnderEveryKindOfLight() throws Exception {
        Cli.run(
                        "export",
                        "bricks",
                        "--target=three",
                        "--variant=exact",
                        "--shadows=hard",
                        "--depth-offset",
                        "-o",
                        folder.resolve("own"))
                .succeeded();
        Browser.run(folder, "three-physical.html");
        Image before = ImageDecoder.decode(folder.resolve("before/frame.png"));
        Image after = ImageDecoder.decode(folder.resolve("own/frame.png"));
        assertThat(after.shrunk(1, 1).get(0, 0, 0))
                .as("mean red")
                .isCloseTo(before.shrunk(1, 1).get(0, 0, 0), withinPercentage(15));
        assertThat(share(after, (x, y) -> Math.abs(after.get(x, y, 0) - before.get(x, y, 0)) > 0.05))
                .as("pixels that moved")
                .isGreaterThan(0.1);
    }

    @Test
    void theDemoPageDrawsTheMaterial() throws Exception {
        Cli.run("export", "bricks", "--target=three", "-o", folder.resolve("demo"))
                .succeeded();
        replace(
                folder.resolve("demo/bricks_occlusion.html"),
                "  fit();",
                "  fit();\n  const { finish, save } = await import('/report.js');\n  draw();\n  await save('demo', renderer.domElement);\n  await finish();");
        Browser.run(folder, "demo/bricks_occlusion.html");
        Image centre = ImageDecoder.decode(folder.resolve("demo/frame.png")).shrunk(5, 5);
        assertThat(centre.get(2, 2, 0)).as("brick red").isGreaterThan(centre.get(2, 2, 2) + 0.1f);
    }

    @Test
    void aViteBuildDrawsEachExportWithItsOwnShaderOnALoadedGltfTooAndThroughAClone() throws Exception {
        Path pages = Path.of("src/test/browser").toAbsolutePath();
        for (Path file :
                List.of(pages.resolve("vite/index.html"), pages.resolve("vite/main.js"), pages.resolve("report.js"))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        Files.copy(Path.of("src/test/resources/cases/meshes/clean.gltf"), folder.resolve("quad.gltf"));
        Files.createSymbolicLink(folder.resolve("node_modules"), pages.resolve("node_modules"));
        Map.of("traced", "edge --tiling=1", "tiled", "edge --tiling=2", "flat", "none --tiling=2")
                .forEach((name, flags) -> Cli.run(
                                "export",
                                "bricks",
                                "--target=three",
                                "--strength=0.1",
                                "--variant",
                                flags.split(" ", -1)[0],
                                flags.split(" ", -1)[1],
                                "-o",
                                folder.resolve(name))
                        .succeeded());
        Run.of(folder, "node", "node_modules/vite/bin/vite.js", "build").succeeded();
        Browser.run(folder.resolve("dist"), "index.html");
        Function<String, Image> frame = name -> ImageDecoder.decode(folder.resolve("dist/" + name + "/frame.png"));
        assertThat(correlation(frame.apply("traced"), frame.apply("tiled"))).isGreaterThan(0.99);
        assertThat(correlation(frame.apply("flat"), frame.apply("tiled"))).isLessThan(0.9);
    }
}
