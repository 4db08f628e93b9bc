package org.parallaxkit.internal.export.plugin;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.UnityTarget;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A package for Unity's Package Manager. The output folder is the package. */
final class UnityPlugin implements Plugin {
    private static final String SHADER = "Runtime/Parallax.shader";
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "tga", "bmp", "tif", "tiff", "psd");
    private static final List<Switch> KEYWORDS =
            List.of(Switch.SHADOWS, Switch.DEPTH_OFFSET, Switch.SILHOUETTE, Switch.TRIPLANAR, Switch.CUTOUT);
    private static final Map<String, String> STEM = Map.of("stem", "Parallax", "version", VERSION);

    @Override
    public void add(PluginRequest request, Bundle bundle) {
        UnityMeta meta = new UnityMeta(bundle, "plugin");
        Stream.of("Runtime", "Editor").forEach(meta::addFolder);
        Stream.of(
                        "package.json",
                        "Editor/ParallaxKit.Editor.asmdef",
                        "Editor/EnvelopeBaker.cs",
                        "Editor/ParallaxAssets.cs",
                        "Editor/ParallaxGui.cs",
                        "Editor/ParallaxConverter.cs")
                .forEach(file -> meta.add(file, Boilerplate.file("plugins/unity/" + file, STEM)));
        // The material's Cull decides whether a back face is drawn at all.
        String tracer = new SharedShader(request.template(), ExportTarget.UNITY)
                .text(KEYWORDS, Set.of(Switch.TWO_SIDED), UnityPlugin::tracerOf);
        meta.add(
                "Runtime/Parallax.hlsl",
                Boilerplate.file(
                        "unity-common.hlsl",
                        Map.of(
                                "cuts",
                                "(PARALLAX_CUTOUT || PARALLAX_SILHOUETTE)",
                                "depth",
                                "PARALLAX_DEPTH_OFFSET",
                                "sinks",
                                "1",
                                "weights",
                                "0",
                                "values",
                                Boilerplate.file("plugins/unity/values.hlsl", Map.of()),
                                "textures",
                                Boilerplate.file("plugins/unity/textures.hlsl", Map.of()),
                                "tracer",
                                tracer)));
        meta.add("Runtime/Parallax_urp.hlsl", Boilerplate.file("unity-urp.hlsl", STEM));
        meta.add("Runtime/Parallax_builtin.cginc", Boilerplate.file("unity-builtin.cginc", STEM));
        String opaque = "\"RenderType\" = \"Opaque\"";
        meta.add(
                SHADER,
                Boilerplate.file(
                        "unity.shader",
                        Map.of(
                                "stem",
                                "Parallax",
                                "title",
                                "Parallax",
                                "properties",
                                Boilerplate.file("plugins/unity/properties.shader", Map.of()),
                                "tags",
                                opaque,
                                "urpTags",
                                opaque,
                                "blending",
                                "",
                                "cull",
                                "[_Cull]",
                                "keywords",
                                KEYWORDS.stream()
                                        .map(each -> "#pragma shader_feature_local " + each.macro())
                                        .collect(joining("\n"))
                                        .indent(12),
                                "editor",
                                "\n    CustomEditor \"ParallaxKit.ParallaxGui\"\n")));
        bundle.addReadme(Boilerplate.file("plugins/unity/README.md", Map.of()));
        meta.addFor("README.md");
        if (!request.materials().isEmpty()) {
            meta.addFolder("Materials");
        }
        request.materials()
                .forEach(material ->
                        addMaterial(material, PluginMap.rootAbove(request.folder(), "ProjectSettings"), meta));
    }

    private static String tracerOf(SurfaceShader shader) {
        ShaderText text = SharedShader.withConstants(shader.host("unity.glsl", "readReliefFrom", "reliefLit"));
        return HlslTranslator.translateWithTextures(
                        text.renamed(Bundle.ownUniforms(text).stream()
                                .collect(toMap(Variable::name, uniform -> UnityTarget.property(uniform.name())))),
                        name -> "sampler" + name)
                .global();
    }

    private static void addMaterial(ExportRequest material, Optional<Path> project, UnityMeta meta) {
        String folder = "Materials/" + material.name();
        meta.addFolder(folder);
        ShaderConfig.SurfaceValues surface = material.config().surface();
        Map<Role, PluginMap> maps = PluginMap.allOf(material, EXTENSIONS, map -> true);
        StringBuilder textures = new StringBuilder();
        Map<String, Double> floats = new TreeMap<>(Map.of(
                "_Strength",
                surface.strength(),
                "_StepPixels",
                material.config().tracing().stepPixels(),
                "_NormalScale",
                surface.normals().scale(),
                "_AlphaCutoff",
                surface.alphaCutoff(),
                "_Roughness",
                maps.containsKey(Role.ROUGHNESS) ? 1 : surface.roughness(),
                "_Metallic",
                maps.containsKey(Role.METALLIC) ? 1.0 : 0,
                "_HasNormalMap",
                maps.containsKey(Role.NORMAL) ? 1.0 : 0,
                "_Cull",
                Switch.TWO_SIDED.isOnIn(material) ? 0.0 : 2));
        double emission = maps.containsKey(Role.EMISSION) ? surface.emission() : 0;
        StringBuilder vectors = new StringBuilder(vector("_EmissionTint", emission, emission, emission));
        maps.forEach((role, map) -> {
            String name = UnityTarget.property(role.uniform());
            String guid = map.ownBelow(project)
                    .map(file -> Path.of(file + ".meta"))
                    .filter(Files::isRegularFile)
                    .flatMap(file -> UnityMeta.guidIn(TextFile.read(file, 8)))
                    .orElseGet(() -> addTexture(material, map, folder + "/", meta));
            textures.append("    - " + name + ":\n        m_Texture: {fileID: 2800000, guid: " + guid
                    + ", type: 3}\n        m_Scale: {x: "
                    + ValueType.plain(surface.tiling().get(0)) + ", y: "
                    + ValueType.plain(surface.tiling().get(1)) + "}\n        m_Offset: {x: 0, y: 0}\n");
            if (role == Role.NORMAL) {
                floats.put("_NormalGreen", map.atWhite() - map.atBlack());
            } else if (!role.isColour()) {
                floats.put(name + "Channel", (double) map.channel());
                vectors.append(vector(name + "Range", map.atBlack(), map.atWhite(), 0));
            }
        });
        List<Switch> on =
                KEYWORDS.stream().filter(each -> each.isOnIn(material)).toList();
        // The toggle of PARALLAX_SHADOWS is the property _SHADOWS.
        on.forEach(each -> floats.put("_" + each.name(), 1.0));
        meta.add(
                folder + "/" + material.name() + ".mat",
                Boilerplate.file(
                                "unity.mat",
                                Map.of(
                                        "stem",
                                        material.name(),
                                        "guid",
                                        meta.guid(SHADER),
                                        "lightmapFlags",
                                        emission > 0 ? "2" : "4",
                                        "twoSided",
                                        Switch.TWO_SIDED.isOnIn(material) ? "1" : "0",
                                        "textures",
                                        textures.toString(),
                                        "floats",
                                        floats.entrySet().stream()
                                                .map(value -> "    - " + value.getKey() + ": "
                                                        + ValueType.plain(value.getValue()) + "\n")
                                                .collect(joining()),
                                        "vectors",
                                        vectors.toString().stripTrailing()))
                        .replace(
                                "m_ShaderKeywords:",
                                on.stream()
                                        .map(each -> " " + each.macro())
                                        .collect(joining("", "m_ShaderKeywords:", ""))));
    }

    private static String vector(String name, double x, double y, double z) {
        return "    - " + name + ": {r: " + ValueType.plain(x) + ", g: " + ValueType.plain(y) + ", b: "
                + ValueType.plain(z) + ", a: 1}\n";
    }

    /** Returns the texture's GUID. */
    private static String addTexture(ExportRequest material, PluginMap map, String folder, UnityMeta meta) {
        String file = folder + map.fileName();
        map.addTo(meta.bundle(), folder);
        meta.bundle()
                .addImportSettings(
                        file + ".meta",
                        Boilerplate.file(
                                "unity.meta",
                                Map.of(
                                        "guid",
                                        meta.guid(file),
                                        "mipmaps",
                                        "1",
                                        "srgb",
                                        map.role().isColour() ? "1" : "0",
                                        "filter",
                                        "2",
                                        "anisotropy",
                                        "8",
                                        "wrap",
                                        material.config().material().wrap() == Wrap.REPEAT ? "0" : "1",
                                        "type",
                                        map.role() == Role.NORMAL ? "1" : "0",
                                        "keepsSize",
                                        "0",
                                        "format",
                                        "-1",
                                        "compression",
                                        map.role() == Role.HEIGHT ? "0" : "1")));
        return meta.guid(file);
    }
}
