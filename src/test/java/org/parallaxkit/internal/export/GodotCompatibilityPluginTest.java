package org.parallaxkit.internal.export;

import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class GodotCompatibilityPluginTest extends GodotPluginParity {
    @Override
    GodotProject.Renderer renderer() {
        return GodotProject.Renderer.GL_COMPATIBILITY;
    }
}
