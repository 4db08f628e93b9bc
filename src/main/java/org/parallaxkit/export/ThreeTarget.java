package org.parallaxkit.export;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Set;
import org.parallaxkit.material.SurfaceSettings;
import org.parallaxkit.setting.ValueType;
import org.parallaxkit.shader.MapRole;
import org.parallaxkit.shader.ShaderText;
import org.parallaxkit.shader.SurfaceShader;

/** An ES module that adds parallax to three.js's MeshStandardMaterial, and a page that shows it. */
final class ThreeTarget implements Exporter {
    /** The maps that three.js reads itself, by its names for them. */
    private static final Map<String, String> PROPERTIES = Map.of(
            "uAlbedoMap",
            "map",
            "uNormalMap",
            "normalMap",
            "uRoughnessMap",
            "roughnessMap",
            "uMetallicMap",
            "metalnessMap",
            "uOcclusionMap",
            "aoMap",
            "uOpacityMap",
            "alphaMap");

    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader =
                job.hosted().with("PARALLAX_SPLIT_HEIGHT", "").without("PARALLAX_TRIPLANAR", "PARALLAX_OPACITY_MAP");
        ShaderText text =
                shader.host("three.glsl", "traceRelief", "readShifted", "reliefFrame", "finishRelief", "reliefLit");
        Set<String> uniforms = text.uniforms().keySet();

        StringBuilder maps = new StringBuilder();
        for (Slot slot : Slot.all(job)) {
            if (uniforms.contains(slot.uniform()) || PROPERTIES.containsKey(slot.uniform())) {
                maps.append(String.format(
                                "  %s: { file: '%s', srgb: %b, repeats: %b },",
                                PROPERTIES.getOrDefault(slot.uniform(), slot.uniform()),
                                DataFile.add(job, bundle, slot, false),
                                slot.kind() == Slot.Kind.COLOUR,
                                slot.repeats()))
                        .append('\n');
            }
        }
        String values = job.values(uniforms).entrySet().stream()
                .map(value -> "  " + value.getKey() + ": "
                        + (value.getValue().size() == 1
                                ? Job.literal(value.getValue(), "")
                                : "[" + Job.literal(value.getValue(), ", ") + "]")
                        + ",\n")
                .collect(joining());
        Set<MapRole> roles = job.material().roles();
        String standard = "roughness: "
                + (roles.contains(MapRole.ROUGHNESS) ? "1" : job.settings().text(SurfaceSettings.ROUGHNESS))
                + ", metalness: " + (roles.contains(MapRole.METALLIC) ? "1" : "0")
                + (roles.contains(MapRole.OPACITY)
                        ? ", alphaTest: " + job.settings().text(SurfaceSettings.ALPHA_CUTOFF)
                        : "");

        bundle.add(
                job.stem() + ".js",
                Boilerplate.fill(
                        "three.js",
                        job,
                        Map.of(
                                "glsl",
                                text.text().replaceAll("[\\\\`$]", "\\\\$0"),
                                "maps",
                                maps.toString(),
                                "values",
                                values,
                                "standard",
                                standard)));
        bundle.add(
                job.stem() + ".html",
                Boilerplate.fill(
                        "three.html",
                        job,
                        Map.of(
                                "shape",
                                ValueType.plain(
                                        (double) job.material().heights().height()
                                                / job.material().heights().width()))));
        bundle.add("parallax-data.js", Boilerplate.fill("parallax-data.js", job, Map.of()));
        bundle.describe(job.stem(), text.uniforms(), shader.defines());
    }
}
