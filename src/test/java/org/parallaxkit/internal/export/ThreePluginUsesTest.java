package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The three.js plugin as an application uses it: with clones, other patches, further passes, and as an installed package. */
@UnderAll
class ThreePluginUsesTest {
    @TempDir
    Path folder;

    private Image frame(String name) {
        return ImageDecoder.decode(folder.resolve(name + "/frame.png"));
    }

    /** The share of pixels whose red is the same in two frames. */
    private double alike(String one, String other) {
        Image first = frame(one);
        Image second = frame(other);
        return share(first, (x, y) -> Math.abs(first.get(x, y, 0) - second.get(x, y, 0)) < 0.04);
    }

    private static double share(Image frame, BiPredicate<Integer, Integer> test) {
        int width = frame.width();
        return IntStream.range(0, width * frame.height())
                        .filter(i -> test.test(i % width, i / width))
                        .count()
                / (double) (width * frame.height());
    }

    private List<String> runUses(String backend) throws Exception {
        Maps.save(folder.resolve("set/a_height.png"), Maps.hills(256, 256));
        Maps.save(
                folder.resolve("set/a_albedo.png"),
                Image.of(64, 64, 3, SampleType.BYTE, (x, y, c) -> (x / 8 + y / 5) % 2 == 0 ? 0.9f : 0.4f));
        Cli.run("export", "--plugin", "--target=three", "-o", folder).succeeded();
        Browser.run(folder, "three-plugin-uses.html" + backend);
        assertThat(alike("flat", "plain")).isLessThan(0.7);
        for (String same : List.of("clone", "last", "gltf")) {
            assertThat(alike(same, "plain")).as(same).isGreaterThan(0.98);
        }
        assertThat(alike("restored", "plain")).isGreaterThan(0.999);
        // The polygon's normal has a red of one half.
        Image normals = frame("normals");
        assertThat(share(normals, (x, y) -> normals.get(x, y, 2) > 0.5 && Math.abs(normals.get(x, y, 0) - 0.5) > 0.05))
                .isGreaterThan(0.3);
        for (String light : List.of("DirectionalLight", "PointLight")) {
            Image covered = frame("covered" + light);
            Image sheet = frame("sheet" + light);
            assertThat(share(covered, (x, y) -> covered.get(x, y, 1) > 0.7))
                    .as(light)
                    .isZero();
            assertThat(share(sheet, (x, y) -> sheet.get(x, y, 1) > 0.7)
                            / share(sheet, (x, y) -> sheet.get(x, y, 1) > 0))
                    .as(light)
                    .isBetween(0.05, 0.9);
        }
        List<Integer> draws = Files.readAllLines(folder.resolve("draws.txt")).stream()
                .map(Integer::valueOf)
                .toList();
        assertThat(draws).hasSizeGreaterThan(10).allMatch(count -> count <= 2);
        List<String> notes = Files.readAllLines(folder.resolve("notes.txt"));
        assertThat(notes)
                .hasSize(5)
                .startsWith("clones add 0 textures", "the last user keeps all", "the last user frees 3 textures");
        assertThat(notes.get(3)).contains("displacementMap");
        return notes;
    }

