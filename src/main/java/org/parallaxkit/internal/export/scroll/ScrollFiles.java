package org.parallaxkit.internal.export.scroll;

import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.scroll.ScrollMode;
import org.parallaxkit.internal.scroll.ScrollShader;
import org.parallaxkit.internal.setting.ValueType;

/** The scroll shaders of both modes. */
public final class ScrollFiles {
    private ScrollFiles() {}

    public static void add(Bundle bundle, GlslVersion dialect) {
        for (ScrollMode mode : ScrollMode.values()) {
            ScrollShader shader = ScrollShader.ofSprites(mode);
            Stages stages = shader.stages().in(dialect);
            String name = "scroll-" + ValueType.nameOf(mode);
            bundle.add(name + ".vert", stages.vertex().text());
            bundle.add(name + ".frag", stages.fragment().text());
            bundle.describe(
                    name, Bundle.typesOf(stages.uniforms()), shader.defines(), stages.vertex(), stages.fragment());
        }
    }
}
