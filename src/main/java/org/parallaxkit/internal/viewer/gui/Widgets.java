package org.parallaxkit.internal.viewer.gui;

import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.NK_STATIC;
import static org.lwjgl.nuklear.Nuklear.NK_TEXT_LEFT;
import static org.lwjgl.nuklear.Nuklear.NK_TEXT_RIGHT;
import static org.lwjgl.nuklear.Nuklear.NK_TREE_TAB;
import static org.lwjgl.nuklear.Nuklear.nk_button_label;
import static org.lwjgl.nuklear.Nuklear.nk_check_label;
import static org.lwjgl.nuklear.Nuklear.nk_combo_begin_label;
import static org.lwjgl.nuklear.Nuklear.nk_combo_end;
import static org.lwjgl.nuklear.Nuklear.nk_combo_item_label;
import static org.lwjgl.nuklear.Nuklear.nk_image;
import static org.lwjgl.nuklear.Nuklear.nk_input_is_mouse_down;
import static org.lwjgl.nuklear.Nuklear.nk_input_is_mouse_hovering_rect;
import static org.lwjgl.nuklear.Nuklear.nk_input_is_mouse_pressed;
import static org.lwjgl.nuklear.Nuklear.nk_label;
import static org.lwjgl.nuklear.Nuklear.nk_label_colored;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row_dynamic;
import static org.lwjgl.nuklear.Nuklear.nk_prog;
import static org.lwjgl.nuklear.Nuklear.nk_slide_float;
import static org.lwjgl.nuklear.Nuklear.nk_spacing;
import static org.lwjgl.nuklear.Nuklear.nk_tree_state_pop;
import static org.lwjgl.nuklear.Nuklear.nk_tree_state_push;
import static org.lwjgl.nuklear.Nuklear.nk_widget_bounds;
import static org.lwjgl.nuklear.Nuklear.nk_widget_is_hovered;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_content_region_size;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_height;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkImage;
import org.lwjgl.nuklear.NkInput;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.window.Progress;

/**
 * The panel's rows. A setting's control follows from its declaration. Each control has a tooltip, and columns are as wide
 * as their text needs, so that no label is cut off.
 */
public final class Widgets {
    private static final float ROW = 22;
    private static final float THUMBNAIL = 32;
    private static final float LABEL_WIDTH = 84;
    private static final float VALUE_WIDTH = 40;

    /** The room between two columns, which the theme sets. */
    private static final float GAP = 6;

    // These are what each kind of control takes besides its text.
    private static final float AROUND_LABEL = 4;
    private static final float AROUND_BUTTON = 16;
    private static final float AROUND_FLAG = 32;
    private static final float AROUND_LIST = 42;

    private final NkContext context;
    private final GuiFont font;
    private final Thumbnails thumbnails;
    private final List<Runnable> actions = new ArrayList<>();
    private Optional<Tooltip> tooltip = Optional.empty();
    private boolean listIsOpen;
    private boolean listWasOpen;

    /** The top of the slider that is being dragged. */
    private float held = Float.NaN;

    /** The help of the control under the mouse, and the top of that control in points. */
    public record Tooltip(String text, float top) {}

    /** A button, with its tooltip. */
    public record Button(String label, String help, Runnable action) {}

    Widgets(NkContext context, GuiFont font, Thumbnails thumbnails) {
        this.context = context;
        this.font = font;
        this.thumbnails = thumbnails;
    }

    public static String labelOf(Setting<?> setting) {
        return setting.name().replace('-', ' ');
    }

    /** Starts a pass through the rows. */
    public void begin() {
        tooltip = Optional.empty();
        listWasOpen = listIsOpen;
        listIsOpen = false;
        held = nk_input_is_mouse_down(context.input(), NK_BUTTON_LEFT) ? held : Float.NaN;
    }

    /** What the user asked for in the last pass, which is still to be done. */
    List<Runnable> takeActions() {
        List<Runnable> taken = List.copyOf(actions);
        actions.clear();
        return taken;
    }

    public Optional<Tooltip> tooltip() {
        return tooltip;
    }

    /** The width that so many columns have between them. */
    private float room(int columns) {
        return nk_window_get_content_region_size(context, NkVec2.malloc(MemoryStack.stackGet()))
                        .x()
                - GAP * (columns - 1);
    }

    /** Nuklear keeps the address of the widths, so they must last through the pass. */
    private void row(float height, float... widths) {
        nk_layout_row(context, NK_STATIC, height, MemoryStack.stackGet().floats(widths));
    }

