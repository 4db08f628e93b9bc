package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.ValueType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "List the variants, the bundled presets, the export targets or the bundled materials.")
final class ListCommand extends Subcommand {
    private enum Topic {
        VARIANTS,
        PRESETS,
        TARGETS,
        MATERIALS
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "WHAT",
            description = "variants, presets, targets or materials (default: all)")
    private @Nullable String topic;

    @Override
    public void run() {
        if (topic != null) {
            lines(Setting.choice("list", Topic.class, null, "").parse(topic, Path.of("")))
                    .forEach(this::print);
            return;
        }
        for (Topic each : Topic.values()) {
            print(ValueType.nameOf(each) + ":");
            lines(each).forEach(line -> print("  " + line));
        }
    }

    private static Stream<String> lines(Topic topic) {
        return switch (topic) {
            case VARIANTS -> Arrays.stream(Technique.values()).map(variant -> row(variant, variant.summary()));
            case PRESETS ->
                Presets.bundledNames().stream().map(name -> row(name, Presets.description(Presets.locate(name))));
            case TARGETS ->
                Arrays.stream(ExportTarget.values())
                        .map(target -> row(target, target.exporter().profile().summary()));
            case MATERIALS -> MaterialLoader.bundledNames().stream();
        };
    }

    private static String row(Object name, String summary) {
        return String.format("%-17s %s", name, summary);
    }
}
