package org.parallaxkit.heightfield;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** One mip level of a height field, in 16-bit whole numbers. */
final class Grid {
    static final int WHITE = 65535;

    /** One step of 8 bits. */
    static final int GREY_LEVEL = WHITE / 255;

    private final int width;
    private final int height;
    private final Wrapping wrap;
    private final char[] levels;

    private Grid(int width, int height, Wrapping wrap, char[] levels) {
        this.width = width;
        this.height = height;
        this.wrap = wrap;
        this.levels = levels;
    }

    /** The field's mip levels, from its full size down to where one side is a single texel. */
    static List<Grid> levelsOf(HeightField field) {
        Grid grid = of(field.image(), field.wrapping());
        List<Grid> grids = new ArrayList<>(List.of(grid));
        while (Math.min(grid.width, grid.height) > 1) {
            grid = grid.halved();
            grids.add(grid);
        }
        return grids;
    }

    static Grid of(Image heights, Wrapping wrap) {
        char[] levels = new char[heights.width() * heights.height()];
        if (heights.type() == SampleType.SHORT) {
            samplesOf(heights).get(levels);
        } else {
            for (int i = 0; i < levels.length; i++) {
                // Rounded up, so that a cone that clears the grid clears the field.
                double level = Math.ceil((double) heights.get(i % heights.width(), i / heights.width(), 0) * WHITE);
                // The caller may have changed the image since the field was made of it.
                levels[i] = (char) Math.max(0, Math.min(WHITE, level));
            }
        }
        return new Grid(heights.width(), heights.height(), wrap, levels);
    }

    private static CharBuffer samplesOf(Image wide) {
        return ByteBuffer.wrap(wide.bytes()).order(ByteOrder.nativeOrder()).asCharBuffer();
    }

    /** The same heights, each rounded to the nearest of 256 grey levels. */
    Grid inEightBits() {
        char[] rounded = new char[levels.length];
        for (int i = 0; i < levels.length; i++) {
            rounded[i] = (char) ((levels[i] + GREY_LEVEL / 2) / GREY_LEVEL * GREY_LEVEL);
        }
        return new Grid(width, height, wrap, rounded);
    }

    private Grid halved() {
        if (width % 2 != 0 || height % 2 != 0) {
            Image whole = new Image(width, height, 1, SampleType.SHORT);
            samplesOf(whole).put(levels);
            return of(whole.shrunk(width / 2, height / 2), wrap);
        }
        char[] means = new char[levels.length / 4];
        for (int y = 0; y < height / 2; y++) {
            for (int x = 0; x < width / 2; x++) {
                int corner = 2 * y * width + 2 * x;
                means[y * (width / 2) + x] = (char)
                        ((levels[corner] + levels[corner + 1] + levels[corner + width] + levels[corner + width + 1] + 2)
                                / 4);
            }
        }
        return new Grid(width / 2, height / 2, wrap, means);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    Wrapping wrap() {
        return wrap;
    }

    /** Row after row, from the bottom. */
    char[] levels() {
        return levels;
    }
}