    /** Gives the next control a tooltip. */
    private void offer(String help) {
        if (!listWasOpen && nk_widget_is_hovered(context)) {
            tooltip = Optional.of(new Tooltip(
                    help, nk_widget_bounds(context, Gui.rect(0, 0, 0, 0)).y()));
        }
    }

    private void label(String text, String help, int colour) {
        offer(help);
        nk_label_colored(context, text, NK_TEXT_LEFT, Theme.set(NkColor.malloc(MemoryStack.stackGet()), colour));
    }

    private float widthOfLabel(String text) {
        return Math.max(LABEL_WIDTH, font.width(text) + AROUND_LABEL);
    }

    private float widestOf(List<String> names) {
        return (float) names.stream().mapToDouble(font::width).max().orElse(0);
    }

    /** The name of a user's file may be of any length. Files of one set differ at the ends of their names, so the end is kept. */
    private String shortened(String name, float width) {
        int start = 0;
        while (start < name.length() && font.width((start == 0 ? "" : "...") + name.substring(start)) > width) {
            start++;
        }
        return (start == 0 ? "" : "...") + name.substring(start);
    }

    /** A heading that folds its section away; {@code open} keeps the state. */
    public void section(String title, String help, int[] open, Runnable rows) {
        nk_layout_row_dynamic(context, 1, 1);
        NkRect above = nk_widget_bounds(context, Gui.rect(0, 0, 0, 0));
        if (!listWasOpen
                && nk_input_is_mouse_hovering_rect(
                        context.input(), above.y(above.y() + 4).h(ROW))) {
            tooltip = Optional.of(new Tooltip(help, above.y()));
        }
        if (nk_tree_state_push(context, NK_TREE_TAB, title, open)) {
            rows.run();
            nk_tree_state_pop(context);
        }
    }

    /** A line of text that says what the rows under it are for. */
    public void caption(String text, String help) {
        row(ROW - 2, room(1));
        label(text, help, Theme.TEXT);
    }

    /** A list that drops down; {@code chosen} hears of a choice. */
    public void choice(String title, String help, String current, List<String> names, Consumer<String> chosen) {
        float width = room(2) - widthOfLabel(title);
        row(ROW, widthOfLabel(title), width);
        label(title, help, Theme.DIM);
        list(help, shortened(current, width - AROUND_LIST), names, chosen);
    }

    /** A list beside a thumbnail and a name. */
    public void pictureChoice(
            Optional<Image> thumbnail,
            String name,
            String help,
            String current,
            List<String> names,
            Consumer<String> chosen) {
        // A list's arrow is as wide as its row is high.
        float ofList = widestOf(names) + AROUND_LIST + THUMBNAIL - ROW;
        float ofName = room(3) - THUMBNAIL - ofList;
        row(thumbnail.isPresent() ? THUMBNAIL : ROW, THUMBNAIL, ofName, ofList);
        if (thumbnail.isPresent()) {
            NkImage image = NkImage.calloc(MemoryStack.stackGet());
            image.handle().id(thumbnails.show(thumbnail.get()));
            nk_image(context, image);
        } else {
            nk_spacing(context, 1);
        }
        label(shortened(name, ofName - AROUND_LABEL), help, Theme.DIM);
        list(help, current, names, chosen);
    }

    private void list(String help, String current, List<String> names, Consumer<String> chosen) {
        offer(help);
        NkRect bounds = nk_widget_bounds(context, Gui.rect(0, 0, 0, 0));
        // A list that would pass the window's lower edge scrolls instead.
        float height = Math.max(2 * ROW, nk_window_get_height(context) - bounds.y() - ROW - 4);
        if (nk_combo_begin_label(
                context,
                current,
                NkVec2.malloc(MemoryStack.stackGet())
                        .set(Math.max(bounds.w(), widestOf(names) + AROUND_LIST), height))) {
            listIsOpen = true;
            nk_layout_row_dynamic(context, ROW - 2, 1);
            for (String name : names) {
                if (nk_combo_item_label(context, name, NK_TEXT_LEFT)) {
                    actions.add(() -> chosen.accept(name));
                }
            }
            nk_combo_end(context);
        }
    }

