package org.parallaxkit.internal.export;

import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class GodotForwardPlusParityTest extends GodotParity {
    @Override
    GodotProject.Renderer renderer() {
        return GodotProject.Renderer.FORWARD_PLUS;
    }
}
