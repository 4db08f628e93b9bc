package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class RayProbeTest extends Drawing {
    private static final Size SIZE = new Size(64, 48);
    private static final String VIEW = "yaw=30 pitch=45 strength=0.2 ";

    private RayProbe probe(Settings settings) {
        return RayProbe.of(offscreen.renderer(), offscreen.assets(settings), settings, SIZE, 30, 22)
                .orElseThrow();
    }

    @Test
    void theSamplesOfAMarchAreItsStepsAndThenItsBisections() {
        RayProbe probe =
                probe(Given.onHeights(folder, Maps.flat(0.3f), VIEW + "variant=relief:steps=4,search-steps=2"));
        assertThat(probe.reads()).isEqualTo(6);
        assertThat(probe.samples().stream().mapToDouble(RayProbe.Point::height).toArray())
                .containsExactly(new double[] {1, 0.75, 0.5, 0.25, 0.375, 0.3125}, within(1e-6));
        probe.samples()
                .forEach(sample -> assertThat(sample.along())
                        .isCloseTo(probe.end().along() * (1 - sample.height()), within(1e-3)));
        assertThat(probe.trueHit().height()).isCloseTo(0.3, within(1e-4));
        assertThat(probe.error()).isCloseTo((0.3 - 0.28125) * probe.end().along(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"variant=exact", "variant=exact mesh=sphere shadows=hard", "variant=exact pitch=0 yaw=0 ortho"})
    void exactStopsAboveTheSurfaceAndEndsOnTheTrueHit(String flags) {
        RayProbe probe = probe(Given.onHeights(folder, Maps.hills(64, 32), VIEW + flags));
        assertThat(probe.error()).isLessThan(0.01);
        assertThat(probe.hit().height()).isCloseTo(probe.trueHit().height(), within(1e-3));
        assertThat(probe.samples())
                .isNotEmpty()
                .allMatch(sample -> sample.height() >= probe.trueHit().height() - 1e-4);
    }

    @Test
    void theTruthsPictureIsThatOfExactWhateverTheVariant() {
        Settings steep = Given.onHeights(folder, Maps.hills(64, 32), VIEW + "variant=steep:steps=2");
        Assets assets = offscreen.assets(steep);
        byte[] exact = offscreen
                .picture(steep.with(ShaderSettings.VARIANT, Technique.EXACT), Show.NORMAL, SIZE)
                .bytes();
        byte[] truth = offscreen
                .renderer()
                .picture(assets, steep, Show.NORMAL, offscreen.renderer().truth(assets, steep, SIZE), SIZE)
                .bytes();
        assertThat(IntStream.range(0, exact.length).filter(i -> Math.abs((exact[i] & 0xFF) - (truth[i] & 0xFF)) > 1))
                .isEmpty();
        assertThat(offscreen.picture(steep, Show.NORMAL, SIZE).bytes()).isNotEqualTo(exact);
    }
}
