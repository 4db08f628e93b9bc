package org.parallaxkit.export;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.function.Function;
import org.parallaxkit.io.Json;
import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.Stages;
import org.parallaxkit.shader.SurfaceShader;

/** A material for code with no engine around it: a JSON file of textures, sampler settings and uniform values. */
final class PlainMaterial {
    private static final int FORMAT = 1;

    private PlainMaterial() {}

    /** Adds the GLSL of both stages and of the include, and returns the stages. */
    static Stages addGlsl(Job job, Bundle bundle, SurfaceShader shader, Dialect dialect) {
        Stages stages = shader.stages(dialect);
        bundle.add(job.shaderName() + ".vert", stages.vertex().text());
        bundle.add(job.shaderName() + ".frag", stages.fragment().text());
        bundle.add(job.shaderName() + ".glsl", shader.include().text());
        return stages;
    }

    /** Adds the material, and each texture that it reads through {@code addTexture}, which returns the file's name. */
    static void add(Job job, Bundle bundle, SurfaceShader shader, Function<Slot, String> addTexture) {
        Map<String, String> uniforms = shader.stages().uniforms();
        JsonObject textures = new JsonObject();
        for (Slot slot : Slot.readBy(job, uniforms.keySet())) {
            JsonObject texture = new JsonObject();
            texture.addProperty("file", addTexture.apply(slot));
            texture.addProperty("colour_space", slot.kind() == Slot.Kind.COLOUR ? "srgb" : "linear");
            texture.addProperty("filter", slot.kind() == Slot.Kind.BAKED ? "nearest" : "trilinear");
            texture.addProperty("wrap", slot.repeats() ? "repeat" : "clamp");
            textures.add(slot.uniform(), texture);
        }
        JsonObject material = new JsonObject();
        material.addProperty("format", FORMAT);
        material.addProperty("shader", job.shaderName());
        material.add("textures", textures);
        material.add("uniforms", new Gson().toJsonTree(job.values(uniforms.keySet())));
        bundle.add(job.shaderName() + ".json", Json.text(material));
        bundle.describe(job.shaderName(), uniforms, shader.defines());
    }
}
