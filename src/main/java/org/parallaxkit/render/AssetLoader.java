package org.parallaxkit.render;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.material.Material;
import org.parallaxkit.material.MaterialLoader;
import org.parallaxkit.material.MaterialSettings;
import org.parallaxkit.mesh.Mesh;
import org.parallaxkit.setting.Settings;

/** Makes the assets for some settings, and keeps the last ones for as long as the settings behind them stay. */
public final class AssetLoader {
    private final int textureLimit;
    private final Consumer<String> remarks;
    private @Nullable Settings materialSettings;
    private @Nullable Assets last;

    /** @param remarks told, once for each load, what was corrected or looks wrong */
    public AssetLoader(int textureLimit, Consumer<String> remarks) {
        this.textureLimit = textureLimit;
        this.remarks = remarks;
    }

    public Assets load(Settings settings) {
        Settings wanted = settings.only(MaterialSettings.ALL);
        if (last == null || !wanted.equals(materialSettings)) {
            Material material = MaterialLoader.load(wanted, textureLimit);
            material.remarks().forEach(remarks);
            last = new Assets(
                    material,
                    Mesh.quad((double) material.heights().height()
                            / material.heights().width()));
            materialSettings = wanted;
        }
        return last;
    }
}
