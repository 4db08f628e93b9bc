package org.parallaxkit.internal.export.scroll;

import java.util.Map;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.scroll.ScrollInputs;
import org.parallaxkit.internal.scroll.ScrollShader;

/** A scene's assets for libGDX, and the class that draws them. */
final class LibgdxScene {
    private LibgdxScene() {}

    static void add(SceneExport export) {
        export.addPlainData();
        ScrollShader shader = ScrollShader.ofScene(ScrollInputs.TOP_ROW_FIRST);
        Stages stages = shader.stages().map(text -> text.withVersion("// ParallaxScene puts the version line here."));
        export.describe(shader, stages.vertex(), stages.fragment());
        export.bundle.add("scene.vert", stages.vertex().text());
        export.bundle.add("scene.frag", stages.fragment().text());
        export.addFilled(export.name + ".json", "libgdx.json", Map.of());
        export.addFilled("ParallaxScene.java", "ParallaxScene.java.txt", Map.of());
        export.bundle.addReadme(export.filled("libgdx.md", Map.of()));
    }
}
