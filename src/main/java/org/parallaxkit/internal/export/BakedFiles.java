package org.parallaxkit.internal.export;

import java.util.Map;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.setting.ValueType;

/** A baked map as a file for an engine: an 8-bit RGBA PNG that says in a text chunk what it holds. */
public final class BakedFiles {
    private BakedFiles() {}

    public static void add(Bundle bundle, LoadedMaterial material, BakedMap map) {
        bundle.add(
                Markup.identifier(material.name()) + "_" + map.kind() + ".png",
                ImageEncoder.png(map.image(), notes(material, map.kind())));
    }

    static Map<String, String> notes(LoadedMaterial material, BakeKind kind) {
        HeightField field = material.heights();
        return Map.of(
                "Parallax Kit",
                "format=" + BakedMap.FORMAT + " kind=" + kind + " size=" + field.width() + "x" + field.height()
                        + " wrap=" + ValueType.nameOf(field.wrap())
                        + (material.isBlend() ? " layers=" + material.layers().size() : ""));
    }
}
