package org.parallaxkit.internal.viewer.workbench;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.measure.FrameFigures;
import org.parallaxkit.internal.render.FalseColour;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.TrueFrame;

/** Measures one half of the split view after the camera stops, and draws its picture where that needs the ground truth. */
final class HalfMeasurement {
    private static final long REST_NANOS = 200_000_000;

    private final RenderThread measuring;
    private final Messages messages;
    private volatile @Nullable SplitHalf wanted;
    private long since;
    private boolean asked;
    private Optional<FrameFigures> figures = Optional.empty();
    private boolean current;

    private record Findings(Optional<FrameFigures> figures, Optional<Image> picture) {}

    HalfMeasurement(RenderThread measuring, Messages messages) {
        this.measuring = measuring;
        this.messages = messages;
    }

    /** Starts a measurement once the half has stayed the same for a moment. */
    void update(SplitHalf half, HalfPicture picture) {
        if (!half.equals(wanted)) {
            SplitHalf before = wanted;
            if (before == null || !before.title().equals(half.title())) {
                figures = Optional.empty();
            }
            wanted = half;
            since = System.nanoTime();
            asked = false;
            current = false;
        }
        if (asked || !half.isBaked() || picture.isPending(half) || System.nanoTime() - since < REST_NANOS) {
            return;
        }
        asked = true;
        measuring.submit(
                renderer -> measure(renderer, half),
                findings -> {
                    if (half.equals(wanted) && findings.figures().isPresent()) {
                        figures = findings.figures();
                        current = true;
                        findings.picture().ifPresent(image -> picture.replace(half, image));
                        messages.log(half.title() + ": " + caption());
                    }
                },
                failure -> messages.fail(Messages.Topic.SHADER, failure));
    }

    /** Stops measuring. */
    void stop() {
        wanted = null;
    }

    /** The last measured cost and, unless the camera has moved since, the error. */
    String caption() {
        SplitHalf half = wanted;
        if (half != null && half.truth()) {
            return !current
                    ? half.settings().text(ShaderSettings.VARIANT) + ", until the CPU has traced it"
                    : figures.orElseThrow().wrongShare().isPresent()
                            ? "traced on the CPU, in doubles"
                            : half.settings().text(ShaderSettings.VARIANT) + ": there is no ground truth here";
        }
        return figures.map(found -> found.cost() + (current ? ", " + found.error() + lodNote(half, found) : ""))
                .orElse("measuring");
    }

    /** The truth is that of the full-size map, so reading a smaller mip level counts as error too. */
    private static String lodNote(@Nullable SplitHalf half, FrameFigures found) {
        return half != null
                        && found.wrongShare().isPresent()
                        && !half.settings().get(ShaderSettings.NO_LOD)
                ? " with LOD"
                : "";
    }

    private Findings measure(Renderer renderer, SplitHalf half) {
        Optional<TrueFrame> truth =
                half.equals(wanted) && PixelRays.areStraight(half.assets().settings(half.settings()))
                        ? Optional.of(renderer.truth(half.assets(), half.settings(), half.size()))
                        : Optional.empty();
        if (!half.equals(wanted)) {
            return new Findings(Optional.empty(), Optional.empty());
        }
        return new Findings(
                Optional.of(FrameFigures.of(renderer, half.assets().alone(), half.settings(), half.size(), truth)),
                truth.filter(unused -> half.isSlow())
                        .map(frame -> half.truth()
                                ? renderer.picture(half.assets(), half.settings(), half.show(), frame, half.size())
                                : FalseColour.of(
                                        Show.ERROR,
                                        frame.errors(renderer.raw(
                                                half.assets().alone(), half.settings(), Show.UV, half.size())))));
    }
}
