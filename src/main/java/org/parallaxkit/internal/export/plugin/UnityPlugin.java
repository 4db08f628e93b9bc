package org.parallaxkit.internal.export.plugin;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.UnityFiles;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Settings;

/** A package for Unity's Package Manager. The output folder is the package. */
record UnityPlugin(Path folder) implements Plugin {
    private static final String SHADER = "Runtime/Parallax";
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "tga", "bmp", "tif", "tiff", "psd");
    private static final List<String> FILES = List.of(
            "README.md",
            "package.json",
            "Editor/ParallaxKit.Editor.asmdef",
            "Editor/EnvelopeBaker.cs",
            "Editor/HorizonBaker.cs",
            "Editor/ParallaxAssets.cs",
            "Editor/ParallaxBuild.cs",
            "Editor/ParallaxSelfCheck.cs",
            "Editor/ParallaxState.cs",
            "Editor/ParallaxGui.cs",
            "Editor/ParallaxConverter.cs");

    /** Each material sets this state, which is that of a solid unless it is a decal. */
    private static final String BLENDING = """
            Blend [_SrcBlend] [_DstBlend], One [_DstBlend]
            ZWrite [_ZWrite]
            Offset [_OffsetFactor], [_OffsetUnits]
            """;

    /** The values of that state for a decal. Unity's numbers for SrcAlpha and OneMinusSrcAlpha are 5 and 10. */
    private static final Map<String, Double> DECAL_STATE =
            Map.of("_SrcBlend", 5.0, "_DstBlend", 10.0, "_ZWrite", 0.0, "_OffsetFactor", -1.0, "_OffsetUnits", -4.0);

    @Override
    public TargetProfile profile() {
        return ExportTarget.UNITY
                .exporter()
                .profile()
                .withHost(host -> host.asPlugin(Switch.CUTOUT, Switch.RAISED).with(Trait.USER_MAPS));
    }

    @Override
    public String marker() {
        return SHADER + ".shader";
    }

    @Override
    public void addShared(PluginContents contents, Bundle bundle) {
        UnityMeta meta = new UnityMeta(bundle, "plugin");
        Stream.of("Runtime", "Editor").forEach(meta::addFolder);
        if (!contents.added().isEmpty()) {
            meta.addFolder("Materials");
        }
        Map<String, String> check = new SelfCheck().blanks("{ %s }");
        FILES.forEach(file -> meta.add(file, Boilerplate.ofPlugin("unity/" + file, check)));
        String toggles = Switch.offered().stream()
                .map(each -> "[Toggle(%s)] _%s (\"%s\", Float) = 0\n"
                        .formatted(
                                each.macro(),
                                each.name(),
                                Markup.camelCase(each.name(), true).replaceAll("\\B(?=[A-Z])", " ")))
                .collect(joining());
        Map<String, String> blanks = new HashMap<>(Map.of(
                "cuts", "(PARALLAX_CUTOUT || PARALLAX_SILHOUETTE || PARALLAX_DECAL)",
                "depth", "(PARALLAX_DEPTH_OFFSET && !PARALLAX_DECAL)",
                "sinks", "!PARALLAX_RAISED",
                "weights", "(PARALLAX_WATER && PARALLAX_VERTEX_WATER)",
                "values", Boilerplate.ofPlugin("unity/values.hlsl", Map.of()),
                "textures", Boilerplate.ofPlugin("unity/textures.hlsl", Map.of()),
                "title", "Parallax",
                "properties",
                        Boilerplate.ofPlugin(
                                "unity/properties.shader",
                                Map.of("toggles", toggles.indent(8), "format", Integer.toString(MATERIAL_FORMAT))),
                "keywords",
                        profile().host().switches().stream()
                                .map(each -> "#pragma shader_feature_local " + each.macro())
                                .collect(joining("\n"))
                                .indent(12),
                "editor", "\n    CustomEditor \"ParallaxKit.ParallaxGui\"\n"));
        String opaque = "\"RenderType\" = \"Opaque\"";
        blanks.putAll(Map.of("tags", opaque, "urpTags", opaque, "blending", BLENDING.indent(8), "cull", "[_Cull]"));
        // The material's Cull decides whether a back face is drawn at all.
        ShaderText tracer =
                UnityFiles.hostOf(shader(contents.template(), Settings.NONE.with(ShaderSettings.TWO_SIDED, true)));
        UnityFiles.addShader(meta, SHADER, tracer, blanks, UnaryOperator.identity());
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        UnityMeta meta = new UnityMeta(bundle, "plugin");
        String own = "Materials/" + request.name();
        meta.addFolder(own);
        ShaderConfig.SurfaceValues surface = request.config().surface();
        PluginMaterial values = new PluginMaterial(request, PluginMap.allOf(request, EXTENSIONS, map -> true));
        UnityFiles material = new UnityFiles();
        Map<String, Double> floats = new TreeMap<>(request.has(Switch.DECAL) ? DECAL_STATE : Map.of());
        values.maps().forEach((role, map) -> {
            String name = UnityFiles.property(role.uniform());
            ExportedTexture texture = request.textures().of(role);
            material.setTexture(
                    name,
                    guidInProject(request, map).orElseGet(() -> {
                        map.addTo(bundle, own + "/");
                        return UnityFiles.addImportSettings(meta, own + "/" + map.fileName(), texture, false, false);
                    }),
                    surface.placement());
            if (role == Role.NORMAL) {
                floats.put("_NormalGreen", map.atWhite() - map.atBlack());
            } else if (!role.isColour()) {
                floats.put(name + "Channel", (double) map.channel());
                material.set(name + "Range", values.range(role));
            }
        });
        values.numbers().forEach((name, value) -> floats.put("_" + Markup.camelCase(name, true), value));
        floats.put("_HasNormalMap", values.maps().containsKey(Role.NORMAL) ? 1.0 : 0);
        floats.put("_HasOcclusionMap", values.maps().containsKey(Role.OCCLUSION) ? 1.0 : 0);
        floats.put("_Cull", request.has(Switch.TWO_SIDED) ? 0.0 : 2);
        floats.put("_Format", (double) MATERIAL_FORMAT);
        // The toggle of PARALLAX_SHADOWS is the property _SHADOWS.
        request.config().host().switchesOnIn(request.config()).forEach(each -> floats.put("_" + each.name(), 1.0));
        floats.forEach((name, value) -> material.set(name, List.of(value)));
        material.set("_Tint", Srgb.encoded(surface.factors().tintWithOpacity()));
        material.set(
                "_EmissionTint",
                Stream.concat(values.emissionTint().stream().map(part -> part * surface.emission()), Stream.of(1.0))
                        .toList());
        material.set(
                "_WaterTint",
                Stream.concat(Srgb.encoded(request.config().water().tint()).stream(), Stream.of(1.0))
                        .toList());
        material.set("_RepeatGrid", request.config().blending().repeatGrid());
        material.set("_Bounds", request.values().meshBounds().numbers());
        meta.add(own + "/" + request.name() + ".mat", material.material(request.name(), meta.guid(marker()), request));
    }

    /** A file of the project is used where it lies, unless its import settings sample it in another way than is asked for. */
    private Optional<String> guidInProject(ExportRequest request, PluginMap map) {
        return map.ownBelow(FileNames.rootAbove(folder, "ProjectSettings"))
                .map(file -> Path.of(file + ".meta"))
                .filter(Files::isRegularFile)
                .map(file -> TextFile.read(file, 8))
                .filter(text -> Wrapping.repeating(
                                !text.matches("(?s).*wrap(U|Mode): 1.*"), !text.matches("(?s).*wrap(V|Mode): 1.*"))
                        .equals(request.config().material().wrap()))
                .filter(text -> !request.settings().isStated(SurfaceSettings.ANISOTROPY)
                        || text.matches(
                                "(?s).*aniso: " + request.config().surface().anisotropy() + "\\b.*"))
                .flatMap(UnityMeta::guidIn);
    }
}
