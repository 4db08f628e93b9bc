package org.parallaxkit.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.export.plugin.GodotDemo;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.export.plugin.PluginFolder;
import org.parallaxkit.internal.export.scroll.SceneExport;
import org.parallaxkit.internal.export.scroll.ScrollFiles;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.UnityPipelines;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.data.MapOrigin;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.tiled.FactorProperties;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write the shader, its textures and a ready material for an engine.")
final class ExportCommand extends MaterialCommand {
    private static final Set<String> OF_SCENE = Set.of("--mode", "--size", FactorProperties.FLAG);
    private static final Set<String> OF_BOTH = Set.of("--scroll", "--target", "--output", "--force", "--fov");

    @Parameters(
            index = "1..*",
            paramLabel = "MORE",
            description = "More materials; each then goes into a subfolder of its own")
    private List<String> more = new ArrayList<>();

    @Mixin
    private OutputFolderFlags output = new OutputFolderFlags();

    @Option(names = "--target", paramLabel = "TARGET", description = "${COMPLETION-CANDIDATES} (default: glsl)")
    private ExportTarget target = ExportTarget.GLSL;

    @Option(
            names = "--pass",
            paramLabel = "PASS",
            description = "What a complete shader writes: forward (default), depth or gbuffer")
    private RenderPass pass = RenderPass.FORWARD;

    @Option(names = "--all", description = "Write every variant and, for glsl and glsl-es, the 2D scroll shaders")
    private boolean all;

    @Option(
            names = "--scroll",
            description =
                    "For godot, three, libgdx and unity, export a 2D scene or a Tiled map, given in place of MATERIAL; for glsl and glsl-es, write the 2D scroll shaders too")
    private boolean scroll;

    @Option(
            names = "--plugin",
            description =
                    "For godot, three, unity and unreal, write one shader that is installed once, and a material on it for each MATERIAL")
    private boolean plugin;

