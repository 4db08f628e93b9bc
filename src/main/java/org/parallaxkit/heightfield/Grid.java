package org.parallaxkit.heightfield;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** One mip level of a height field, in 16-bit whole numbers. */
final class Grid {
    static final int WHITE = 65535;

    private final int width;
    private final int height;
    private final Wrap wrap;
    private final char[] levels;

    private Grid(Image heights, Wrap wrap) {
        this.width = heights.width();
        this.height = heights.height();
        this.wrap = wrap;
        this.levels = new char[width * height];
        boolean exact = heights.type() != SampleType.FLOAT;
        IntStream.range(0, height).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                double level = (double) heights.get(x, y, 0) * WHITE;
                // A float is rounded up, so that a cone that clears the grid clears the field.
                levels[y * width + x] = (char) (exact ? Math.rint(level) : Math.ceil(level));
            }
        });
    }

    /** The field's mip levels, from its full size down to where one side is a single texel. */
    static List<Grid> levelsOf(HeightField field) {
        Image heights = field.image();
        List<Grid> grids = new ArrayList<>(List.of(new Grid(heights, field.wrap())));
        while (Math.min(heights.width(), heights.height()) > 1) {
            heights = heights.shrunk(heights.width() / 2, heights.height() / 2);
            grids.add(new Grid(heights, field.wrap()));
        }
        return grids;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    Wrap wrap() {
        return wrap;
    }

    /** Row after row, from the bottom. */
    char[] levels() {
        return levels;
    }
}
