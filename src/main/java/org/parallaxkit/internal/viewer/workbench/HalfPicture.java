package org.parallaxkit.internal.viewer.workbench;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;

/** One half's last good picture. It is drawn on another thread, first with one sample a pixel and then, at rest, with all. */
final class HalfPicture implements AutoCloseable {
    private static final long REST_NANOS = 150_000_000;

    private final RenderThread drawing;
    private final Messages messages;
    private @Nullable Framebuffer kept;
    private @Nullable SplitHalf asked;
    private long askedAt;
    private boolean finished;
    private boolean busy;
    private boolean replaced;

    HalfPicture(RenderThread drawing, Messages messages) {
        this.drawing = drawing;
        this.messages = messages;
    }

    /** Asks for the next picture that the half needs, unless one is being drawn. A failure leaves the picture as it was. */
    void update(SplitHalf half) {
        boolean isNew = !half.equals(asked);
        if (busy || (!isNew && (finished || System.nanoTime() - askedAt < REST_NANOS))) {
            return;
        }
        asked = half;
        busy = true;
        replaced = false;
        finished = !isNew
                || half.isSlow()
                || half.show() != Show.LIT
                || half.settings().get(ViewSettings.SAMPLES) == 1;
        drawing.submit(
                renderer -> half.draw(renderer, isNew),
                picture -> {
                    busy = false;
                    askedAt = System.nanoTime();
                    messages.resolve(Messages.Topic.SHADER);
                    if (!replaced) {
                        show(picture);
                    }
                },
                failure -> {
                    busy = false;
                    finished = true;
                    messages.fail(Messages.Topic.SHADER, failure);
                });
    }

    /** Shows a picture that needed the ground truth, in place of its stand-in. */
    void replace(SplitHalf half, Image picture) {
        asked = half;
        finished = true;
        replaced = true;
        show(picture);
    }

    /** Whether the half's last picture is still to come. */
    boolean isPending(SplitHalf half) {
        return busy || !finished || !half.equals(asked);
    }

    private void show(Image picture) {
        if (kept == null || kept.width() != picture.width() || kept.height() != picture.height()) {
            close();
            kept = new Framebuffer(picture.width(), picture.height(), SampleType.BYTE, 0);
        }
        kept.fill(picture);
    }

    /** Copies it to the window from a share of its width on. While the window's size changes, it is scaled to the new height. */
    void present(double from, int shift, Size window) {
        if (kept != null) {
            kept.copyColumnsToWindow(
                    (int) (from * kept.width()),
                    shift + window.width() / 2.0,
                    (double) window.height() / kept.height());
        }
    }

    Optional<Image> read() {
        return Optional.ofNullable(kept).map(picture -> picture.read(3));
    }

    @Override
    public void close() {
        if (kept != null) {
            kept.close();
            kept = null;
        }
    }
}
