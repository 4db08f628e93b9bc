package org.parallaxkit.heightfield;

import org.parallaxkit.internal.setting.ValueType;

/** What a baked map holds, which decides the variant or the shadows that can read it. */
public enum BakeKind {
    /** Cones for each 2 by 2 cells: 1 byte a texel, read beside the height map. */
    CONE,
    /** The same cones, and the corner heights of each cell: 5 bytes a texel, with no need for the height map. */
    EXACT,
    /** Cones for each 2 by 2 texels, read by uv with nearest filtering and repeating: 1 byte a texel, beside the height map. */
    EDGE,
    /** The heights and two envelopes over them, as an ordinary RGB texture that is filtered and has mipmaps: 3 bytes a texel, with no need for the height map. */
    ENVELOPE,
    /** The horizon of each point in eight directions, for horizon shadows under any variant. It is two RGBA textures that are filtered and have mipmaps, of 256 to 1024 texels along their longer side. */
    HORIZON;

    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
