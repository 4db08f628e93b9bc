package org.parallaxkit.heightfield;

import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Bilinear;

/** Heights from 0, lowest, to 1, highest, at texel centres, and the surface between them. */
public final class HeightField {
    private final Image heights;
    private final Wrapping wrap;
    private final Filter filter;

    /** Makes a field with a bilinear surface. */
    public HeightField(Image heights, Wrap wrap) {
        this(heights, wrap, Filter.LINEAR);
    }

    /** Makes a field that wraps alike along both axes. */
    public HeightField(Image heights, Wrap wrap, Filter filter) {
        this(heights, Wrapping.of(wrap), filter);
    }

    /** Makes a field of an image with one channel, which is not copied unless it has to be changed. A float outside 0 to 1 is clamped, and one that is not a number becomes 0. */
    public HeightField(Image heights, Wrapping wrap, Filter filter) {
        if (heights.channels() != 1) {
            throw new IllegalArgumentException("a height field has one channel, not " + heights.channels());
        }
        this.heights = heights.type() == SampleType.FLOAT ? clamped(heights) : heights;
        this.wrap = wrap;
        this.filter = filter;
    }

    private static Image clamped(Image floats) {
        Image.Samples unit = (x, y, channel) -> floats.get(x, y, 0) > 0 ? Math.min(floats.get(x, y, 0), 1) : 0;
        boolean inRange = IntStream.range(0, floats.height())
                .parallel()
                .allMatch(
                        y -> IntStream.range(0, floats.width()).allMatch(x -> unit.at(x, y, 0) == floats.get(x, y, 0)));
        return inRange ? floats : Image.of(floats.width(), floats.height(), 1, SampleType.FLOAT, unit);
    }

    public int width() {
        return heights.width();
    }

    public int height() {
        return heights.height();
    }

    /** Returns the wrap along u. {@link #wrapping} has that of both axes. */
    public Wrap wrap() {
        return wrap.u();
    }

    /** Returns what lies beyond the edges. */
    public Wrapping wrapping() {
        return wrap;
    }

    /** Returns what the surface is between texel centres. */
    public Filter filter() {
        return filter;
    }

    /** The heights as a one-channel image. */
    public Image image() {
        return heights;
    }

    /** The height of a texel, which may lie beyond the edge. Row 0 is the bottom one. */
    public float texel(int x, int y) {
        return heights.get(wrap.u().apply(x, width()), wrap.v().apply(y, height()), 0);
    }

    /** Returns the height of the surface at a uv. */
    public double at(double u, double v) {
        return filter == Filter.NEAREST
                ? texel((int) Math.floor(u * width()), (int) Math.floor(v * height()))
                : Bilinear.at(heights, u, v, 0, wrap.u()::apply, wrap.v()::apply);
    }

    /** The same field with its peaks made pits. */
    public HeightField inverted() {
        return new HeightField(
                Image.of(width(), height(), 1, heights.type(), (x, y, channel) -> 1 - heights.get(x, y, 0)),
                wrap,
                filter);
    }

    /** The +Y normal map of this field at the given depth from white to black, in tile widths. The tops of columns are level. */
    public Image normalMap(double strength) {
        // Sobel's weights add up to 8 over a distance of one texel; they soften the terraces of an 8-bit map.
        float scale = filter == Filter.NEAREST ? 0 : (float) (strength * width() / 8);
        Image normals = new Image(width(), height(), 3, SampleType.BYTE);
        IntStream.range(0, height()).parallel().forEach(y -> {
            float[] below = row(y - 1);
            float[] level = row(y);
            float[] above = row(y + 1);
            for (int x = 1; x <= width(); x++) {
                float nx = scale
                        * (below[x - 1]
                                - below[x + 1]
                                + 2 * (level[x - 1] - level[x + 1])
                                + above[x - 1]
                                - above[x + 1]);
                float ny =
                        scale * (below[x - 1] - above[x - 1] + 2 * (below[x] - above[x]) + below[x + 1] - above[x + 1]);
                float half = 0.5f / (float) Math.sqrt(nx * nx + ny * ny + 1);
                normals.set(x - 1, y, 0, 0.5f + nx * half);
                normals.set(x - 1, y, 1, 0.5f + ny * half);
                normals.set(x - 1, y, 2, 0.5f + half);
            }
        });
        return normals;
    }

    /** The texels of a row from -1 to width. */
    private float[] row(int y) {
        float[] row = new float[width() + 2];
        for (int x = 0; x < row.length; x++) {
            row[x] = texel(x - 1, y);
        }
        return row;
    }
}
