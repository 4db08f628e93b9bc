package org.parallaxkit.internal.material.load;

import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.MapLayout;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.Model;

/** The triangles that a model's material lies on, and the side that the model is first seen from. */
record ModelPart(Mesh mesh, MapLayout layout, Model model, CameraSide side) {}
