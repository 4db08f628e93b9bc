package org.parallaxkit.internal.viewer.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.window.FileDialogs;
import org.parallaxkit.internal.viewer.window.FileWatch;
import org.parallaxkit.internal.viewer.window.Window;

/** The viewer without its interface: the settings, the pictures that follow from them, and the slow work behind them. */
final class Workbench implements AutoCloseable {
    final Messages messages;
    final Controls controls;
    final DropHandler drops;
    final AssetUpdater loading;
    final Tasks tasks;
    final Inspector inspector;
    final FileDialogs dialogs;
    final Brush brush;
    final Split split = new Split();

    private final SettingWarnings warnings;
    private final RenderThread drawing;
    private final History history = new History();
    private final RenderThread measuring;
    private final FileWatch templateWatch;
    private final List<HalfPicture> pictures;
    private final List<HalfMeasurement> measurements;
    private List<SplitHalf> halves = List.of();
    private Show show = Show.LIT;
    private int revision;

    Workbench(Window window, Template template, PresetSource source, Messages messages) {
        this.messages = messages;
        FileWatch presetWatch = FileWatch.fromNow(source.file().stream().toList());
        controls = new Controls(source.read().get(), messages::report);
        templateWatch = FileWatch.fromNow(template.files());
        drawing = new RenderThread(window, template);
        loading = new AssetUpdater(controls, messages, drawing);
        dialogs = new FileDialogs(failure -> messages.fail(Messages.Topic.TASK, failure));
        drops = new DropHandler(controls, messages, dialogs, source, presetWatch);
        measuring = new RenderThread(window, template);
        pictures = List.of(new HalfPicture(drawing, messages), new HalfPicture(drawing, messages));
        tasks = new Tasks(template, controls, loading, measuring, dialogs, messages, drops::presetFile);
        warnings = new SettingWarnings(messages);
        brush = new Brush(controls, loading, drawing, messages);
        inspector = new Inspector(measuring, messages);
        measurements = List.of(new HalfMeasurement(measuring, messages), new HalfMeasurement(measuring, messages));
    }

    Show show() {
        return show;
    }

    void show(Show other) {
        show = other;
        messages.report("show " + ValueType.nameOf(other));
    }

    /** The one half, or the left and the right. */
    List<SplitHalf> halves() {
        return halves;
    }

    String caption(int half) {
        return measurements.get(half).caption();
    }

    /** Takes in finished work and changed files, and has the halves drawn that have changed. Returns whether there is news.
     * A change becomes a step to undo once the mouse is {@code atRest}.
     *
     * @param covered the pixels of the width that the panel takes
     */
    boolean update(Size size, float covered, boolean atRest) {
        boolean news = drawing.worker().deliver();
        news |= dialogs.update();
        news |= drops.update();
        news |= loading.update(wanted());
        // Until a mesh has loaded, the settings may describe another one than is shown.
        if (loading.loaded(controls.all()).equals(controls.all())) {
            controls.frame(Math.max(1, size.width() - covered) / size.height());
        }
        news |= tasks.update(brush.isBusy());
        if (templateWatch.changed()) {
            drawing.recompile();
            measuring.recompile();
            revision++;
            messages.report("reloaded the template");
        }

        if (atRest && !brush.isBusy() && loading.loaded(controls.all()).equals(controls.all())) {
            history.record(controls.all());
        }
        List<Settings> wanted = wanted();
        List<SplitHalf> next = IntStream.range(0, wanted.size())
                .mapToObj(i -> new SplitHalf(
                        loading.assets().focusedOn(controls.part()),
                        wanted.get(i),
                        show,
                        i == 1 && split.isTruth(),
                        size,
                        revision))
                .toList();
        news |= !next.equals(halves);
        halves = next;
        if (atRest && !loading.isPreview()) {
            news |= warnings.update(loading.assets(), wanted.get(0));
        }
        brush.update(halves.get(0));
        IntStream.range(0, halves.size()).forEach(i -> pictures.get(i).update(halves.get(i)));
        for (int i = 0; i < measurements.size(); i++) {
            if (i < halves.size() && (split.isOn() || halves.get(i).isSlow())) {
                measurements.get(i).update(halves.get(i), pictures.get(i));
            } else {
                measurements.get(i).stop();
            }
        }
        inspector
                .pixel()
                .ifPresent(pixel -> inspector.update(halves.get(pixel.x < dividerColumn() ? 0 : halves.size() - 1)));
        return measuring.worker().deliver() || news;
    }

    private List<Settings> wanted() {
        Settings left = loading.loaded(controls.all());
        return split.isOn() ? List.of(left, split.right(left)) : List.of(left);
    }

    boolean isDrawing() {
        return IntStream.range(0, halves.size()).anyMatch(i -> pictures.get(i).isPending(halves.get(i)));
    }

    /** Goes a step back through the changes with -1, or forward with 1. */
    void undo(int by) {
        Optional<Settings> step = history.move(by, controls.all());
        step.ifPresent(controls::replaceAll);
        messages.report((step.isPresent() ? "" : "nothing to ") + (by < 0 ? "undo" : "redo"));
    }

    private int dividerColumn() {
        return (int) (split.divider() * halves.get(0).size().width());
    }

    /** Copies the pictures to the window, {@code shift} pixels to the right. */
    void present(int shift, Size window) {
        for (int i = 0; i < halves.size(); i++) {
            pictures.get(i).present(i == 0 ? 0 : split.divider(), shift, window);
        }
    }

    /** The pictures once they are finished, without the interface. */
    Optional<Image> screenshot(Size size, float covered) {
        do {
            update(size, covered, false);
            drawing.worker().awaitResult();
        } while (isDrawing());
        Optional<Image> right = halves.size() > 1 ? pictures.get(1).read() : Optional.empty();
        return pictures.get(0)
                .read()
                .map(left -> right.filter(other -> other.bytes().length == left.bytes().length)
                        .map(other -> Image.of(
                                left.width(),
                                left.height(),
                                3,
                                SampleType.BYTE,
                                (x, y, channel) -> (x < dividerColumn() ? left : other).get(x, y, channel)))
                        .orElse(left));
    }

    @Override
    public void close() {
        measurements.forEach(HalfMeasurement::stop);
        tasks.close();
        drops.close();
        measuring.close();
        loading.close();
        pictures.forEach(HalfPicture::close);
        drawing.close();
        dialogs.close();
    }
}
