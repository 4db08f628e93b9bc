package org.parallaxkit.internal.export;

import org.parallaxkit.testing.UnderAll;
import org.parallaxkit.testing.GodotProject;
@UnderAll
class GodotMobileParityTest extends GodotParity {
@Override
GodotProject.Renderer renderer() {
return GodotProject.Renderer.MOBILE;
}
}
