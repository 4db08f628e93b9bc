package org.parallaxkit.heightfield;

/**
 * Where each cell of each mip level lies in a baked map; cells.glsl and exact.glsl read it by the same rules.
 *
 * <p>Cell (x, y) has the texels x - 1 and x, y - 1 and y as its corners, so a level has one more cell than texels each
 * way. Every cell has a place: level 0 starts at (0, 0), and the others stand in a row above it. Cones are kept at half
 * a cell's place, so four cells share them. An exact map keeps the corners to the right of the cones, at full size.
 */
record AtlasLayout(BakeKind kind, int mapWidth, int mapHeight) {
    /** Places between two levels beyond their texels: the one cell more, and room for the halving. */
    private static final int SPARE_PLACES = 4;

    /** The most that the spare places of all levels add to the width of the cones. */
    private static final int CONE_MARGIN = 32;

    private int levels() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(mapWidth, mapHeight));
    }

    int placeX(int level, int x) {
        return x + (level == 0 ? 0 : mapWidth - (mapWidth >> (level - 1)) + SPARE_PLACES * (level - 1));
    }

    int placeY(int level, int y) {
        return y + (level == 0 ? 0 : mapHeight + 3);
    }

    /** The column where the corners begin. */
    int cornersAt() {
        return mapWidth / 2 + CONE_MARGIN;
    }

    int width() {

        int last = levels() - 1;
        int lastPlace = Math.max(mapWidth, placeX(last, mapWidth >> last));
        return 1 + (kind == BakeKind.CONE ? lastPlace / 2 : cornersAt() + lastPlace);
    }

    int height() {

        int lastPlace = levels() > 1 ? placeY(1, mapHeight / 2) : mapHeight;
        return 1 + (kind == BakeKind.CONE ? lastPlace / 2 : lastPlace + 1);
    }
}
