package org.parallaxkit.heightfield;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.testing.AwkwardFields;

class BakeTest {

    @ParameterizedTest
    @MethodSource("org.parallaxkit.testing.AwkwardFields#all")
    void noConeOfAnyLevelHoldsAnySurface(AwkwardFields.Case map) {
        SplittableRandom random = new SplittableRandom(1);
        for (BakeKind kind : List.of(BakeKind.CONE, BakeKind.EXACT)) {
            Image baked = BakedMap.bake(map.field(), kind).image();
            AtlasLayout layout =
                    new AtlasLayout(kind, map.heights().width(), map.heights().height());
            List<Grid> levels = Grid.levelsOf(map.field());
            for (int level = 0; level < levels.size(); level++) {
                Grid grid = levels.get(level);
                HeightField field = new HeightField(
                        Image.of(
                                grid.width(),
                                grid.height(),
                                1,
                                SampleType.FLOAT,
                                (x, y, c) -> grid.levels()[y * grid.width() + x] / 65535f),
                        map.wrap());
                double worst = -1;
                for (int i = 0; i < 20_000; i++) {
                    int cellX = random.nextInt(field.width() + 1);
                    int cellY = random.nextInt(field.height() + 1);
                    double x = cellX - random.nextInt(5) / 4.0;
                    double y = cellY - random.nextInt(5) / 4.0;
                    int range = i % 2 == 0 ? 8 : 200;
                    double dx = random.nextInt(-range, range + 1) / 4.0;
                    double dy = random.nextInt(-range, range + 1) / 4.0;
                    for (int cone = 0; cone < 4; cone++) {
                        double tip = baked.get(layout.placeX(level, cellX) / 2, layout.placeY(level, cellY) / 2, cone);
                        double wall = tip + Baker.SLOPES.get(cone) * (Math.abs(dx) + Math.abs(dy)) / field.width();
                        worst = Math.max(worst, AwkwardFields.surface(field, x + dx, y + dy) - wall);
                    }
                }
                assertThat(worst)
                        .as("how far the surface reaches into a cone of level %d", level)
                        .isLessThan(1e-6);
            }
        }
    }

    @Test
    void tipsLieAsLowAsTheyCan() {
        HeightField spike = new HeightField(
                Image.of(255, 255, 1, SampleType.SHORT, (x, y, c) -> x == 250 && y == 100 ? 1 : 0), Wrap.REPEAT);
        Image baked = BakedMap.bake(spike, BakeKind.CONE).image();
        // The cells 10 and 11 reach to texel 9, which is 14 from the spike across the seam; a slope of 1 is a level a
        // texel.
        assertThat(baked.get(5, 50, 3)).isZero();
        for (int cone = 0; cone < 3; cone++) {
            assertThat(255.0 * baked.get(5, 50, cone)).isCloseTo(255 - 14 * Baker.SLOPES.get(cone), within(1.01));
        }
    }

    @Test
    void aFloatHeightBetweenTwoLevelsStaysUnderItsTips() {
        float justAbove = Math.nextUp(100 / 255f);
        HeightField field = new HeightField(Image.of(4, 4, 1, SampleType.FLOAT, (x, y, c) -> justAbove), Wrap.REPEAT);
        assertThat(BakedMap.bake(field, BakeKind.CONE).image().get(1, 1, 3)).isGreaterThanOrEqualTo(justAbove);
    }

    @Test
    void theShaderHasTheSameSlopes() {
        assertThat(Bundled.path("shaders/parallax/tracing/cones.glsl"))
                .content()
                .contains(Baker.SLOPES.stream().map(String::valueOf).collect(joining(", ", "vec4(", ")")));
    }

    @Test
    void memoryWithMipsAndGapsIsWithinTenAndFourBytesATexel() {
        AtlasLayout exact = new AtlasLayout(BakeKind.EXACT, 1024, 1024);
        AtlasLayout cone = new AtlasLayout(BakeKind.CONE, 1024, 1024);
        assertThat(4.0 * exact.width() * exact.height() / (1024 * 1024)).isLessThan(10);
        assertThat(2 + 4.0 * cone.width() * cone.height() / (1024 * 1024)).isLessThan(4);
    }

    /** Maps in users' projects stay readable only while this holds; a change of layout takes a new format. */
    @Test
    void aMapSavedInFormatOneIsStillWhatABakeGives() {
        HeightField field =
                new HeightField(ImageDecoder.decode(Path.of("src/test/resources/format-1/heights.png")), Wrap.REPEAT);
        for (BakeKind kind : List.of(BakeKind.CONE, BakeKind.EXACT)) {
            assertThat(BakedMap.bake(field, kind).image().bytes())
                    .isEqualTo(ImageDecoder.decode(Path.of("src/test/resources/format-1/heights_" + kind + ".png"))
                            .bytes());
        }
    }

    @Test
    void aFloatOutsideZeroToOneIsBakedAsTheNearestHeight() {
        float[] given = {1.001f, -0.001f, Float.NaN, Float.POSITIVE_INFINITY};
        float[] nearest = {1, 0, 0, 1};
        HeightField field = new HeightField(Image.of(4, 4, 1, SampleType.FLOAT, (x, y, c) -> given[x]), Wrap.REPEAT);
        HeightField clean = new HeightField(Image.of(4, 4, 1, SampleType.SHORT, (x, y, c) -> nearest[x]), Wrap.REPEAT);
        assertThat(field.texel(0, 0)).isEqualTo(1);
        assertThat(BakedMap.bake(field, BakeKind.EXACT).image().bytes())
                .isEqualTo(BakedMap.bake(clean, BakeKind.EXACT).image().bytes());
    }
}
