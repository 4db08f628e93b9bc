package org.parallaxkit.internal.export;

import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class GodotMobileParityTest extends GodotParity {
    @Override
    GodotProject.Renderer renderer() {
        return GodotProject.Renderer.MOBILE;
    }
}
