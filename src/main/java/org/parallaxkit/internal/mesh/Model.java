package org.parallaxkit.internal.mesh;

import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.ModelNode;

/** The parts of a model's file, one for each material. Together they are centred, and have a longest side of 2. */
public record Model(Path file, FileStamp stamp, List<Part> parts, List<ModelNode> nodes) {
    public static final List<String> EXTENSIONS = List.of("gltf", "glb", "obj", "fbx");

    /** Whether a path is named like a model's file. */
    public static boolean isFile(Path path) {
        return EXTENSIONS.contains(FileNames.extension(FileNames.of(path))) && !Files.isDirectory(path);
    }

    /** The triangles of one material. Those without uvs are a part of their own. */
    public record Part(MaterialDescription material, MapLayout layout, Mesh mesh, boolean hasUvs) {
        public String name() {
            return material.name();
        }
    }

    /** The side that it is seen from unless the user turns it. */
    public CameraSide firstSeenFrom() {
        return CameraSide.firstSeenOf(parts.stream().map(Part::mesh).toList());
    }

    /** All parts as one mesh. It ends where its uvs do only if that holds for its one part with uvs. */
    public Mesh merged() {
        FloatBuffer vertices = FloatBuffer.allocate(
                parts.stream().mapToInt(part -> part.mesh.vertices().length).sum());
        IntStream.Builder indices = IntStream.builder();
        for (Part part : parts) {
            int first = vertices.position() / Mesh.STRIDE;
            Arrays.stream(part.mesh.indices()).forEach(index -> indices.add(first + index));
            vertices.put(part.mesh.vertices());
        }
        List<Part> mapped = parts.stream().filter(Part::hasUvs).toList();
        return new Mesh(
                vertices.array(),
                indices.build().toArray(),
                mapped.size() == 1 ? mapped.get(0).mesh.bounds() : Mesh.UvBounds.NONE);
    }

    /** The model's file, its material libraries, and the images that its materials name. */
    public List<FileStamp> files() {
        return Stream.concat(
                        Stream.of(stamp),
                        parts.stream()
                                .flatMap(part -> Stream.concat(
                                        part.material.files().stream(),
                                        part.material.maps().stream()
                                                .map(map -> map.file().stamp()))))
                .distinct()
                .toList();
    }
}
