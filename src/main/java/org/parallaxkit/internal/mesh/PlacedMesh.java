package org.parallaxkit.internal.mesh;

import static java.util.Objects.requireNonNull;

import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.*;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** One of Assimp's meshes, where a node of the scene puts it. */
record PlacedMesh(AIMesh mesh, String node, Matrix4f toWorld) {
    /** Every use of a mesh of triangles. {@code nodes} is filled with each node's transform to the world, by its name. */
    static List<PlacedMesh> allOf(AIScene scene, Map<String, Matrix4f> nodes) {
        List<PlacedMesh> placed = new ArrayList<>();
        Deque<Map.Entry<AINode, Matrix4f>> open =
                new ArrayDeque<>(List.of(Map.entry(requireNonNull(scene.mRootNode()), new Matrix4f())));
        while (!open.isEmpty()) {
            AINode node = open.peek().getKey();
            Matrix4f toWorld =
                    matrix(node.mTransformation()).mulLocal(open.pop().getValue());
            nodes.put(node.mName().dataString(), toWorld);
            for (int i = 0; i < node.mNumMeshes(); i++) {
                AIMesh mesh = AIMesh.create(requireNonNull(scene.mMeshes())
                        .get(requireNonNull(node.mMeshes()).get(i)));
                if ((mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) != 0) {
                    placed.add(new PlacedMesh(mesh, node.mName().dataString(), toWorld));
                }
            }
            for (int i = 0; i < node.mNumChildren(); i++) {
                open.add(
                        Map.entry(AINode.create(requireNonNull(node.mChildren()).get(i)), toWorld));
            }
        }
        return placed;
    }

    private static Matrix4f matrix(AIMatrix4x4 rows) {
        return new Matrix4f(
                rows.a1(), rows.b1(), rows.c1(), 0, rows.a2(), rows.b2(), rows.c2(), 0, rows.a3(), rows.b3(), rows.c3(),
                0, rows.a4(), rows.b4(), rows.c4(), 1);
    }

    boolean hasUvs() {
        return mesh.mTextureCoords(0) != null;
    }

    /** The vertices in world space. Those of a skinned mesh stand where its bones do. */
    List<Vertex> vertices(Map<String, Matrix4f> nodes, int uvSet, Matrix3x2dc uvTransform) {
        Map<Integer, Matrix4f> skinned = new HashMap<>();
        for (int i = 0; i < mesh.mNumBones(); i++) {
            AIBone bone = AIBone.create(requireNonNull(mesh.mBones()).get(i));
            Matrix4f pose = matrix(bone.mOffsetMatrix())
                    .mulLocal(nodes.getOrDefault(bone.mName().dataString(), toWorld));
            for (int k = 0; k < bone.mNumWeights(); k++) {
                AIVertexWeight weight = bone.mWeights().get(k);
                if (weight.mWeight() > 0) {
                    skinned.computeIfAbsent(weight.mVertexId(), unused -> new Matrix4f().zero())
                            .fma4x3(pose, weight.mWeight());
                }
            }
        }
        AIVector3D.Buffer uvs = uvs(uvSet);
        // A file's tangents belong to its first uvs as they are stored.
        boolean keepsTangents = uvSet == 0 && uvTransform.m01() == 0 && uvTransform.m00() > 0;
        AIColor4D.Buffer colours = mesh.mColors(0);
        Matrix3f forNormals = toWorld.normal(new Matrix3f());
        return IntStream.range(0, mesh.mNumVertices())
                .mapToObj(i -> {
                    Matrix4f transform = skinned.getOrDefault(i, toWorld);
                    Vector3f stored = vectorAt(uvs, i);
                    Vector2d uv = uvTransform.transformPosition(new Vector2d(stored.x, stored.y));
                    return new Vertex(
                            transform.transformPosition(vectorAt(mesh.mVertices(), i)),
                            vectorAt(mesh.mNormals(), i)
                                    .mul(skinned.containsKey(i) ? new Matrix3f(transform).normal() : forNormals)
                                    .normalize(),
                            (float) uv.x,
                            (float) uv.y,
                            transform.transformDirection(vectorAt(keepsTangents ? mesh.mTangents() : null, i)),
                            colours == null
                                    ? new Vector3f()
                                    : new Vector3f(
                                            colours.get(i).r(),
                                            colours.get(i).g(),
                                            colours.get(i).b()));
                })
                .toList();
    }

    /** The first set stands for one that the mesh lacks. */
    private AIVector3D.@Nullable Buffer uvs(int set) {
        return mesh.mTextureCoords(
                set < 0 || set >= Assimp.AI_MAX_NUMBER_OF_TEXTURECOORDS || mesh.mTextureCoords(set) == null ? 0 : set);
    }

    static CornerUvs cornerUvs(List<PlacedMesh> meshes, int set) {
        FloatBuffer corners = FloatBuffer.allocate(
                6 * meshes.stream().mapToInt(each -> each.mesh.mNumFaces()).sum());
        for (PlacedMesh each : meshes) {
            AIVector3D.Buffer uvs = each.uvs(set);
            for (AIFace face : each.mesh.mFaces()) {
                for (int corner = 0; corner < 3; corner++) {
                    Vector3f uv = vectorAt(uvs, face.mIndices().get(corner));
                    corners.put(uv.x).put(uv.y);
                }
            }
        }
        return new CornerUvs(corners.array());
    }

    /** Whether it has vertex colours that would change its look. */
    boolean isTinted() {
        AIColor4D.Buffer colours = mesh.mColors(0);
        return colours != null
                && colours.stream().anyMatch(colour -> Math.min(colour.r(), Math.min(colour.g(), colour.b())) < 0.99);
    }

    private static Vector3f vectorAt(AIVector3D.@Nullable Buffer vectors, int index) {
        return vectors == null
                ? new Vector3f()
                : new Vector3f(
                        vectors.get(index).x(),
                        vectors.get(index).y(),
                        vectors.get(index).z());
    }

    /** Adds the triangles, whose vertices begin at {@code first}. A transform that mirrors turns their winding. */
    void addTriangles(MeshBuilder builder, int first) {
        int second = toWorld.determinant3x3() < 0 ? 2 : 1;
        for (AIFace face : mesh.mFaces()) {
            builder.triangle(
                    first + face.mIndices().get(0),
                    first + face.mIndices().get(second),
                    first + face.mIndices().get(3 - second));
        }
    }
}
