package org.parallaxkit.internal.export.plugin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.material.Role;

/** The values of a material that reads a project's own maps, which the plugins for Godot and Unity hold alike. */
record PluginMaterial(ExportRequest request, Map<Role, PluginMap> maps) {
    /** The single numbers, by their names in snake case. */
    SortedMap<String, Double> numbers() {
        ShaderConfig config = request.config();
        SortedMap<String, Double> numbers = new TreeMap<>(Map.of(
                "strength", config.surface().strength(),
                "depth_metres", config.surface().depthMetres(),
                "midlevel", config.tracing().midlevel(),
                "step_pixels", config.tracing().stepPixels(),
                "light_radius", config.shadows().lightRadius(),
                "horizon_occlusion_amount", config.shadows().occlusion(),
                "normal_scale", config.surface().normals().scale(),
                "alpha_cutoff", config.surface().alphaCutoff(),
                "roughness",
                        maps.containsKey(Role.ROUGHNESS)
                                ? gain(Role.ROUGHNESS)
                                : config.surface().roughness(),
                "metallic", maps.containsKey(Role.METALLIC) ? gain(Role.METALLIC) : 0));
        numbers.put("water_level", config.water().level());
        return numbers;
    }

    /** A range that starts at 0 is a plain factor, which artists expect on the slider of the roughness or the metalness. */
    private double gain(Role role) {
        List<Double> factors = request.config().surface().factors().range(role);
        return role != Role.OCCLUSION && factors.get(0) == 0 && factors.get(1) > 0 ? factors.get(1) : 1;
    }

    /** What black and white in a map's file stand for, before that slider multiplies them. */
    List<Double> range(Role role) {
        PluginMap map = requireNonNull(maps.get(role));
        List<Double> factors = request.config().surface().factors().range(role);
        return Stream.of(map.atBlack(), map.atWhite())
                .map(stored ->
                        Math.round(1e6 * (factors.get(0) + stored * (factors.get(1) - factors.get(0))) / gain(role))
                                / 1e6)
                .toList();
    }

    /** A missing map is white, so a material without an emission map has a black tint. */
    List<Double> emissionTint() {
        return maps.containsKey(Role.EMISSION)
                ? request.config().surface().factors().emissionTint()
                : List.of(0.0, 0.0, 0.0);
    }
}
