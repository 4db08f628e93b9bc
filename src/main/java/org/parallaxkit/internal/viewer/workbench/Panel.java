package org.parallaxkit.internal.viewer.workbench;

import static org.lwjgl.nuklear.Nuklear.NK_MAXIMIZED;
import static org.lwjgl.nuklear.Nuklear.NK_MINIMIZED;
import static org.lwjgl.nuklear.Nuklear.nk_begin;
import static org.lwjgl.nuklear.Nuklear.nk_end;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MapEncoding;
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
import org.parallaxkit.internal.viewer.window.FileBrowser;

/** The panel at the window's left: the steps of the work in their order, and then the settings that are needed less often. */
final class Panel {
    /** In points. */
    static final float WIDTH = 300;

    private static final Setting<Double> MAX_OFF = Setting.number(
            "max-off-%",
            0,
            50,
            100 * ErrorBudget.USUAL.share(),
            "The share of pixels that Tune may leave more than a texel and a screen pixel from the truth");
    private static final Setting<Boolean> NO_BAKED =
            Setting.flag("no-baked", false, "Tune leaves out the variants that need a baked map");
    private static final ValueType.Choice<ExportTarget> TARGET = new ValueType.Choice<>(ExportTarget.class);
    private static final String PLUGIN = " plugin";
    private static final List<String> TARGETS = Stream.concat(
                    TARGET.names().stream(),
                    Plugin.all(Path.of("")).keySet().stream().map(each -> each + PLUGIN))
            .toList();

    /** What engines give a material that has parallax turned on. */
    private static final Settings ENGINE_DEFAULT = VariantSpec.parse("occlusion:steps=16");

    private static final ValueType.Choice<Technique> VARIANTS = new ValueType.Choice<>(Technique.class);
    private static final ValueType.Choice<Show> VIEWS = new ValueType.Choice<>(Show.class);
    static final String A_FILE = "open a file...";

    private static final String ALL_PARTS = "all parts";

