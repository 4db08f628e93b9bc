package org.parallaxkit.material;

import java.util.List;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.setting.Setting;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.setting.ValueType;
import org.parallaxkit.shader.ShaderSettings;

/** The settings that reach the shader as uniforms: they change the look with no reload and no recompile. */
public final class SurfaceSettings {
    public static final Setting<Double> STRENGTH =
            Setting.number("strength", 0, 1, 0.05, "The depth from white to black, in widths of one tile");
    public static final Setting<List<Double>> TILING = repeats("tiling", 1, "Repeats of the maps across the mesh");
    public static final Setting<List<Double>> DETAIL_TILING =
            repeats("detail-tiling", 4, "Repeats of the detail map across the mesh");
    public static final Setting<Double> ROUGHNESS =
            Setting.number("roughness", 0, 1, 0.6, "The roughness where there is no roughness map");
    public static final Setting<Double> ALPHA_CUTOFF = Setting.number(
            "alpha-cutoff",
            0,
            1,
            0.5,
            "Cut out what is less opaque than this, by the opacity map or the albedo's alpha; 0 cuts nothing");

    public static final List<Setting<?>> ALL = List.of(STRENGTH, TILING, DETAIL_TILING, ROUGHNESS, ALPHA_CUTOFF);

    private SurfaceSettings() {}

    private static Setting<List<Double>> repeats(String name, double fallback, String help) {
        return new Setting<>(
                name,
                new ValueType.Numbers("U[,V]", new ValueType.Real(0.01, 1000)),
                List.of(fallback, fallback),
                help);
    }

    /** What the mesh's uvs are multiplied by: the tiling, or the size of the atlas tile. */
    public static List<Double> tiling(Settings settings) {
        return settings.find(ShaderSettings.UV_RECT)
                .filter(rect -> !settings.get(ShaderSettings.TRIPLANAR))
                .map(rect -> List.of(rect.get(2) - rect.get(0), rect.get(3) - rect.get(1)))
                .orElse(settings.get(TILING));
    }

    /** An atlas tile less half a texel all round, where filtering would blend in its neighbours. */
    public static List<Double> insideRect(List<Double> rect, HeightField heights) {
        double u = Math.min(0.5 / heights.width(), (rect.get(2) - rect.get(0)) / 2);
        double v = Math.min(0.5 / heights.height(), (rect.get(3) - rect.get(1)) / 2);
        return List.of(rect.get(0) + u, rect.get(1) + v, rect.get(2) - u, rect.get(3) - v);
    }
}
