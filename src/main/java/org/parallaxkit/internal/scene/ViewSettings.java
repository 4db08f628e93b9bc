package org.parallaxkit.internal.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** The settings of the mesh, the camera and the light. */
public final class ViewSettings {
    public static final Setting<Double> YAW =
            Setting.number("yaw", -360, 360, 0.0, "The camera's angle to the right of head-on, in degrees");
    public static final Setting<Double> PITCH =
            Setting.number("pitch", -90, 90, 0.0, "The camera's angle above head-on, in degrees");
    public static final Setting<Double> DISTANCE =
            Setting.number("distance", 0.1, 1000, 3.5, "From the camera to the origin; the quad is 2 wide");
    public static final Setting<Double> FOV =
            Setting.number("fov", 1, 170, 45.0, "The vertical field of view, in degrees");
    public static final Setting<List<Double>> LIGHT_DIR = new Setting<>(
            "light-dir",
            new ValueType.Numbers("X,Y,Z", new ValueType.Real(-1000, 1000)),
            List.of(-0.55, 0.5, 0.67),
            "The direction towards the light");

    public static final Setting<List<Double>> LIGHT_POS = new Setting<>(
            "light-pos",
            new ValueType.Numbers("X,Y,Z", new ValueType.Real(-1000, 1000)),
            null,
            "A point light's position, in place of the directional light");
    public static final Setting<Boolean> ORTHO = Setting.flag(
            "ortho", false, "An orthographic camera, with the view that distance and fov give at the origin");
    public static final Setting<Location> MESH = new Setting<>(
            "mesh",
            new ValueType.Place("NAME|FILE"),
            Location.named("quad"),
            String.join(", ", Shape.names()) + ", or a glTF, GLB, OBJ or FBX file");
    public static final Setting<List<Double>> MESH_SCALE = new Setting<>(
            "mesh-scale",
            new ValueType.Numbers("X[,Y,Z]", new ValueType.Real(-5000, 5000)),
            List.of(1.0, 1.0, 1.0),
            "Scales the mesh; a negative value mirrors it");
    public static final Setting<List<Double>> BALL = new Setting<>(
            "ball",
            new ValueType.Numbers("X,Y,Z,R", new ValueType.Real(-1000, 1000)),
            null,
            "Adds a plain ball at this centre and of this radius, which casts a shadow on the relief");

    public static final Setting<Boolean> WALL =
            Setting.flag("wall", false, "Puts a plain wall behind a decal, in the plane of the quad");

    public static final Setting<Location> ENVIRONMENT = new Setting<>(
            "environment",
            new ValueType.Place("NAME|FILE"),
            Location.named("studio"),
            "The light from all around: studio, sky, sunset, white, none, or an equirectangular HDR or EXR");
    public static final Setting<Integer> SAMPLES = Setting.whole(
            "samples", 1, 64, 4, "Samples for each pixel of a lit picture; other views and measurements take one");

    public static final List<Setting<?>> ALL = List.of(
            MESH, MESH_SCALE, BALL, WALL, YAW, PITCH, DISTANCE, FOV, ORTHO, LIGHT_DIR, LIGHT_POS, ENVIRONMENT, SAMPLES);

    private ViewSettings() {}

    /** The built-in shape that the settings name; empty for a file. */
    public static Optional<Shape> shape(Settings settings) {
        return Arrays.stream(Shape.values())
                .filter(shape -> shape.name().equalsIgnoreCase(settings.text(MESH)))
                .findFirst();
    }
}