    private final Workbench workbench;
    private final MapList maps;
    private final LayerRows layers;
    private final BrowserRows files = new BrowserRows();
    private final Map<PanelSection, int[]> open = new EnumMap<>(PanelSection.class);
    private Settings options = Settings.NONE;
    private String target = ExportTarget.GLSL.toString();
    private boolean visible;
    private Optional<Widgets.Tooltip> tooltip = Optional.empty();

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
        return visible || workbench.dialogs.browser().isPresent() ? WIDTH : 0;
    }

    Optional<Widgets.Tooltip> tooltip() {
        return tooltip.filter(unused -> visible);
    }

    void layOut(Gui gui, float height) {
        if (width() == 0) {
            return;
        }
        if (nk_begin(gui.context(), "panel", Gui.rect(0, 0, WIDTH, height), 0)) {
            Widgets widgets = gui.widgets();
            widgets.begin();
            Optional<FileBrowser> browser = workbench.dialogs.browser();
            browser.ifPresent(choice -> files.layOut(widgets, choice, workbench.dialogs::closeBrowser));
            for (PanelSection section :
                    browser.isPresent() ? List.<PanelSection>of() : List.of(PanelSection.values())) {
                widgets.section(
                        section.title(),
                        section.help,
                        open.computeIfAbsent(section, this::firstState),
                        () -> layOut(widgets, section));
            }
            tooltip = widgets.tooltip();
        }
        nk_end(gui.context());
    }

    private int[] firstState(PanelSection section) {
        boolean unfolded = section.isStep()
                || (section == PanelSection.LAYERS && shownPart().material().isBlend());
        return new int[] {unfolded ? NK_MAXIMIZED : NK_MINIMIZED};
    }

    private void layOut(Widgets widgets, PanelSection section) {
        switch (section) {
            case OPEN -> opening(widgets);
            case LOOK -> looking(widgets);
            case COMPARE -> comparing(widgets);
            case EXPORT -> exporting(widgets);
            case MAPS -> {
                maps.layOut(widgets, shownPart());
                settings(widgets, section);
            }
            case LAYERS -> layers.layOut(widgets);
            case GROUND -> settings(widgets, section);
            case LIGHT -> lighting(widgets);
            case ADVANCED -> {
                settings(widgets, section);
                rightSide(widgets, section);
            }
        }
    }

    private void opening(Widgets widgets) {
        widgets.buttons(
                new Widgets.Button(
                        "Open a folder",
                        "Open a folder of texture maps. You can also drop one on the window",
                        workbench.drops::browseForFolder),
                new Widgets.Button(
                        "Open a file",
                        "Open one map of a set, a zip, an engine's material, a model or a preset",
                        workbench.drops::browseForFile));
        widgets.choice(
                Widgets.labelOf(MaterialSettings.MATERIAL),
                MaterialSettings.MATERIAL.help(),
                shownPart().material().name(),
                MaterialLoader.bundledNames(),
                name -> workbench.drops.openMaterial(Location.named(name)));
        List<String> parts = workbench.loading.assets().parts().stream()
                .map(Assets.Part::name)
                .toList();
        if (parts.size() > 1) {
            widgets.choice(
                    Widgets.labelOf(MaterialSettings.PART),
                    MaterialSettings.PART.help(),
                    workbench.controls.part().isEmpty() ? ALL_PARTS : workbench.controls.part(),
                    Stream.concat(Stream.of(ALL_PARTS), parts.stream()).toList(),
                    name -> workbench.controls.choosePart(name.equals(ALL_PARTS) ? "" : name));
        }
        nameOrFile(widgets, ViewSettings.MESH, Shape.names(), workbench.drops::browseForMesh);
    }

    private void looking(Widgets widgets) {
        LoadedMaterial material = shownPart().material();
        if (material.isFlat() && material.roles().contains(Role.NORMAL)) {
            widgets.buttons(new Widgets.Button(
                    "Derive the height from the normals",
                    MaterialSettings.DERIVE_HEIGHT.help(),
                    () -> workbench.controls.change(MaterialSettings.DERIVE_HEIGHT, true)));
        }
        Technique variant = workbench.controls.settings().get(ShaderSettings.VARIANT);
        widgets.choice(
                Widgets.labelOf(ShaderSettings.VARIANT),
                "The technique that finds the visible point.\n" + variant + ": " + variant.summary(),
                variant.toString(),
                VARIANTS.names(),
                name -> change(ShaderSettings.VARIANT, name));
        settings(widgets, PanelSection.LOOK, ShaderSettings.VARIANT);
        widgets.buttons(
                new Widgets.Button("Undo", "Take back the last change (Ctrl+Z)", () -> workbench.undo(-1)),
                new Widgets.Button("Redo", "Make that change again (Ctrl+Y)", () -> workbench.undo(1)));
    }

    private void comparing(Widgets widgets) {
        Split split = workbench.split;
        widgets.buttons(new Widgets.Button(
                "Compare with an engine's default",
                "Show 16 steps of occlusion mapping on the right, which is about what engines do",
                () -> compareWith(ENGINE_DEFAULT)));
        widgets.choice(
                "split with",
                "What is shown to the right of the divider. The ground truth is traced on the CPU",
                split.toString().split(":", -1)[0],
                Stream.concat(Stream.of(Split.OFF, Split.TRUTH), VARIANTS.names().stream())
                        .toList(),
                name -> {
                    if (name.equals(Split.OFF)) {
                        split.close();
                        workbench.messages.report("compare " + split);
                    } else {
                        compareWith(name.equals(Split.TRUTH) ? Settings.NONE : VariantSpec.parse(name));
                    }
                });
        rightSide(widgets, PanelSection.LOOK);
        widgets.choice(
                "show",
                "The lit picture, or one value for each pixel, such as its error or its texture reads",
                VIEWS.format(workbench.show()),
                VIEWS.names(),
                name -> workbench.show(VIEWS.parse(name, Path.of(""))));
        options(widgets, MAX_OFF, NO_BAKED);
        task(
                widgets,
                new Widgets.Button(
                        "Tune",
                        "Measure the variants, and take the cheapest one that leaves no more pixels off than max off %",
                        () -> workbench.tasks.tune(
                                new ErrorBudget(ErrorBudget.Metric.OFF, options.get(MAX_OFF) / 100),
                                !options.get(NO_BAKED))));
    }

    private void compareWith(Settings technique) {
        workbench.split.compareWith(technique);
        workbench.messages.report("compare " + workbench.split);
    }

    /** The controls of a section for the variant on the right of the divider. */
    private void rightSide(Widgets widgets, PanelSection section) {
        Split split = workbench.split;
        if (!split.isOn() || split.isTruth()) {
            return;
        }
        Settings right = ShaderSettings.effective(split.technique());
        List<Setting<?>> own = section.settingsFor(right.get(ShaderSettings.VARIANT)).stream()
                .filter(ShaderSettings.OF_VARIANT::contains)
                .toList();
        if (section == PanelSection.ADVANCED && !own.isEmpty()) {
            widgets.caption("On the right of the divider:", "These settings are for the variant that you compare with");
        }
        widgets.settings(
                own,
                right,
                (setting, text) -> split.compareWith(split.technique().withParsed(setting, text, Path.of(""))));
    }

    private void exporting(Widgets widgets) {
        widgets.choice(
                "target",
                "The engine or the shading language that Export writes for. A plugin serves a whole project",
                target,
                TARGETS,
                chosen -> target = chosen);
        task(
                widgets,
                new Widgets.Button(
                        "Export",
                        "Write the shader, its textures and a ready material into a new folder",
                        () -> workbench.tasks.export(
                                TARGET.parse(target.replace(PLUGIN, ""), Path.of("")), target.endsWith(PLUGIN))),
                new Widgets.Button(
                        "Save preset",
                        "Save all settings in a file that every command can read (Ctrl+S)",
                        workbench.tasks::savePreset));
    }

    /** One task runs at a time, and its progress takes the place of the buttons that start one. */
    private void task(Widgets widgets, Widgets.Button... buttons) {
        workbench.tasks.progress().ifPresentOrElse(widgets::progress, () -> widgets.buttons(buttons));
    }

    private void options(Widgets widgets, Setting<?>... settings) {
        widgets.settings(
                List.of(settings), options, (option, text) -> options = options.withParsed(option, text, Path.of("")));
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
                Widgets.labelOf(setting),
                setting.help(),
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

    private void lighting(Widgets widgets) {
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
        settings(widgets, PanelSection.LIGHT, ViewSettings.ENVIRONMENT);
    }

    private void aimLight(double around, double above) {
        Settings before = workbench.controls.settings();
        workbench.controls.aimLight(
                new Vector3d(1, 0, 0).rotateY(-Math.toRadians(above)).rotateZ(Math.toRadians(around)));
        if (!workbench.controls.settings().equals(before)) {
            workbench.controls.reportLight();
        }
    }

    /** The controls of a section's settings, less those that have been laid out already. */
    private void settings(Widgets widgets, PanelSection section, Setting<?>... done) {
        Settings values = ShaderSettings.effective(workbench.controls.settings())
                .over(asLoaded(shownPart().material()));
        List<Setting<?>> rest = new ArrayList<>(section.settingsFor(values.get(ShaderSettings.VARIANT)));
        rest.removeAll(List.of(done));
        if (values.get(ShaderSettings.SHADOWS) != ShadowMode.HORIZON) {
            rest.remove(ShaderSettings.HORIZON_OCCLUSION);
        }
        if (values.get(ShaderSettings.SHADOWS) == ShadowMode.OFF
                || values.get(ShaderSettings.SHADOWS) == ShadowMode.HARD) {
            rest.remove(ShaderSettings.LIGHT_RADIUS);
        }
        widgets.settings(rest, values, this::change);
    }

    /** What the loader decided where the settings left it open. */
    private static Settings asLoaded(LoadedMaterial material) {
        MapEncoding encoding = material.encoding();
        return Settings.NONE
                .with(MaterialSettings.INVERT_HEIGHT, encoding.heightInverted())
                .with(MaterialSettings.NORMALIZE_HEIGHT, encoding.stretch().isPresent())
                .with(MaterialSettings.FLIP_NORMAL_X, encoding.normalXFlipped())
                .with(MaterialSettings.NORMAL_CONVENTION, encoding.normalConvention())
                .with(MaterialSettings.HEIGHT_CHANNEL, encoding.heightChannel())
                .with(MaterialSettings.WRAP, material.heights().wrapping());
    }

    private <T> void change(Setting<T> setting, String text) {
        workbench.controls.change(setting, setting.parse(text, Path.of("")));
    }
}
