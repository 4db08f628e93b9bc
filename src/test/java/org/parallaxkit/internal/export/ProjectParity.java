package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.shader.FloatLiterals;

/** For the engines that run here: what an ordinary project has beside one quad and one light. */
abstract class ProjectParity extends EngineParity {
    private static final String BALL = " ball=" + FloatLiterals.of(Stage.BALL, ",");
    private static final String OUTLINED = "variant=exact silhouette tiling=2";

    private static final String DECAL = "variant=exact decal opacity-map=FADING";

    /** The scenes in which the quad is loaded from a file, or turned and moved into its place by the engine's vertex stage. */
    List<Stage.Scene> movedScenes() {
        return List.of(Stage.Scene.SKINNED);
    }

    boolean shadowsFollowTheRelief() {
        return true;
    }

    @Override
    Map<Stage.Scene, String> otherScenes() {
        Map<Stage.Scene, String> scenes = new EnumMap<>(super.otherScenes());
        movedScenes().forEach(scene -> scenes.put(scene, "variant=exact"));
        scenes.putAll(Map.of(
                Stage.Scene.SEVERAL_LIGHTS,
                SHADOWED,
                Stage.Scene.CAST_SHADOW,
                SUNK,
                Stage.Scene.SPHERE,
                OUTLINED,
                Stage.Scene.DECAL,
                DECAL));
        return scenes;
    }

    void assertSame(Stage.Scene scene, String flags) {
        Image theirs = frame(scene.name());
        Image plain = frame(flags);
        assertThat(share(ours(flags, Show.LIT), (x, y) -> Math.abs(theirs.get(x, y, 1) - plain.get(x, y, 1)) < 0.04))
                .as(scene.name())
                .isGreaterThan(0.98);
    }

    @Test
    void aMeshThatTheEngineLoadsOrMovesLooksLikeThePlainOne() {
        movedScenes().forEach(scene -> assertSame(scene, "variant=exact"));
    }

    /** The opacity is 0, 0.3 and 1 in three bands, and the plane under them has no red. */
    @Test
    void aDecalIsBlendedOverThePlaneThatItLiesIn() {
        assertBlended(frame(Stage.Scene.DECAL.name()), ours(DECAL.replace(" opacity-map=FADING", ""), Show.UV));
    }

    static void assertBlended(Image theirs, Image hits) {
        double[] reds = new double[3];
        for (int band = 0; band < 3; band++) {
            double middle = (band + 0.5) / 3;
            double[] red = IntStream.range(0, hits.width() * hits.height())
                    .filter(i -> Math.abs(hits.get(i % hits.width(), i / hits.width(), 0) - middle) < 0.1)
                    .mapToDouble(i -> theirs.get(i % hits.width(), i / hits.width(), 0))
                    .sorted()
                    .toArray();
            reds[band] = red[red.length / 2];
            if (band > 0) {
                assertThat(red[red.length / 100])
                        .as("the least red, where the plane would fight through")
                        .isGreaterThan(0.03);
            }
        }
        assertThat(reds[0]).isLessThan(0.01);
        assertThat(reds[1]).isBetween(0.2 * reds[2], 0.7 * reds[2]);
    }

    @Test
    void threeLightsOfAThirdEachLookLikeOne() {
        assertSame(Stage.Scene.SEVERAL_LIGHTS, SHADOWED);
    }

    @Test
    void aBallsShadowLiesWhereOursDoes() {
        assertShadow(Stage.Scene.CAST_SHADOW, shadowsFollowTheRelief());
    }

    void assertShadow(Stage.Scene scene, boolean onTheRelief) {
        Image theirs = frame(scene.name());
        Image plain = frame("variant=exact");
        Image lit = ours("variant=exact", Show.LIT);
        Function<String, Double> agreement = flags -> {
            Image shadow = ours(flags + BALL, Show.SHADOW);
            // A slope that faces away from the light shows no shadow.
            return share(
                    lit,
                    (x, y) -> lit.get(x, y, 1) < 0.5
                            || (theirs.get(x, y, 1) < plain.get(x, y, 1) - 0.06) == (shadow.get(x, y, 0) < 0.5));
        };
        double sunk = agreement.apply(SUNK);
        double flat = agreement.apply("variant=exact");
        assertThat(onTheRelief ? sunk : flat).isGreaterThan(0.98).isGreaterThan((onTheRelief ? flat : sunk) + 0.01);
    }

    /** Our sphere's uvs run to 4 each way, and the engines' to 1. Theirs may start elsewhere, so only the area is compared. */
    @Test
    void theReliefBreaksASpheresOutline() {
        ToLongFunction<Image> drawn = frame -> IntStream.range(0, frame.width() * frame.height())
                .filter(i -> frame.get(i % frame.width(), i / frame.width(), 1) > 0)
                .count();
        long cut = drawn.applyAsLong(ours("variant=exact silhouette tiling=0.5 mesh=sphere", Show.LIT));
        long smooth = drawn.applyAsLong(ours("variant=exact mesh=sphere", Show.LIT));
        assertThat(cut).isLessThan((long) (0.9 * smooth));
        assertThat(drawn.applyAsLong(frame(Stage.Scene.SPHERE.name()))).isCloseTo(cut, withinPercentage(4));
    }
}
