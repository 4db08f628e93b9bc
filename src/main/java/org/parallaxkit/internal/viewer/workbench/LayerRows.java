package org.parallaxkit.internal.viewer.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** The panel's rows for layers: which there are, how they lie, and the brush. */
final class LayerRows {
    private static final String A_FOLDER = "open a folder...";
    private static final List<String> MATERIALS = Stream.concat(
                    MaterialLoader.bundledNames().stream(), Stream.of(Panel.A_FILE, A_FOLDER))
            .toList();

    private final Workbench workbench;

    LayerRows(Workbench workbench) {
        this.workbench = workbench;
    }

    void layOut(Widgets widgets) {
        Controls controls = workbench.controls;
        int count = controls.all().get(LayerSettings.LAYERS).size();
        if (count < LayerSettings.MOST_LAYERS) {
            widgets.choice(
                    "add a layer",
                    "Another material, which is blended with those below it by their heights",
                    "choose...",
                    MATERIALS,
                    name -> {
                        switch (name) {
                            case Panel.A_FILE, A_FOLDER -> workbench.drops.browseForLayer(name.equals(A_FOLDER));
                            default -> workbench.drops.addLayer(Location.named(name));
                        }
                    });
        }
        if (count == 0) {
            return;
        }
        Brush brush = workbench.brush;
        widgets.choice(
                "brush",
                "The layer that dragging on the surface paints (B)",
                brush.choice(),
                brush.choices(),
                brush::choose);
        widgets.setting(Brush.SIZE, brush.options(), brush::resize);
        widgets.setting(
                LayerSettings.SHARPNESS,
                controls.all(),
                text -> controls.change(LayerSettings.SHARPNESS, LayerSettings.SHARPNESS.parse(text, Path.of(""))));
        // The depth and the offset are those of the layer that the brush has.
        int layer = brush.choices().indexOf(brush.choice()) - 1;
        if (layer >= 0) {
            Settings level = LayerSettings.levelOf(controls.all(), layer);
            widgets.setting(
                    LayerSettings.DEPTH, level, text -> change(layer, LayerSettings.DEPTH, LayerSettings.OFFSET, text));
            widgets.setting(
                    LayerSettings.OFFSET,
                    level,
                    text -> change(layer, LayerSettings.OFFSET, LayerSettings.DEPTH, text));
            if (layer > 0) {
                widgets.setting(
                        LayerSettings.TILING,
                        level,
                        text -> controls.replaceAll(LayerSettings.withLevel(
                                controls.all(), layer, level.withParsed(LayerSettings.TILING, text, Path.of("")))));
            }
        }
        widgets.buttons(
                new Widgets.Button(
                        "Save splat map", "Save the painted weights as a PNG", workbench.tasks::saveSplatMap),
                new Widgets.Button(
                        "Remove last layer", "Take away the layer that was added last", workbench.drops::removeLayer));
    }

    /** The other of the two gives way, so that the layer stays within the relief. */
    private void change(int layer, Setting<Double> moved, Setting<Double> other, String text) {
        Settings level = LayerSettings.levelOf(workbench.controls.all(), layer).withParsed(moved, text, Path.of(""));
        double room = LayerSettings.roomBeside(level.get(moved));
        workbench.controls.replaceAll(LayerSettings.withLevel(
                workbench.controls.all(), layer, level.with(other, Math.min(level.get(other), room))));
    }
}
