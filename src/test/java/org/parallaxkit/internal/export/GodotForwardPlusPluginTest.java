package org.parallaxkit.internal.export;

import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class GodotForwardPlusPluginTest extends GodotPluginParity {
    @Override
    GodotProject.Renderer renderer() {
        return GodotProject.Renderer.FORWARD_PLUS;
    }
}
