package org.parallaxkit.internal.mesh;

import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** Draws a mesh's vertex colours into a picture that spans its uvs. */
public final class VertexColours {
    private VertexColours() {}

    public static Image inUvSpace(Mesh mesh, int side) {
        int[] vertices = mesh.indices();
        return UvRaster.draw(
                vertices.length,
                corner -> mesh.uvExtent().shareOf(mesh.uv(vertices[corner], 0), mesh.uv(vertices[corner], 1)),
                (corner, channel) -> mesh.colour(vertices[corner], channel),
                new Image(side, side, 3, SampleType.SHORT));
    }
}
