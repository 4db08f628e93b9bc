package org.parallaxkit.internal.preset;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ToneMap;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlSection;

/** Reads presets, bundled or a user's own. */
public final class Presets {
    /** The version of the preset format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 4;

    static final String PART_NAME = "name";
    private static final int MAX_MEGABYTES = 1;
    private static final String DESCRIPTION = "description";

    /** A preset of format 3 or earlier stretches each layer to the proportions of the base. */
    private static final Settings FORMAT_3_DEFAULTS =
            Settings.NONE.with(LayerSettings.STRETCH, true).asDefaults();

    /** A preset of format 2 or earlier lets rays leave their uv islands, reads no engine's material, and stretches no heights unasked. */
    private static final Settings FORMAT_2_DEFAULTS = FORMAT_3_DEFAULTS
            .with(ShaderSettings.ISLANDS, false)
            .with(MaterialSettings.BY_NAME, true)
            .with(MaterialSettings.NORMALIZE_HEIGHT, false)
            .asDefaults();

    /** A preset of format 1 keeps the defaults that it was written with, such as strength 0.05 and no tone mapping. */
    public static final Settings FORMAT_1_DEFAULTS = FORMAT_2_DEFAULTS
            .with(SurfaceSettings.STRENGTH, OptionalDouble.of(SurfaceSettings.USUAL_STRENGTH))
            .with(SurfaceSettings.NORMAL_SCALE, OptionalDouble.of(1.0))
            .with(SurfaceSettings.ANISOTROPY, 1)
            .with(ShaderSettings.TONEMAP, ToneMap.NONE)
            .with(ViewSettings.ENVIRONMENT, Location.named("none"))
            .with(ViewSettings.SAMPLES, 1)
            .with(MaterialSettings.FILTER, FilterChoice.LINEAR)
            .with(MaterialSettings.COLOUR_HEIGHT, true)
            .with(MaterialSettings.mapOf(Role.EMISSION), MaterialSettings.NO_MAP)
            .asDefaults();

    private Presets() {}

    public static List<String> bundledNames() {
        return Bundled.list("presets").stream().map(FileNames::withoutExtension).toList();
    }

    /** The file behind a bundled name or a path. */
    public static Path locate(String nameOrFile) {
        Path file = Path.of(nameOrFile);
        if (bundledNames().contains(nameOrFile) && !Files.isRegularFile(file)) {
            return Bundled.path("presets/" + nameOrFile + ".toml");
        }
        if (!Files.exists(file)
                && file.getNameCount() == 1
                && FileNames.extension(nameOrFile).isEmpty()) {
            throw new UsageException("preset '" + nameOrFile + "' is unknown; "
                    + Spelling.suggest(nameOrFile, bundledNames()) + ", or a .toml file");
        }
        return file;
    }

    /** Paths in the file are relative to it. {@code remarks} is told if the file does not say which format it has. */
    public static Settings read(Path file, Consumer<String> remarks) {
        TomlSection toml = TomlSection.open(file, MAX_MEGABYTES, FORMAT);
        Settings settings = read(
                toml,
                Catalog.ALL,
                TomlSection.FORMAT,
                DESCRIPTION,
                PartSettings.BY_PART.name(),
                LayerSettings.LAYERS.name());
        settings = readLayers(toml).over(settings);
        for (TomlSection part : toml.sections(PartSettings.BY_PART.name())) {
            if (!part.has(PART_NAME)) {
                throw part.errorAt(PART_NAME, "this part has no name");
            }
            settings = PartSettings.with(
                    settings, part.convert(PART_NAME, Markup::identifier), read(part, Catalog.OF_PART, PART_NAME));
        }
        if (!toml.has(TomlSection.FORMAT)) {
            remarks.accept(file
                    + " has no format line, so it is read as format 1, whose defaults are strength 0.05, no tone mapping,"
                    + " no environment and no antialiasing; add format = " + FORMAT
                    + " for today's defaults, or format = 1 to keep these");
        }
        if (file.startsWith(Bundled.path("presets"))) {
            // The user did not place a bundled preset's camera, and so is not warned that an export leaves it out.
            settings = settings.only(ViewSettings.ALL).asDefaults().over(settings);
        }
        return switch (toml.format()) {
            case 1 -> settings.over(FORMAT_1_DEFAULTS);
            case 2 -> settings.over(FORMAT_2_DEFAULTS);
            case 3 -> settings.over(FORMAT_3_DEFAULTS);
            default -> settings;
        };
    }

    private static Settings readLayers(TomlSection toml) {
        List<Settings> layers = new ArrayList<>();
        for (TomlSection table : toml.sections(LayerSettings.LAYERS.name())) {
            Settings layer = table.read(Stream.concat(LayerSettings.OF_MAPS.stream(), LayerSettings.OF_LEVEL.stream())
                    .toList());
            if (!MaterialSettings.nameFiles(layer)) {
                throw table.errorAt(MaterialSettings.MATERIAL.name(), "this layer has no material");
            }
            if (layers.size() == LayerSettings.MOST_LAYERS) {
                throw table.errorAt(
                        MaterialSettings.MATERIAL.name(),
                        "this layer is over the limit of " + LayerSettings.MOST_LAYERS);
            }
            LayerSettings.overflowOf(layer).ifPresent(overflow -> {
                throw table.errorAt(LayerSettings.OFFSET.name(), overflow);
            });
            layers.add(layer);
        }
        return layers.isEmpty()
                ? Settings.NONE
                : Settings.NONE
                        .with(
                                LayerSettings.LAYERS,
                                layers.stream()
                                        .map(layer -> layer.only(LayerSettings.OF_MAPS))
                                        .toList())
                        .with(
                                LayerSettings.LEVELS,
                                layers.stream()
                                        .map(layer -> layer.only(LayerSettings.OF_LEVEL))
                                        .toList());
    }

    private static Settings read(TomlSection toml, List<Setting<?>> known, String... others) {
        String variant = ShaderSettings.VARIANT.name();
        Settings plain = toml.read(
                known, Stream.concat(Stream.of(others), Stream.of(variant)).toArray(String[]::new));
        Settings settings =
                toml.has(variant) ? toml.convert(variant, VariantSpec::parse).over(plain) : plain;
        Catalog.conflictIn(settings).ifPresent(conflict -> {
            throw toml.errorAt(
                    plain.has(conflict.setting()) ? conflict.setting().name() : variant, conflict.message());
        });
        return settings;
    }

    /** The preset's own line on what it is for. */
    public static String description(Path file) {
        TomlSection toml = TomlSection.open(file, MAX_MEGABYTES, FORMAT);
        return toml.has(DESCRIPTION) ? toml.convert(DESCRIPTION, text -> text) : "";
    }
}
