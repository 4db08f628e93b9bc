package org.parallaxkit.internal.render;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.layers.SplatMap;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.RealGeometry;
import org.parallaxkit.testing.SceneFrames;
import org.parallaxkit.testing.TrueShadows;
import org.parallaxkit.testing.UnderAll;

/** Blends of layers against what their definition gives. */
class LayersTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);
    private static final String VIEW = "yaw=20 pitch=55 distance=2.5 strength=0.1 ";
    private final Image hills = Maps.hills(64, 48);
    private final Image ridges = Image.of(64, 48, 1, SampleType.SHORT, (x, y, c) -> (x + 2 * y) % 16 < 3 ? 0.9f : 0.2f);

    private Path set(String name, Image heights, Image albedo) {
        Maps.save(folder.resolve(name + "/albedo.png"), albedo);
        return Maps.save(folder.resolve(name + "/height.png"), heights).getParent();
    }

    private String layer(String name, Image heights) {
        return " layer=" + set(name, heights, Maps.colour(1, 1, 1));
    }

    private String splat(float red, float green, float blue) {
        return " splat-map="
                + Maps.save(
                        folder.resolve("splat" + red + green + blue + ".png"),
                        Image.of(2, 2, 3, SampleType.SHORT, (x, y, c) -> c == 0 ? red : c == 1 ? green : blue));
    }

    private static Settings level(double depth, double offset) {
        return Settings.NONE.with(LayerSettings.DEPTH, depth).with(LayerSettings.OFFSET, offset);
    }

    /** The layers are level at 0.8, 0.4 and 0.2, over a base at 1. */
    @ParameterizedTest
    @CsvSource({
        "3, 0, 0, 0, 1",
        "3, 0.5, 0, 0, 0.9",
        "3, 0.2, 0.3, 0.1, 0.7",
        "3, 1, 1, 0, 0.6",
        "3, 1, 0.5, 0.5, 0.55",
        "1, 0.5, 1, 1, 0.9",
        "2, 0, 1, 1, 0.4"
    })
    void theBaseHasWhatIsLeftAndASumAboveOneIsScaledDown(int count, float red, float green, float blue, double height) {
        String layers = Stream.of(0.8f, 0.4f, 0.2f)
                .limit(count)
                .map(level -> layer("l" + level, Maps.flat(level)))
                .collect(joining());

        assertThat((double) offscreen
                        .raw(
                                Given.onHeights(
                                        folder, Maps.flat(1), "variant=edge" + layers + splat(red, green, blue)),
                                Show.HEIGHT,
                                SIZE)
                        .get(80, 60, 0))
                .isCloseTo(height, within(1e-3));
    }

    static List<Technique> variants() {
        return Arrays.stream(Technique.values()).filter(Technique::tracesLayers).toList();
    }

    @ParameterizedTest
    @MethodSource("variants")
    @UnderAll
    void anEvenBlendDrawsAsItsSummedHeightsDo(Technique variant) {
        // Envelope rounds each layer, and the summed heights, on their own.
        boolean roundsToEightBits = variant == Technique.ENVELOPE;
        String flags = VIEW + TrueShadows.LOW_LIGHT + " shadows=" + (variant == Technique.RELIEF ? "soft" : "hard")
                + " variant=" + variant;
        Settings blend = LayerSettings.withLevel(
                Given.onHeights(
                        folder,
                        hills,
                        flags + " base-depth=0.9" + layer("unused", Maps.flat(1)) + layer("ridges", ridges)
                                + splat(0, 0.4f, 0)),
                2,
                level(0.5, 0.25));
        Settings summed = Given.onHeights(
                folder,
                Image.of(
                        64,
                        48,
                        1,
                        SampleType.SHORT,
                        (x, y, c) -> 0.6f * 0.9f * hills.get(x, y, 0) + 0.4f * (0.25f + 0.5f * ridges.get(x, y, 0))),
                flags);

        assertThat(agreement(
                        offscreen.raw(blend, Show.UV, SIZE),
                        offscreen.raw(summed, Show.UV, SIZE),
                        roundsToEightBits ? 0.01 : 0.002))
                .isGreaterThan(roundsToEightBits ? 0.98 : 0.995);
        assertThat(agreement(offscreen.raw(blend, Show.SHADOW, SIZE), offscreen.raw(summed, Show.SHADOW, SIZE), 0.1))
                .isGreaterThan(0.985);
        assertThat(agreement(truth(blend).uvs(), truth(summed).uvs(), 0.0002)).isGreaterThan(0.999);
    }

    @Test
    void theDepthOffsetFollowsTheBlend() {
        String flags = VIEW + "variant=edge depth-offset";
        double[] blend = distances(Given.onHeights(folder, hills, flags + layer("ridges", ridges) + splat(0.5f, 0, 0)));
        Image summed =
                Image.of(64, 48, 1, SampleType.SHORT, (x, y, c) -> (hills.get(x, y, 0) + ridges.get(x, y, 0)) / 2);

        assertThat(shareApart(blend, distances(Given.onHeights(folder, summed, flags))))
                .isLessThan(0.002);
        assertThat(shareApart(blend, distances(Given.onHeights(folder, hills, flags))))
                .isGreaterThan(0.15);
    }

    private double[] distances(Settings settings) {
        return RealGeometry.distances(offscreen, offscreen.assets(settings), settings, SIZE);
    }

    private static double shareApart(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                        .filter(i -> Math.abs(first[i] - second[i]) > 0.002)
                        .count()
                / (double) first.length;
    }

    private TrueFrame truth(Settings settings) {
        return offscreen.renderer().truth(offscreen.assets(settings), settings, SIZE);
    }

    /** Its red is u, and its green is v. */
    private Path colouredQuad(double uvs) {
        AtomicFile.write(
                folder.resolve("quad.obj"),
                "v -1 -0.75 0 0 0 0;v 1 -0.75 0 1 0 0;v 1 0.75 0 1 1 0;v -1 0.75 0 0 1 0;vt 0 0;vt X 0;vt X X;vt 0 X;f 1/1 2/2 3/3 4/4;"
                        .replace("X", Double.toString(uvs))
                        .replace(';', '\n'));
        return folder.resolve("quad.obj");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiling=2,3", "midlevel=0.4", "wrap=clamp", "mesh=sphere", "mesh=QUAD", "silhouette"})
    void edgeFindsTheTrueHitWhereTheWeightsVary(String flags) {
        Settings settings = Given.onHeights(
                folder,
                hills,
                VIEW + flags.replace("QUAD", colouredQuad(1).toString()) + " variant=edge" + layer("ridges", ridges)
                        + layer("fine", Maps.hills(100, 100)) + layer("level", Maps.flat(0.6f)));
        TrueFrame truth = truth(settings);
        Settings bare = settings.without(List.of(LayerSettings.LAYERS));

        assertThat(truth.wrongShare(offscreen.raw(settings, Show.UV, SIZE), Tolerance.ONE_TEXEL)
                        .orElseThrow())
                .isLessThan(0.001);
        assertThat(truth.wrongShare(offscreen.raw(bare, Show.UV, SIZE), Tolerance.ONE_TEXEL)
                        .orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void aSplatMapSpansTheMeshOnceAsItsVertexColoursDoAndCanBeMadeOfThem() {
        String flags = VIEW + "tiling=2 variant=none mesh=" + colouredQuad(3) + layer("a", Maps.flat(0.5f))
                + layer("b", Maps.flat(0));
        Path ramp = Maps.save(
                folder.resolve("ramp.png"),
                Image.of(
                        128,
                        128,
                        3,
                        SampleType.SHORT,
                        (x, y, c) -> c == 0 ? (x + 0.5f) / 128 : c == 1 ? (y + 0.5f) / 128 : 0));
        Settings byVertex = Given.onHeights(folder, Maps.flat(1), flags);
        Image expected =
                offscreen.raw(Given.onHeights(folder, Maps.flat(1), flags + " splat-map=" + ramp), Show.HEIGHT, SIZE);

        assertThat(agreement(offscreen.raw(byVertex, Show.HEIGHT, SIZE), expected, 0.01))
                .isEqualTo(1);
        Settings paintedElsewhere = byVertex.with(LayerSettings.PAINT, List.of(new LayerSettings.Dab(2, 2, 0.1, 1)));
        assertThat(agreement(offscreen.raw(paintedElsewhere, Show.HEIGHT, SIZE), expected, 0.01))
                .isEqualTo(1);
    }

    @Test
    void sandFillsTheCracksBetweenStonesUnlessTheBlendHasNoSharpness() {
        Path stones =
                set("stones", Image.of(8, 8, 1, SampleType.SHORT, (x, y, c) -> x < 4 ? 1 : 0), Maps.colour(1, 0, 0));
        String flags = "variant=none environment=none tonemap=none light-dir=0,0,1 roughness=1 normal-scale=0 material="
                + stones + " layer=" + set("sand", Maps.flat(0.5f), Maps.colour(0, 1, 0)) + splat(0.5f, 0, 0);
        Image sharp = offscreen.picture(Given.settings(flags), Show.LIT, SIZE);
        Image soft = offscreen.picture(Given.settings(flags + " blend-sharpness=0"), Show.LIT, SIZE);

        assertThat(sharp.get(60, 60, 0) - sharp.get(60, 60, 1))
                .as("red on a stone")
                .isGreaterThan(0.7f);
        assertThat(sharp.get(100, 60, 1) - sharp.get(100, 60, 0))
                .as("green in a crack")
                .isGreaterThan(0.7f);
        assertThat(soft.get(60, 60, 0) - soft.get(60, 60, 1)).isCloseTo(0, within(0.03f));
    }

    @Test
    @UnderAll
    void aLayerWithAllTheWeightLooksAsItDoesAloneAndTakesNoMoreReads() {
        String flags = VIEW + "variant=edge samples=1 ";
        Settings alone = Given.settings(flags + "material=cobbles");
        Settings blend =
                Given.settings(flags + "material=pyramids layer=sand layer=bricks layer=cobbles" + splat(0, 0, 1));

        assertThat(SceneFrames.differing(
                        offscreen.picture(blend, Show.LIT, SIZE), offscreen.picture(alone, Show.LIT, SIZE), 16))
                .isLessThan(SIZE.width() * SIZE.height() / 50);
        assertThat(Reads.of(offscreen.raw(blend, Show.FETCHES, SIZE)).mean())
                .isCloseTo(Reads.of(offscreen.raw(alone, Show.FETCHES, SIZE)).mean(), withinPercentage(1));
    }

    @Test
    void theFullestShaderKeepsWithinSixteenSamplers() {
        Settings settings = Given.onHeights(
                folder,
                hills,
                "variant=edge shadows=soft ball=0,0,1,0.2 detail-map=grid environment=studio" + layer("a", ridges)
                        + layer("b", ridges) + layer("c", ridges));
        Stages stages = offscreen
                .renderer()
                .shader(offscreen.assets(settings), settings, ShaderOutput.COLOUR, Host.Trait.GIVEN_HITS)
                .stages();

        assertThat(stages.uniforms().stream().filter(uniform -> uniform.type().startsWith("sampler")))
                .hasSizeBetween(12, 16);
    }

    @Test
    void theInspectorsProfileIsThatOfTheBlend() {
        Settings settings = Given.onHeights(
                folder, Maps.flat(1), VIEW + "variant=edge" + layer("low", Maps.flat(0.2f)) + splat(0.5f, 0, 0));
        RayProbe probe = RayProbe.of(offscreen.renderer(), offscreen.assets(settings), settings, SIZE, 80, 60)
                .orElseThrow();

        assertThat(probe.profile())
                .allSatisfy(point -> assertThat(point.height()).isCloseTo(0.6, within(1e-3)));
        assertThat(probe.trueHit().height()).isCloseTo(0.6, within(1e-3));
        assertThat(probe.error()).isLessThan(0.01);
    }

    @Test
    void paintTakesTheWeightsToItsLayerWithinTheBrushAlone() {
        Settings start = Given.settings(splat(0.5f, 0.25f, 0).strip())
                .with(
                        LayerSettings.SPLAT_MAP,
                        Location.of(Maps.save(
                                folder.resolve("wide.png"), Image.of(64, 64, 3, SampleType.BYTE, (x, y, c) -> 0.2f))));
        List<LayerSettings.Dab> dabs = Stream.of(
                        new LayerSettings.Dab(0.25, 0.5, 0.1, 2), new LayerSettings.Dab(0.75, 0.5, 0.1, 0))
                .flatMap(dab -> Collections.nCopies(20, dab).stream())
                .toList();
        SplatMap painted = SplatMap.of(start.with(LayerSettings.PAINT, dabs), Optional::empty, 3);

        assertThat(painted.weightsAt(0.25, 0.5, 3)).containsExactly(0, 0, 1);
        assertThat(painted.weightsAt(0.75, 0.5, 3)).containsExactly(1, 0, 0);
        assertThat(painted.weightsAt(0.5, 0.5, 3)).containsExactly(new double[] {0.6, 0.2, 0.2}, within(1e-6));
        assertThat(painted.continued(dabs.subList(0, 5), 3))
                .as("undone paint starts afresh")
                .isEmpty();
    }
}
