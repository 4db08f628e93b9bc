package org.parallaxkit.internal.export;

import org.parallaxkit.testing.UnderAll;

@UnderAll
class UnityParityTest extends HlslParity {
    @Override
    boolean topDown() {
        return false;
    }

    @Override
    String call() {
        return "Parallax_float(a, b, c, d, e, f, g, h, i, j, result)";
    }
}
