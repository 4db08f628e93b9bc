package org.parallaxkit.internal.export;

import org.parallaxkit.testing.UnderAll;

/** The three.js plugin where WebGPURenderer falls back to WebGL 2. */
@UnderAll
class ThreeFallbackPluginTest extends ThreeNodesPluginTest {
    @Override
    String backend() {
        return "?fallback";
    }
}
