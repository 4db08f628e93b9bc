package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;

/** The files of an export before they are written, by their paths within the output folder. */
public final class Bundle {
    private static final String TUNABLE = "tunable_defines";
    private static final String ENVELOPE_NOTE = """

            The envelope map is an ordinary picture that holds the heights too, so the notes on height maps and baked maps do not apply to it.
            It must be linear and not sRGB, and have mipmaps. It may be scaled down. If you compress it, choose BC7 or ASTC 4x4,
            since coarser formats shift the heights. `PARALLAX_STEP_PIXELS` trades quality for speed.
            """;
    private static final String ISLANDS_NOTE = """

            The island map keeps each ray inside its uv island. It belongs to the mesh that it was exported for, so export again when
            the uvs change. It must be linear and not sRGB, uncompressed, and at its full size.
            """;
    private static final String DECAL_NOTE = """

            This is a decal. It is drawn after the surface that it lies on, blended by its straight alpha, and writes no depth. An
            engine's material has that state; a program of your own has to set it. Turn off the mesh's own cast shadow.
            """;

    private final SortedMap<String, Supplier<byte[]>> files = new TreeMap<>();
    private final Set<String> importSettings = new HashSet<>();
    private final Set<String> copies = new HashSet<>();
    private final JsonObject shaders = new JsonObject();

    /** The files for some variants of one material, with a README that speaks of the first. */
    public static Bundle of(List<ExportRequest> requests) {
        Bundle bundle = new Bundle();
        ExportRequest first = requests.get(0);
        Exporter exporter = first.exporter();
        requests.forEach(request -> exporter.add(request, bundle));
        String shortfalls = first.profile().shortfalls(first.config()).stream()
                .map(line -> "- " + line + "\n")
                .collect(joining());
        bundle.add(
                "README.md",
                Boilerplate.fill(exporter.profile().readme(), first, exporter.readmeBlanks(first))
                        + (first.variant() == Technique.ENVELOPE ? ENVELOPE_NOTE : "")
                        + (first.config().mapping().islands() ? ISLANDS_NOTE : "")
                        + (first.config().mapping().decal() ? DECAL_NOTE : "")
                        + (shortfalls.isEmpty() ? "" : "\nWhere this differs from the viewer:\n\n" + shortfalls));
        return bundle;
    }

    public void add(String path, String text) {
        add(path, text.getBytes(UTF_8));
    }

    public void add(String path, byte[] bytes) {
        add(path, () -> bytes);
    }

    /** A file that is slow to make is made only when it is written, and once however many variants add it. */
    public void add(String path, Supplier<byte[]> bytes) {
        files.put(path, bytes);
    }

    /** Adds a file that an engine's editor writes anew when it imports the export. */
    public void addImportSettings(String path, String text) {
        add(path, text);
        importSettings.add(path);
    }

    /** Adds the bytes of one of the user's own files. */
    public void addCopy(String path, byte[] bytes) {
        add(path, bytes);
        copies.add(path);
    }

    boolean isCopy(String path) {
        return copies.contains(path);
    }

    boolean isImportSettings(String path) {
        return importSettings.contains(path);
    }

    /** Lists a shader in the manifest: its uniforms with their types, its defines, and which of those its texts leave tunable. */
    public void describe(String name, Map<String, String> uniforms, Map<String, String> defines, ShaderText... texts) {
        Set<String> tunable = new TreeSet<>();
        Arrays.stream(texts).forEach(text -> tunable.addAll(text.tunableDefines()));
        Arrays.stream(texts).forEach(text -> tunable.removeAll(text.fixedDefines()));
        JsonObject shader = new JsonObject();
        shader.add("uniforms", new Gson().toJsonTree(new TreeMap<>(uniforms)));
        shader.add("defines", new Gson().toJsonTree(new TreeMap<>(defines)));
        shader.add(TUNABLE, new Gson().toJsonTree(tunable));
        shaders.add(name, shader);
    }

    /** Notes that a shader which has been described is compiled, and so has no define left to tune. */
    public void fixDefines(String name) {
        shaders.getAsJsonObject(name).add(TUNABLE, new JsonArray());
    }

    public static Map<String, String> typesOf(List<Variable> uniforms) {
        return uniforms.stream().collect(toMap(Variable::name, Variable::type, (first, again) -> first));
    }

    /** The uniforms of an engine's shader that are the template's, which begin with u, and not the engine's. */
    public static List<Variable> ownUniforms(ShaderText text) {
        return text.variables("uniform").stream()
                .filter(uniform -> uniform.name().startsWith("u"))
                .toList();
    }

    /** Makes the files. An exception that {@code progress} throws cancels that. */
    public SortedMap<String, byte[]> make(DoubleConsumer progress) {
        SortedMap<String, byte[]> made = new TreeMap<>();
        files.forEach((path, bytes) -> {
            progress.accept((double) made.size() / files.size());
            made.put(path, bytes.get());
        });
        progress.accept(1);
        return made;
    }

    JsonObject shaders() {
        return shaders;
    }
}
