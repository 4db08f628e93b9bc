package org.parallaxkit.internal.viewer.workbench;

import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/**
 * Everything that the picture of one half of the split view depends on.
 *
 * @param truth whether the CPU's hits are to be shown in place of the variant's
 * @param revision counts the changes to the template's files
 */
record SplitHalf(Assets assets, Settings settings, Show show, boolean truth, Size size, int revision) {
    /** Whether the picture takes the ground truth, and so too long to wait for. */
    boolean isSlow() {
        return truth || show == Show.ERROR;
    }

    boolean isBaked() {
        return assets.canDraw(settings);
    }

    /** The settings or, while their baked maps are being made, a stand-in that needs none. */
    Settings drawable() {
        if (isBaked()) {
            return settings;
        }
        Settings unshadowed = PartSettings.changed(withoutHorizons(settings), SplitHalf::withoutHorizons);
        return assets.canDraw(unshadowed)
                ? unshadowed
                : Catalog.stack(VariantSpec.parse("secant:steps=32"), unshadowed);
    }

    private static Settings withoutHorizons(Settings settings) {
        return settings.get(ShaderSettings.SHADOWS) == ShadowMode.HORIZON
                ? settings.with(ShaderSettings.SHADOWS, ShadowMode.OFF)
                : settings;
    }

    String title() {
        return truth
                ? Split.TRUTH
                : isBaked()
                        ? VariantSpec.format(assets.settings(settings)
                                .with(
                                        ShaderSettings.VARIANT,
                                        assets.parts().get(0).technique(settings)))
                        : VariantSpec.format(drawable()) + ", until the bake is done";
    }

    /** The picture or, for a slow half, its stand-in. A draft takes one sample a pixel. */
    Image draw(Renderer renderer, boolean draft) {
        return renderer.picture(
                assets,
                draft ? drawable().with(ViewSettings.SAMPLES, 1) : drawable(),
                show == Show.ERROR ? Show.LIT : show,
                size);
    }
}
