package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.io.ParallaxException;

/** The files of an export before they are written, by their paths within the output folder. */
public final class Bundle {
    private static final String TUNABLE = "tunable_defines";
    private static final String ENVELOPE_NOTE = """
            1. The envelope map holds the heights too, and is an ordinary texture. It must be linear, not sRGB, and have mipmaps.
               You may scale it down. If you compress it, choose BC7 or ASTC 4x4, because coarser formats shift the heights.
               To trade quality for speed, raise `PARALLAX_STEP_PIXELS`.
            """;

    private static final String ISLANDS_NOTE = """
            1. The island map keeps each ray inside its uv island. It must be linear, uncompressed, and at its full size.
               It belongs to the mesh that it was exported for, so export again when the uvs change.
            """;

    private static final String DECAL_NOTE = """
            1. This is a decal, so turn off the shadow that its mesh casts. It must be drawn after the surface that it lies on, blended by its
               straight alpha, and write no depth. An engine's material is set up that way. In a program of your own, set that state yourself.
            """;

    private final NavigableMap<String, Supplier<byte[]>> files = new TreeMap<>();
    private final Set<String> importSettings = new HashSet<>();
    private final Set<String> copies = new HashSet<>();
    private final List<Function<Path, ExportedMaterial>> materials = new ArrayList<>();
    private final JsonObject shaders = new JsonObject();
    private JsonObject details = new JsonObject();

    /** The files for some variants of one material, with a README that speaks of the first. */
    public static Bundle of(List<ExportRequest> requests) {
        Bundle bundle = new Bundle();
        ExportRequest first = requests.get(0);
        Exporter exporter = first.exporter();
        requests.forEach(request -> exporter.add(request, bundle));
        Set<String> own = bundle.files.keySet().stream()
                .filter(file -> file.matches("(.*/)?" + first.name() + "_.*")
                        || requests.stream().anyMatch(each -> file.equals(each.shaderName() + ".json")))
                .collect(toSet());
        bundle.materials.add(folder -> ExportedMaterial.of(first, folder).with(own, new JsonObject()));
        String shortfalls = first.profile().shortfalls(first.config()).stream()
                .map(line -> "- " + line + "\n")
                .collect(joining());
        bundle.addReadme(
                Boilerplate.fill(exporter.profile().readme(), first, exporter.readmeBlanks(first))
                        + (first.variant() == Technique.ENVELOPE ? ENVELOPE_NOTE : "")
                        + (first.config().mapping().islands() ? ISLANDS_NOTE : "")
                        + (first.config().mapping().decal() ? DECAL_NOTE : ""),
                shortfalls.isEmpty() ? "" : "\nWhere this differs from the viewer:\n\n" + shortfalls);
        return bundle;
    }

    /** Adds the files of another bundle as those of one material, and returns that material as the manifest will list it. */
    public ExportedMaterial addMaterial(ExportedMaterial material, Bundle own) {
        own.files.keySet().stream().filter(files::containsKey).findFirst().ifPresent(file -> {
            throw new ParallaxException("wrote nothing, because " + material.name() + " and another material both need "
                    + file + "; export one of them with --name");
        });
        files.putAll(own.files);
        importSettings.addAll(own.importSettings);
        copies.addAll(own.copies);
        ExportedMaterial listed = material.with(Set.copyOf(own.files.keySet()), own.details);
        materials.add(folder -> listed);
        return listed;
    }

    /** Has the manifest remember something of the one material in this bundle. */
    public void remember(JsonObject ofMaterial) {
        details = ofMaterial;
    }

    List<ExportedMaterial> materialsFor(Path folder) {
        return materials.stream().map(material -> material.apply(folder)).toList();
    }

    /** Adds the README, given the steps that {@link Readme} completes. */
    public void addReadme(String steps) {
        addReadme(steps, "");
    }

    private void addReadme(String steps, String closing) {
        add(Readme.NAME, () -> Readme.of(steps, files.keySet(), closing).getBytes(UTF_8));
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
