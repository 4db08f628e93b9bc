package org.parallaxkit.internal.export;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.function.UnaryOperator;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/** Complete shaders, and a material for code with no engine around it: a JSON file of textures, sampler settings and uniform values. */
public final class PlainMaterial {
    private static final int FORMAT = 1;

    private PlainMaterial() {}

    /** Adds the GLSL of both stages and of the include, in the target's dialect, and returns the stages. */
    public static Stages addGlsl(ExportRequest request, Bundle bundle, SurfaceShader shader) {
        GlslVersion dialect = request.profile().language().source();
        Stages stages = shader.stages().in(dialect);
        bundle.add(request.shaderName() + ".vert", stages.vertex().text());
        bundle.add(request.shaderName() + ".frag", stages.fragment().text());
        bundle.add(request.shaderName() + ".glsl", shader.include().text());
        bundle.add(request.shaderName() + "-data.glsl", shader.includeWithData().text());
        return stages;
    }

    public static void add(ExportRequest request, Bundle bundle, SurfaceShader shader) {
        add(request, bundle, shader, UnaryOperator.identity());
    }

    /** Adds the material, and what {@code prepare} makes of each texture that it reads. */
    public static void add(
            ExportRequest request, Bundle bundle, SurfaceShader shader, UnaryOperator<ExportedTexture> prepare) {
        Stages stages = shader.stages();
        JsonObject textures = new JsonObject();
        for (ExportedTexture texture : request.textures().readBy(stages.uniforms())) {
            JsonObject entry = new JsonObject();
            entry.addProperty("file", request.textures().add(bundle, "", prepare.apply(texture)));
            entry.addProperty("colour_space", texture.isColour() ? "srgb" : "linear");
            entry.addProperty("filter", texture.isBaked() ? "nearest" : "trilinear");
            if (texture.sharp()) {
                entry.addProperty("magnify", "nearest");
            }
            if (texture.anisotropy() > 1) {
                entry.addProperty("anisotropy", texture.anisotropy());
            }
            entry.addProperty("wrap", ValueType.nameOf(texture.wrap().u()));
            if (texture.wrap().v() != texture.wrap().u()) {
                entry.addProperty("wrap_v", ValueType.nameOf(texture.wrap().v()));
            }
            textures.add(texture.uniform(), entry);
        }
        JsonObject material = new JsonObject();
        material.addProperty("format", FORMAT);
        material.addProperty("shader", request.shaderName());
        if (request.config().mapping().twoSided()) {
            material.addProperty("two_sided", true);
        }
        if (request.config().mapping().decal()) {
            material.addProperty("decal", true);
        }
        material.add("textures", textures);
        material.add("uniforms", new Gson().toJsonTree(request.values().of(stages.uniforms())));
        bundle.add(request.shaderName() + ".json", Json.text(material));
        bundle.describe(
                request.shaderName(),
                Bundle.typesOf(stages.uniforms()),
                shader.defines(),
                stages.vertex(),
                stages.fragment());
    }
}
