package org.parallaxkit.render;

import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.parallaxkit.preset.ViewSettings;
import org.parallaxkit.setting.Settings;

/** The orbiting camera that the settings describe. Angles are in degrees. */
public record Camera(double yaw, double pitch, double distance, double fov) {
    public static Camera of(Settings settings) {
        return new Camera(
                settings.get(ViewSettings.YAW),
                settings.get(ViewSettings.PITCH),
                settings.get(ViewSettings.DISTANCE),
                settings.get(ViewSettings.FOV));
    }

    /** World to view space. Built from turns, because a look-at has no answer straight above the origin. */
    public Matrix4d view() {
        return new Matrix4d()
                .translate(0, 0, -distance)
                .rotateX(Math.toRadians(pitch))
                .rotateY(-Math.toRadians(yaw));
    }

    public Matrix4d viewProjection(double aspect) {
        return new Matrix4d()
                .perspective(Math.toRadians(fov), aspect, distance / 100, distance + 1000)
                .mul(view());
    }

    public Vector4d eye() {
        return view().invertAffine().transform(new Vector4d(0, 0, 0, 1));
    }
}
