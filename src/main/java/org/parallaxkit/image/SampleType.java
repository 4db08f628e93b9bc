package org.parallaxkit.image;

/** How one channel of one pixel is stored. */
public enum SampleType {
    BYTE(1),
    SHORT(2),
    FLOAT(4);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }
}
