package org.parallaxkit.render;

import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Ray;
import org.parallaxkit.material.SurfaceSettings;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.ShaderSettings;

/** The true ray through the relief behind each pixel, from the bottom-left one. It has no bias and no offset limit. */
@FunctionalInterface
public interface PixelRays {
    /** Empty where the pixel is not on the surface. */
    Optional<Ray> at(int x, int y);

    /** The rays of the quad, worked out from the camera alone. */
    static PixelRays ofQuad(HeightField field, Settings settings, Size size) {
        double shape = (double) field.height() / field.width();
        double tilingU = settings.get(SurfaceSettings.TILING).get(0);
        double tilingV = settings.get(SurfaceSettings.TILING).get(1);
        double strength = settings.get(SurfaceSettings.STRENGTH);
        double midlevel = ShaderSettings.effective(settings).get(ShaderSettings.MIDLEVEL);
        Camera camera = Camera.of(settings);
        Matrix4d toWorld = camera.view().invertAffine();
        Vector4d eye = camera.eye();
        double pixel = 2 * Math.tan(Math.toRadians(camera.fov()) / 2) / size.height();
        // The rasteriser may cover a pixel whose centre is a hair outside the quad.
        double reach = 1.01;
        return (x, y) -> {
            Vector3d along = toWorld.transformDirection(
                    new Vector3d((x + 0.5 - size.width() / 2.0) * pixel, (y + 0.5 - size.height() / 2.0) * pixel, -1));
            double slopeX = along.x / along.z;
            double slopeY = along.y / along.z / shape;
            double atX = eye.x - eye.z * slopeX;
            double atY = eye.y / shape - eye.z * slopeY;
            if (along.z >= 0 || eye.z <= 0 || Math.abs(atX) > reach || Math.abs(atY) > reach) {
                return Optional.empty();
            }
            return Optional.of(Ray.descending(
                    (atX + 1) / 2 * tilingU,
                    (atY + 1) / 2 * tilingV,
                    slopeX * strength,
                    slopeY * strength * tilingV / tilingU,
                    midlevel));
        };
    }
}
