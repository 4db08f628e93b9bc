package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.AwkwardFields;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.EnvelopeFrames;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.TrueShadows;

class EnvelopeTest extends Drawing {
    private static final Size SIZE = new Size(320, 200);
    private static final String VIEW = "variant=envelope no-lod=false strength=0.1 distance=2.5 yaw=20 pitch=60 ";

    /** Hills with a grid of steep joints, as paving has. */
    private static Image paving(int width, int height) {
        Image hills = Maps.hills(width, height);
        return Image.of(width, height, 1, SampleType.SHORT, (x, y, c) -> {
            double toJoint = Math.min(
                    Math.abs(Math.IEEEremainder(5.0 * x / width, 1)),
                    Math.abs(Math.IEEEremainder(4.0 * y / height, 1)));
            return (float) (Math.min(1, Math.max(0, 25 * toJoint - 1.5)) * (0.6 + 0.35 * hills.get(x, y, 0)));
        });
    }

    private Settings on(Image heights, String flags) {
        return Given.onHeights(folder, heights, VIEW + flags);
    }

    private double offShare(Settings settings) {
        return offscreen
                .renderer()
                .truth(offscreen.assets(settings), settings, SIZE)
                .offShare(offscreen.raw(settings, Show.UV, SIZE))
                .orElseThrow();
    }

    private double lockstep(Settings settings) {
        return Reads.of(offscreen.raw(settings, Show.FETCHES, SIZE)).lockstep();
    }

    @ParameterizedTest
    @MethodSource("org.parallaxkit.testing.AwkwardFields#all")
    void theMapHoldsTheHeightsAndTheirEnvelopesByTheDefinition(AwkwardFields.Case map) {
        Image heights = map.heights();
        Image baked = BakedMap.bake(map.field(), BakeKind.ENVELOPE).image();
        int width = heights.width();
        for (int p = 0; p < width * heights.height(); p++) {
            assertThat(baked.get(p % width, p / width, 0))
                    .isCloseTo(heights.get(p % width, p / width, 0), within(0.501f / 255));
            for (int channel = 1; channel <= 2; channel++) {
                double envelope = 0;
                for (int q = 0; q < width * heights.height(); q++) {
                    int distance = distance(p % width, q % width, width, map.wrap())
                            + distance(p / width, q / width, heights.height(), map.wrap());
                    envelope = Math.max(
                            envelope,
                            baked.get(q % width, q / width, 0) - (channel == 1 ? 2.0 : 10.0) * distance / width);
                }
                assertThat(255 * (baked.get(p % width, p / width, channel) - envelope))
                        .isBetween(-1e-3, 1.001);
            }
        }
    }

