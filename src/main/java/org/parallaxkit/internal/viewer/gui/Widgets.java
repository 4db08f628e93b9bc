package org.parallaxkit.internal.viewer.gui;

import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.NK_DYNAMIC;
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
import static org.lwjgl.nuklear.Nuklear.nk_window_get_height;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** The panel's rows. A setting's control follows from its declaration. */
public final class Widgets {
    private static final float ROW = 22;
    private static final float THUMBNAIL_ROW = 32;
    private static final int LONGEST_NAME = 19;
    private static final float LIST_WIDTH = 170;

    private final NkContext context;
    private final Thumbnails thumbnails;
    private final List<Runnable> actions = new ArrayList<>();
    private String help = "";
    private boolean listIsOpen;
    private boolean listWasOpen;

    /** The top of the slider that is being dragged. */
    private float held = Float.NaN;

    Widgets(NkContext context, Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        this.context = context;
    }

    /** Starts a pass through the rows. */
    public void begin() {
        help = "";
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

    /** The help of the row under the mouse; empty if there is none. */
    public String help() {
        return help;
    }

    /** Nuklear keeps the address of the widths, so they must last through the pass. */
    private void row(float height, float... widths) {
        nk_layout_row(context, NK_DYNAMIC, height, MemoryStack.stackGet().floats(widths));
    }

    private void label(String text, int colour) {
        nk_label_colored(context, text, NK_TEXT_LEFT, Theme.set(NkColor.malloc(MemoryStack.stackGet()), colour));
    }

    private void offer(String text) {
        if (nk_widget_is_hovered(context)) {
            help = text;
        }
    }

    /** A heading that folds its section away; {@code open} keeps the state. */
    public void section(String title, int[] open, Runnable rows) {
        if (nk_tree_state_push(context, NK_TREE_TAB, title, open)) {
            rows.run();
            nk_layout_row_dynamic(context, 1, 1);
            nk_tree_state_pop(context);
        }
    }

    /** A list that drops down; {@code chosen} hears of a choice. */
    public void choice(String title, String current, List<String> names, Consumer<String> chosen) {
        row(ROW, 0.36f, 0.64f);
        label(title, Theme.DIM);
        list(current, names, chosen);
    }

    /** A list beside a thumbnail and a name. */
    public void pictureChoice(
            Optional<Image> thumbnail, String name, String current, List<String> names, Consumer<String> chosen) {
        row(thumbnail.isPresent() ? THUMBNAIL_ROW : ROW, 0.12f, 0.5f, 0.38f);
        if (thumbnail.isPresent()) {
            NkImage image = NkImage.calloc(MemoryStack.stackGet());
            image.handle().id(thumbnails.show(thumbnail.get()));
            nk_image(context, image);
        } else {
            nk_spacing(context, 1);
        }
        offer(name);
        // Files of one set differ at the ends of their names.
        label(
                name.length() > LONGEST_NAME ? "..." + name.substring(name.length() - LONGEST_NAME + 2) : name,
                Theme.DIM);
        list(current, names, chosen);
    }

    private void list(String current, List<String> names, Consumer<String> chosen) {
        // A list that would pass the window's lower edge scrolls instead.
        float room = nk_window_get_height(context)
                - nk_widget_bounds(context, Gui.rect(0, 0, 0, 0)).y()
                - ROW
                - 4;
        if (nk_combo_begin_label(
                context, current, NkVec2.malloc(MemoryStack.stackGet()).set(LIST_WIDTH, Math.max(2 * ROW, room)))) {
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
    public void slider(String title, String tip, double share, String value, DoubleConsumer moved) {
        row(ROW - 2, 0.36f, 0.47f, 0.17f);
        offer(tip);
        label(title, Theme.DIM);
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
            double place = Math.max(0, Math.min(1, (input.mouse().pos().x() - bar.x()) / bar.w()));
            actions.add(() -> moved.accept(place));
        }
        nk_label(context, value, NK_TEXT_RIGHT);
    }

    /** The control for a number, a flag or a choice. {@code changed} hears the new value as it would be typed. */
    public void setting(Setting<?> setting, Settings values, Consumer<String> changed) {
        String text = values.text(setting);
        if (setting.type() instanceof ValueType.Choice<?> choice) {
            choice(setting.name(), text, choice.names(), changed);
        } else if (setting.type() instanceof ValueType.Flag) {
            nk_layout_row_dynamic(context, ROW - 4, 1);
            flag(setting, values, changed);
        } else {
            SliderScale scale = SliderScale.of(setting);
            String first = text.split(",", -1)[0];
            slider(
                    setting.name(),
                    setting.help(),
                    scale.shareOf(Double.parseDouble(first)),
                    first,
                    share -> changed.accept(scale.textAt(share)));
        }
    }

    /** Flags, two to a row. */
    public void flags(List<Setting<Boolean>> settings, Settings values, BiConsumer<Setting<Boolean>, Boolean> changed) {
        nk_layout_row_dynamic(context, ROW - 4, 2);
        settings.forEach(setting -> flag(setting, values, text -> changed.accept(setting, Boolean.valueOf(text))));
    }

    private void flag(Setting<?> setting, Settings values, Consumer<String> changed) {
        boolean on = Boolean.parseBoolean(values.text(setting));
        offer(setting.help());
        if (nk_check_label(context, setting.name(), on) != on) {
            actions.add(() -> changed.accept(Boolean.toString(!on)));
        }
    }

    /** A row of buttons, in order. */
    public void buttons(List<Map.Entry<String, Runnable>> buttons) {
        nk_layout_row_dynamic(context, ROW + 4, buttons.size());
        buttons.forEach(button -> {
            if (nk_button_label(context, button.getKey())) {
                actions.add(button.getValue());
            }
        });
    }

    public void progress(Progress progress) {
        row(ROW + 4, 0.27f, 0.48f, 0.25f);
        label(progress.title(), Theme.TEXT);
        nk_prog(context, Math.round(100 * progress.share()), 100, false);
        if (nk_button_label(context, "Cancel")) {
            progress.cancel();
        }
    }
}
