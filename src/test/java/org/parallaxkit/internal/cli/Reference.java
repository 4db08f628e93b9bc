package org.parallaxkit.internal.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.glsl.Input;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.TextureBinding;
import org.parallaxkit.internal.viewer.workbench.Viewer;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes docs/reference.md from the declarations of the commands, the settings and the keys. */
public final class Reference {
    static final Path FILE = Path.of("docs/reference.md");

    private final StringBuilder page = new StringBuilder();

    private Reference() {}

    public static void main(String[] args) {
        AtomicFile.write(FILE, text());
        EngineTables.pages().forEach(AtomicFile::write);
    }

    static String text() {
        return new Reference().write();
    }

    private String write() {
        page.append("""
        # Reference

        To look up the flags of one command in the terminal:

            parallax render --help

        This page lists every command, setting and key. `scripts/generate-docs` writes it from the declarations in the code.

        The exit status is 0, 2 for a wrong call, and 1 for any other failure. Results go to standard output, and
        notices to standard error. `JAVA_HOME` picks the Java, and `JAVA_OPTS` adds options to it.

        ## Commands
        """);
        Main.commandLine().getSubcommands().forEach(this::command);
        page.append("""

        ## Settings

        Each is a flag, as in `--steps 32`, and a key of a preset, as in `steps = 32`. A switch is turned off with
        `--no-lod=false`. A variant's own settings beat a flag, which beats the preset, which beats the default.
        Where the variant, the target or the material leaves a setting without effect, a warning says why.

        A preset is a TOML file of at most 1 MB, with `format = %s` and an optional `description`. Its paths are relative
        to it. Several numbers are an array: `light-dir = [0, 1, 1]`. A preset with no `format` line is read as format 1.
        """.formatted(Presets.FORMAT));
        Catalog.GROUPS.forEach(group -> settings(group.title(), group.settings()));
        settings("In each `[[layer]]`, beside `material` and the other keys for its maps", LayerSettings.OF_LEVEL);
        page.append("\n## Bundled presets\n");
        addTable(
                List.of("name", "what it is"),
                Presets.bundledNames().stream()
                        .map(name -> List.of(code(name), Presets.description(Presets.locate(name)))));
        inputs();
        page.append("\n## Scene files\n");
        settings("At the top", SceneSettings.OF_SCENE);
        settings("In each `[[sprite]]`", SceneSettings.OF_SPRITE);
        settings("In each `[[frame]]`", SceneSettings.OF_FRAME);
        page.append("\n## The viewer's keys\n");
        addTable(
                List.of("key", "what it does"), Viewer.KEYS.stream().map(key -> List.of(key.getKey(), key.getValue())));
        return page.toString();
    }

    private void command(String name, CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        boolean takesSettings = command.getCommand() instanceof MaterialCommand;
        page.append(
                "\n### " + name + "\n\n" + spec.usageMessage().description()[0].replace("<", "\\<")
                        + (takesSettings ? " It takes the [settings](#settings).\n" : "\n"));
        List<ArgSpec> own = Stream.<ArgSpec>concat(
                        spec.positionalParameters().stream(),
                        spec.options().stream()
                                .filter(option -> !option.usageHelp()
                                        && !option.versionHelp()
                                        && !(takesSettings && option.group() != null)))
                .toList();
        if (!own.isEmpty()) {
            addTable(
                    List.of("argument", "meaning"),
                    own.stream()
                            .map(argument -> List.of(code(usage(argument)), String.join(" ", argument.description()))));
        }
    }

    private static String usage(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? String.join(", ", option.names()) + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel())
                : argument.paramLabel();
    }

    private void settings(String title, List<Setting<?>> settings) {
        page.append("\n### " + title + "\n");
        addTable(
                List.of("name", "values", "default", "meaning"),
                settings.stream()
                        .map(setting -> List.of(
                                code(setting.name()),
                                values(setting.type()),
                                setting.fallback() == null ? "" : Settings.NONE.text(setting),
                                setting.help())));
    }

    private static String values(ValueType<?> type) {
        return type instanceof ValueType.Numbers
                ? code(type.label()) + ", " + type.range()
                : type.range().isEmpty() ? code(type.label()) : type.range();
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    static String table(List<String> heading, Stream<List<String>> rows) {
        return "\n| " + String.join(" | ", heading) + " |\n" + "|---".repeat(heading.size()) + "|\n"
                + rows.map(row -> row.stream()
                                .map(cell -> cell.replace("|", "\\|"))
                                .collect(joining(" | ", "| ", " |\n")))
                        .collect(joining());
    }

    private void addTable(List<String> heading, Stream<List<String>> rows) {
        page.append(table(heading, rows));
    }

    private void inputs() {
        page.append("\n## Shader inputs\n\nEach shader's header lists those that it uses.\n");
        List<Map.Entry<String, Stream<Input>>> sources = List.of(
                Map.entry("the mesh", SurfaceInputs.ATTRIBUTES.stream()),
                Map.entry("a map", SurfaceInputs.TEXTURES.stream().map(TextureBinding::input)),
                Map.entry("the material", SurfaceInputs.OF_MATERIAL.stream().map(Uniform::input)),
                Map.entry(
                        "the layers",
                        Stream.concat(
                                SurfaceInputs.LAYER_TEXTURES.stream().map(TextureBinding::input),
                                SurfaceInputs.OF_LAYERS.stream().map(Uniform::input))),
                Map.entry("the scene", SurfaceInputs.OF_SCENE.stream().map(Uniform::input)),
                Map.entry("another pass", SurfaceInputs.OF_PASSES.stream()));
        addTable(
                List.of("name", "type", "from", "meaning"),
                sources.stream()
                        .flatMap(source -> source.getValue()
                                .map(input -> List.of(
                                        code(input.name()),
                                        input.type().toString(),
                                        source.getKey(),
                                        input.meaning(Set.of())))));
    }
}
