package org.parallaxkit.export;

import org.parallaxkit.scroll.ScrollMode;
import org.parallaxkit.scroll.ScrollShader;
import org.parallaxkit.setting.ValueType;

/** The scroll shaders of both modes, in GLSL 330. */
public final class ScrollFiles {
    private ScrollFiles() {}

    public static void add(Bundle bundle) {
        for (ScrollMode mode : ScrollMode.values()) {
            ScrollShader shader = new ScrollShader(mode);
            bundle.addProgram("scroll-" + ValueType.nameOf(mode), shader.vertex(), shader.fragment(), shader.defines());
        }
    }
}
