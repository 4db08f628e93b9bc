package org.parallaxkit.internal.scroll;

import java.util.List;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.scroll.ScrollProjection;

/** The keys of a scene file. */
public final class SceneSettings {
    /** How far from the origin the camera and the sprites may be; the shader's whole numbers hold this much. */
    public static final double FARTHEST = 1e8;

    /** How far a picture may be from its position; a float holds half pixels this far. */
    public static final double FARTHEST_OFFSET = 4e6;

    public static final double FASTEST = 100;
    public static final ValueType.Real SCALES = new ValueType.Real(0.001, 10_000);

    static final String SPRITE = "sprite";
    static final String FRAME = "frame";

    private static final ValueType.Real COORDINATE = new ValueType.Real(-FARTHEST, FARTHEST);

    public static final Setting<List<Double>> SIZE =
            numbers("size", "W,H", new ValueType.Real(1, 8192), List.of(320.0, 180.0), "The viewport, in whole pixels");
    public static final Setting<Double> FOV = Setting.number(
            "fov", 1, 170, 60.0, "The vertical field of view, in degrees; a wider one spreads the speeds apart");
    public static final Setting<ScrollMode> MODE = Setting.choice(
            "mode", ScrollMode.class, ScrollMode.PIXEL, "Whether sprites keep their size or shrink with distance");
    public static final Setting<List<Double>> CAMERA =
            numbers("camera", "X,Y", COORDINATE, List.of(0.0, 0.0), "The point at the centre of the view");
    public static final Setting<Double> ZOOM =
            Setting.number("zoom", 0.125, 16, 1.0, "Magnifies the view about its centre");
    public static final Setting<Double> ROLL = Setting.number(
            "roll", -360, 360, 0.0, "Turns the camera anticlockwise about the centre of the view, in degrees");
    public static final Setting<List<Double>> BACKGROUND = new Setting<>(
            "background", new ValueType.Colour(), List.of(0.0, 0.0, 0.0, 1.0), "The colour behind all sprites");
    public static final Setting<DrawOrder> ORDER = Setting.choice(
            "order",
            DrawOrder.class,
            DrawOrder.DEPTH,
            "Whether sprites are drawn from back to front, or as the file lists them");

    /** The keys at the top of the file. */
    public static final List<Setting<?>> OF_SCENE = List.of(SIZE, FOV, MODE, CAMERA, ZOOM, ROLL, BACKGROUND, ORDER);

    static final Setting<Location> IMAGE = Setting.location("image", "FILE", "The picture, relative to the scene file");
    static final Setting<List<Double>> SOURCE = new Setting<>(
            "source",
            new ValueType.Numbers("X,Y,W,H", new ValueType.Real(0, ImageDecoder.MAX_SIDE)),
            null,
            "The part of the image to show, in texels from its top left");
    static final Setting<List<Double>> TRANSPARENT =
            new Setting<>("transparent", new ValueType.Colour(), null, "A colour of the image that is not drawn");
    static final Setting<String> ANIMATION = new Setting<>(
            "animation", new ValueType.Name(), null, "Names the frames that a sprite shows instead of an image");
    static final Setting<List<Double>> POSITION =
            numbers("position", "X,Y,Z", COORDINATE, List.of(0.0, 0.0, 0.0), "The point that is projected");
    static final Setting<List<Double>> OFFSET = numbers(
            "offset",
            "X,Y",
            new ValueType.Real(-FARTHEST_OFFSET, FARTHEST_OFFSET),
            List.of(0.0, 0.0),
            "From there to the picture's centre; distance shrinks it as it does the picture");
    static final Setting<List<Double>> SPEED = numbers(
            "speed",
            "X[,Y]",
            new ValueType.Real(-1e5, 1e5),
            List.of(1.0, 1.0),
            "The share of the camera's travel that counts; 0 holds the sprite still on the screen");
    static final Setting<List<Double>> DRIFT = numbers(
            "drift", "X,Y", new ValueType.Real(-1e4, 1e4), List.of(0.0, 0.0), "Moves the position, in pixels a second");
    static final Setting<List<Double>> SCALE =
            numbers("scale", "X[,Y]", SCALES, List.of(1.0, 1.0), "Pixels for each texel");
    static final Setting<Double> ROTATION =
            Setting.number("rotation", -3600, 3600, 0.0, "Degrees anticlockwise about the centre");
    static final Setting<Axes> FLIP = Setting.choice("flip", Axes.class, Axes.NONE, "Mirrors the picture");
    static final Setting<List<Double>> TINT =
            new Setting<>("tint", new ValueType.Colour(), List.of(1.0, 1.0, 1.0, 1.0), "Multiplies colour and alpha");
    static final Setting<Axes> REPEAT =
            Setting.choice("repeat", Axes.class, Axes.NONE, "Repeats the picture without end, along its own axes");
    static final Setting<List<Double>> GAP =
            numbers("gap", "X[,Y]", new ValueType.Real(0, 8192), List.of(0.0, 0.0), "Empty texels between repeats");
    static final Setting<Integer> FRAMES =
            Setting.whole("frames", 1, 4096, 1, "Animation frames in the picture, read like text from the top left");
    static final Setting<Integer> ROWS = Setting.whole("rows", 1, 4096, 1, "Rows that the frames are laid out in");
    static final Setting<Double> FPS = Setting.number("fps", 0, 240, 10.0, "Frames a second");

    /** The keys of each {@code [[sprite]]}. */
    public static final List<Setting<?>> OF_SPRITE = List.of(
            IMAGE,
            SOURCE,
            TRANSPARENT,
            POSITION,
            OFFSET,
            SPEED,
            DRIFT,
            SCALE,
            ROTATION,
            FLIP,
            TINT,
            REPEAT,
            GAP,
            FRAMES,
            ROWS,
            FPS,
            ANIMATION);

    static final Setting<Integer> MILLISECONDS =
            Setting.whole("milliseconds", 1, Animation.MAX_TICKS, 100, "How long the frame is shown");

    /** The keys of each {@code [[frame]]}. */
    public static final List<Setting<?>> OF_FRAME = List.of(ANIMATION, IMAGE, SOURCE, TRANSPARENT, MILLISECONDS);

    private SceneSettings() {}

    public static ScrollProjection projection(Settings view) {
        return new ScrollProjection(
                view.get(SIZE).get(0).intValue(),
                view.get(SIZE).get(1).intValue(),
                view.get(FOV),
                new ScrollProjection.Point(
                        view.get(CAMERA).get(0), view.get(CAMERA).get(1)),
                view.get(ZOOM),
                view.get(ROLL));
    }

    private static Setting<List<Double>> numbers(
            String name, String label, ValueType.Real each, List<Double> fallback, String help) {
        return new Setting<>(name, new ValueType.Numbers(label, each), fallback, help);
    }
}
