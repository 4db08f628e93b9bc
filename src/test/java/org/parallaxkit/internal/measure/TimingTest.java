package org.parallaxkit.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.setting.Settings;

class TimingTest {
    private static Measurement timed(double wrong, double... ms) {
        return new Measurement(Settings.NONE, List.of(wrong), List.of(wrong), new Reads(1, 1), Timing.of(ms));
    }

    @Test
    void withinTheNoiseTheMoreAccurateShaderWins() {
        Measurement rough = timed(0.0046, 9.9, 10, 10.1);
        Measurement level = timed(0.0001, 9.92, 10.02, 10.12);
        assertThat(Tuner.choose(List.of(rough, level, timed(0.2, 1)), ErrorBudget.USUAL))
                .isEqualTo(level);
        assertThat(Tuner.choose(List.of(rough, timed(0, 11, 11.1, 11.2)), ErrorBudget.USUAL))
                .isEqualTo(rough);
    }

    @Test
    void lockstepReadsAreTheMostOfEachTileThatHasAny() {
        Image counts =
                Image.of(24, 4, 4, SampleType.FLOAT, (x, y, c) -> x >= 16 ? 0 : x == 3 && y == 2 && c == 0 ? 33 : 1);
        assertThat(Reads.of(counts)).isEqualTo(new Reads(1.5, 17));
    }
}
