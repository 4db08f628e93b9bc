package org.parallaxkit.internal.scroll;

import static org.parallaxkit.internal.glsl.GlslType.FLOAT;
import static org.parallaxkit.internal.glsl.GlslType.MAT4;
import static org.parallaxkit.internal.glsl.GlslType.SAMPLER_2D;
import static org.parallaxkit.internal.glsl.GlslType.VEC2;
import static org.parallaxkit.internal.glsl.GlslType.VEC4;
import static org.parallaxkit.internal.glsl.Uniform.numbers;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.parallaxkit.internal.glsl.Input;
import org.parallaxkit.internal.glsl.ShaderInterface;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.scroll.ScrollProjection;

/** Every input of the scroll shaders, declared once. */
public final class ScrollInputs {
    /** The define for an atlas that is uploaded as picture files are stored. */
    public static final String TOP_ROW_FIRST = "SCROLL_TOP_ROW_FIRST";

    /** One frame of a scene. */
    public record Frame(ScrollProjection view, ScrollMode mode, double seconds) {}

    /** What a game gives for each sprite of its own. */
    private static final List<Input> ATTRIBUTES = List.of(
            Input.of(VEC4, "aPosition", "of the centre: x and y cut to multiples of 4096, then what was cut off"),
            Input.of(VEC4, "aAnchor", "the aPosition of one chosen sprite at this depth"),
            Input.of(VEC4, "aExtent", "the size of the box around this sprite, scaled and turned; then the anchor's"),
            Input.of(VEC4, "aShape", "scale in x and y, negative to flip; cosine and sine of the rotation"),
            Input.of(VEC4, "aRegion", "the first frame in the atlas: left, bottom, width, height in texels"),
            Input.of(VEC4, "aAnimation", "frames, frames in a row of the sheet, frames a second; then z"),
            Input.of(VEC4, "aTint", "multiplies the colour; straight alpha"),
            Input.of(VEC2, "aPeriod", "texels from one repeat to the next; 0 for no repeat"));

    public static final Input ATLAS = Input.of(
                    SAMPLER_2D, "uAtlas", "straight alpha, row 0 at the bottom; needs no padding and no filter")
            .under(TOP_ROW_FIRST, "straight alpha, row 0 at the top; needs no padding and no filter");

    public static final Input TABLE = Input.of(SAMPLER_2D, "uTable", "the scene's table, in 32-bit floats");

    public static final List<Uniform<Frame>> OF_FRAME = List.of(
            Uniform.of(
                    MAT4,
                    "uPerspective",
                    "from pixels around the camera to clip space; its w is the focal length plus z",
                    frame -> numbers(perspective(frame.view))),
            Uniform.of(
                    MAT4,
                    "uOrthographic",
                    "from the viewport's pixels to clip space; matches uPerspective at z = 0",
                    frame -> numbers(new Matrix4d().ortho2D(0, frame.view.width(), 0, frame.view.height()))),
            Uniform.of(
                    VEC2, "uViewport", "its size in pixels", frame -> numbers(frame.view.width(), frame.view.height())),
            Uniform.of(
                    VEC4,
                    "uCamera",
                    "x and y cut to multiples of 4096, then what was cut off",
                    frame -> numbers(
                            new Xy(frame.view.camera().x(), frame.view.camera().y()).split())),
            Uniform.of(FLOAT, "uZoom", "about the viewport's centre", frame -> numbers(frame.view.zoom())),
            Uniform.of(
                    FLOAT,
                    "uFocalLength",
                    "from the camera to z = 0, in pixels",
                    frame -> numbers(frame.view.focalLength())),
            Uniform.of(
                    FLOAT,
                    "uScaled",
                    "1 in scaled mode, and 0 in pixel mode",
                    frame -> numbers(frame.mode == ScrollMode.SCALED ? 1 : 0)),
            Uniform.of(FLOAT, "uTime", "seconds", frame -> numbers(frame.seconds)),
            Uniform.of(
                    VEC2,
                    "uTurn",
                    "the cosine and sine of the camera's roll; may be left unset",
                    frame -> Xy.direction(frame.view.roll()).list()));

    private static final List<Input> UNIFORMS = Stream.concat(
                    Stream.of(ATLAS, TABLE, Input.of(FLOAT, "uLinear", "1 to write linear colour, and 0 for sRGB")),
                    OF_FRAME.stream().map(Uniform::input))
            .toList();

    public static final ShaderInterface OF_SPRITES = new ShaderInterface(ATTRIBUTES, UNIFORMS);

    public static final ShaderInterface OF_SCENE =
            new ShaderInterface(List.of(Input.of(FLOAT, "aSprite", "the sprite's number in the table")), UNIFORMS);

    private ScrollInputs() {}

    private static Matrix4d perspective(ScrollProjection view) {
        return new Matrix4d()
                .perspective(
                        Math.toRadians(view.fov()), (double) view.width() / view.height(), 1, Double.POSITIVE_INFINITY)
                .translate(0, 0, -view.focalLength());
    }
}
