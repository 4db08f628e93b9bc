package org.parallaxkit.internal.export.target;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;

/** The parts that three.js's modules share: those of the plain export for either renderer, and those of the plugin's materials. */
public final class ThreeModule {
    /** three.js's name for each map that it reads itself. */
    public static final Map<Role, String> PROPERTIES = Map.of(
            Role.ALBEDO,
            "map",
            Role.NORMAL,
            "normalMap",
            Role.ROUGHNESS,
            "roughnessMap",
            Role.METALLIC,
            "metalnessMap",
            Role.OCCLUSION,
            "aoMap",
            Role.OPACITY,
            "alphaMap",
            Role.EMISSION,
            "emissiveMap");

    private ThreeModule() {}

    /** The GLSL that goes into three.js's own shader under WebGLRenderer. */
    public static ShaderText hostOf(SurfaceShader shader) {
        return shader.host(
                "three.glsl",
                "traceRelief",
                "readShifted",
                "reliefFrame",
                "finishRelief",
                "reliefNormal",
                "reliefLit",
                "reliefOffset",
                "reliefMaps");
    }

    /** GLSL for a node material, which declares the uniforms itself. */
    public static String withoutUniforms(ShaderText text) {
        List<Variable> uniforms = Bundle.ownUniforms(text);
        return text.withVariables((variable, code) -> uniforms.contains(variable) ? "" : code)
                .text();
    }

    /** The entry of MAPS for a texture, which is added to the bundle. */
    static String map(ExportRequest request, Bundle bundle, String key, ExportedTexture texture) {
        return "  " + key + ": { url: new URL('./" + request.textures().add(bundle, "", texture)
                + "', import.meta.url), isData: "
                + (texture.isBaked() || texture.is(Role.HEIGHT)) + ", srgb: " + texture.isColour() + ", "
                + wrapModes(texture.wrap())
                + ", sharp: " + texture.sharp() + ", anisotropy: " + texture.anisotropy() + " },\n";
    }

    /** The two wrap modes of a texture, as entries of an object. */
    public static String wrapModes(Wrapping wrap) {
        return "wrapS: THREE." + (wrap.repeatsU() ? "Repeat" : "ClampToEdge") + "Wrapping, wrapT: THREE."
                + (wrap.repeatsV() ? "Repeat" : "ClampToEdge") + "Wrapping";
    }

    /** A standard material can scale its roughness and metalness from 0, and its occlusion from 1. Any other range goes into the pixels. */
    public static ExportRequest withStandardRanges(ExportRequest request) {
        ExportRequest result = request;
        for (Role role : SurfaceSettings.RANGES.keySet()) {
            List<Double> range = request.config().surface().factors().range(role);
            if (role == Role.OCCLUSION ? range.get(1) != 1 : range.get(0) != 0) {
                Image map = MapFactor.between(range.get(0), range.get(1))
                        .appliedTo(request.material().map(role).orElseThrow(), false);
                result = result.with(
                        result.material().withMaps(Map.of(role, map)),
                        result.settings().with(requireNonNull(SurfaceSettings.RANGES.get(role)), List.of(0.0, 1.0)));
            }
        }
        return result;
    }

    /**
     * The parameters of a standard material, as entries of an object.
     *
     * @param factors those that three.js is to apply
     * @param gain what the values in each map's file have to be multiplied by; -1 turns a normal map's green
     */
    public static String standard(ExportRequest request, ShaderConfig.Factors factors, ToDoubleFunction<Role> gain) {
        ShaderConfig.SurfaceValues surface = request.config().surface();
        Predicate<Role> has = role ->
                request.config().material().has(role) || request.material().isBlend();
        ToDoubleFunction<Role> scale =
                role -> gain.applyAsDouble(role) * factors.range(role).get(1);
        Map<String, String> parameters = new LinkedHashMap<>();
        if (!factors.tint().equals(ShaderConfig.Factors.NONE.tint())) {
            parameters.put("color", colour(factors.tint()));
        }
        boolean isRoughByMap = has.test(Role.ROUGHNESS)
                || (request.has(Switch.TRIPLANAR) && !request.config().host().has(Trait.USER_MAPS));
        parameters.put(
                "roughness", ValueType.plain(isRoughByMap ? scale.applyAsDouble(Role.ROUGHNESS) : surface.roughness()));
        parameters.put("metalness", ValueType.plain(has.test(Role.METALLIC) ? scale.applyAsDouble(Role.METALLIC) : 0));
        parameters.put(
                "normalScale",
                "new THREE.Vector2("
                        + FloatLiterals.of(
                                List.of(
                                        surface.normals().scale(),
                                        surface.normals().scale() * gain.applyAsDouble(Role.NORMAL)),
                                ", ")
                        + ")");
        if (factors.range(Role.OCCLUSION).get(0) != 0) {
            parameters.put(
                    "aoMapIntensity",
                    ValueType.plain(1 - factors.range(Role.OCCLUSION).get(0)));
        }
        if (request.config().material().has(Role.EMISSION)) {
            parameters.put("emissive", colour(factors.emissionTint()));
            parameters.put("emissiveIntensity", ValueType.plain(surface.emission()));
        }
        if (factors.opacity() != 1) {
            parameters.put("opacity", ValueType.plain(factors.opacity()));
        }
        if (request.has(Switch.CUTOUT)) {
            parameters.put("alphaTest", ValueType.plain(surface.alphaCutoff()));
        }
        if (request.has(Switch.TWO_SIDED)) {
            parameters.put("side", "THREE.DoubleSide");
        }
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(joining(", "));
    }

    private static String colour(List<Double> linear) {
        return "new THREE.Color(" + FloatLiterals.of(linear, ", ") + ")";
    }

    /** The entries of VALUES. */
    static String values(ExportRequest request, List<Variable> uniforms) {
        return request.values().of(uniforms).entrySet().stream()
                .map(value -> "  " + value.getKey() + ": "
                        + (value.getValue().size() == 1
                                ? FloatLiterals.of(value.getValue(), "")
                                : "[" + FloatLiterals.of(value.getValue(), ", ") + "]")
                        + ",\n")
                .collect(joining());
    }

    /** The further parameters of a material that is a decal, each after a comma. */
    static String blending(ExportRequest request) {
        return request.config().mapping().decal()
                ? ", transparent: true, depthWrite: false, polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4"
                : "";
    }
}
