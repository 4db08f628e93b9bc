package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;

/** The parts that the modules for three.js's two renderers share. */
public final class ThreeModule {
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

    /** The entry of MAPS for a texture, which is added to the bundle. */
    static String map(ExportRequest request, Bundle bundle, String key, ExportedTexture texture) {
        return "  " + key + ": { url: new URL('./" + request.textures().add(bundle, "", texture)
                + "', import.meta.url), isData: "
                + (texture.isBaked() || texture.is(Role.HEIGHT)) + ", srgb: " + texture.isColour() + ", repeats: "
                + texture.repeats()
                + ", sharp: " + texture.sharp() + ", anisotropy: " + texture.anisotropy() + " },\n";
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
