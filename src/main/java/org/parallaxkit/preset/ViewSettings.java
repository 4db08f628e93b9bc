package org.parallaxkit.preset;

import java.util.List;
import org.parallaxkit.setting.Setting;
import org.parallaxkit.setting.ValueType;

/** The settings of the camera and the light. */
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

    public static final List<Setting<?>> ALL = List.of(YAW, PITCH, DISTANCE, FOV, LIGHT_DIR);

    private ViewSettings() {}
}
