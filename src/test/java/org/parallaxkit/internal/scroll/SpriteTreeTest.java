package org.parallaxkit.internal.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.scroll.ScrollProjection;

class SpriteTreeTest {
    private static final Animation TILE =
            Animation.still(new SpriteSheet(Path.of("a.png"), 16, 16, OptionalInt.empty()).whole());
    private static final SpriteStyle LOOK =
            new SpriteStyle(TILE, Xy.ONE, 0, Axes.NONE, List.of(1.0, 1.0, 1.0, 1.0), Axes.NONE, Xy.ZERO);
    private static final ScrollProjection VIEW = ScrollProjection.of(320, 180, 60);

    private static Xy within(SplittableRandom random, double reach) {
        return new Xy(random.nextDouble(-reach, reach), random.nextDouble(-reach, reach));
    }

    @ParameterizedTest
    @EnumSource(ScrollMode.class)
    void noSpriteInViewIsLeftOut(ScrollMode mode) {
        SplittableRandom random = new SplittableRandom(1);
        List<Xy> speeds = List.of(Xy.ONE, Xy.ONE, Xy.ZERO, new Xy(-0.5, 2), new Xy(1, 0));
        List<Sprite> sprites = Stream.generate(() -> new Sprite(
                        within(random, 3000),
                        random.nextBoolean() ? Xy.ZERO : within(random, 2000),
                        new Motion(
                                random.nextDouble(-200, 900),
                                speeds.get(random.nextInt(5)),
                                random.nextInt(4) == 0 ? within(random, 30) : Xy.ZERO),
                        LOOK))
                .limit(40_000)
                .toList();
        SpriteTree tree = new SpriteTree(sprites, mode, VIEW.focalLength());

        for (int i = 0; i < 20; i++) {
            Xy camera = within(random, 3000);
            double zoom = random.nextDouble(0.3, 2);
            double seconds = random.nextDouble(100);
            int[] found = tree.spritesOf(tree.leavesIn(
                    new ScrollProjection(320, 180, 60, new ScrollProjection.Point(camera.x(), camera.y()), zoom),
                    seconds));
            int[] inView = IntStream.range(0, sprites.size())
                    .filter(index -> {
                        Sprite sprite = sprites.get(index);
                        Motion motion = sprite.motion();
                        return VIEW.sees(motion.z())
                                && IntStream.of(0, 1).allMatch(axis -> {
                                    double k = VIEW.speedAt(motion.z());
                                    double size = mode == ScrollMode.SCALED ? k : 1;
                                    double centre = k
                                                    * (sprite.position().get(axis)
                                                            + motion.drift().get(axis) * seconds
                                                            - motion.speed().get(axis) * camera.get(axis))
                                            + size * sprite.offset().get(axis);
                                    return zoom * (Math.abs(centre) - 8 * size) < (axis == 0 ? 161 : 91);
                                });
                    })
                    .toArray();

            assertThat(inView).isNotEmpty();
            assertThat(Arrays.stream(inView).filter(index -> Arrays.binarySearch(found, index) < 0))
                    .isEmpty();
        }
    }

    /** Half of the sprites are the tiles of one layer, and half are objects that are lifted to depths of their own. */
    @Test
    void aLevelTenTimesAsLongHasNoMoreSpritesFound() {
        List<Integer> counts = Stream.of(10_000, 100_000)
                .map(count -> {
                    SplittableRandom random = new SplittableRandom(2);
                    List<Sprite> sprites = IntStream.range(0, count)
                            .mapToObj(i -> new Sprite(
                                    Xy.ZERO,
                                    new Xy(16 * (i / 20), 16 * (i / 2 % 10)),
                                    new Motion(i % 2 * random.nextDouble(300), Xy.ONE, Xy.ZERO),
                                    LOOK))
                            .toList();
                    SpriteTree tree = new SpriteTree(sprites, ScrollMode.PIXEL, VIEW.focalLength());
                    return tree.spritesOf(tree.leavesIn(VIEW.withCamera(0.4 * count, 80), 0)).length;
                })
                .toList();

        assertThat(counts).allSatisfy(count -> assertThat(count).isBetween(400, 1000));
    }
}