    @Option(
            names = "--demo",
            description = "With --plugin for godot, make the folder a project that shows the materials")
    private boolean demo;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What the material's files and shader are called (default: the material's own name)")
    private @Nullable String name;

    @Option(names = "--max-size", paramLabel = "PIXELS", description = "Scale down each map that has a longer side")
    private int maxSize = ImageDecoder.MAX_SIDE;

    @Option(names = "--mode", paramLabel = "pixel|scaled", description = "The mode that a 2D scene starts in")
    private @Nullable String mode;

    @Mixin
    private SceneFlags sceneFlags = new SceneFlags();

    @Spec
    private @Nullable CommandSpec command;

    @Override
    public void run() {
        if (demo && !(plugin && target == ExportTarget.GODOT && !scroll)) {
            throw new UsageException("--demo goes with --target godot --plugin");
        }
        if (scroll && SceneExport.targets().contains(target)) {
            exportScene();
            return;
        }
        target.checkPass(pass);
        if (maxSize < 1) {
            throw new UsageException("--max-size takes a number of pixels, such as 1024");
        }
        if (name != null && (name.isBlank() || !more.isEmpty())) {
            throw new UsageException("--name takes one name for one material");
        }
        if (plugin) {
            exportPlugin();
            return;
        }
        refuseFlags(OF_SCENE::contains, "is for a 2D scene, which --scroll exports to " + sceneTargets());
        if (scroll
                && (!target.exporter().profile().carriesScroll()
                        || (material != null && material.matches("(?i).*\\.(toml|tmx|tmj)")))) {
            throw new UsageException("--scroll exports a scene to " + sceneTargets()
                    + ", and plain shaders beside a material to glsl and glsl-es; choose one of those with --target");
        }
        if (!flags.common(material).get(LayerSettings.LAYERS).isEmpty()) {
            target.checkLayers();
        }
        if (!all) {
            remarkOnDefaultVariant();
        }

        if (more.isEmpty()) {
            export(flags.settings(material), List.of(), loaded -> "");
        } else {
            exportEach(Stream.concat(Stream.ofNullable(material), more.stream()).toList());
        }
    }

    private void exportPlugin() {
        refuseFlags(
                flag -> OF_SCENE.contains(flag) || flag.equals("--all") || flag.equals("--scroll"),
                "does not go with --plugin");
        Settings shared = flags.settings(null);
        List<Settings> named = Stream.concat(Stream.ofNullable(material), more.stream())
                .map(flags::settings)
                .toList();
        List<Settings> materials = named.isEmpty() && MaterialSettings.nameFiles(shared) ? List.of(shared) : named;
        if (materials.isEmpty()) {
            refuseFlags(Set.of("--name", "--max-size", "--demo")::contains, "is for a material, and none is named");
        }
        Optional<GodotDemo> project = demo ? Optional.of(new GodotDemo(output.folder())) : Optional.empty();
        Plugin exporter = Plugin.of(target, output.folder());
        if (!shared.get(LayerSettings.LAYERS).isEmpty()) {
            throw new UsageException("a plugin takes no layers; export a blend without --plugin");
        }
        List<LoadedPart> loaded = new ArrayList<>();
        List<ExportRequest> requests = new ArrayList<>();
        List<Settings> own = new ArrayList<>();
        for (Settings settings : materials) {
            for (LoadedPart part : loadForExport(settings, exporter)) {
                loaded.add(part);
                own.add(PartSettings.own(settings, part.name()));
                requests.add(ExportRequest.of(
                        exporter,
                        flags.template(),
                        part.material(),
                        PartSettings.of(settings, part.name()),
                        pass,
                        progress("baking")));
            }
        }
        report(new PluginFolder(target, output.folder(), output.force(), project)
                .write(
                        flags.template(),
                        shared,
                        requests,
                        name != null,
                        inputs(shared, filesOf(loaded)),
                        progress("writing")));
        requests.stream()
                .flatMap(request -> request.profile().shortfalls(request.config()).stream())
                .distinct()
                .forEach(line -> remark(target + ": " + line));
        warn(
                requests.isEmpty()
                        ? IgnoredSetting.among(
                                shared.without(exporter.sharedSettings()), Catalog.ALL, "no material is named")
                        : IgnoredSetting.across(
                                requests.stream()
                                        .map(request -> request.config().ignored())
                                        .toList(),
                                own));
    }

    private void report(OutputFolder.Written written) {
        written.files().forEach(file -> print("wrote " + file));
        written.remarks().forEach(this::remark);
        if (target == ExportTarget.UNITY) {
            UnityPipelines.objectionTo(output.folder()).ifPresent(objection -> remark("warning: " + objection));
        }
    }

    private void exportScene() {
        refuseFlags(
                flag -> !OF_SCENE.contains(flag) && !OF_BOTH.contains(flag),
                "is for materials, and does nothing to a 2D scene");
        if (!more.isEmpty()) {
            throw new UsageException("--scroll exports one scene at a time; leave out " + String.join(", ", more));
        }
        Settings given = mode == null ? Settings.NONE : Settings.NONE.withParsed(SceneSettings.MODE, mode, Path.of(""));
        String fov = requireNonNull(command).commandLine().getParseResult().matchedOptionValue("--fov", "");
        Scene scene = sceneFlags.read(
                material == null ? null : Path.of(material),
                fov.isEmpty() ? given : given.withParsed(SceneSettings.FOV, fov, Path.of("")),
                this::remark);
        report(output.write("", SceneExport.of(scene, target), InputFiles.of(scene.files()), progress("writing")));
    }

    private static String sceneTargets() {
        return SceneExport.targets().stream().map(ExportTarget::toString).collect(joining(", "));
    }

    private void refuseFlags(Predicate<String> refused, String reason) {
        for (OptionSpec given :
                requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
            if (refused.test(given.longestName())) {
                throw new UsageException(given.longestName() + " " + reason);
            }
        }
    }

    private void exportEach(List<String> materials) {
        // A wrong flag or preset is wrong for all of them, and is said once.
        List<Settings> settings = materials.stream().map(flags::settings).toList();
        // The export of one material must not replace the files of another.
        List<FileStamp> sources =
                settings.stream().flatMap(each -> sourcesOf(each).stream()).toList();
        Set<String> taken = new HashSet<>();
        List<String> failed = new ArrayList<>();
        for (int i = 0; i < materials.size(); i++) {
            try {
                export(
                        settings.get(i),
                        sources,
                        loaded -> FileNames.distinct(Markup.identifier(nameOf(loaded)), taken));
            } catch (ParallaxException e) {
                remark(String.valueOf(e.getMessage()));
                failed.add(materials.get(i));
            }
        }
        if (!failed.isEmpty()) {
            throw new ParallaxException("exported " + (materials.size() - failed.size()) + " of " + materials.size()
                    + " materials; not " + String.join(", ", failed));
        }
    }

    private List<FileStamp> sourcesOf(Settings settings) {
        try {
            return MaterialLoader.filesOf(settings, searchCache);
        } catch (ParallaxException reportedWhenItIsLoaded) {
            return List.of();
        }
    }

    /** Loads at the size, and under the name, that the flags ask for. */
    private List<LoadedPart> loadForExport(Settings settings, Exporter exporter) {
        List<LoadedPart> parts = load(
                Resolver.forLoading(settings, exporter.profile().host()),
                new MaterialLoader(new MapSizes(() -> maxSize, ImageDecoder.MAX_SIDE, "--max-size"), false));
        String wanted = name;
        return wanted == null
                ? parts
                : parts.stream()
                        .map(part -> new LoadedPart(
                                part.name(),
                                part.material().named(parts.size() > 1 ? wanted + "_" + part.name() : wanted),
                                part.mesh()))
                        .toList();
    }

    private void export(Settings settings, List<FileStamp> otherSources, Function<List<LoadedPart>, String> subfolder) {
        List<LoadedPart> parts = loadForExport(settings, target.exporter());
        String folder = subfolder.apply(parts);
        List<FileStamp> sources =
                Stream.concat(filesOf(parts).stream(), otherSources.stream()).toList();
        List<List<IgnoredSetting>> ignored = new ArrayList<>();
        for (LoadedPart part : parts) {
            ExportRequest request = target.request(
                    flags.template(),
                    part.material(),
                    PartSettings.of(settings, part.name()),
                    pass,
                    progress("baking"));
            List<ExportRequest> variants = all ? request.inEveryVariant() : List.of(request);
            Bundle bundle = Bundle.of(variants);
            if ((all || scroll) && request.profile().carriesScroll()) {
                ScrollFiles.add(bundle, request.profile().language().source());
            }
            OutputFolder.Written written = output.write(
                    parts.size() > 1 ? Path.of(folder, part.name()).toString() : folder,
                    bundle,
                    inputs(settings, sources),
                    progress("writing"));
            report(written);
            if (target == ExportTarget.THREE || target == ExportTarget.THREE_WEBGPU) {
                remarkOnSize(written, part.material());
            }
            if (request.config().tracesEnvelopesAlone() && hasFineHeights(part.material())) {
                remark("the envelope map keeps 8 bits of the heights of "
                        + part.material().name() + "; if close-ups show terraces, use --variant envelope:full-heights");
            }
            request.profile().shortfalls(request.config()).forEach(line -> remark(target + ": " + line));
            ignored.add(acrossVariants(
                    variants.stream().map(each -> each.config().ignored()).toList()));
        }
        warn(IgnoredSetting.across(
                ignored,
                parts.stream()
                        .map(part -> PartSettings.own(settings, part.name()))
                        .toList()));
    }

    /** A download of under a megabyte is not worth a remark. */
    private void remarkOnSize(OutputFolder.Written written, LoadedMaterial material) {
        double megabytes = written.files().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                / 1e6;
        if (megabytes < 1) {
            return;
        }
        remark(
                String.format(Locale.ROOT, "the export takes %.1f MB", megabytes)
                        + (material.isBlend()
                                ? ""
                                : "; for a smaller download, --plugin --target three keeps your own files and bakes in the browser"));
    }

    /** Whether envelope could gain from the full heights of a material. */
    private static boolean hasFineHeights(LoadedMaterial material) {
        MapOrigin heights = material.sources().maps().get(Role.HEIGHT);
        return heights != null
                && heights.header().bits() > Byte.SIZE
                && !material.isBlend()
                && material.heights().filter() == Filter.LINEAR;
    }

    /** A model of several parts goes by its file's name. */
    private static String nameOf(List<LoadedPart> parts) {
        LoadedMaterial first = parts.get(0).material();
        return first.sources()
                .model()
                .map(file -> FileNames.withoutExtension(FileNames.of(file)))
                .orElse(first.name());
    }
}
