package org.parallaxkit.heightfield;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.Internal;

/**
 * The data that a baked variant or horizon shadows read, as 8-bit images that serve any strength. They are linear, and not sRGB.
 *
 * <p>The map of {@code envelope} is RGB. Upload it with mipmaps and trilinear filtering, and wrap it as the heights do.
 * Those of {@code edge}, {@code cone} and {@code exact} are RGBA. Upload them unfiltered, uncompressed and with straight alpha.
 * The horizon map is two RGBA images. Upload them like that of {@code envelope}, and with straight alpha.
 */
public final class BakedMap {
    /** The version of the layout, which changes whenever a shader could misread an older map. */
    public static final int FORMAT = 1;

    private final BakeKind kind;
    private final List<Image> images;

    /**
     * Wraps pixels that a bake has made.
     *
     * @hidden
     */
    @Internal
    public BakedMap(BakeKind kind, List<Image> images) {
        this.kind = kind;
        this.images = List.copyOf(images);
    }

    /** Bakes on all cores, in time proportional to the number of texels. */
    public static BakedMap bake(HeightField field, BakeKind kind) {
        return bake(field, kind, share -> {});
    }

    /**
     * Bakes, and reports the share done, from 0 to 1, on the calling thread. An exception that {@code progress} throws
     * cancels the bake.
     */
    public static BakedMap bake(HeightField field, BakeKind kind, DoubleConsumer progress) {
        return new BakedMap(kind, Baker.bake(field, kind, progress));
    }

    /**
     * Bakes a horizon map in which relief casts no shadow where its opacity is under a cutoff.
     *
     * @hidden
     */
    @Internal
    public static BakedMap bakeHorizons(HeightField field, Image opacity, double cutoff, DoubleConsumer progress) {
        return new BakedMap(BakeKind.HORIZON, HorizonBaker.bake(field, Optional.of(opacity), cutoff, progress));
    }

    /** Returns what the map holds. */
    public BakeKind kind() {
        return kind;
    }

    /** Returns the texture to upload. Only a horizon map has another, which {@link #images} gives. */
    public Image image() {
        return images.get(0);
    }

    /** Returns all textures to upload. Those of a horizon map are {@code uAxisHorizonMap} and then {@code uDiagonalHorizonMap}. */
    public List<Image> images() {
        return images;
    }
}
