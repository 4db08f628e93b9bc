package org.parallaxkit.heightfield;

import java.util.Locale;

/** What lies beyond the edges of a map along each axis. A strip of trim repeats along u and is clamped along v. */
public record Wrapping(Wrap u, Wrap v) {
    /** The map repeats along both axes. */
    public static final Wrapping REPEAT = of(Wrap.REPEAT);

    /** The map is clamped along both axes. */
    public static final Wrapping CLAMP = of(Wrap.CLAMP);

    /** Returns the same wrap along both axes. */
    public static Wrapping of(Wrap both) {
        return new Wrapping(both, both);
    }

    /** Returns the wrapping that repeats along the given axes, and is clamped along the others. */
    public static Wrapping repeating(boolean alongU, boolean alongV) {
        return new Wrapping(alongU ? Wrap.REPEAT : Wrap.CLAMP, alongV ? Wrap.REPEAT : Wrap.CLAMP);
    }

    /** Returns whether the map repeats along u. */
    public boolean repeatsU() {
        return u == Wrap.REPEAT;
    }

    /** Returns whether the map repeats along v. */
    public boolean repeatsV() {
        return v == Wrap.REPEAT;
    }

    /** Returns the value as {@code --wrap} takes it, such as {@code clamp} or {@code repeat,clamp}. */
    @Override
    public String toString() {
        return (u == v ? u.name() : u + "," + v).toLowerCase(Locale.ROOT);
    }
}
