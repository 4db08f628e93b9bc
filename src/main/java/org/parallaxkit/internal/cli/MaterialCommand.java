package org.parallaxkit.internal.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.UnusedMapSettings;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.load.LoadReport;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.load.SearchCache;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.NamedFiles;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one material under the usual settings. */
abstract class MaterialCommand extends Subcommand {
    static final String MATERIAL_HELP =
            "A folder, a zip, any one file of a set, a .mat, .tres, .mtlx, .texture_set.json, .shader or .mtr, a glTF, GLB, OBJ or FBX model, or a bundled name (default: bricks)";

    @Parameters(index = "0", arity = "0..1", paramLabel = "MATERIAL", description = MATERIAL_HELP)
    @Nullable
    String material;

    @Mixin
    SettingFlags flags = new SettingFlags();

    final SearchCache searchCache = new SearchCache();
    private final Set<String> warned = new HashSet<>();

    final OffscreenRenderer offscreen() {
        return new OffscreenRenderer(flags.template(), this::remark, progress("baking"));
    }

    /** Loads the material, or each of a model's, with no GL context. */
    final List<LoadedPart> load(Settings settings) {
        return load(settings, MaterialLoader.WHOLE);
    }

    final List<LoadedPart> load(Settings settings, MaterialLoader loader) {
        List<LoadedPart> loaded = loader.read(settings, searchCache);
        LoadReport.of(loaded, settings).forEach(line -> remark(line.toString()));
        return loaded;
    }

    /** Warns of the settings that have no effect, and passes on what reading the preset had to say. */
    final void warn(List<IgnoredSetting> ignored) {
        Stream.concat(flags.presetRemarks().stream(), IgnoredSetting.warnings(ignored).stream())
                .filter(warned::add)
                .forEach(line -> remark("warning: " + line));
    }

    /** Of one list for each {@code --variant}, or for each of all variants, the settings that the user should hear of. */
    final List<IgnoredSetting> acrossVariants(List<List<IgnoredSetting>> lists) {
        List<Settings> specs = flags.specs().stream().map(VariantSpec::parse).toList();
        return IgnoredSetting.across(
                lists, specs.size() == lists.size() ? specs : Collections.nCopies(lists.size(), Settings.NONE));
    }

    /** For a command that only loads maps: the settings that had nothing to act on, and all that are not among {@code used}. */
    static List<IgnoredSetting> ignoredInLoading(
            List<LoadedPart> parts, Settings settings, List<Setting<?>> used, String reason) {
        List<Setting<?>> others = Catalog.ALL.stream()
                .filter(setting -> !MaterialSettings.ALL.contains(setting) && !used.contains(setting))
                .toList();
        List<IgnoredSetting> ignored = new ArrayList<>(IgnoredSetting.among(settings, others, reason));
        ignored.addAll(IgnoredSetting.across(
                parts.stream()
                        .map(part -> UnusedMapSettings.of(PartSettings.of(settings, part.name()), part.material()))
                        .toList(),
                parts.stream()
                        .map(part -> PartSettings.own(settings, part.name()))
                        .toList()));
        return ignored;
    }

    /** The given files, the preset, each file that the settings name, and those of the template that have been read. */
    final InputFiles inputs(Settings settings, Collection<FileStamp> loaded) {
        return InputFiles.of(loaded)
                .and(NamedFiles.in(settings))
                .and(flags.presetFile().stream().toList())
                .and(flags.template().filesRead());
    }

    static List<FileStamp> filesOf(List<LoadedPart> parts) {
        return parts.stream().flatMap(part -> part.material().files().stream()).toList();
    }

    /** The settings with each variant in turn. */
    static List<Settings> everyVariant(Settings settings) {
        return Technique.usableWith(settings).stream()
                .map(variant -> Catalog.stack(Settings.NONE.with(ShaderSettings.VARIANT, variant), settings))
                .toList();
    }

    /** The default variant is released, and is not the one to use. */
    final void remarkOnDefaultVariant() {
        if (flags.presetFile().isEmpty() && flags.specs().isEmpty()) {
            remark(
                    "this is plain occlusion mapping; --variant envelope looks like 64 steps at the cost of 16, and parallax tune finds the cheapest shader that looks right");
        }
    }
}
