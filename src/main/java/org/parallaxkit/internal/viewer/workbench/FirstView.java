package org.parallaxkit.internal.viewer.workbench;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** Where the camera stands until the user places it: at an angle that shows the relief, and as near as shows the whole mesh. */
final class FirstView {
    static final List<Setting<?>> SETTINGS = List.of(ViewSettings.YAW, ViewSettings.PITCH, ViewSettings.DISTANCE);

    /** The share of the view that the mesh reaches to. */
    private static final double FILL = 0.97;

    private FirstView() {}

    /** @param aspect the width of the part of the window that shows the picture, over its height */
    static Settings of(List<Mesh> meshes, Settings settings, double aspect) {
        CameraSide side = CameraSide.firstSeenOf(meshes);
        // The quad is seen as a floor is. Anything else is seen across a corner, from a little above.
        boolean isQuad = PixelRays.isQuad(settings);
        double yaw = isQuad
                ? 0
                : side == CameraSide.RIGHT || side == CameraSide.LEFT
                        ? side.yaw()
                        : Math.IEEEremainder(side.yaw() + 35, 360);
        double pitch = isQuad ? -45 : side.pitch() == 0 ? 20 : side.pitch();
        List<Double> scale = settings.get(ViewSettings.MESH_SCALE);
        Matrix4d toView = new Camera(yaw, pitch, 0, settings.get(ViewSettings.FOV), false)
                .view()
                .scale(scale.get(0), scale.get(1), scale.get(2));
        double spread = FILL * Math.tan(Math.toRadians(settings.get(ViewSettings.FOV)) / 2);
        double perspective = settings.get(ViewSettings.ORTHO) ? 0 : 1;
        double distance = 0;
        Vector3d seen = new Vector3d();
        for (Mesh mesh : meshes) {
            float[] vertices = mesh.vertices();
            for (int at = 0; at < vertices.length; at += Mesh.STRIDE) {
                toView.transformPosition(vertices[at], vertices[at + 1], vertices[at + 2], seen);
                distance = Math.max(
                        distance,
                        perspective * seen.z + Math.max(Math.abs(seen.x) / aspect, Math.abs(seen.y)) / spread);
            }
        }
        return Settings.NONE
                .with(ViewSettings.YAW, yaw)
                .with(ViewSettings.PITCH, pitch)
                .with(
                        ViewSettings.DISTANCE,
                        ((ValueType.Real) ViewSettings.DISTANCE.type()).clamp(Math.ceil(20 * distance) / 20));
    }
}
