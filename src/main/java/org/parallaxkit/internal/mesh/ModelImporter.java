package org.parallaxkit.internal.mesh;

import static org.lwjgl.assimp.Assimp.aiGetErrorString;
import static org.lwjgl.assimp.Assimp.aiImportFile;
import static org.lwjgl.assimp.Assimp.aiReleaseImport;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.lwjgl.assimp.*;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.ModelNode;
import org.parallaxkit.io.ParallaxException;

/** Reads glTF, GLB, OBJ and FBX through Assimp. */
public final class ModelImporter {

    static final int MAX_MEGABYTES = 256;
    private static final int MAX_TRIANGLES = 3_000_000;
    private static final int STEPS = Assimp.aiProcess_Triangulate
            | Assimp.aiProcess_GenSmoothNormals
            | Assimp.aiProcess_JoinIdenticalVertices
            | Assimp.aiProcess_SortByPType
            | Assimp.aiProcess_ValidateDataStructure;

    private final Path file;
    private final FileStamp stamp;
    private final Optional<GltfFile> gltf;
    private final Optional<MaterialLibraries> libraries;

    private ModelImporter(Path file) {
        this.file = file;
        stamp = FileStamp.of(file);
        String extension = FileNames.extension(FileNames.of(file));
        gltf = extension.startsWith("gl")
                ? Optional.of(GltfFile.reading(file, () -> new GltfFile(file)))
                : Optional.empty();
        libraries = extension.equals("obj") ? Optional.of(new MaterialLibraries(file)) : Optional.empty();
    }

    public static Model read(Path file) {
        if (!Model.isFile(file)) {
            throw new ParallaxException(
                    file + " is not a mesh that can be read: ." + String.join(", .", Model.EXTENSIONS));
        }
        refuseUnreadable(file);
        ModelImporter importer = new ModelImporter(file);
        AIScene scene = importer.open();
        try {
            return importer.assemble(scene);
        } finally {
            aiReleaseImport(scene);
        }
    }

    static void refuseUnreadable(Path file) {
        if (file.toFile().length() > (long) MAX_MEGABYTES << 20) {
            throw new ParallaxException(file + " is over the limit of " + MAX_MEGABYTES + " MB for a mesh");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new ParallaxException(file + " is not an ordinary file");
        }
        if (Files.exists(file) && ImageFile.of(file).isLfsPointer()) {
            throw new ParallaxException(file + " is a Git LFS pointer; run 'git lfs pull' to fetch the real file");
        }
    }

    private AIScene open() {
        AIScene scene;
        if (gltf.isPresent()) {
            byte[] glb = GltfFile.reading(file, () -> GltfRewriter.plainGlb(file, gltf.get()));
            ByteBuffer bytes = MemoryUtil.memAlloc(glb.length).put(glb).flip();
            scene = Assimp.aiImportFileFromMemory(bytes, STEPS, "glb");
            MemoryUtil.memFree(bytes);
        } else {
            scene = aiImportFile(file.toString(), STEPS);
        }
        if (scene == null) {
            String cause = String.valueOf(aiGetErrorString())
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("it is empty");
            throw new ParallaxException("cannot read the mesh " + file + ": "
                    + (cause.contains("___magic___") ? "it is not a valid glTF 2 file" : cause));
        }
        return scene;
    }

