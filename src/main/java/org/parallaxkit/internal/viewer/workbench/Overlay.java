package org.parallaxkit.internal.viewer.workbench;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.nuklear.Nuklear.NK_WINDOW_BACKGROUND;
import static org.lwjgl.nuklear.Nuklear.NK_WINDOW_NO_INPUT;
import static org.lwjgl.nuklear.Nuklear.NK_WINDOW_NO_SCROLLBAR;
import static org.lwjgl.nuklear.Nuklear.nk_begin;
import static org.lwjgl.nuklear.Nuklear.nk_end;
import static org.lwjgl.nuklear.Nuklear.nk_push_scissor;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lwjgl.nuklear.NkColor;
import org.parallaxkit.internal.viewer.gui.Gui;
import org.parallaxkit.internal.viewer.gui.GuiCanvas;
import org.parallaxkit.internal.viewer.gui.GuiFont;
import org.parallaxkit.internal.viewer.gui.Theme;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** What is drawn over the scene and takes no input of its own: the divider, captions, messages, the list of keys, the inspected ray. */
final class Overlay {
    private static final float MARGIN = 12;
    private static final float TOOLTIP_WIDTH = 340;
    private static final int MOST_MESSAGE_LINES = 10;

    private final Workbench workbench;
    private boolean help;
    private Optional<RayPlot> plot = Optional.empty();

    Overlay(Workbench workbench) {
        this.workbench = workbench;
    }

    void toggleHelp() {
        help = !help;
    }

    boolean plotHolds(double x, double y) {
        return plot.filter(shown -> shown.holds(x, y)).isPresent();
    }

    void layOut(Gui gui, Panel panel, float width, float height) {
        NkColor background =
                gui.context().style().window().fixed_background().data().color();
        Theme.set(background, 0);
        float left = panel.width();
        if (nk_begin(
                gui.context(),
                "overlay",
                Gui.rect(left, 0, Math.max(1, width - left), height),
                NK_WINDOW_NO_INPUT | NK_WINDOW_NO_SCROLLBAR | NK_WINDOW_BACKGROUND)) {
            nk_push_scissor(requireNonNull(nk_window_get_canvas(gui.context())), Gui.rect(left, 0, width, height));
            GuiCanvas canvas = new GuiCanvas(gui);
            captions(canvas, left / 2 + (float) workbench.split.divider() * width, left, width, height);
            plot = workbench
                    .inspector
                    .probe()
                    .map(probe -> new RayPlot(
                            probe, Math.max(left, width - RayPlot.WIDTH) - MARGIN, height - RayPlot.HEIGHT - MARGIN));
            workbench
                    .inspector
                    .pixel()
                    .ifPresent(pixel ->
                            canvas.ring(left / 2 + pixel.x / gui.scale(), pixel.y / gui.scale(), 6, Theme.ACCENT));
            plot.ifPresent(shown -> shown.draw(canvas));
            boolean beside = plot.isPresent() && width - left - RayPlot.WIDTH > Panel.WIDTH;
            messages(
                    canvas,
                    panel,
                    beside ? width - RayPlot.WIDTH - MARGIN : width,
                    plot.isPresent() && !beside ? height - RayPlot.HEIGHT - MARGIN : height);
            panel.tooltip().ifPresent(tooltip -> tooltip(canvas, tooltip, left, width, height));
            if (help) {
                keys(canvas, (left + width) / 2, height / 2);
            }
        }
        nk_end(gui.context());
        Theme.set(background, Theme.WINDOW);
    }

    private void captions(GuiCanvas canvas, float x, float left, float right, float height) {
        if (workbench.halves().size() < 2) {
            return;
        }

        canvas.box(x - 1, 0, 2, height, 0, Theme.TEXT);
        canvas.box(x - 5, height / 2 - 22, 10, 44, 4, Theme.TEXT);
        for (int half = 0; half < 2; half++) {
            float room = Math.max(80, (half == 0 ? x - left : right - x) - MARGIN - 2 * GuiCanvas.PADDING);
            List<GuiCanvas.Line> lines =
                    new ArrayList<>(canvas.wrapped(workbench.halves().get(half).title(), room, Theme.ACCENT));
            lines.addAll(canvas.wrapped(workbench.caption(half), room, Theme.TEXT));
            canvas.card(x + (half == 0 ? -MARGIN : MARGIN), MARGIN, 1 - half, 0, lines);
        }
    }

    /** With the panel hidden the picture is left clean, unless something is wrong or under way. */
    private void messages(GuiCanvas canvas, Panel panel, float width, float bottom) {
        float room = Math.max(80, width - panel.width() - 2 * (MARGIN + GuiCanvas.PADDING));
        List<GuiCanvas.Line> lines = new ArrayList<>();
        workbench.messages.problems().forEach(problem -> lines.addAll(canvas.wrapped(problem, room, Theme.BAD)));
        workbench
                .loading
                .progress()
                .ifPresent(progress -> lines.add(new GuiCanvas.Line(
                        progress.title() + (progress.share() > 0 ? " " + Math.round(100 * progress.share()) + "%" : ""),
                        Theme.ACCENT)));
        if (panel.width() > 0) {
            workbench.messages.notices().forEach(notice -> lines.addAll(canvas.wrapped(notice, room, Theme.TEXT)));
            if (lines.isEmpty()) {
                lines.addAll(canvas.wrapped(
                        "Drop a texture folder here. Click the surface to see its ray. H lists the keys.",
                        room,
                        Theme.DIM));
            }
        }
        if (!lines.isEmpty()) {
            canvas.card(
                    panel.width() + MARGIN,
                    bottom - MARGIN,
                    0,
                    1,
                    lines.subList(0, Math.min(lines.size(), MOST_MESSAGE_LINES)));
        }
    }

    /** It lies beside the panel, so that it hides no control. */
    private static void tooltip(GuiCanvas canvas, Widgets.Tooltip tooltip, float left, float width, float height) {
        List<GuiCanvas.Line> lines = canvas.wrapped(
                tooltip.text(), Math.max(80, Math.min(TOOLTIP_WIDTH, width - left - 2 * MARGIN)), Theme.TEXT);
        canvas.card(left + 4, Math.min(tooltip.top(), height - MARGIN - lines.size() * GuiFont.HEIGHT), 0, 0, lines);
    }

    private static void keys(GuiCanvas canvas, float x, float y) {
        float row = GuiFont.HEIGHT + 4;
        float left = x - 210;
        float top = y - row * Viewer.KEYS.size() / 2;
        canvas.box(left - 16, top - 14, 452, row * Viewer.KEYS.size() + 24, 6, Theme.CARD);
        for (int i = 0; i < Viewer.KEYS.size(); i++) {
            canvas.text(left, top + i * row, Viewer.KEYS.get(i).getKey(), Theme.ACCENT);
            canvas.text(left + 110, top + i * row, Viewer.KEYS.get(i).getValue(), Theme.TEXT);
        }
    }
}
