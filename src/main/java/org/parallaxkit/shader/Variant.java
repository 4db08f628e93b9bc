package org.parallaxkit.shader;

import java.util.Optional;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.setting.ValueType;

/** A way to find the visible point of a relief. Later releases may add more. */
public enum Variant {
    /** Normal mapping alone. */
    NONE,
    /** One read; the shift never exceeds the strength. */
    OFFSET_LIMITING,
    /** One read along a biased view vector. */
    BIASED_OFFSET,
    /** The offset-limiting step, taken twice. */
    ITERATED_OFFSET,
    /** Equal steps down to the first sample under the surface. */
    STEEP,
    /** The march, then interpolation between its last two samples. */
    OCCLUSION,
    /** The march, then bisection. */
    RELIEF,
    /** The march, then secant iterations. */
    SECANT,
    /** The march, then a finer march inside its last step. */
    CONTACT,
    /** Steps through baked empty cones, then refines. */
    CONE,
    /** Steps through baked empty cones, and solves the ray against each cell that it lands in. */
    EXACT,
    /** Steps through baked empty cones, then reads the height wherever the ray crosses a line of the texel grid. */
    EDGE,
    /** Skips the empty space over two baked envelopes, and steps by about a pixel near the surface. */
    ENVELOPE;

    /** Returns one line on how the variant works. */
    public String summary() {
        return Technique.valueOf(name()).summary();
    }

    /** Returns the kind of baked map that the variant reads, if it reads one. */
    public Optional<BakeKind> bakedMap() {
        return Technique.valueOf(name()).bakedMap();
    }

    /** Returns the name used on the command line, such as {@code biased-offset}. */
    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
