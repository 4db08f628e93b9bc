package org.parallaxkit.internal.export.plugin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.ThreeModule;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.glsl.WgslTranslator;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;

/** An npm package for three.js's WebGLRenderer and WebGPURenderer. */
record ThreePlugin() implements Plugin {
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "webp");
    private static final List<String> FILES = List.of(
            "README.md",
            "package.json",
            "index.js",
            "index.d.ts",
            "options.js",
            "warnings.js",
            "hooks.js",
            "passes.js",
            "webgpu.js",
            "webgpu.d.ts",
            "node-code.js",
            "node-bake-pass.js",
            "node-shaders.js",
            "example.html",
            "baker.js",
            "bake-pass.js",
            "horizon-baker.js",
            "baked-maps.js",
            "shader.js",
            "footprints.html");

    /** The channel that three.js reads of each map of one value. */
    private static final Map<Role, Integer> CHANNELS = Map.of(Role.OCCLUSION, 0, Role.ROUGHNESS, 1, Role.METALLIC, 2);

    /** three.js has a define of its own for a material with two sides. */
    @Override
    public TargetProfile profile() {
        return ExportTarget.THREE
                .exporter()
                .profile()
                .withHost(host -> host.asPlugin(Switch.CUTOUT).with(Trait.USER_MAPS));
    }

    @Override
    public String marker() {
        return "shader.js";
    }

    @Override
    public void addShared(PluginContents contents, Bundle bundle) {
        Map<String, String> blanks = Map.of(
                "version", VERSION,
                "glsl",
                        Markup.inTemplateLiteral(ThreeModule.hostOf(shader(contents.template(), Settings.NONE))
                                .text()),
                "bake",
                        Markup.inTemplateLiteral(SurfaceShader.bake(contents.template(), BakeKind.ENVELOPE)
                                .text()),
                "bakeHorizon",
                        Markup.inTemplateLiteral(SurfaceShader.bake(contents.template(), BakeKind.HORIZON)
                                .text()),
                "nodeShaders", nodeShaders(contents.template()),
                "patch", Boilerplate.file("three-patch.js", Map.of()),
                "switches",
                        Switch.offered().stream()
                                .map(each -> optionOf(each) + ": '" + each.name() + "'")
                                .collect(joining(", ")),
                "options",
                        Switch.offered().stream()
                                .map(each -> "  /** " + each.help() + " */\n  " + optionOf(each) + ": boolean;\n")
                                .collect(joining()));
        FILES.forEach(file -> bundle.add(file, Boilerplate.ofPlugin("three/" + file, blanks)));
    }

    /** The tracer and the two bakes for node materials, each as a constant that holds both of their languages. */
    private String nodeShaders(Template template) {
        // There the tracer reads every map itself, and so cuts out too.
        Host host = ExportTarget.THREE_WEBGPU
                .exporter()
                .profile()
                .hostIn(RenderPass.FORWARD)
                .asPlugin(Switch.CUTOUT, Switch.TWO_SIDED)
                .with(Trait.USER_MAPS);
        ShaderConfig config = Resolver.resolve(Settings.NONE, EnumSet.complementOf(EnumSet.of(Role.OPACITY)), host);
        return inBothLanguages(
                        "TRACER",
                        SurfaceShader.of(template, config)
                                .host("three-nodes.glsl", "traceRelief", "reliefLit", "reliefOpacity", "reliefMainUv"))
                + inBothLanguages("BAKE", SurfaceShader.bake(template, BakeKind.ENVELOPE))
                + inBothLanguages("BAKE_HORIZON", SurfaceShader.bake(template, BakeKind.HORIZON));
    }

    private static String inBothLanguages(String name, ShaderText text) {
        return "\nexport const %s = {\nwgsl: /* wgsl */ `\n%s`,\nglsl: /* glsl */ `\n%s`,\n};\n"
                .formatted(
                        name,
                        Markup.inTemplateLiteral(withoutComments(WgslTranslator.translateWithConditionals(text))),
                        Markup.inTemplateLiteral(withoutComments(ThreeModule.withoutUniforms(text))));
    }

    /** A bundler cannot take comments out of a string, and shader.js has the same ones to read. */
    private static String withoutComments(String shader) {
        return shader.replaceAll(" *//.*", "").replaceAll("\n{2,}", "\n");
    }

    private static String optionOf(Switch each) {
        return Markup.camelCase(each.name(), false);
    }

    /** three.js multiplies a fixed channel by one number, and does not even that to the occlusion. */
    private static boolean isUsable(PluginMap map) {
        return !CHANNELS.containsKey(map.role())
                || (CHANNELS.get(map.role()) == map.channel()
                        && Math.abs(map.atBlack()) < 0.005
                        && (map.role() != Role.OCCLUSION || Math.abs(map.atWhite() - 1) < 0.005));
    }

    @Override
    public void add(ExportRequest given, Bundle bundle) {
        ExportRequest request = ThreeModule.withStandardRanges(given);
        String folder = "materials/" + request.name() + "/";
        Map<Role, PluginMap> maps = PluginMap.allOf(request, EXTENSIONS, ThreePlugin::isUsable);
        maps.values().forEach(map -> map.addTo(bundle, folder));
        ShaderConfig config = request.config();
        ShaderConfig.SurfaceValues surface = config.surface();
        PluginMap heights = requireNonNull(maps.get(Role.HEIGHT));
        Mesh.UvBounds bounds = request.values().meshBounds();
        String options =
                "heightChannel: %s, heightRange: [%s], strength: %s, depthMetres: %s, midlevel: %s, stepPixels: %s, lightRadius: %s, horizonOcclusionAmount: %s, uvBounds: [%s]"
                                .formatted(
                                        heights.channel(),
                                        FloatLiterals.of(List.of(heights.atBlack(), heights.atWhite()), ", "),
                                        ValueType.plain(surface.strength()),
                                        ValueType.plain(surface.depthMetres()),
                                        ValueType.plain(config.tracing().midlevel()),
                                        ValueType.plain(config.tracing().stepPixels()),
                                        ValueType.plain(config.shadows().lightRadius()),
                                        ValueType.plain(config.shadows().occlusion()),
                                        FloatLiterals.of(
                                                (request.values().uvsRunDown() ? bounds.upsideDown() : bounds)
                                                        .numbers(),
                                                ", "))
                        + ", repeatGrid: [%s], waterLevel: %s, waterTint: [%s]"
                                .formatted(
                                        FloatLiterals.of(config.blending().repeatGrid(), ", "),
                                        ValueType.plain(config.water().level()),
                                        FloatLiterals.of(config.water().tint(), ", "))
                        + Switch.offered().stream()
                                .map(each -> ", " + optionOf(each) + ": " + request.has(each))
                                .collect(joining());
        Map<String, String> blanks = Map.of(
                "format", Integer.toString(MATERIAL_FORMAT),
                "maps",
                        maps.values().stream()
                                .map(map -> "  " + ThreeModule.PROPERTIES.getOrDefault(map.role(), "heightMap")
                                        + ": new URL('./" + map.fileName() + "', import.meta.url),\n")
                                .collect(joining()),
                "flipY", Boolean.toString(!request.values().uvsRunDown()),
                "tiling", FloatLiterals.of(surface.tiling(), ", "),
                "offset", FloatLiterals.of(surface.placement().offset(), ", "),
                "offsetFromTop", FloatLiterals.of(surface.placement().offsetFromTop(), ", "),
                "sampling", ThreeModule.wrapModes(config.material().wrap()) + ", anisotropy: " + surface.anisotropy(),
                "standard",
                        ThreeModule.standard(
                                request,
                                surface.factors(),
                                role -> Optional.ofNullable(maps.get(role))
                                        .map(map -> map.atWhite() - map.atBlack())
                                        .orElse(1.0)),
                "parallax", options);
        bundle.add(folder + "index.js", Boilerplate.file("plugins/three/material.js", request, blanks));
        bundle.add(folder + "index.d.ts", Boilerplate.ofPlugin("three/material.d.ts", Map.of()));
    }
}
