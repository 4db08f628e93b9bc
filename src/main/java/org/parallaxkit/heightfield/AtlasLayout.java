package org.parallaxkit.heightfield;

/**
 * Where each cell of each mip level lies in a baked map; cells.glsl reads it by the same rules.
 *
 * <p>Cell (x, y) has the texels x - 1 and x, y - 1 and y as its corners, so a level has one more cell than texels each
 * way. Level 0 starts at the bottom-left corner; the others stand in a row above it.
 */
record AtlasLayout(BakeKind kind, int mapWidth, int mapHeight) {
    /** Cells between two levels beyond their texels: the one cell more, and room for rounding. */
    private static final int SPARE_COLUMNS = 4;

    int levels() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(mapWidth, mapHeight));
    }

    /** The column that holds a cell's cones. In an exact map, the next column holds its lower two corners. */
    int column(int level, int x) {
        int place = x + (level == 0 ? 0 : mapWidth - (mapWidth >> (level - 1)) + SPARE_COLUMNS * (level - 1));
        return kind == BakeKind.CONE ? place / 2 : place * 2;
    }

    int row(int level, int y) {
        int place = y + (level == 0 ? 0 : mapHeight + 3);
        return kind == BakeKind.CONE ? place / 2 : place;
    }

    int width() {
        int last = levels() - 1;
        return 2 + Math.max(column(0, mapWidth), column(last, mapWidth >> last));
    }

    int height() {
        return 1 + (levels() > 1 ? row(1, mapHeight / 2 + 1) : row(0, mapHeight + 1));
    }
}