    @Test
    void itSurvivesALostContextChainsWithPatchesAndShowsInOtherPasses() throws Exception {
        assertThat(runUses("").get(4)).contains("aomap_fragment");
        assertThat(alike("patched", "plain")).isGreaterThan(0.999);
        Image patched = frame("patched");
        assertThat(share(patched, (x, y) -> patched.get(x, y, 1) + patched.get(x, y, 2) > 0))
                .isZero();

        Image flat = frame("gtaoFlatPass");
        Image relief = frame("gtaoPass");
        assertThat(share(relief, (x, y) -> relief.get(x, y, 0) < flat.get(x, y, 0) - 0.05))
                .isGreaterThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"?webgpu", "?fallback"})
    void aGraphOfTheUsersOwnGetsTheUvTheShadowAndTheDepth(String backend) throws Exception {
        assertThat(runUses(backend).get(4)).contains("parallax-kit-three/webgpu");
        assertThat(alike("graphUv", "unlit")).isGreaterThan(0.9);
        Image shadow = frame("graphShadow");
        Image lit = frame("plain");
        assertThat(share(lit, (x, y) -> shadow.get(x, y, 0) < 0.05 && lit.get(x, y, 0) > 0))
                .isGreaterThan(0.03);
        assertThat(share(lit, (x, y) -> shadow.get(x, y, 0) < 0.05 && lit.get(x, y, 0) > 0.5))
                .isLessThan(0.01);
        // A red plane lies at half the depth, and the relief's green is its height, which sRGB encodes a half of as
        // 0.735.
        Image depth = frame("graphDepth");
        assertThat(share(depth, (x, y) -> depth.get(x, y, 0) > 0.9)).isGreaterThan(0.1);
        assertThat(share(depth, (x, y) -> depth.get(x, y, 2) > 0.9 && depth.get(x, y, 1) > 0.735))
                .isGreaterThan(0.1);
        assertThat(share(depth, (x, y) -> depth.get(x, y, 2) > 0.9 && depth.get(x, y, 1) < 0.7))
                .isLessThan(0.005);
    }

    @ParameterizedTest
    @CsvSource({"three-oldest, false", "three, false", "three-oldest-webgpu, true", "three, true"})
    void theReadmesSceneRunsFromAPackedPackageInAViteProject(String three, boolean usesWebGpu) throws Exception {
        Path pages = Path.of("src/test/browser").toAbsolutePath();
        Path game = folder.resolve("game");
        Cli.run("export", "--plugin", "--target=three", "-o", folder.resolve("plugin"))
                .succeeded();
        AtomicFile.write(game.resolve("package.json"), "{\"type\": \"module\"}");
        Run packed = Run.of(game, "npm", "pack", "--silent", "../plugin").succeeded();
        Run.of(
                        game,
                        "npm",
                        "install",
                        "--offline",
                        "--legacy-peer-deps",
                        "--no-audit",
                        "./" + packed.out().strip())
                .succeeded();
        Files.createSymbolicLink(game.resolve("node_modules/three"), pages.resolve("node_modules/" + three));
        Files.copy(pages.resolve("report.js"), game.resolve("report.js"));
        AtomicFile.write(
                game.resolve("public/color.jpg"),
                ImageEncoder.jpeg(Image.of(8, 8, 3, SampleType.BYTE, (x, y, c) -> 0.6f)));
        AtomicFile.write(game.resolve("public/height.jpg"), ImageEncoder.jpeg(Maps.hills(256, 256)));
        String scene = Files.readString(folder.resolve("plugin/README.md"))
                .replaceFirst("(?s).*?```js\n(.*?)```.*", "$1")
                .replace("innerWidth", "256")
                .replace("innerHeight", "192")
                .replace(
                        "renderer.setAnimationLoop(() => renderer.render(scene, camera));",
                        "renderer.render(scene, camera); save('scene', renderer.domElement); finish();");
        AtomicFile.write(
                game.resolve("main.js"),
                "import { finish, save } from './report.js';\n"
                        + (usesWebGpu
                                ? scene.replace("'three'", "'three/webgpu'")
                                        .replace("kit-three'", "kit-three/webgpu'")
                                        .replace("WebGLRenderer()", "WebGPURenderer({ forceWebGL: true })")
                                : scene));
        AtomicFile.write(game.resolve("index.html"), "<body><script type=\"module\" src=\"./main.js\"></script>");
        Run.of(game, "node", pages.resolve("node_modules/vite/bin/vite.js"), "build")
                .succeeded();
        Browser.run(game.resolve("dist"), "index.html");
        assertHasLightAndShadow(frame("game/dist/scene"));
    }

    /** The colour is even, so only the relief makes it vary. */
    private static void assertHasLightAndShadow(Image frame) {
        assertThat(share(frame, (x, y) -> frame.get(x, y, 0) > 0.55)).isGreaterThan(0.1);
        assertThat(share(frame, (x, y) -> frame.get(x, y, 0) > 0.1 && frame.get(x, y, 0) < 0.4))
                .isGreaterThan(0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?webgpu"})
    void aControlOfTheExamplePageChangesThePicture(String renderer) throws Exception {
        Cli.run("export", "--plugin", "--target=three", "-o", folder).succeeded();
        Parity.replace(folder.resolve("example.html"), "  renderer.setAnimationLoop(draw);", """
                const { finish, save } = await import('/report.js');
                for (const name of ['wet', 'dry']) {
                  draw(0);
                  save(name, renderer.domElement);
                  document.forms[0].water.click();
                }
                await finish();""");
        // A browser without a display shows no WebGPU canvas.
        Parity.replace(folder.resolve("example.html"), "WebGPURenderer()", "WebGPURenderer({ forceWebGL: true })");
        Browser.run(folder, "example.html" + renderer);
        assertThat(alike("wet", "dry")).isBetween(0.3, 0.95);
    }

    @Test
    void withShadowsAndNoRepeatTheExportStaysNearTheSizeOfItsJpegs() throws Exception {
        Random random = new Random(1);
        long source = 0;
        for (String role : List.of("color", "height")) {
            byte[] jpeg = ImageEncoder.jpeg(Image.of(1024, 1024, 1, SampleType.BYTE, (x, y, c) -> random.nextFloat()));
            AtomicFile.write(folder.resolve("set/a_" + role + ".jpg"), jpeg);
            source += jpeg.length;
        }
        Cli.run(
                        "export",
                        folder.resolve("set"),
                        "--plugin",
                        "--target=three",
                        "--shadows=horizon",
                        "--no-repeat",
                        "-o",
                        folder.resolve("out"))
                .succeeded();
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .mapToLong(file -> file.toFile().length())
                            .sum())
                    .isBetween(source, Math.round(1.3 * source));
        }
    }
}
