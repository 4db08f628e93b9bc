package org.parallaxkit.internal.mesh;

import static org.parallaxkit.internal.mesh.GltfFile.each;
import static org.parallaxkit.internal.mesh.GltfFile.extension;
import static org.parallaxkit.internal.mesh.GltfFile.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.parallaxkit.io.ParallaxException;

/**
 * Rewrites a glTF into the plain form that Assimp reads right. Assimp takes quantised attributes for floats, and
 * does not know meshopt's compression, instancing or hidden nodes. It gets the geometry alone: {@link GltfMaterial} reads the rest.
 */
final class GltfRewriter {
    private static final int FLOAT = 5126;

    /** The bytes in a component, by its type. The odd types are unsigned. */
    private static final Map<Integer, Integer> COMPONENT_BYTES =
            Map.of(5120, 1, 5121, 1, 5122, 2, 5123, 2, 5125, 4, FLOAT, 4);

    private static final int MAX_INSTANCES = 100_000;

    private final Path path;
    private final GltfFile file;
    private final JsonObject json;
    private final List<ByteBuffer> views = new ArrayList<>();
    private final List<JsonObject> described;
    private long room = (2L * ModelImporter.MAX_MEGABYTES) << 20;
    private int instanceCount;

    private GltfRewriter(Path path, GltfFile file) {
        this.path = path;
        this.file = file;
        json = file.json().deepCopy();
        described = each(json, "bufferViews");
    }

    /** A GLB with the same meshes. Each material is empty, and has its index as its name. */
    static byte[] plainGlb(Path path, GltfFile file) {
        return new GltfRewriter(path, file).rewrite();
    }

    private byte[] rewrite() {
        if (json.has("meshes") && json.get("meshes").isJsonObject()) {
            throw new ParallaxException(path + " is glTF 1, which cannot be read; export it as glTF 2");
        }
        for (JsonObject view : described) {
            take(number(view, "byteLength", 0));
            views.add(extension(view, "EXT_meshopt_compression", "KHR_meshopt_compression")
                    .map(this::decompressed)
                    .orElseGet(() -> file.bytesOf(view)));
        }
        List<JsonObject> accessors = each(json, "accessors");
        each(json, "meshes").stream()
                .flatMap(mesh -> each(mesh, "primitives").stream())
                .forEach(primitive -> {
                    // The shape at rest is all that is drawn.
                    primitive.remove("targets");
                    JsonObject attributes =
                            Objects.requireNonNullElse(primitive.getAsJsonObject("attributes"), new JsonObject());
                    attributes.keySet().removeIf(name -> name.startsWith("COLOR") && !name.equals("COLOR_0"));
                    attributes.asMap().forEach((name, index) -> {
                        if (name.matches("POSITION|NORMAL|TANGENT|TEXCOORD.*|WEIGHTS.*")) {
                            makeFloats(accessors.get(index.getAsInt()));
                        }
                    });
                });
        for (JsonObject node : each(json, "nodes")) {
            if (extension(node, "KHR_node_visibility")
                    .filter(own -> own.has("visible") && !own.get("visible").getAsBoolean())
                    .isPresent()) {
                Stream.of("mesh", "children").forEach(node::remove);
            }
            extension(node, "EXT_mesh_gpu_instancing")
                    .filter(instancing -> node.has("mesh") && instancing.has("attributes"))
                    .ifPresent(instancing -> addInstances(node, instancing.getAsJsonObject("attributes"), accessors));
        }
        List<JsonObject> materials = each(json, "materials");
        for (int i = 0; i < materials.size(); i++) {
            materials.get(i).keySet().clear();
            materials.get(i).addProperty("name", Integer.toString(i));
        }
        Stream.of("animations", "textures", "images", "samplers").forEach(json::remove);
        return GltfFile.toGlb(json, views);
    }

    /** Moves a node's mesh to one child for each instance. */
    private void addInstances(JsonObject node, JsonObject attributes, List<JsonObject> accessors) {
        List<JsonObject> instances = new ArrayList<>();
        for (String property : List.of("translation", "rotation", "scale")) {
            JsonElement index = attributes.get(property.toUpperCase(Locale.ROOT));
            JsonObject accessor = index == null ? new JsonObject() : accessors.get(index.getAsInt());
            makeFloats(accessor);
            for (int i = 0; i < number(accessor, "count", 0); i++) {
                if (i == instances.size()) {
                    if (++instanceCount > MAX_INSTANCES) {
                        throw new ParallaxException(
                                path + " has more than the limit of " + MAX_INSTANCES + " instances");
                    }
                    instances.add(new JsonObject());
                }
                instances.get(i).add(property, floatsAt(accessor, i, property.equals("rotation") ? 4 : 3));
            }
        }
        JsonArray nodes = json.getAsJsonArray("nodes");
        JsonArray children = Objects.requireNonNullElse(node.getAsJsonArray("children"), new JsonArray());
        JsonElement mesh = node.remove("mesh");
        for (JsonObject instance : instances) {
            instance.add("mesh", mesh);
            children.add(nodes.size());
            nodes.add(instance);
        }
        node.add("children", children);
    }

