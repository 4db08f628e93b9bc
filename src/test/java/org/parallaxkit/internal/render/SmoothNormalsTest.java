package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Meshes whose normals lean away from those of their polygons. */
class SmoothNormalsTest extends Drawing {
    private static final Size SIZE = new Size(240, 180);
    private static final double STRENGTH = 0.05;

    /** A cube whose corners have one normal each, or one for each face. */
    private Path cube(boolean smooth) {
        StringBuilder obj = new StringBuilder("vt 0 0;vt 1 0;vt 1 1;vt 0 1;");
        for (int face = 0; face < 6; face++) {
            Matrix3d turn = face < 4
                    ? new Matrix3d().rotationY(face * Math.PI / 2)
                    : new Matrix3d().rotationX((face - 4.5) * Math.PI);
            for (int corner = 0; corner < 4; corner++) {
                Vector3d at = new Vector3d(corner % 3 == 0 ? -1 : 1, corner < 2 ? -1 : 1, 1).mul(turn);
                Vector3d normal = smooth ? new Vector3d(at).normalize() : new Vector3d(0, 0, 1).mul(turn);
                obj.append(String.format(
                        Locale.ROOT, "v %f %f %f;vn %f %f %f;", at.x, at.y, at.z, normal.x, normal.y, normal.z));
            }
            obj.append("f -4/1/-4 -3/2/-3 -2/3/-2 -1/4/-1;");
        }
        return Maps.saveLines(folder.resolve(smooth + ".obj"), obj.toString());
    }

    /** How far each pixel is shifted, in depths of the relief, on a surface that lies at its floor. */
    private ToDoubleBiFunction<Integer, Integer> shifts(String flags) {
        Image still = frame(flags + " variant=none");
        Image moved = frame(flags);
        return (x, y) ->
                Math.hypot(moved.get(x, y, 0) - still.get(x, y, 0), moved.get(x, y, 1) - still.get(x, y, 1)) / STRENGTH;
    }

    private Image frame(String flags) {
        return offscreen.raw(
                Given.onHeights(folder, Maps.flat(0), "yaw=30 pitch=20 distance=5 " + flags), Show.UV, SIZE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variant=occlusion",
                "variant=envelope",
                "variant=edge tangents=screen",
                "variant=exact two-sided"
            })
    void noPixelOfASmoothCubeShiftsMuchFurtherThanTheRayOfTheFlatFaceIsLong(String flags) {
        ToDoubleBiFunction<Integer, Integer> smooth = shifts(flags + " mesh=" + cube(true));
        ToDoubleBiFunction<Integer, Integer> flat = shifts(flags + " mesh=" + cube(false));
        Image cube = frame("mesh=" + cube(false));
        double[] ratios = covering(cube, (x, y) -> smooth.applyAsDouble(x, y) / Math.hypot(1, flat.applyAsDouble(x, y)))
                .sorted()
                .toArray();
        assertThat(ratios[ratios.length - 1]).isLessThan(2);
        assertThat(ratios[ratios.length / 2])
                .as("the median, as the relief must not vanish")
                .isGreaterThan(0.6);
    }

    /** The true ray on a sphere that is seen along z runs sideways by the tangent of the normal's angle. */
    @Test
    void aFineSphereKeepsItsSmoothRays() {
        String flags = "mesh=sphere ortho yaw=0 pitch=0 distance=3 normal-scale=0";
        Settings settings = Given.onHeights(folder, Maps.flat(0), flags);
        Image normals = offscreen.raw(settings, Show.NORMAL, SIZE);
        ToDoubleBiFunction<Integer, Integer> shift = shifts(flags);
        // Along the equator, a tile is as high as it is wide.
        double[] errors = covering(
                        normals,
                        (x, y) -> Math.abs(normals.get(x, y, 1)) < 0.1 && normals.get(x, y, 2) > 0.12
                                ? Math.abs(shift.applyAsDouble(x, y) - Math.tan(Math.acos(normals.get(x, y, 2))))
                                        * normals.get(x, y, 2)
                                : Double.NaN)
                .filter(error -> !Double.isNaN(error))
                .toArray();
        assertThat(errors).hasSizeGreaterThan(1000);
        assertThat(Arrays.stream(errors).max().orElseThrow()).isLessThan(0.01);
    }
}
