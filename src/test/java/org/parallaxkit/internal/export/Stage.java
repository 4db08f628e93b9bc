package org.parallaxkit.internal.export;

import com.google.gson.Gson;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.Mesh;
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
        /** The quad and the camera are 5 km from the origin. */
        FAR,
        /** The quad's normal leans so far that it faces away from the eye. */
        LEANING,
        /** An unlit green plane lies exactly in the quad. */
        DECAL,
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
        /** The quad is three by three squares, and its uvs run from 0 to 3. */
        TILED,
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

    /**
     * One frame, to be saved as frame.png in the folder of its export.
     *
     * @param origin what the quad and the camera are moved by
     * @param normal the quad's
     */
    record Shot(String folder, String variant, String stem, Scene scene, List<Double> origin, List<Double> normal) {
        Shot(String folder, String variant, String stem, Scene scene) {
            this(
                    folder,
                    variant,
                    stem,
                    scene,
                    scene == Scene.FAR ? List.of(3000.0, 0.0, 4000.0) : List.of(0.0, 0.0, 0.0),
                    scene == Scene.LEANING ? List.of(0.0, -0.8, 0.6) : List.of(0.0, 0.0, 1.0));
        }

        Vector3d place() {
            return new Vector3d(origin.get(0), origin.get(1), origin.get(2));
        }
    }

    /** The quad's four vertices as a strip, with the attributes of our own vertex shader and the colour (u, v, 0). */
    float[] vertices(Shot shot, boolean topDown) {
        FloatBuffer corners = FloatBuffer.allocate(4 * Mesh.STRIDE);
        for (int corner = 0; corner < 4; corner++) {
            int u = corner % 2;
            int v = corner / 2;
            corners.put(2 * u - 1).put((2 * v - 1) * (float) shape).put(0);
            shot.normal.forEach(part -> corners.put(part.floatValue()));
            corners.put(new float[] {1, 0, 0, 1, u, topDown ? 1 - v : v})
                    .put(new float[6])
                    .put(new float[] {u, v, 0});
        }
        return corners.array();
    }

    /** The scene's uniforms for a shot, from a view-projection matrix that is made for the origin. */
    Map<String, double[]> placed(Shot shot, Matrix4d viewProjection) {
        Vector3d place = shot.place();
        return Map.of(
                "uModel", new Matrix4d().translation(place).get(new double[16]),
                "uViewProjection",
                        viewProjection.translate(-place.x, -place.y, -place.z).get(new double[16]),
                "uEye", new double[] {eye.get(0) + place.x, eye.get(1) + place.y, eye.get(2) + place.z, 1});
    }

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
