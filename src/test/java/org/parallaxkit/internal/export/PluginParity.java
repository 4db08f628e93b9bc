package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** Has an engine draw a plugin's materials, convert a standard one and bake, and compares each result with ours. */
abstract class PluginParity extends Drawing {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 250;

    private static final String WATER = "water=0.45 water-tint=0.3,0.5,0.9";

    /** The first is also made by converting a standard material. The second is drawn with the probe of its hits. */
    private static final List<String> SHOTS = List.of(
            "",
            "step-pixels=1 tiling=1.5,1.25",
            "shadows=hard",
            "silhouette depth-offset tangents=screen",
            "triplanar tiling=1.5",
            "normal-map=none",
            "invert-height",
            "opacity-map=HOLES two-sided",
            "tint=1,0.8,0.65 roughness=0.9",
            "wrap=repeat,clamp tiling=1.5 uv-offset=-0.25,-0.3",
            "wrap=clamp tiling=1.5 uv-offset=-0.25,-0.3 silhouette tangents=screen",
            "tiling=2 depth-metres=0.25",
            "midlevel=0.2",
            "shadows=horizon",
            "shadows=horizon wrap=repeat,clamp tiling=1.5 uv-offset=-0.25,-0.3 light-radius=12",
            "no-repeat tiling=1.5 repeat-grid=0,5 shadows=horizon",
            "no-repeat tiling=1.5 normal-map=none",
            WATER);

    /** The material that was saved with the first release of the plugins was exported with these. */
    private static final String RELEASED =
            "material=src/test/resources/format-3/set shadows=hard silhouette tangents=screen tiling=1.5,1.25";

    Path root;
    private Image heights;

    abstract ExportTarget target();

    /** Makes the plugin's shader draw {@code colour}, in which HIT stands for the hit's uv, unlit. */
    abstract void probe(String colour);

    abstract void draw() throws Exception;

    static Stream<String> shots() {
        return SHOTS.stream();
    }

    @BeforeAll
    void exportAndDraw(@TempDir Path temporary) throws Exception {
        root = temporary;
        Image hills = Maps.hills(WIDTH, HEIGHT);
        heights = Image.of(
                WIDTH,
                HEIGHT,
                1,
                SampleType.BYTE,
                (x, y, c) -> x > 250 && x < 310 && y > 30 && y < 80 ? 1 : 0.8f * hills.get(x, y, 0));
        Maps.save(root.resolve("set/a_height.png"), heights);
        Maps.save(root.resolve("set/a_normal.png"), new HeightField(heights, Wrap.REPEAT).normalMap(0.1));
        Maps.save(
                root.resolve("set/a_albedo.png"),
                Image.of(
                        96,
                        60,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> c == 0 && y > 40 ? 0.9f : c == 2 && x > 30 ? 0.8f : 0.6f));
        Maps.save(
                root.resolve("holes.png"),
                Image.of(96, 60, 1, SampleType.BYTE, (x, y, c) -> Math.hypot(x - 25, y - 40) < 12 ? 0 : 1));
        Maps.save(
                root.resolve("fading.png"),
                Image.of(96, 60, 1, SampleType.BYTE, (x, y, c) -> x < 32 ? 0 : x < 64 ? 0.3f : 1));
        Maps.save(
                root.resolve("no-block.png"),
                Image.of(
                        WIDTH,
                        HEIGHT,
                        1,
                        SampleType.BYTE,
                        (x, y, c) -> x > 246 && x < 314 && y > 26 && y < 84 ? 0 : 1));
        List<Stage.Shot> shots = new ArrayList<>();
        for (String flags : SHOTS) {
            shots.add(export("shot" + shots.size(), flags, Stage.Scene.PLAIN));
        }
        shots.add(export("floor", "silhouette", Stage.Scene.TILED));
        for (String shadows : List.of("hard", "horizon")) {
            shots.add(export("cut_" + shadows, "opacity-map=NO_BLOCK shadows=" + shadows, Stage.Scene.PLAIN));
        }
        shots.add(export("dried", WATER + " vertex-water", Stage.Scene.PLAIN));
        shots.add(export("flooded", "water=0.6 depth-offset", Stage.Scene.FLOOR));
        shots.add(export("decal", "decal shadows=off opacity-map=FADING", Stage.Scene.DECAL));
        shots.add(export("raised", "depth-offset midlevel=0.25", Stage.Scene.DECAL));
        Run.of(
                        Path.of("."),
                        "unzip",
                        "-q",
                        "src/test/resources/format-3/plugin-" + target() + ".zip",
                        "materials/*",
                        "-d",
                        root)
                .succeeded();
        shots.add(new Stage.Shot("stones", "envelope", "stones", Stage.Scene.PLAIN));
        Stage.of((double) HEIGHT / WIDTH, shots).write(root);
        draw();
        Files.move(root.resolve("shot1/frame.png"), root.resolve("shot1/lit.png"));
        probe(Parity.PROBE);
        Stage.of((double) HEIGHT / WIDTH, shots.subList(1, 2)).write(root);
        draw();
    }

