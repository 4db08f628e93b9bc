package org.parallaxkit.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScrollProjectionTest {
    /** At 90 degrees the focal length is half the height. */
    private static final ScrollProjection VIEW =
            new ScrollProjection(320, 200, 90, new ScrollProjection.Point(10, -20), 2);

    @Test
    void aPointOneFocalLengthBackMovesAtHalfSpeed() {
        assertThat(VIEW.speedAt(100)).isCloseTo(0.5, within(1e-12));
        assertThat(VIEW.depthFor(2)).isCloseTo(-50, within(1e-9));
        assertThat(VIEW.toScreen(50, 0, 100).x()).isCloseTo(200, within(1e-9));
        assertThat(VIEW.toScreen(50, 0, 100).y()).isCloseTo(120, within(1e-9));
    }

    @Test
    void pickingUndoesTheProjection() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            double z = random.nextDouble(-99, 5000);
            ScrollProjection.Point world = VIEW.withCamera(1e7, 3).toWorld(i, 7, z);
            assertThat(VIEW.withCamera(1e7, 3).toScreen(world.x(), world.y(), z).x())
                    .isCloseTo(i, within(1e-5));
            assertThat(VIEW.depthFor(VIEW.speedAt(z))).isCloseTo(z, within(1e-6));
        }
    }

    @Test
    void thereIsNoAnswerBehindTheCameraOrForAStillLayer() {
        assertThatThrownBy(() -> VIEW.toScreen(0, 0, -101)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> VIEW.depthFor(0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ScrollProjection.of(10, 10, 180)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void turningTheCameraAnticlockwiseTurnsThePictureClockwise() {
        ScrollProjection turned = VIEW.withRoll(90).withCamera(0, 0);
        ScrollProjection.Point screen = turned.toScreen(30, 0, 100);
        assertThat(screen.x()).isCloseTo(160, within(1e-9));
        assertThat(screen.y()).isCloseTo(70, within(1e-9));
        assertThat(turned.toWorld(160, 70, 100).x()).isCloseTo(30, within(1e-9));
        assertThatThrownBy(() -> VIEW.withRoll(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }
}
