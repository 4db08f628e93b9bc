package org.parallaxkit.internal.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.render.TrueFrame;
import org.parallaxkit.internal.setting.Settings;

/**
 * The cost and the error of one frame, on any mesh.
 *
 * @param ms the median time of the trace without lighting, with its shadow rays if they are on
 * @param reads texture reads per covered pixel
 * @param offShare empty where no pixel is covered, or there is no truth to compare with
 */
public record FrameFigures(double ms, double reads, OptionalDouble offShare, OptionalDouble wrongShare) {
    private static final int ROUNDS = 3;

    public static FrameFigures of(
            Renderer renderer, Assets assets, Settings settings, Size size, Optional<TrueFrame> truth) {
        double ms;
        try (Framebuffer target = Renderer.rawTarget(size)) {
            target.begin(0, 0, 0, 0);
            ms = Stopwatch.time(
                            List.of(renderer.drawing(assets, settings, VariantMeter.timedView(settings), size)), ROUNDS)
                    .get(0)
                    .ms();
        }
        Image uv = renderer.raw(assets, settings, Show.UV, size);
        return new FrameFigures(
                ms,
                Reads.of(renderer.raw(assets, settings, Show.FETCHES, size)).mean(),
                truth.map(frame -> frame.offShare(uv)).orElse(OptionalDouble.empty()),
                truth.map(frame -> frame.wrongShare(uv, Tolerance.ONE_TEXEL)).orElse(OptionalDouble.empty()));
    }

    public String cost() {
        return String.format(Locale.ROOT, ms < 1 ? "%.3f ms, %.1f reads" : "%.1f ms, %.1f reads", ms, reads);
    }

    public String error() {
        return wrongShare.isPresent()
                ? Measurement.percent(offShare.orElseThrow()) + " off, " + Measurement.percent(wrongShare.getAsDouble())
                        + " wrong"
                : "no ground truth here";
    }
}