    private Model assemble(AIScene scene) {
        Map<String, Matrix4f> nodes = new HashMap<>();
        List<PlacedMesh> placed = PlacedMesh.allOf(scene, nodes);
        long triangles =
                placed.stream().mapToLong(each -> each.mesh().mNumFaces()).sum();
        if (triangles == 0 || triangles > MAX_TRIANGLES) {
            throw new ParallaxException(file + " has " + triangles + " triangles; a mesh takes 1 to " + MAX_TRIANGLES);
        }
        // Triangles without uvs are a part of their own, after the others of their material.
        Collection<List<PlacedMesh>> groups = placed.stream()
                .collect(Collectors.groupingBy(
                        each -> 2 * each.mesh().mMaterialIndex() + (each.hasUvs() ? 0 : 1),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        Set<String> names = new HashSet<>();
        List<Surface> surfaces = groups.stream()
                .map(meshes -> gltf.isPresent()
                        ? GltfFile.reading(file, () -> surface(scene, meshes, names))
                        : surface(scene, meshes, names))
                .toList();
        IdentityHashMap<PlacedMesh, List<Vertex>> vertices = new IdentityHashMap<>();
        surfaces.forEach(surface -> surface.meshes.forEach(
                each -> vertices.put(each, each.vertices(nodes, surface.layout.uvSet(), surface.layout.transform()))));
        centre(vertices.values().stream().flatMap(List::stream).toList());
        return new Model(
                file,
                stamp,
                surfaces.stream()
                        .map(surface -> new Model.Part(
                                surface.material,
                                surface.layout,
                                join(surface.meshes, vertices::get),
                                surface.meshes.get(0).hasUvs()))
                        .toList(),
                nodesOf(placed, surfaces));
    }

    private static List<ModelNode> nodesOf(List<PlacedMesh> placed, List<Surface> surfaces) {
        IdentityHashMap<PlacedMesh, String> parts = new IdentityHashMap<>();
        surfaces.forEach(surface -> surface.meshes.forEach(mesh -> parts.put(mesh, surface.material.name())));
        Map<String, Set<String>> byNode = new LinkedHashMap<>();
        placed.forEach(mesh -> byNode.computeIfAbsent(mesh.node(), unused -> new LinkedHashSet<>())
                .add(parts.get(mesh)));
        return byNode.entrySet().stream()
                .map(node -> new ModelNode(node.getKey(), List.copyOf(node.getValue())))
                .toList();
    }

    /** A part before its vertices have been placed. */
    private record Surface(List<PlacedMesh> meshes, MaterialDescription material, MapLayout layout) {}

    private Surface surface(AIScene scene, List<PlacedMesh> meshes, Set<String> names) {
        ModelMaterial material =
                materialOf(new AssimpMaterial(scene, meshes.get(0).mesh().mMaterialIndex(), stamp, libraries));
        DescriptionBuilder described = new DescriptionBuilder(
                FileNames.distinct(
                        material.name().isBlank() || material.name().equals(Assimp.AI_DEFAULT_MATERIAL_NAME)
                                ? "material"
                                : Markup.identifier(material.name()),
                        names),
                file.toString());
        described.searchIn(FileNames.folderOf(file));
        described.searchIn(file.resolveSibling("textures"));
        MapLayout layout = new MapLayout(material.describe(described), set -> PlacedMesh.cornerUvs(meshes, set));
        layout.describe(described);
        if (meshes.stream().anyMatch(PlacedMesh::isTinted)) {
            described.leaveOut("its vertex colours, except as the weights of layers");
        }
        return new Surface(meshes, described.build(), layout);
    }

    /** Assimp puts a glTF's materials in another order, so each was given its index as its name. */
    private ModelMaterial materialOf(AssimpMaterial imported) {
        return gltf.<ModelMaterial>map(own -> new GltfMaterial(
                        own,
                        !imported.name().matches("\\d+")
                                ? new JsonObject()
                                : GltfFile.each(own.json(), "materials").get(Integer.parseInt(imported.name()))))
                .orElse(imported);
    }

    private void centre(List<Vertex> vertices) {
        Vector3f least = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f greatest = new Vector3f(Float.NEGATIVE_INFINITY);
        for (Vertex vertex : vertices) {
            if (!vertex.position().isFinite() || !Float.isFinite(vertex.u() + vertex.v())) {
                throw new ParallaxException(file + " has a position or a uv that is not a number; export it again");
            }
            least.min(vertex.position());
            greatest.max(vertex.position());
        }
        Vector3f size = greatest.sub(least);
        float longest = size.get(size.maxComponent());
        if (longest == 0) {
            throw new ParallaxException(file + " has all its vertices at one point");
        }
        vertices.forEach(vertex -> vertex.position().sub(least).fma(-0.5f, size).mul(2 / longest));
    }

    private static Mesh join(List<PlacedMesh> meshes, Function<PlacedMesh, List<Vertex>> verticesOf) {
        MeshBuilder builder = new MeshBuilder();
        List<Vertex> all = new ArrayList<>();
        for (PlacedMesh mesh : meshes) {
            verticesOf.apply(mesh).forEach(builder::add);
            mesh.addTriangles(builder, all.size());
            all.addAll(verticesOf.apply(mesh));
        }
        return builder.build(boundsOf(all));
    }

    /** A flat mesh ends where its uvs do. On any other, the edge of the uvs may be only a seam. */
    private static Mesh.UvBounds boundsOf(List<Vertex> vertices) {
        if (vertices.stream()
                .anyMatch(vertex -> vertex.normal().distance(vertices.get(0).normal()) > 0.01)) {
            return Mesh.UvBounds.NONE;
        }
        DoubleSummaryStatistics u = vertices.stream().mapToDouble(Vertex::u).summaryStatistics();
        DoubleSummaryStatistics v = vertices.stream().mapToDouble(Vertex::v).summaryStatistics();
        return new Mesh.UvBounds(u.getMin(), v.getMin(), u.getMax(), v.getMax());
    }
}
