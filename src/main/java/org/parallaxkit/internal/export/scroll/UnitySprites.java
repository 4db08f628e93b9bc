package org.parallaxkit.internal.export.scroll;

import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.export.target.UnityFiles;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollMode;

/** A shader and a material for Unity's own sprites, with a scene's focal length and mode. */
final class UnitySprites {
    private UnitySprites() {}

    static void add(SceneExport export) {
        UnityMeta assets = new UnityMeta(export.bundle, UnityMeta.originOf(export.scene.file()));
        assets.add("ParallaxSprite.hlsl", export.filled("unity.hlsl", Map.of()));
        assets.add("ParallaxSprite.shader", export.filled("unity.shader", Map.of()));
        UnityFiles material = new UnityFiles();
        material.set("_Scaled", List.of(export.scene.view().get(SceneSettings.MODE) == ScrollMode.SCALED ? 1.0 : 0));
        material.set("_Speed", List.of(1.0, 1.0));
        assets.add(
                export.name + ".mat",
                material.material(export.name, assets.guid("ParallaxSprite.shader"), List.of(), false, false));
        export.addFilled("ParallaxSprite.cs", "unity.cs", Map.of());
        export.bundle.addReadme(export.filled("unity.md", Map.of()));
    }
}
