package org.parallaxkit.internal.viewer.workbench;

import static org.lwjgl.nuklear.Nuklear.NK_MAXIMIZED;
import static org.lwjgl.nuklear.Nuklear.nk_begin;
import static org.lwjgl.nuklear.Nuklear.nk_end;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.scene.GeneratedEnvironment;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.gui.Gui;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** The panel at the window's left: the settings, the comparison, and the buttons. */
final class Panel {
    /** In points. */
    static final float WIDTH = 300;

    private static final Setting<Double> MAX_OFF = Setting.number(
            "max-off %",
            0,
            50,
            100 * ErrorBudget.USUAL.share(),
            "The share of pixels that Tune may leave more than a texel and a screen pixel from the truth");
    private static final Setting<Boolean> NO_BAKED =
            Setting.flag("no-baked", false, "Tune rules out the variants that need a baked map");
    private static final Setting<ExportTarget> TARGET =
            Setting.choice("target", ExportTarget.class, ExportTarget.GLSL, "");
    private static final ValueType.Choice<Technique> VARIANTS = new ValueType.Choice<>(Technique.class);
    private static final ValueType.Choice<Show> VIEWS = new ValueType.Choice<>(Show.class);
    static final String A_FILE = "open a file...";
    static final String A_FOLDER = "open a folder...";
    private static final String ALL_PARTS = "all parts";
    static final List<String> MATERIALS = Stream.concat(
                    MaterialLoader.bundledNames().stream(), Stream.of(A_FILE, A_FOLDER))
            .toList();

    private final Workbench workbench;
    private final MapList maps;
    private final LayerRows layers;
    private final Map<String, int[]> open = new HashMap<>();
    private Settings options = Settings.NONE;
    private boolean visible;
    private String help = "";

    Panel(Workbench workbench, boolean visible) {
        this.workbench = workbench;
        maps = new MapList(workbench.controls, workbench.messages);
        layers = new LayerRows(workbench);
        this.visible = visible;
    }

    void toggle() {
        visible = !visible;
    }

    /** What it takes of the window now, in points. */
    float width() {
        return visible ? WIDTH : 0;
    }

    /** The help of the setting under the mouse; empty if there is none. */
    String help() {
        return visible ? help : "";
    }

    void layOut(Gui gui, float height) {
        if (!visible) {
            return;
        }
        if (nk_begin(gui.context(), "panel", Gui.rect(0, 0, WIDTH, height), 0)) {
            Widgets widgets = gui.widgets();
            widgets.begin();
            section(widgets, "Tune and export", this::actions);
            section(widgets, "Material", this::material);
            section(widgets, "Technique", this::technique);
            section(widgets, "Maps", rows -> maps.layOut(rows, shownPart()));

            section(widgets, "Compare", this::comparison);
            section(widgets, "Layers", layers::layOut);
            section(widgets, "Light and features", this::features);
            help = widgets.help();
        }
        nk_end(gui.context());
    }

    private void section(Widgets widgets, String title, Consumer<Widgets> rows) {
        widgets.section(
                title, open.computeIfAbsent(title, unused -> new int[] {NK_MAXIMIZED}), () -> rows.accept(widgets));
    }

    private void actions(Widgets widgets) {
        Tasks tasks = workbench.tasks;
        tasks.progress()
                .ifPresentOrElse(
                        widgets::progress,
                        () -> widgets.buttons(List.of(
                                Map.entry(
                                        "Tune",
                                        () -> tasks.tune(
                                                new ErrorBudget(ErrorBudget.Metric.OFF, options.get(MAX_OFF) / 100),
                                                !options.get(NO_BAKED))),
                                Map.entry("Save preset", tasks::savePreset),
                                Map.entry("Export", () -> tasks.export(options.get(TARGET))))));
        widgets.buttons(List.of(
                Map.entry("Open", workbench.drops::browseForFile),
                Map.entry("Undo", () -> workbench.undo(-1)),
                Map.entry("Redo", () -> workbench.undo(1))));
        for (Setting<?> option : List.of(TARGET, MAX_OFF, NO_BAKED)) {
            widgets.setting(option, options, text -> options = options.withParsed(option, text, Path.of("")));
        }
    }

    private void material(Widgets widgets) {
        Settings settings = workbench.controls.settings();
        LoadedMaterial material = shownPart().material();
        widgets.choice("material", material.name(), MATERIALS, name -> {
            switch (name) {
                case A_FILE -> workbench.drops.browseForFile();
                case A_FOLDER -> workbench.drops.browseForFolder();
                default -> workbench.drops.openMaterial(Location.named(name));
            }
        });
        List<String> parts = workbench.loading.assets().parts().stream()
                .map(Assets.Part::name)
                .toList();
        if (parts.size() > 1) {
            widgets.choice(
                    "part",
                    workbench.controls.part().isEmpty() ? ALL_PARTS : workbench.controls.part(),
                    Stream.concat(Stream.of(ALL_PARTS), parts.stream()).toList(),
                    name -> workbench.controls.choosePart(name.equals(ALL_PARTS) ? "" : name));
        }
        nameOrFile(widgets, ViewSettings.MESH, Shape.names(), workbench.drops::browseForMesh);
        if (material.isFlat() && material.roles().contains(Role.NORMAL)) {
            widgets.buttons(List.of(Map.entry(
                    "Derive the height from the normals",
                    () -> workbench.controls.change(MaterialSettings.DERIVE_HEIGHT, true))));
        }
        settings(widgets, settings, List.of(SurfaceSettings.STRENGTH, SurfaceSettings.TILING, MaterialSettings.FILTER));
        widgets.flags(
                List.of(
                        MaterialSettings.INVERT_HEIGHT,
                        MaterialSettings.NORMALIZE_HEIGHT,
                        MaterialSettings.DERIVE_HEIGHT,
                        ShaderSettings.TWO_SIDED),
                settings.over(Settings.NONE.with(
                        MaterialSettings.INVERT_HEIGHT, material.encoding().heightInverted())),
                workbench.controls::change);
    }

