package org.parallaxkit.internal.material.data;

import java.util.Optional;
import org.parallaxkit.internal.mesh.Mesh;

/**
 * One material of what the user named: all of a texture set, or one part of a model.
 *
 * @param name the part's; empty for a texture set
 * @param mesh the part's own triangles
 */
public record LoadedPart(String name, LoadedMaterial material, Optional<Mesh> mesh) {}
