package org.parallaxkit.render;

import org.parallaxkit.material.Material;
import org.parallaxkit.mesh.Mesh;

/** What a frame needs that is slow to make. It holds no GL object, so any thread can prepare it. */
public record Assets(Material material, Mesh mesh) {
    public Assets withMesh(Mesh other) {
        return new Assets(material, other);
    }
}
