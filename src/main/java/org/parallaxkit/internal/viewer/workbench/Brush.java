package org.parallaxkit.internal.viewer.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** Paints the layers' weights under the mouse. Paint is a setting, so it can be undone. */
final class Brush {
    static final Setting<Double> SIZE =
            Setting.number("brush-size", 0.005, 0.5, 0.06, "The brush's radius, as a share of the splat map");
    static final String OFF = "off";

    /** A stroke leaves a dab every so many pixels. */
    private static final double SPACING = 6;

    private final Controls controls;
    private final AssetUpdater loading;
    private final RenderThread drawing;
    private final Messages messages;
    private final List<Vector2d> waiting = new ArrayList<>();
    private final Vector2d last = new Vector2d();
    private Settings options = Settings.NONE;
    /** 0 is the base, and -1 is none. */
    private int layer = -1;

    private boolean busy;

    Brush(Controls controls, AssetUpdater loading, RenderThread drawing, Messages messages) {
        this.controls = controls;
        this.loading = loading;
        this.drawing = drawing;
        this.messages = messages;
    }

    /** What can be chosen: off, then each layer. */
    List<String> choices() {
        List<LoadedMaterial> layers = loading.assets().material().layers();
        return Stream.concat(
                        Stream.of(OFF),
                        IntStream.range(0, layers.size())
                                .mapToObj(i -> (i == 0 ? "base" : i) + ": "
                                        + layers.get(i).name()))
                .toList();
    }

    boolean isOn() {
        return layer >= 0 && layer + 1 < choices().size();
    }

    boolean isBusy() {
        return busy || !waiting.isEmpty();
    }

    String choice() {
        return isOn() ? choices().get(layer + 1) : OFF;
    }

    void choose(String choice) {
        layer = choices().indexOf(choice) - 1;
        messages.report(choices().size() == 1 ? "there are no layers to paint; add one" : "brush " + choice);
    }

    void chooseNext() {
        choose(choices().get((choices().indexOf(choice()) + 1) % choices().size()));
    }

    Settings options() {
        return options;
    }

    void resize(String size) {
        options = options.withParsed(SIZE, size, Path.of(""));
    }

    /** In pixels from the picture's top left. */
    void start(double x, double y) {
        waiting.add(new Vector2d(last.set(x, y)));
    }

    void moveTo(double x, double y) {
        while (last.distance(x, y) >= SPACING) {
            waiting.add(new Vector2d(last.lerp(new Vector2d(x, y), SPACING / last.distance(x, y))));
        }
    }

    /** Finds where the waiting points lie on the mesh. A ray's weights are those of its polygon, so no relief is traced. */
    void update(SplitHalf half) {
        if (busy || waiting.isEmpty()) {
            return;
        }
        List<Vector2d> points = List.copyOf(waiting);
        waiting.clear();
        busy = true;
        int painted = layer;
        double radius = options.get(SIZE);
        Settings flat = half.settings()
                .without(ShaderSettings.FEATURES)
                .with(
                        ShaderSettings.TWO_SIDED,
                        half.assets().settings(half.settings()).get(ShaderSettings.TWO_SIDED))
                .with(ShaderSettings.VARIANT, Technique.NONE);
        UvPlacement placement = half.assets().config(flat).surface().placement();
        drawing.submit(
                renderer -> {
                    Image uvs = renderer.raw(half.assets(), flat, Show.UV, half.size());
                    List<LayerSettings.Dab> dabs = new ArrayList<>();
                    for (Vector2d point : points) {
                        int x = (int) Math.floor(point.x);
                        int y = uvs.height() - 1 - (int) Math.floor(point.y);
                        if (x >= 0 && x < uvs.width() && y >= 0 && y < uvs.height() && uvs.get(x, y, 3) > 0) {
                            Vector2d at = half.assets()
                                    .mesh()
                                    .uvExtent()
                                    .shareOf(
                                            placement.invert(0, uvs.get(x, y, 0)),
                                            placement.invert(1, uvs.get(x, y, 1)));
                            dabs.add(new LayerSettings.Dab(at.x, at.y, radius, painted));
                        }
                    }
                    return dabs;
                },
                dabs -> {
                    busy = false;
                    if (!dabs.isEmpty()) {
                        controls.replaceAll(controls.all()
                                .with(
                                        LayerSettings.PAINT,
                                        Stream.concat(controls.all().get(LayerSettings.PAINT).stream(), dabs.stream())
                                                .toList()));
                    }
                },
                failure -> {
                    busy = false;
                    messages.fail(Messages.Topic.SHADER, failure);
                });
    }
}
