package org.parallaxkit.internal.viewer.workbench;

import java.util.Locale;
import java.util.Optional;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.render.RayProbe;

/** The pixel that was clicked, and what became of its ray. It follows changes of variant, so that they can be compared on one ray. */
final class Inspector {
    private final RenderThread measuring;
    private final Messages messages;
    private Optional<Vector2i> pixel = Optional.empty();
    private Optional<RayProbe> probe = Optional.empty();
    private @Nullable SplitHalf probed;
    private boolean busy;

    Inspector(RenderThread measuring, Messages messages) {
        this.measuring = measuring;
        this.messages = messages;
    }

    /** In pixels from the picture's top left. */
    Optional<Vector2i> pixel() {
        return pixel;
    }

    Optional<RayProbe> probe() {
        return probe;
    }

    void pick(int x, int y) {
        pixel = Optional.of(new Vector2i(x, y));
        probed = null;
    }

    void close() {
        pixel = Optional.empty();
        probe = Optional.empty();
    }

    /** Probes the pixel in the half that it lies on, unless that is done. */
    void update(SplitHalf half) {
        if (busy || pixel.isEmpty() || half.equals(probed) || !half.isBaked()) {
            return;
        }
        Vector2i at = pixel.get();
        if (at.x >= half.size().width() || at.y >= half.size().height()) {
            close();
            return;
        }
        probed = half;
        busy = true;
        measuring.submit(
                renderer -> RayProbe.of(
                        renderer,
                        half.assets(),
                        half.settings(),
                        half.size(),
                        at.x,
                        half.size().height() - 1 - at.y),
                found -> {
                    busy = false;
                    if (pixel.equals(Optional.of(at))) {
                        probe = found;
                        found.ifPresentOrElse(
                                ray -> messages.log("ray " + at.x + "," + at.y + ": " + summary(ray)), this::close);
                    }
                },
                failure -> {
                    busy = false;
                    close();
                    messages.fail(Messages.Topic.TASK, failure);
                });
    }

    static String summary(RayProbe ray) {
        return String.format(Locale.ROOT, "%d reads, %.2f texels from the true hit", ray.reads(), ray.error());
    }
}
