package org.parallaxkit.internal.export;

import java.util.Map;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.shader.BakedTexture;

/** A baked map as files for an engine: 8-bit PNGs that say in a text chunk what they hold. */
public final class BakedFiles {
    private BakedFiles() {}

    public static void add(Bundle bundle, LoadedMaterial material, Bake bake, Bake.Baker baker) {
        for (BakedTexture baked : BakedTexture.of(material, bake, baker)) {
            bundle.add(
                    Markup.identifier(material.name()) + "_" + baked.suffix() + ".png",
                    ImageEncoder.png(baked.image().get(), notes(material, baked.kind())));
        }
    }

    static Map<String, String> notes(LoadedMaterial material, BakeKind kind) {
        HeightField field = material.heights();
        return Map.of(
                "Parallax Kit",
                "format=" + BakedMap.FORMAT + " kind=" + kind + " size=" + field.width() + "x" + field.height()
                        + " wrap=" + field.wrapping()
                        + (material.isBlend() ? " layers=" + material.layers().size() : ""));
    }
}
