package org.parallaxkit.internal.measure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalDouble;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/** The views that variants are measured in. */
public final class Views {
    private static final Settings STANDARD = Settings.NONE
            .with(SurfaceSettings.STRENGTH, OptionalDouble.of(0.1))
            .with(ViewSettings.DISTANCE, 2.5)
            .with(ViewSettings.YAW, 20.0)
            .with(ShaderSettings.NO_LOD, true)
            .asDefaults();

    private static final List<Double> STANDARD_PITCHES = List.of(30.0, 60.0, 75.0);

    private Views() {}

    /** The standard views of the plain quad, except where the settings say otherwise. A pitch there makes it one view. */
    public static List<Settings> of(Settings settings) {
        return at(settings, settings.find(ViewSettings.PITCH).map(List::of).orElse(STANDARD_PITCHES));
    }

    public static List<Settings> at(Settings settings, List<Double> pitches) {
        return pitches.stream()
                .map(pitch -> settings.without(PixelRays.BEYOND_THE_QUAD)
                        .with(ViewSettings.MESH, Settings.NONE.get(ViewSettings.MESH))
                        .over(STANDARD)
                        .with(ViewSettings.PITCH, pitch))
                .toList();
    }

    /** One line that says what the views are. */
    public static String describe(List<Settings> views, Size size) {
        Settings first = views.get(0);
        return String.format(
                "strength %s, distance %s, yaw %s, pitch %s, %s%s",
                first.text(SurfaceSettings.STRENGTH),
                first.text(ViewSettings.DISTANCE),
                first.text(ViewSettings.YAW),
                views.stream().map(view -> view.text(ViewSettings.PITCH)).collect(joining("/")),
                size,
                (first.get(ShaderSettings.NO_LOD) ? ", mips off" : ", mips on")
                        + (first.get(ShaderSettings.SHADOWS) == ShadowMode.OFF
                                ? ""
                                : ", with " + first.text(ShaderSettings.SHADOWS) + " shadows"));
    }
}
