package org.parallaxkit.internal.export.scroll;

import java.util.Map;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.scroll.ScrollInputs;
import org.parallaxkit.internal.scroll.ScrollShader;

/** A module that loads a scene into three.js, and a page that shows it. */
final class ThreeScene {
    private ThreeScene() {}

    static void add(SceneExport export) {
        export.addPlainData();
        ScrollShader shader = ScrollShader.ofScene(ScrollInputs.TOP_ROW_FIRST, "SCROLL_EITHER_ENCODING");
        Stages stages = shader.stages().in(GlslVersion.GLSL_ES_300);
        export.describe(shader, stages.vertex(), stages.fragment());
        export.addFilled(
                "parallax-scene.js",
                "parallax-scene.js",
                Map.of("vertex", quoted(stages.vertex()), "fragment", quoted(stages.fragment())));
        export.addFilled(export.name + ".js", "three.js", Map.of());
        export.addFilled(export.name + ".d.ts", "three.d.ts", Map.of());
        export.addFilled(export.name + ".html", "three.html", Map.of());
        export.bundle.addReadme(export.filled("three.md", Map.of()));
    }

    /** three.js writes the version line itself. */
    private static String quoted(ShaderText text) {
        return Markup.inTemplateLiteral(text.text().replaceFirst("#version .*\n", ""));
    }
}