    private Assets.Part shownPart() {
        return workbench
                .loading
                .assets()
                .focusedOn(workbench.controls.part())
                .parts()
                .get(0);
    }

    private void nameOrFile(Widgets widgets, Setting<Location> setting, List<String> names, Runnable browse) {
        widgets.choice(
                setting.name(),
                FileNames.of(workbench.controls.settings().get(setting).path()),
                Stream.concat(names.stream(), Stream.of(A_FILE)).toList(),
                name -> {
                    if (name.equals(A_FILE)) {
                        browse.run();
                    } else {
                        workbench.controls.change(setting, Location.named(name));
                    }
                });
    }

    private void technique(Widgets widgets) {
        Settings settings = ShaderSettings.effective(workbench.controls.settings());
        settings(widgets, settings, List.of(ShaderSettings.VARIANT));
        settings(widgets, settings, ShaderSettings.tunable(settings.get(ShaderSettings.VARIANT)));
    }

    private void comparison(Widgets widgets) {
        Split split = workbench.split;
        widgets.choice(
                "show",
                VIEWS.format(workbench.show()),
                VIEWS.names(),
                name -> workbench.show(VIEWS.parse(name, Path.of(""))));
        widgets.choice(
                "split with",
                split.toString().split(":", -1)[0],
                Stream.concat(Stream.of(Split.OFF, Split.TRUTH), VARIANTS.names().stream())
                        .toList(),
                name -> {
                    if (name.equals(Split.OFF)) {
                        split.close();
                    } else {
                        split.compareWith(name.equals(Split.TRUTH) ? Settings.NONE : VariantSpec.parse(name));
                    }
                    workbench.messages.report("compare " + split);
                });
        if (split.isOn() && !split.isTruth()) {
            Settings right = ShaderSettings.effective(split.technique());
            for (Setting<?> setting : ShaderSettings.tunable(right.get(ShaderSettings.VARIANT))) {
                widgets.setting(
                        setting,
                        right,
                        text -> split.compareWith(split.technique().withParsed(setting, text, Path.of(""))));
            }
        }
    }

    private void features(Widgets widgets) {
        Settings settings = workbench.controls.settings();
        List<Double> light = settings.get(workbench.controls.light());
        double around = Math.toDegrees(Math.atan2(light.get(1), light.get(0)));
        double above = Math.toDegrees(Math.atan2(light.get(2), Math.hypot(light.get(0), light.get(1))));
        widgets.slider(
                "light from",
                "Degrees anticlockwise from the right; right-drag moves the light too",
                (around + 360) % 360 / 360,
                Long.toString(Math.round(around + 360) % 360),
                share -> aimLight(359 * share, above));
        widgets.slider(
                "light height",
                "Degrees above the quad",
                above / 90,
                Long.toString(Math.round(above)),
                share -> aimLight(around, 89 * share));
        nameOrFile(
                widgets,
                ViewSettings.ENVIRONMENT,
                new ValueType.Choice<>(GeneratedEnvironment.class).names(),
                workbench.drops::browseForEnvironment);
        settings(widgets, settings, List.of(ShaderSettings.TONEMAP, ShaderSettings.EXPOSURE, ShaderSettings.SHADOWS));
        if (settings.get(ShaderSettings.SHADOWS) == ShadowMode.SOFT) {
            settings(widgets, settings, List.of(ShaderSettings.LIGHT_RADIUS));
        }
        widgets.flags(
                List.of(
                        ShaderSettings.SILHOUETTE,
                        ShaderSettings.DEPTH_OFFSET,
                        ShaderSettings.TRIPLANAR,
                        ShaderSettings.SUPERSAMPLE,
                        ShaderSettings.NO_LOD,
                        ViewSettings.ORTHO),
                settings,
                workbench.controls::change);
    }

    private void aimLight(double around, double above) {
        Settings before = workbench.controls.settings();
        workbench.controls.aimLight(
                new Vector3d(1, 0, 0).rotateY(-Math.toRadians(above)).rotateZ(Math.toRadians(around)));
        if (!workbench.controls.settings().equals(before)) {
            workbench.controls.reportLight();
        }
    }

    private void settings(Widgets widgets, Settings values, List<Setting<?>> settings) {
        settings.forEach(setting -> widgets.setting(setting, values, text -> change(setting, text)));
    }

    private <T> void change(Setting<T> setting, String text) {
        workbench.controls.change(setting, setting.parse(text, Path.of("")));
    }
}
