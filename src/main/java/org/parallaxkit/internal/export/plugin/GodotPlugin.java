package org.parallaxkit.internal.export.plugin;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.GodotFiles;
import org.parallaxkit.internal.export.target.GodotPictures;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** An addon for Godot 4. The output folder is a project, a folder within one, or a folder that is laid out like one. */
record GodotPlugin(Path folder) implements Plugin {
    private static final String ADDON = "addons/parallax_kit/";
    private static final Set<String> EXTENSIONS = Set.of("png", "jpg", "jpeg", "webp", "tga", "bmp");
    private static final List<String> FILES = List.of(
            "README.md",
            "plugin.cfg",
            "plugin.gd",
            "parallax_material.gd",
            "material_shader.gd",
            "standard_conversion.gd",
            "envelope_map.gd",
            "envelope_baker.gd",
            "horizon_baker.gd",
            "mesh_uvs.gd",
            "bake.gdshader",
            "bake_horizon.gdshader",
            "editor/import_check.gd",
            "editor/game_export.gd",
            "editor/cpu_baker.gd",
            "editor/cpu_horizon_baker.gd",
            "demo/footprints.gd",
            "demo/footprints.tscn");

    private static final String PROPERTY = """
            ## %2$s
            @export var %1$s: bool = false:
            \tset(value):
            \t\t%1$s = value
            \t\t_update()
            """;

    @Override
    public TargetProfile profile() {
        return ExportTarget.GODOT
                .exporter()
                .profile()
                .withHost(host -> host.asPlugin(Switch.CUTOUT, Switch.TWO_SIDED, Switch.CLAMP_U, Switch.CLAMP_V)
                        .with(Trait.USER_MAPS)
                        .ignoring(List.of(SurfaceSettings.ANISOTROPY), "Godot sets that for the whole project"));
    }

    @Override
    public String marker() {
        return ADDON + "plugin.cfg";
    }

    private Optional<Path> project() {
        return FileNames.rootAbove(folder, "project.godot");
    }

    @Override
    public Optional<Path> sharedFolder() {
        return project().filter(root -> !root.equals(folder.toAbsolutePath().normalize()));
    }

    @Override
    public void addShared(PluginContents contents, Bundle bundle) {
        String shader = GodotFiles.shader(
                GodotFiles.hostOf(shader(contents.template(), Settings.NONE)),
                GodotPlugin::hintsOf,
                Uniform.values(
                        SurfaceInputs.OF_MATERIAL, MaterialValues.exported(sharedConfig(Settings.NONE)), name -> true));
        bundle.add(ADDON + "parallax.gdshaderinc", shader.replace("shader_type spatial;\n", ""));
        Map<String, String> blanks = Map.of(
                "version",
                VERSION,
                "format",
                String.valueOf(MATERIAL_FORMAT),
                "bake",
                SurfaceShader.bake(contents.template(), BakeKind.ENVELOPE)
                        .text()
                        .replace("uPrevious;", "uPrevious : hint_screen_texture, filter_nearest;"),
                "bakeHorizon",
                SurfaceShader.bake(contents.template(), BakeKind.HORIZON)
                        .text()
                        .replace("uEnvelopes;", "uEnvelopes : filter_linear_mipmap, repeat_enable;")
                        .replace("uOpacities;", "uOpacities : filter_linear, repeat_enable;"),
                "switches",
                profile().host().switches().stream()
                        .map(each -> '"' + propertyOf(each) + '"')
                        .collect(joining(", ")),
                "properties",
                Switch.offered().stream()
                        .map(each -> PROPERTY.formatted(propertyOf(each), each.help()))
                        .collect(joining()));
        bundle.add(ADDON + "LICENSE", Bundled.bytes("LICENSE"));
        FILES.forEach(file -> bundle.add(ADDON + file, Boilerplate.ofPlugin("godot/" + file, blanks)));
    }

    private static String hintsOf(String sampler) {
        return sampler.matches("u(Envelope|\\w+Horizon)Map")
                ? "filter_linear_mipmap, repeat_enable"
                : (sampler.matches("u(Albedo|Emission)Map") ? "source_color, " : "")
                        + (sampler.equals(Role.NORMAL.uniform()) ? "hint_normal" : "hint_default_white")
                        + ", MAP_SAMPLING";
    }

    private static String propertyOf(Switch each) {
        return each.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        String own = "materials/" + request.name() + "/";
        GodotFiles material = new GodotFiles();
        material.setResource("script", "Script", "script", "res://" + ADDON + "parallax_material.gd");
        PluginMaterial values = new PluginMaterial(request, PluginMap.allOf(request, EXTENSIONS, map -> true));
        values.maps().forEach((role, map) -> {
            String name = role == Role.OCCLUSION ? "ao" : role.toString();
            String path = map.ownBelow(project())
                    .map(file -> "res://" + FileNames.relative(project().orElseThrow(), file))
                    .orElseGet(() -> {
                        map.addTo(bundle, own);
                        // One file may hold several maps. Heights must not be compressed, and only normals can do
                        // without blue.
                        Set<Role> held = values.maps().values().stream()
                                .filter(other -> other.fileName().equals(map.fileName()))
                                .map(PluginMap::role)
                                .collect(toSet());
                        GodotPictures.addSettings(
                                bundle,
                                own + map.fileName(),
                                !held.contains(Role.HEIGHT),
                                held.equals(Set.of(Role.NORMAL)),
                                false);
                        return map.fileName();
                    });
            material.setResource(name + "_texture", "Texture2D", name, path);
            if (role == Role.NORMAL) {
                material.set("normal_flip_green", map.atWhite() < map.atBlack());
            } else if (!role.isColour()) {
                material.set(name + "_texture_channel", map.channel());
                material.setNumbers(name + "_texture_range", values.range(role));
            }
        });
        ShaderConfig.SurfaceValues surface = request.config().surface();
        values.numbers().forEach((name, value) -> material.setNumbers(name, List.of(value)));
        material.setColour("albedo_color", surface.factors().tintWithOpacity());
        material.setColour("emission", values.emissionTint());
        material.setNumbers("emission_energy", List.of(surface.emission()));
        material.setColour("water_tint", request.config().water().tint());
        material.setNumbers("repeat_grid", request.config().blending().repeatGrid());
        material.setNumbers("uv_scale", surface.tiling());
        material.setNumbers("uv_offset", surface.placement().offsetFromTop());
        List<Double> bounds = request.values().meshBounds().upsideDown().numbers();
        material.setNumbers("uv_bounds", bounds);
        request.config().host().switchesOnIn(request.config()).forEach(each -> material.set(propertyOf(each), true));
        material.set("metadata/parallax_format", MATERIAL_FORMAT);
        bundle.add(own + request.name() + ".tres", material.material(Optional.of("ParallaxMaterial")));
    }
}