    private Stage.Shot export(String name, String flags, Stage.Scene scene) {
        Cli.run(Stream.concat(
                                Stream.of("export", "--plugin", "--target", target(), "--name", name, "-o", root),
                                Stream.of(withScene(flags).split(" +", -1))
                                        .map(flag -> ("--" + flag).replace("--material=", "")))
                        .toArray())
                .succeeded();
        return new Stage.Shot(name, "envelope", name, scene);
    }

    private String withScene(String flags) {
        return (Stage.VIEW + " variant=envelope material=" + root.resolve("set") + " "
                        + flags.replace("FADING", root.resolve("fading.png").toString())
                                .replace(
                                        "NO_BLOCK", root.resolve("no-block.png").toString())
                                .replace("HOLES", root.resolve("holes.png").toString()))
                .strip();
    }

    Image frame(String folder) {
        return ImageDecoder.decode(root.resolve(folder + "/frame.png"));
    }

    private Image ours(String flags, Show show) {
        return offscreen.raw(Given.settings(withScene(flags)), show, Stage.SIZE);
    }

    @ParameterizedTest
    @MethodSource("shots")
    void eachSwitchDrawsWhatOursDoes(String flags) {
        int index = SHOTS.indexOf(flags);
        Image theirs = index == 1 ? ImageDecoder.decode(root.resolve("shot1/lit.png")) : frame("shot" + index);
        assertLooksLike(theirs, flags);
    }

    @Test
    void aSilhouetteKeepsEveryTileOfAFloor() {
        assertLooksLike(frame("floor"), "silhouette tangents=screen tiling=3");
    }

    @Test
    void aMaterialOfTheFirstReleaseKeepsItsLook() {
        assertLooksLike(frame("stones"), RELEASED);
    }

    @Test
    void aTintChangesTheColourAsItChangesOurs() {
        Image plain = ours("", Show.LIT);
        assertThat(Parity.blueShare(frame("shot8"), plain) / Parity.blueShare(frame("shot0"), plain))
                .isCloseTo(
                        Parity.blueShare(ours(SHOTS.get(8), Show.LIT), plain) / Parity.blueShare(plain, plain),
                        within(0.04))
                .isLessThan(0.9);
    }

