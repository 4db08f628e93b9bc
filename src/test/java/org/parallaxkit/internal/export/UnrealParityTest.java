package org.parallaxkit.internal.export;

import org.parallaxkit.testing.UnderAll;

@UnderAll
class UnrealParityTest extends HlslParity {
    @Override
    boolean topDown() {
        return true;
    }

    @Override
    String call() {
        return "result = ParallaxUnreal(a, b, c, d, e, f, g, h, i, j)";
    }
}
