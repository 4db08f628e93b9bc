package org.parallaxkit.heightfield;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.io.ParallaxException;

/** Fills a baked map: for each cell, the heights of the tips of four empty cones, rounded up to 8 bits. */
final class Baker {
    /** The slopes of the four cones, in heights per tile width; PARALLAX_CONE_SLOPES has the same. */
    static final List<Double> SLOPES = List.of(1.0, 3.0, 10.0, 40.0);

    private final AtlasLayout layout;
    private final Image atlas;
    private final int[] envelope;

    private Baker(HeightField field, BakeKind kind) {
        layout = new AtlasLayout(kind, field.width(), field.height());
        if (Math.max(layout.width(), layout.height()) > ImageDecoder.MAX_SIDE) {
            throw new ParallaxException("a " + field.width() + "x" + field.height() + " height map is too large for "
                    + kind + "; use cone, or a map of 10000 a side or less");
        }
        atlas = new Image(layout.width(), layout.height(), 4, SampleType.BYTE);
        envelope = new int[field.width() * field.height()];
    }

    static List<Image> bake(HeightField field, BakeKind kind, DoubleConsumer progress) {
        return switch (kind) {
            case CONE, EXACT -> List.of(atlas(field, kind, progress));
            case EDGE -> List.of(TipBaker.bake(field, progress));
            case ENVELOPE -> List.of(EnvelopeBaker.bake(field, progress));
            case HORIZON -> HorizonBaker.bake(field, Optional.empty(), 0, progress);
        };
    }

    private static Image atlas(HeightField field, BakeKind kind, DoubleConsumer progress) {
        progress.accept(0);
        Baker baker = new Baker(field, kind);
        List<Grid> grids = Grid.levelsOf(field);
        double work = SLOPES.size()
                * grids.stream().mapToDouble(grid -> grid.levels().length).sum();
        double done = 0;
        for (int level = 0; level < grids.size(); level++) {
            Grid grid = grids.get(level);
            if (kind == BakeKind.EXACT) {
                baker.storeCorners(grid, level);
            }
            for (int cone = 0; cone < SLOPES.size(); cone++) {
                Envelope.of(grid, SLOPES.get(cone), baker.envelope);
                baker.storeTips(grid, level, cone);
                done += grid.levels().length;
                progress.accept(done / work);
            }
        }
        return baker.atlas;
    }

    /** Cells that share a texel of the atlas keep the highest of their tips, so each task takes whole rows of it. */
    private void storeTips(Grid grid, int level, int cone) {
        int[] columns = IntStream.rangeClosed(0, grid.width())
                .map(x -> layout.placeX(level, x) / 2 * 4 + cone)
                .toArray();
        int first = layout.placeY(level, 0);
        IntStream.rangeClosed(first / 2, (first + grid.height()) / 2).parallel().forEach(row -> {
            for (int y = Math.max(0, 2 * row - first); y <= Math.min(grid.height(), 2 * row + 1 - first); y++) {
                storeTipRow(grid, y, row * atlas.rowBytes(), columns);
            }
        });
    }

    private void storeTipRow(Grid grid, int y, int start, int[] columns) {
        byte[] bytes = atlas.bytes();
        int below = grid.wrap().v().apply(y - 1, grid.height()) * grid.width();
        int above = grid.wrap().v().apply(y, grid.height()) * grid.width();
        int left = 0;
        for (int x = -1; x <= grid.width(); x++) {
            int texel = grid.wrap().u().apply(x, grid.width());
            int right = Math.max(envelope[below + texel], envelope[above + texel]);
            if (x >= 0) {
                int tip = Envelope.greyLevelOver(Math.max(left, right));
                bytes[start + columns[x]] = (byte) Math.max(tip, bytes[start + columns[x]] & 0xFF);
            }
            left = right;
        }
    }

    /** A cell's upper corners are the lower ones of the cell above, so there is one more row of them than of cells. */
    private void storeCorners(Grid grid, int level) {
        IntStream.rangeClosed(0, grid.height() + 1).parallel().forEach(y -> {
            int start = layout.placeY(level, y) * atlas.rowBytes() + (layout.cornersAt() + layout.placeX(level, 0)) * 4;
            ByteBuffer pairs = ByteBuffer.wrap(atlas.bytes()).position(start);
            int row = grid.wrap().v().apply(y - 1, grid.height()) * grid.width();
            for (int x = 0; x <= grid.width(); x++) {
                pairs.putChar(grid.levels()[row + grid.wrap().u().apply(x - 1, grid.width())]);
                pairs.putChar(grid.levels()[row + grid.wrap().u().apply(x, grid.width())]);
            }
        });
    }
}