    @Test
    void aDecalIsBlendedOverThePlaneThatItLiesIn() {
        ProjectParity.assertBlended(frame("decal"), ours("decal shadows=off", Show.UV));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hard", "horizon"})
    void aBlockThatIsCutAwayCastsNoShadow(String shadows) {
        Image whole = ours("shadows=" + shadows, Show.SHADOW);
        Image cut = ours("opacity-map=NO_BLOCK shadows=" + shadows, Show.SHADOW);
        ToDoubleFunction<Image> lightWhereItFell = frame -> IntStream.range(0, cut.width() * cut.height())
                .filter(i ->
                        cut.get(i % cut.width(), i / cut.width(), 0) - whole.get(i % cut.width(), i / cut.width(), 0)
                                > 0.8)
                .mapToDouble(i -> frame.get(i % cut.width(), i / cut.width(), 1))
                .average()
                .orElseThrow();
        double unshadowed = lightWhereItFell.applyAsDouble(frame("shot0"));
        assertThat(lightWhereItFell.applyAsDouble(frame("shot" + SHOTS.indexOf("shadows=" + shadows))))
                .isLessThan(0.7 * unshadowed);
        assertThat(lightWhereItFell.applyAsDouble(frame("cut_" + shadows))).isGreaterThan(0.85 * unshadowed);
    }

    /** A green plane lies in the polygon. */
    @Test
    void theReliefStandsOutOfThePolygonAboveItsMidLevel() {
        Image theirs = frame("raised");
        Image heights = ours("midlevel=0.25", Show.HEIGHT);
        assertThat(Parity.share(heights, (x, y) -> heights.get(x, y, 0) < 0.25)).isBetween(0.05, 0.95);
        assertThat(Parity.share(
                        heights,
                        (x, y) -> (theirs.get(x, y, 0) < 0.05 && theirs.get(x, y, 1) > 0.5)
                                == (heights.get(x, y, 0) < 0.25)))
                .isGreaterThan(0.98);
    }

    /** The quad's vertex colours have no blue. */
    @Test
    void aVertexColourLowersTheWater() {
        Image dry = frame("shot0");
        Image plain = ours("", Show.LIT);
        ToDoubleFunction<Image> alike =
                frame -> Parity.share(plain, (x, y) -> Math.abs(frame.get(x, y, 0) - dry.get(x, y, 0)) < 0.02);
        assertThat(alike.applyAsDouble(frame("dried"))).isGreaterThan(0.99);
        assertThat(alike.applyAsDouble(frame("shot" + SHOTS.indexOf(WATER)))).isLessThan(0.6);
    }

    /** A green plane lies at half the relief's depth, which is over much of the ground and under the water. */
    @Test
    void theDepthIsThatOfTheWater() {
        Image theirs = frame("flooded");
        Image heights = ours("", Show.HEIGHT);
        assertThat(Parity.share(heights, (x, y) -> heights.get(x, y, 0) < 0.5)).isGreaterThan(0.3);
        assertThat(Parity.share(heights, (x, y) -> theirs.get(x, y, 0) < 0.05 && theirs.get(x, y, 1) > 0.5))
                .isLessThan(0.01);
    }

    private void assertLooksLike(Image theirs, String flags) {
        Image ours = ours(flags, Show.LIT);
        double alike = Parity.correlation(theirs, ours);
        assertThat(alike).isGreaterThan(0.95);
        if (flags.contains("shadows")) {
            assertThat(alike).isGreaterThan(Parity.correlation(frame("shot0"), ours) + 0.01);
        }
        ToLongFunction<Image> drawn = frame -> IntStream.range(0, frame.width() * frame.height())
                .filter(i -> frame.get(i % frame.width(), i / frame.width(), 1) > 0)
                .count();
        assertThat(drawn.applyAsLong(theirs)).isCloseTo(drawn.applyAsLong(ours), withinPercentage(1));
    }

    /** Each host rounds its mip levels in its own way, so a texel of the level that is read counts as one. */
    @Test
    void theHitsAreOurs() {
        Image theirs = frame("shot1");
        Image ours = ours(SHOTS.get(1), Show.UV);
        // A tile's repeats are left open, since hosts count them from different corners.
        double share = Parity.share(
                ours,
                (x, y) -> Math.abs(Math.IEEEremainder(
                                        Parity.decode(theirs, x, y) - 3 * ours.get(x, y, 0) - 2 * ours.get(x, y, 1), 1))
                                * WIDTH
                                / 3
                        <= 2);
        System.out.println("parity: " + target() + " plugin: " + Measurement.percent(1 - share) + " off");
        assertThat(share).isGreaterThan(0.99);
    }

    @Test
    void aConvertedMaterialLooksLikeTheExportedOne() {
        Image plain = frame("shot0");
        Image converted = frame("converted");
        assertThat(Parity.share(
                        ours("", Show.LIT), (x, y) -> Math.abs(converted.get(x, y, 0) - plain.get(x, y, 0)) < 0.03))
                .isGreaterThan(0.98);
    }

    /** The engine's second bake follows a change of the texture, which turns the heights over. */
    @Test
    void theBakeIsWithinOneGreyLevelOfOursAndFollowsTheHeights() {
        HeightField field = new HeightField(heights, Wrap.REPEAT);
        Map.of("baked", field, "rebaked", field.inverted()).forEach((folder, source) -> {
            Image theirs = frame(folder);
            Image ours = BakedMap.bake(source, BakeKind.ENVELOPE).image();
            assertThat(IntStream.range(0, 3 * WIDTH * HEIGHT)
                            .mapToDouble(i -> 255
                                    * Math.abs(theirs.get(i / 3 % WIDTH, i / 3 / WIDTH, i % 3)
                                            - ours.get(i / 3 % WIDTH, i / 3 / WIDTH, i % 3)))
                            .max()
                            .orElseThrow())
                    .as(folder)
                    .isLessThan(1.01);
        });
    }

    /** Each picture holds the four channels side by side in grey, because a browser's canvas would premultiply an alpha. */
    @Test
    void theHorizonMapIsNearOurs() {
        List<Image> ours = BakedMap.bake(new HeightField(heights, Wrap.REPEAT), BakeKind.HORIZON)
                .images();
        for (int index = 0; index < 2; index++) {
            assertNear(frame("horizons" + index), ours.get(index));
        }
    }

    /** A GPU may round the heights that it filters to 8 bits, which moves a horizon a little. */
    static void assertNear(Image sideBySide, Image ours) {
        int width = ours.width();
        assertThat(List.of(sideBySide.width(), sideBySide.height())).containsExactly(4 * width, ours.height());
        double mean = IntStream.range(0, 4 * width * ours.height())
                .mapToDouble(i -> 255
                        * Math.abs(sideBySide.get(i % (4 * width), i / (4 * width), 0)
                                - ours.get(i % width, i / (4 * width), i / width % 4)))
                .average()
                .orElseThrow();
        System.out.println("parity: a horizon map is " + mean + " grey levels off");
        assertThat(mean).isLessThan(1);
    }

    /** The demo's two frames are some steps apart. */
    static void assertFootprintsAppear(Image before, Image after) {
        assertThat(IntStream.range(0, after.width() * after.height())
                                .filter(i -> Math.abs(after.get(i % after.width(), i / after.width(), 0)
                                                - before.get(i % after.width(), i / after.width(), 0))
                                        > 0.1)
                                .count()
                        / (double) (after.width() * after.height()))
                .isBetween(0.005, 0.2);
    }
}