    private JsonArray floatsAt(JsonObject accessor, int element, int components) {
        int view = number(accessor, "bufferView", -1);
        int stride =
                number(json.getAsJsonArray("bufferViews").get(view).getAsJsonObject(), "byteStride", 4 * components);
        JsonArray values = new JsonArray();
        for (int i = 0; i < components; i++) {
            values.add(views.get(view).getFloat(number(accessor, "byteOffset", 0) + element * stride + 4 * i));
        }
        return values;
    }

    private int take(long bytes) {
        room -= Math.abs(bytes);
        if (room < 0) {
            throw new ParallaxException(
                    path + " unpacks past the limit of " + 2 * ModelImporter.MAX_MEGABYTES + " MB for a model");
        }
        return (int) bytes;
    }

    private ByteBuffer decompressed(JsonObject stream) {
        int count = number(stream, "count", 0);
        int stride = number(stream, "byteStride", 0);
        String mode = stream.has("mode") ? stream.get("mode").getAsString() : "";
        String filter = stream.has("filter") ? stream.get("filter").getAsString() : "NONE";
        // The decoder trusts its caller with these.
        boolean fits = mode.equals("ATTRIBUTES")
                ? stride % 4 == 0
                        && stride > 0
                        && stride <= 256
                        && (stride <= 8 || !filter.matches("OCTAHEDRAL|COLOR"))
                        && (stride == 8 || !filter.equals("QUATERNION"))
                : (stride == 2 || stride == 4) && filter.equals("NONE") && (mode.equals("INDICES") || count % 3 == 0);
        if (!fits || count <= 0) {
            throw new IllegalArgumentException();
        }
        ByteBuffer packed = file.bytesOf(stream);
        ByteBuffer plain = ByteBuffer.allocate(take((long) count * stride));
        ByteBuffer in = MemoryUtil.memAlloc(packed.limit()).put(packed).flip();
        ByteBuffer out = MemoryUtil.memAlloc(plain.limit());
        try {
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
                case "INDICES" -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
                default -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
            };
            if (status != 0) {
                throw new ParallaxException(
                        path + " has meshopt-compressed data that cannot be decoded; export it without compression");
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, count, stride);
                default -> {}
            }
            return plain.put(out).flip().order(ByteOrder.LITTLE_ENDIAN);
        } finally {
            MemoryUtil.memFree(in.clear());
            MemoryUtil.memFree(out.clear());
        }
    }

    /** Gives an accessor of whole numbers a buffer view of its own that holds them as floats. One that Draco fills has no view. */
    private void makeFloats(JsonObject accessor) {
        int type = number(accessor, "componentType", FLOAT);
        if (type == FLOAT || !accessor.has("bufferView")) {
            return;
        }
        if (!COMPONENT_BYTES.containsKey(type) || !accessor.has("type") || accessor.has("sparse")) {
            throw new ParallaxException(
                    path
                            + " has a quantised attribute that is sparse or of no known type, which cannot be read; export it without quantisation");
        }
        int size = COMPONENT_BYTES.get(type);
        int components = Integer.parseInt(accessor.get("type").getAsString().replace("VEC", ""));
        int view = number(accessor, "bufferView", 0);
        int stride = number(described.get(view), "byteStride", size * components);
        int start = number(accessor, "byteOffset", 0);
        boolean normalized =
                accessor.has("normalized") && accessor.get("normalized").getAsBoolean();
        long unsigned = (1L << (8 * size)) - 1;
        ByteBuffer in = views.get(view);
        ByteBuffer out = ByteBuffer.allocate(take(4L * components * number(accessor, "count", 0)))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; out.hasRemaining(); i++) {
            int at = start + i / components * stride + i % components * size;
            long signed = size == 1 ? in.get(at) : size == 2 ? in.getShort(at) : in.getInt(at);
            float value = type % 2 == 1 ? signed & unsigned : signed;
            out.putFloat(normalized ? Math.max(-1, value / (type % 2 == 1 ? unsigned : unsigned >> 1)) : value);
        }
        Stream.of("byteOffset", "normalized", "min", "max").forEach(accessor::remove);
        accessor.addProperty("componentType", FLOAT);
        accessor.addProperty("bufferView", views.size());
        json.getAsJsonArray("bufferViews").add(new JsonObject());
        views.add(out.flip());
    }
}
