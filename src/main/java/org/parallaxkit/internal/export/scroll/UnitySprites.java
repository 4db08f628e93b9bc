package org.parallaxkit.internal.export.scroll;

import java.util.Map;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollMode;

/** A shader and a material for Unity's own sprites, with a scene's focal length and mode. */
final class UnitySprites {
    private UnitySprites() {}

    static void add(SceneExport export) {
        UnityMeta assets = new UnityMeta(export.bundle, UnityMeta.originOf(export.scene.file()));
        assets.add("ParallaxSprite.hlsl", export.filled("unity.hlsl", Map.of()));
        assets.add("ParallaxSprite.shader", export.filled("unity.shader", Map.of()));
        assets.add(
                export.name + ".mat",
                Boilerplate.file(
                        "unity.mat",
                        Map.of(
                                "stem", export.name,
                                "guid", assets.guid("ParallaxSprite.shader"),
                                "lightmapFlags", "4",
                                "twoSided", "0",
                                "textures",
                                        "    - _MainTex:\n        m_Texture: {fileID: 0}\n        m_Scale: {x: 1, y: 1}\n        m_Offset: {x: 0, y: 0}\n",
                                "floats",
                                        "    - _Scaled: "
                                                + (export.scene.view().get(SceneSettings.MODE) == ScrollMode.SCALED
                                                        ? 1
                                                        : 0)
                                                + "\n",
                                "vectors", "    - _Speed: {r: 1, g: 1, b: 0, a: 0}")));
        export.addFilled("ParallaxSprite.cs", "unity.cs", Map.of());
        export.bundle.addReadme(export.filled("unity.md", Map.of()));
    }
}