    private static int distance(int from, int to, int size, Wrap wrap) {
        int direct = Math.abs(from - to);
        return wrap == Wrap.REPEAT ? Math.min(direct, size - direct) : direct;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "pitch=0 yaw=0",
                "pitch=78 yaw=-50",
                "wrap=clamp",
                "invert-height",
                "tiling=2,1",
                "midlevel=0.5",
                // The tile is magnified, so that 64 steps are finer than the default stride.
                "uv-rect=0.2,0.1,0.9,0.8 step-pixels=0.4",
                "silhouette",
                "mesh=cylinder pitch=10"
            })
    void fewPixelsAreOffOnAMapOfOddSize(String flags) {
        // In so small a frame most of what is off comes from the smaller mip levels, which the march reads too.
        Image paving = paving(301, 187);
        assertThat(offShare(on(paving, flags)))
                .isLessThanOrEqualTo(Math.max(0.005, offShare(on(paving, flags + " variant=occlusion:steps=64"))));
    }

    @Test
    void itErrsLessThanSixtyFourStepsAndReadsAboutAsMuchAsSixteen() {
        Image paving = paving(512, 512);
        String deep = "strength=0.2 distance=1.8 ";
        assertThat(offShare(on(paving, deep))).isLessThan(offShare(on(paving, deep + "variant=occlusion:steps=64")));
        assertThat(lockstep(on(paving, "step-pixels=1")))
                .isLessThan(lockstep(on(paving, "variant=occlusion:steps=16")));
        assertThat(lockstep(on(paving(2048, 2048), ""))).isLessThan(1.05 * lockstep(on(paving(1024, 1024), "")));
    }

    @Test
    void itHoldsWithEightBitsOfFilteringAndWithTheMapHalved() {
        Settings settings = on(paving(512, 512), "");
        List<Image> levels = EnvelopeFrames.levels(offscreen, settings);
        UnaryOperator<String> coarse = fragment -> {
            assertThat(fragment).contains("readLevel(uEnvelopeMap, uv, lod)");
            return fragment.replace(
                    "uEnvelopeMap, uv, lod",
                    "uEnvelopeMap, round(uv * 256.0 * uMapSize / exp2(lod)) * exp2(lod) / (256.0 * uMapSize), lod");
        };
        assertThat(EnvelopeFrames.offShare(offscreen, settings, SIZE, levels, coarse))
                .isCloseTo(offShare(settings), within(0.002));
        assertThat(EnvelopeFrames.offShare(offscreen, settings, SIZE, levels.subList(1, levels.size()), text -> text))
                .isLessThan(0.06);
    }

    @Test
    void fullHeightsTakeTheTerracesOutOfACloseUp() {
        Image gentle = Image.of(512, 512, 1, SampleType.SHORT, (x, y, c) ->
                (float) (0.5 + 0.1 * Math.sin(2 * Math.PI * y / 512) * Math.cos(2 * Math.PI * x / 512)));
        ToDoubleFunction<String> worstTexels =
                flags -> ValueRange.of(offscreen.raw(on(gentle, "distance=1 fov=6 " + flags), Show.ERROR, SIZE), 0)
                        .high();
        // One grey level moves the hit by 0.4 texels here.
        assertThat(worstTexels.applyAsDouble("")).isBetween(0.1, 0.6);
        assertThat(worstTexels.applyAsDouble("full-heights")).isLessThan(0.04);
    }

    @Test
    void aRayThatSkimsAThousandTilesEnds() {
        Image comb = Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> x == 0 ? 1 : 0);
        Image reads = offscreen.raw(
                on(comb, "step-pixels=1 no-lod strength=1 yaw=0 pitch=89.9 distance=1.2 fov=2"), Show.FETCHES, SIZE);
        assertThat((double) ValueRange.of(reads, 0).high()).isBetween(2.0, 514.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hard", "soft"})
    void aSmoothSlopeThatFacesALowLightHasNoAcne(String shadows) {
        Image gentle = Image.of(512, 512, 1, SampleType.SHORT, (x, y, c) ->
                (float) (0.5 + 0.05 * Math.sin(2 * Math.PI * (x + y) / 512)));
        for (String view : List.of("", "distance=1 fov=10")) {
            Image lit = offscreen.raw(
                    on(gentle, view + " light-dir=1,0.3,0.2 light-radius=2 shadows=" + shadows), Show.SHADOW, SIZE);
            assertThat(Reads.of(lit).mean()).as(view).isGreaterThan(0.999);
        }
    }

    @Test
    void hardShadowsFallWhereTheTrueOnesDo() {
        assertThat(TrueShadows.wrongShare(
                        offscreen, on(paving(256, 256), "pitch=30 shadows=hard " + TrueShadows.LOW_LIGHT), SIZE))
                .isLessThan(0.04);
    }

    @Test
    void pixelArtIsTracedAsExactTracesIt() {
        SplittableRandom random = new SplittableRandom(5);
        int[] levels = random.ints(16 * 16, 0, 256).toArray();
        Image blocks = Image.of(16, 16, 1, SampleType.BYTE, (x, y, c) -> levels[16 * y + x] / 255f);
        for (Show show : List.of(Show.UV, Show.SHADOW)) {
            String flags = "filter=nearest shadows=hard ";
            assertThat(agreement(
                            offscreen.raw(on(blocks, flags), show, SIZE),
                            offscreen.raw(on(blocks, flags + "variant=exact"), show, SIZE),
                            1e-3))
                    .isGreaterThan(0.99);
        }
    }

    @Test
    void theOutlineAndTheProjectionsAreThoseOfExact() {
        for (String flags : List.of("mesh=sphere silhouette strength=0.05", "mesh=sphere triplanar")) {
            Image paving = paving(256, 256);
            Image exact = offscreen.raw(on(paving, flags + " variant=exact"), Show.UV, SIZE);
            assertThat(agreement(offscreen.raw(on(paving, flags), Show.UV, SIZE), exact, 2.0 / 256))
                    .as(flags)
                    .isGreaterThan(0.97);
        }
    }

    @Test
    void aBlendIsTracedWithOneMapForEachLayer() {
        Path layer = Maps.save(folder.resolve("layer.png"), Maps.hills(256, 256));
        Settings blend = on(paving(256, 256), "splat-map=pattern layer=" + layer + " layer=" + layer);
        assertThat(offShare(blend)).isLessThan(0.01);
        assertThat(offscreen
                        .renderer()
                        .shader(offscreen.assets(blend), blend, ShaderOutput.COLOUR)
                        .fragment()
                        .text())
                .contains("uEnvelopeMap2")
                .doesNotContain("uEnvelopeMap3", "uHeightMap");
    }

    @Test
    void anExportHoldsTheOneMapAndNoHeightMap() {
        Cli.run("export", "cobbles", "--variant=envelope", "-o", folder).succeeded();
        assertThat(folder.resolve("cobbles_height.png")).doesNotExist();
        assertThat(ImageDecoder.decode(folder.resolve("cobbles_envelope.png")).channels())
                .isEqualTo(3);
        assertThat(folder.resolve("envelope.glsl"))
                .content()
                .contains("vec4 parallaxEnvelopes(vec2 uv, float lod);")
                .doesNotContain("parallaxHeight(");
    }
}
