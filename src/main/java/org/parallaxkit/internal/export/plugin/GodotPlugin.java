package org.parallaxkit.internal.export.plugin;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.GodotPictures;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;

/** An addon for Godot 4. The output folder is the project's own, or one that is laid out like it. */
final class GodotPlugin implements Plugin {
    private static final String ADDON = "addons/parallax_kit/";
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "webp", "tga", "bmp");
    private static final List<String> FILES = List.of(
            "plugin.cfg",
            "plugin.gd",
            "parallax_material.gd",
            "envelope_baker.gd",
            "demo/footprints.gd",
            "demo/footprints.tscn");

    /** The property of ParallaxMaterial for each map. */
    private static final Map<Role, String> PROPERTIES = Map.of(
            Role.ALBEDO,
            "albedo",
            Role.NORMAL,
            "normal",
            Role.HEIGHT,
            "height",
            Role.ROUGHNESS,
            "roughness",
            Role.METALLIC,
            "metallic",
            Role.OCCLUSION,
            "ao",
            Role.EMISSION,
            "emission");

    @Override
    public void add(PluginRequest request, Bundle bundle) {
        SharedShader shader = new SharedShader(request.template(), ExportTarget.GODOT);
        bundle.add(
                ADDON + "parallax.gdshaderinc", shader.text(List.of(Switch.values()), Set.of(), GodotPlugin::textOf));
        bundle.add(
                ADDON + "bake.gdshader",
                Boilerplate.file("plugins/godot/bake.gdshader", Map.of("bake", shader.bake())));
        FILES.forEach(file ->
                bundle.add(ADDON + file, Boilerplate.file("plugins/godot/" + file, Map.of("version", VERSION))));
        // The output folder may be a project that has a README of its own.
        bundle.addReadme(ADDON, Boilerplate.file("plugins/godot/README.md", Map.of()));
        request.materials()
                .forEach(material ->
                        addMaterial(material, PluginMap.rootAbove(request.folder(), "project.godot"), bundle));
    }

    private static String textOf(SurfaceShader shader) {
        return SharedShader.withConstants(shader.host("godot.gdshader", "vertex", "fragment", "light"))
                .withVariables((variable, code) -> switch (variable.name()) {
                    // PI is built in.
                    case "PI" -> "";
                    case "uEnvelopeMap" -> code.replace(";", " : filter_linear_mipmap, repeat_enable;");
                    case "uTint", "uEmissionTint" -> code.replace(";", " : source_color;");
                    default ->
                        variable.type().equals("sampler2D")
                                        && variable.storage().equals("uniform")
                                ? code.replace(
                                        ";",
                                        " : "
                                                + (variable.name().matches("u(Albedo|Emission)Map")
                                                        ? "source_color, "
                                                        : "")
                                                + "hint_default_white, filter_linear_mipmap_anisotropic, repeat_enable;")
                                : code;
                })
                .text()
                .replace("shader_type spatial;\n", "")
                .replaceAll("(?m)^# ", "#");
    }

    private static void addMaterial(ExportRequest material, Optional<Path> project, Bundle bundle) {
        String folder = "materials/" + material.name() + "/";
        List<String> resources = new ArrayList<>();
        List<String> values = new ArrayList<>();
        Map<Role, PluginMap> maps = PluginMap.allOf(material, EXTENSIONS, map -> true);
        maps.forEach((role, map) -> {
            String property = requireNonNull(PROPERTIES.get(role));
            String path = map.ownBelow(project)
                    .map(file -> "res://"
                            + project.orElseThrow().relativize(file).toString().replace('\\', '/'))
                    .orElseGet(() -> {
                        map.addTo(bundle, folder);
                        GodotPictures.addSettings(bundle, folder + map.fileName(), role != Role.HEIGHT, false, false);
                        return map.fileName();
                    });
            resources.add("[ext_resource type=\"Texture2D\" path=\"" + path.replace("\"", "\\\"") + "\" id=\""
                    + property + "\"]");
            values.add(property + "_texture = ExtResource(\"" + property + "\")");
            if (role == Role.NORMAL) {
                values.add("normal_flip_green = " + (map.atWhite() < map.atBlack()));
            } else if (!role.isColour()) {
                values.add(property + "_texture_channel = " + map.channel());
                values.add(property + "_texture_range = " + vector(List.of(map.atBlack(), map.atWhite())));
            }
        });
        ShaderConfig.SurfaceValues surface = material.config().surface();
        values.addAll(List.of(
                "strength = " + FloatLiterals.of(surface.strength()),
                "step_pixels = " + FloatLiterals.of(material.config().tracing().stepPixels()),
                "normal_scale = " + FloatLiterals.of(surface.normals().scale()),
                "roughness = " + FloatLiterals.of(maps.containsKey(Role.ROUGHNESS) ? 1 : surface.roughness()),
                "metallic = " + FloatLiterals.of(maps.containsKey(Role.METALLIC) ? 1 : 0),
                "emission = " + (maps.containsKey(Role.EMISSION) ? "Color(1, 1, 1, 1)" : "Color(0, 0, 0, 1)"),
                "emission_energy = " + FloatLiterals.of(surface.emission()),
                "alpha_cutoff = " + FloatLiterals.of(surface.alphaCutoff()),
                "uv_scale = " + vector(surface.tiling()),
                // Godot tiles from the top of the picture, and we do from its bottom.
                "uv_offset = " + vector(List.of(0.0, 1 - surface.tiling().get(1)))));
        Arrays.stream(Switch.values())
                .filter(each -> each.isOnIn(material))
                .forEach(each -> values.add(each.name().toLowerCase(Locale.ROOT) + " = true"));
        bundle.add(
                folder + material.name() + ".tres",
                Boilerplate.file(
                        "plugins/godot/material.tres",
                        Map.of("resources", String.join("\n", resources), "values", String.join("\n", values))));
    }

    private static String vector(List<Double> pair) {
        return "Vector2(" + FloatLiterals.of(pair, ", ") + ")";
    }
}
