package org.parallaxkit.internal.export;

import org.parallaxkit.internal.shader.TextureBinding;

/**
 * How a target's textures are stored and addressed.
 *
 * @param topDown whether v, and the rows of a texture, run from the picture's top
 * @param pictures the format of all maps but the heights and the baked one
 */
public record TextureConventions(boolean topDown, TextureFormat pictures, TextureFormat heights, TextureFormat baked) {
    public static TextureConventions bottomUp(TextureFormat pictures, TextureFormat heights, TextureFormat baked) {
        return new TextureConventions(false, pictures, heights, baked);
    }

    public static TextureConventions topDown(TextureFormat pictures, TextureFormat heights, TextureFormat baked) {
        return new TextureConventions(true, pictures, heights, baked);
    }

    TextureFormat formatOf(TextureBinding.Content content) {
        return switch (content) {
            case HEIGHT -> heights;
            case BAKED -> baked;
            case COLOUR, LINEAR, MESH_DATA, ENVELOPES, HORIZONS -> pictures;
        };
    }
}
