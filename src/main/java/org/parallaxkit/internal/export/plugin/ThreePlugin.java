package org.parallaxkit.internal.export.plugin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.ThreeModule;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.FloatLiterals;

/** An npm package for three.js's WebGLRenderer. */
final class ThreePlugin implements Plugin {
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "webp");

    /** three.js's name for each map. */
    private static final Map<Role, String> PROPERTIES = Map.of(
            Role.ALBEDO,
            "map",
            Role.NORMAL,
            "normalMap",
            Role.HEIGHT,
            "heightMap",
            Role.ROUGHNESS,
            "roughnessMap",
            Role.METALLIC,
            "metalnessMap",
            Role.OCCLUSION,
            "aoMap",
            Role.EMISSION,
            "emissiveMap");

    /** The channel that three.js reads of each map of one value. */
    private static final Map<Role, Integer> CHANNELS = Map.of(Role.OCCLUSION, 0, Role.ROUGHNESS, 1, Role.METALLIC, 2);

    @Override
    public void add(PluginRequest request, Bundle bundle) {
        SharedShader shader = new SharedShader(request.template(), ExportTarget.THREE);
        // three.js has a define of its own for a material with two sides.
        String glsl = shader.text(
                List.of(Switch.SHADOWS, Switch.DEPTH_OFFSET, Switch.SILHOUETTE, Switch.TRIPLANAR, Switch.CUTOUT),
                Set.of(),
                each -> SharedShader.withConstants(ThreeModule.hostOf(each)).text());
        Map<String, String> blanks = Map.of(
                "version",
                VERSION,
                "glsl",
                Markup.inTemplateLiteral(glsl),
                "bake",
                Markup.inTemplateLiteral(shader.bake()),
                "patch",
                Boilerplate.file("three-patch.js", Map.of()));
        Stream.of("package.json", "index.js", "index.d.ts", "baker.js", "shader.js", "footprints.html")
                .forEach(file -> bundle.add(file, Boilerplate.file("plugins/three/" + file, blanks)));
        bundle.addReadme(Boilerplate.file("plugins/three/README.md", Map.of()));
        request.materials().forEach(material -> addMaterial(material, bundle));
    }

    /** three.js multiplies a fixed channel by one number, and does not even that to the occlusion. */
    private static boolean isUsable(PluginMap map) {
        return !CHANNELS.containsKey(map.role())
                || (CHANNELS.get(map.role()) == map.channel()
                        && Math.abs(map.atBlack()) < 0.005
                        && (map.role() != Role.OCCLUSION || Math.abs(map.atWhite() - 1) < 0.005));
    }

    private static void addMaterial(ExportRequest material, Bundle bundle) {
        String folder = "materials/" + material.name() + "/";
        Map<Role, PluginMap> maps = PluginMap.allOf(material, EXTENSIONS, ThreePlugin::isUsable);
        maps.values().forEach(map -> map.addTo(bundle, folder));
        ShaderConfig.SurfaceValues surface = material.config().surface();
        PluginMap heights = requireNonNull(maps.get(Role.HEIGHT));
        ToDoubleFunction<Role> gain = role -> Optional.ofNullable(maps.get(role))
                .map(map -> map.atWhite() - map.atBlack())
                .orElse(1.0);
        double scale = surface.normals().scale();
        bundle.add(
                folder + "index.js",
                Boilerplate.file(
                        "plugins/three/material.js",
                        material,
                        Map.of(
                                "maps",
                                maps.values().stream()
                                        .map(map -> "  " + PROPERTIES.get(map.role()) + ": new URL('./" + map.fileName()
                                                + "', import.meta.url),\n")
                                        .collect(joining()),
                                "flipY",
                                Boolean.toString(!material.values().uvsRunDown()),
                                "tiling",
                                FloatLiterals.of(surface.tiling(), ", "),
                                "wrap",
                                material.config().material().wrap() == Wrap.REPEAT
                                        ? "RepeatWrapping"
                                        : "ClampToEdgeWrapping",
                                "standard",
                                "roughness: "
                                        + ValueType.plain(
                                                maps.containsKey(Role.ROUGHNESS)
                                                        ? gain.applyAsDouble(Role.ROUGHNESS)
                                                        : surface.roughness())
                                        + ", metalness: "
                                        + ValueType.plain(
                                                maps.containsKey(Role.METALLIC) ? gain.applyAsDouble(Role.METALLIC) : 0)
                                        + ", normalScale: new THREE.Vector2("
                                        + FloatLiterals.of(
                                                List.of(scale, scale * gain.applyAsDouble(Role.NORMAL)), ", ")
                                        + ")"
                                        + (maps.containsKey(Role.EMISSION)
                                                ? ", emissive: 0xffffff, emissiveIntensity: "
                                                        + ValueType.plain(surface.emission())
                                                : "")
                                        + (Switch.CUTOUT.isOnIn(material)
                                                ? ", alphaTest: " + ValueType.plain(surface.alphaCutoff())
                                                : "")
                                        + (Switch.TWO_SIDED.isOnIn(material) ? ", side: THREE.DoubleSide" : ""),
                                "parallax",
                                "heightChannel: " + heights.channel() + ", heightRange: ["
                                        + FloatLiterals.of(List.of(heights.atBlack(), heights.atWhite()), ", ")
                                        + "], strength: " + ValueType.plain(surface.strength())
                                        + ", stepPixels: "
                                        + ValueType.plain(
                                                material.config().tracing().stepPixels())
                                        + ", shadows: " + Switch.SHADOWS.isOnIn(material) + ", depthOffset: "
                                        + Switch.DEPTH_OFFSET.isOnIn(material)
                                        + ", silhouette: " + Switch.SILHOUETTE.isOnIn(material) + ", triplanar: "
                                        + Switch.TRIPLANAR.isOnIn(material))));
        bundle.add(folder + "index.d.ts", Boilerplate.file("plugins/three/material.d.ts", Map.of()));
    }
}
