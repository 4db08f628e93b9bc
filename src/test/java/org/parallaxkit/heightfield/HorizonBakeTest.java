package org.parallaxkit.heightfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.testing.Maps;

class HorizonBakeTest {
    private static final int[][] WAYS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

    /** Looks at every point for one tile width. */
    private static double stored(HeightField field, int x, int y, int[] way) {
        double slope = IntStream.rangeClosed(1, field.width())
                .mapToDouble(i -> (field.texel(x + i * way[0], y + i * way[1]) - field.texel(x, y))
                        * field.width()
                        / (i * Math.hypot(way[0], way[1])))
                .reduce(0, Math::max);
        return 16 / (16 + slope);
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false", "true, false", "false, true"})
    void eachTexelIsTheMeanOfFourHorizonsThatAreSoughtPointByPoint(boolean repeatsU, boolean repeatsV) {
        Random random = new Random(5);
        Image hills = Maps.hills(520, 74);
        Image heights = new Image(520, 74, 1, SampleType.SHORT);
        for (int i = 0; i < 520 * 74; i++) {
            heights.set(
                    i % 520,
                    i / 520,
                    0,
                    0.9f * hills.get(i % 520, i / 520, 0)
                            + (random.nextInt(300) == 0 ? 0.1f : 0.003f * random.nextFloat()));
        }
        HeightField field = new HeightField(heights, Wrapping.repeating(repeatsU, repeatsV), Filter.LINEAR);
        List<Image> maps = BakedMap.bake(field, BakeKind.HORIZON).images();
        for (int trial = 0; trial < 1500; trial++) {
            int x = trial < 16 ? trial % 2 * 259 : random.nextInt(260);
            int y = random.nextInt(37);
            int way = trial / 2 % 8;
            double mean = IntStream.range(0, 4)
                            .mapToDouble(i -> stored(field, 2 * x + i % 2, 2 * y + i / 2, WAYS[way]))
                            .sum()
                    / 4;
            assertThat((double) maps.get(way / 4).get(x, y, way % 4))
                    .as("%d, %d, way %d", x, y, way)
                    .isCloseTo(mean, within(1.0 / 255));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 256, 256", "16, 8, 256, 128", "3, 999, 1, 499", "701, 33, 350, 16", "4100, 9, 1024, 2"})
    void theMapIsHalfAsLargeAsTheHeightsWithinItsLimits(int width, int height, int mapWidth, int mapHeight) {
        assertThat(BakedMap.bake(new HeightField(Maps.hills(width, height), Wrap.REPEAT), BakeKind.HORIZON)
                        .images())
                .hasSize(2)
                .allMatch(map -> map.width() == mapWidth && map.height() == mapHeight);
    }

    /** Each step of 8 bits is as steep as a slope of 4, and a stretched one as 12, where the ramp's own slope is at most 0.6. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theTerracesOfARoundedSlopeCastNoContourLines(int stretch) {
        Image ramp = Image.of(1024, 8, 1, SampleType.SHORT, (x, y, c) -> stretch * (x / 20) / 255f);
        Image map = BakedMap.bake(new HeightField(ramp, Wrap.CLAMP), BakeKind.HORIZON)
                .image();
        for (int x = 0; x < 400; x++) {
            assertThat(16 / map.get(x, 1, 0) - 16.0).isCloseTo(0.2 * stretch, within(0.1));
        }
    }
}