    /** A slider whose place is {@code share}, from 0 to 1; {@code moved} hears of a new one. */
    public void slider(String title, String help, double share, String value, DoubleConsumer moved) {
        float ofValue = Math.max(VALUE_WIDTH, font.width(value) + AROUND_LABEL);
        row(ROW - 2, widthOfLabel(title), room(3) - widthOfLabel(title) - ofValue, ofValue);
        label(title, help, Theme.DIM);
        offer(help);
        NkRect bar = nk_widget_bounds(context, Gui.rect(0, 0, 0, 0));
        nk_slide_float(context, 0, (float) Math.max(0, Math.min(1, share)), 1, 0.005f);
        // Nuklear's own slider moves only by its knob; this one can be taken anywhere.
        NkInput input = context.input();
        if (nk_input_is_mouse_pressed(input, NK_BUTTON_LEFT)
                && nk_input_is_mouse_hovering_rect(input, bar)
                && !listWasOpen) {
            held = bar.y();
        }
        if (held == bar.y()) {
            // The bar narrows beside a long value, which must not move the value again.
            double place =
                    Math.max(0, Math.min(1, (input.mouse().pos().x() - bar.x()) / (bar.w() + ofValue - VALUE_WIDTH)));
            actions.add(() -> moved.accept(place));
        }
        offer(help);
        nk_label(context, value, NK_TEXT_RIGHT);
    }

    /** The controls for numbers, flags and choices. Flags that follow each other share a row. {@code changed} hears a new value as it would be typed. */
    public void settings(List<? extends Setting<?>> settings, Settings values, BiConsumer<Setting<?>, String> changed) {
        float half = room(2) / 2;
        boolean rowHasRoom = false;
        for (Setting<?> setting : settings) {
            if (setting.type() instanceof ValueType.Flag) {
                boolean fitsHalf = font.width(labelOf(setting)) + AROUND_FLAG <= half;
                boolean joinsRow = rowHasRoom && fitsHalf;
                if (!joinsRow) {
                    nk_layout_row_dynamic(context, ROW - 1, fitsHalf ? 2 : 1);
                }
                rowHasRoom = fitsHalf && !joinsRow;
                flag(setting, Boolean.parseBoolean(values.text(setting)), text -> changed.accept(setting, text));
            } else {
                rowHasRoom = false;
                setting(setting, values, text -> changed.accept(setting, text));
            }
        }
    }

    /** The control for a number or a choice. */
    public void setting(Setting<?> setting, Settings values, Consumer<String> changed) {
        boolean isSet = values.has(setting) || setting.fallback() != null;
        String text = isSet ? values.text(setting) : setting.type() instanceof ValueType.Real ? "off" : "auto";
        if (setting.type() instanceof ValueType.Named<?> choice) {
            choice(labelOf(setting), setting.help(), text, choice.names(), changed);
        } else {
            SliderScale scale = SliderScale.of(setting);
            String first = text.split(",", -1)[0];
            slider(
                    labelOf(setting),
                    setting.help(),
                    isSet ? scale.shareOf(Double.parseDouble(first)) : 0,
                    first,
                    share -> changed.accept(scale.textAt(share)));
        }
    }

    private void flag(Setting<?> setting, boolean on, Consumer<String> changed) {
        offer(setting.help());
        if (nk_check_label(context, labelOf(setting), on) != on) {
            actions.add(() -> changed.accept(Boolean.toString(!on)));
        }
    }

    /** A row of buttons, which share out the room that their labels leave. */
    public void buttons(Button... buttons) {
        double spare = (room(buttons.length)
                        - Arrays.stream(buttons)
                                .mapToDouble(button -> font.width(button.label))
                                .sum())
                / buttons.length;
        float[] widths = new float[buttons.length];
        for (int i = 0; i < buttons.length; i++) {
            widths[i] = font.width(buttons[i].label) + (float) spare;
        }
        row(ROW + 4, widths);
        for (Button button : buttons) {
            offer(button.help);
            if (nk_button_label(context, button.label)) {
                actions.add(button.action);
            }
        }
    }

    public void progress(Progress progress) {
        float ofButton = font.width("Cancel") + AROUND_BUTTON;
        row(ROW + 4, LABEL_WIDTH, room(3) - LABEL_WIDTH - ofButton, ofButton);
        label(progress.title(), "You can go on working meanwhile", Theme.TEXT);
        nk_prog(context, Math.round(100 * progress.share()), 100, false);
        offer("Stop " + progress.title());
        if (nk_button_label(context, "Cancel")) {
            progress.cancel();
        }
    }
}
