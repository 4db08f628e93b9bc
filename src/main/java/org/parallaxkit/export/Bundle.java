package org.parallaxkit.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.parallaxkit.shader.ShaderText;

/** The files of an export before they are written, by their paths within the output folder. */
public final class Bundle {
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final JsonObject shaders = new JsonObject();

    public void add(String path, String text) {
        add(path, text.getBytes(UTF_8));
    }

    public void add(String path, byte[] bytes) {
        files.put(path, bytes);
    }

    /** Adds a pair of GLSL stages, and describes them. */
    void addProgram(String name, ShaderText vertex, ShaderText fragment, Map<String, String> defines) {
        add(name + ".vert", vertex.text());
        add(name + ".frag", fragment.text());
        describe(
                name,
                Stream.concat(vertex.bindings().stream(), fragment.bindings().stream())
                        .filter(binding -> binding.name().startsWith("u"))
                        .toList(),
                defines);
    }

    /** Lists a shader's uniforms and defines in the manifest. */
    void describe(String name, List<ShaderText.Binding> uniforms, Map<String, String> defines) {
        JsonObject shader = new JsonObject();
        JsonObject types = new JsonObject();
        uniforms.forEach(uniform -> types.addProperty(uniform.name(), uniform.type()));
        shader.add("uniforms", types);
        shader.add("defines", new Gson().toJsonTree(new TreeMap<>(defines)));
        shaders.add(name, shader);
    }

    SortedMap<String, byte[]> files() {
        return files;
    }

    JsonObject shaders() {
        return shaders;
    }
}
