package org.parallaxkit.internal.export;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector4d;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;

/**
 * The scene that every host draws: the quad, the camera and the light. It goes to other processes as JSON.
 *
 * @param shape the quad's height over its width
 */
record Stage(
        int width,
        int height,
        double shape,
        double fov,
        List<Double> eye,
        List<Double> toLight,
        double floorDepth,
        List<Double> ball,
        List<Shot> shots) {
    /** The camera and the light as flags. */
    static final String VIEW =
            "yaw=25 pitch=38 distance=2.7 strength=0.1 light-dir=-0.7,0.45,0.5 environment=none tonemap=none anisotropy=1";

    static final List<Double> BALL = List.of(-2.8, 1.8, 2.0, 0.35);
    static final Size SIZE = new Size(320, 240);

    enum Scene {
        PLAIN,
        /** An unlit green plane lies at half the relief's depth. */
        FLOOR,
        /** A point light that does not fade stands in for the sun, at 100 times toLight. */
        LAMP,
        /** Two suns and that point light have a third of the strength each. */
        SEVERAL_LIGHTS,
        /** The ball, which is out of view and has another export's material, casts a shadow on the quad. */
        CAST_SHADOW,
        /** The same by shadow passes over each mesh, where the engine has a second way. */
        SHADOW_PASSES,
        /** A sphere of radius 1 stands in for the quad. */
        SPHERE,
        /** The quad is modelled elsewhere, and a bone brings it to its place. */
        SKINNED,
        /** The same by a morph target. */
        MORPHED,
        /** The same as an instance. */
        INSTANCED,
        /** The quad is loaded from quad.gltf, which is square, and scaled to its shape. */
        GLTF,
        /** A light probe of even light stands in for the ambient colour. */
        LIGHT_PROBE,
        /** The target encodes sRGB. */
        SRGB_TARGET
    }

    /** One frame, to be saved as frame.png in the folder of its export. */
    record Shot(String folder, String variant, String stem, Scene scene) {}

    static Stage of(double shape, List<Shot> shots) {
        Settings view = Given.settings(VIEW);
        Vector4d eye = Camera.of(view).eye();
        return new Stage(
                SIZE.width(),
                SIZE.height(),
                shape,
                view.get(ViewSettings.FOV),
                List.of(eye.x, eye.y, eye.z),
                view.get(ViewSettings.LIGHT_DIR),
                view.get(SurfaceSettings.STRENGTH).orElseThrow(),
                BALL,
                shots);
    }

    static Stage read(Path root) {
        return new Gson().fromJson(TextFile.read(root.resolve("stage.json"), 1), Stage.class);
    }

    void write(Path root) {
        AtomicFile.write(
                root.resolve("quad.gltf"), TextFile.read(Path.of("src/test/resources/cases/meshes/clean.gltf"), 1));
        AtomicFile.write(root.resolve("stage.json"), new Gson().toJson(this));
    }
}
