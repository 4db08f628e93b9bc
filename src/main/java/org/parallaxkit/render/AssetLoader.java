package org.parallaxkit.render;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.heightfield.BakeCache;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.material.Material;
import org.parallaxkit.material.MaterialLoader;
import org.parallaxkit.material.MaterialSettings;
import org.parallaxkit.mesh.Mesh;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.ShaderSettings;

/** Makes the assets for some settings, and keeps the last ones for as long as the settings behind them stay. */
public final class AssetLoader {
    private final IntSupplier textureLimit;
    private final Consumer<String> remarks;
    private final BakeCache cache = BakeCache.standard();
    private @Nullable Settings materialSettings;
    private @Nullable Assets last;

    /** @param remarks told, once for each load, what was corrected or looks wrong */
    public AssetLoader(IntSupplier textureLimit, Consumer<String> remarks) {
        this.textureLimit = textureLimit;
        this.remarks = remarks;
    }

    /** @param baking told the share done of any bake */
    public Assets load(Settings settings, DoubleConsumer baking) {
        Assets assets = loadUnbaked(settings);
        if (!assets.canDraw(settings)) {
            BakeKind kind = settings.get(ShaderSettings.VARIANT).bakedMap().orElseThrow();
            assets = assets.with(cache.get(assets.material().heights(), kind, baking));
            last = assets;
        }
        return assets;
    }

    /** The assets with only the baked maps that earlier loads made. */
    public Assets loadUnbaked(Settings settings) {
        Settings wanted = settings.only(MaterialSettings.ALL);
        if (last == null || !wanted.equals(materialSettings)) {
            Material material = MaterialLoader.load(wanted, textureLimit);
            material.remarks().forEach(remarks);
            last = new Assets(
                    material,
                    Mesh.quad((double) material.heights().height()
                            / material.heights().width()),
                    Map.of());
            materialSettings = wanted;
        }
        return last;
    }
}
