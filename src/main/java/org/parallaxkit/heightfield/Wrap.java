package org.parallaxkit.heightfield;

/** What lies beyond the edge of a map. */
public enum Wrap {
    /** The map again. */
    REPEAT,
    /** Its edge texels, without end. */
    CLAMP;

    /** The index in 0 to size - 1 that stands for {@code index}. */
    public int apply(int index, int size) {
        if (index >= 0 && index < size) {
            return index;
        }
        return this == REPEAT ? Math.floorMod(index, size) : index < 0 ? 0 : size - 1;
    }
}
