package org.parallaxkit.internal.render;

import java.util.Collections;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.setting.Settings;

/** How wide a map has to be for a frame to show all that it could. */
public final class VisibleDetail {
    /** Maps are never read smaller than this, so that what is measured on them does not depend on the frame. */
    private static final int LEAST_WIDTH = 2048;

    private VisibleDetail() {}

    /** The width beyond which the frame would read only smaller mip levels. It is known for the plain quad alone. */
    public static int width(Settings settings, Size size) {
        boolean isModel = settings.find(MaterialSettings.MATERIAL)
                .filter(material -> Model.isFile(material.path()))
                .isPresent();
        if (isModel
                || !PixelRays.isPlainQuad(settings)
                || settings.get(ShaderSettings.NO_LOD)
                || settings.get(MaterialSettings.FILTER) == FilterChoice.NEAREST
                || settings.get(MaterialSettings.SMOOTH_HEIGHT) > 0
                || settings.has(MaterialSettings.mapOf(Role.DETAIL))) {
            return ImageDecoder.MAX_SIDE;
        }
        Camera camera = Camera.of(settings);
        double halfHeight = Math.tan(Math.toRadians(camera.fov()) / 2);
        double halfDiagonal = halfHeight * Math.hypot(1, size.aspect());
        double facing = Math.abs(Math.cos(Math.toRadians(camera.yaw())) * Math.cos(Math.toRadians(camera.pitch())));
        double nearestDepth = camera.distance() * facing / (facing + Math.sqrt(1 - facing * facing) * halfDiagonal);
        double pixelsPerUnit = size.height() / (2 * halfHeight * nearestDepth) * Math.hypot(1, halfDiagonal);
        return (int) Math.max(
                LEAST_WIDTH,
                Math.min(
                        ImageDecoder.MAX_SIDE,
                        2 * pixelsPerUnit / Collections.min(settings.get(SurfaceSettings.TILING))));
    }
}
