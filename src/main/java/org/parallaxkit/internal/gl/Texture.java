package org.parallaxkit.internal.gl;

import static org.lwjgl.opengl.EXTTextureFilterAnisotropic.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.lwjgl.opengl.EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.GL_R16;
import static org.lwjgl.opengl.GL33C.GL_R32F;
import static org.lwjgl.opengl.GL33C.GL_R8;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RG;
import static org.lwjgl.opengl.GL33C.GL_RG16;
import static org.lwjgl.opengl.GL33C.GL_RG32F;
import static org.lwjgl.opengl.GL33C.GL_RG8;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGB16;
import static org.lwjgl.opengl.GL33C.GL_RGB32F;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SRGB8;
import static org.lwjgl.opengl.GL33C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetFloat;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameterf;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glTexParameteriv;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.io.ParallaxException;

/** A 2D texture. A one-channel one reads the same in all four channels. */
public final class Texture implements AutoCloseable {
    private static final int STAGING_BYTES = 1 << 22;

    private final int id = glGenTextures();
    private int anisotropy = 1;

    /** How texels are combined when read. */
    public enum Filter {
        NEAREST,
        /** Bilinear, from the full-size image alone. */
        LINEAR,
        TRILINEAR,
        /** Nearest when magnified, and otherwise trilinear. */
        SHARP;

        boolean hasMipmaps() {
            return this == TRILINEAR || this == SHARP;
        }
    }

    /** A texture of one level. {@code srgb} is whether 8-bit colour is decoded to linear when read. */
    public Texture(Image image, boolean srgb, Filter filter, boolean repeat) {
        this(List.of(image), srgb, filter, Wrapping.repeating(repeat, repeat), Runnable::run);
    }

    /** A texture with the given mip levels or, from one, the driver's. It is filled by the short steps that {@code uploads} is handed, which are to be run in order. */
    public Texture(List<Image> levels, boolean srgb, Filter filter, Wrapping wrap, Consumer<Runnable> uploads) {
        glBindTexture(GL_TEXTURE_2D, id);
        boolean generatesLevels = filter.hasMipmaps() && levels.size() == 1;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, generatesLevels ? Integer.SIZE : levels.size() - 1);
        if (levels.get(0).channels() == 1) {
            glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_RED, GL_RED, GL_RED, GL_RED});
        }
        filter(filter);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap.repeatsU() ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap.repeatsV() ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        uploads.accept(() -> allocate(levels, srgb));
        for (int i = 0; i < levels.size(); i++) {
            int level = i;
            Image image = levels.get(level);
            int band = Math.max(1, STAGING_BYTES / image.rowBytes());
            IntStream.iterate(0, y -> y < image.height(), y -> y + band)
                    .forEach(y -> uploads.accept(() -> upload(image, level, y, Math.min(band, image.height() - y))));
        }
        if (generatesLevels) {
            uploads.accept(() -> {
                glBindTexture(GL_TEXTURE_2D, id);
                glGenerateMipmap(GL_TEXTURE_2D);
            });
        }
    }

    /** Whether the driver filters anisotropically. Mesa's software filter ignores a shader's own gradients, and can take minutes over one frame. */
    public static boolean hasAnisotropy() {
        return GL.getCapabilities().GL_EXT_texture_filter_anisotropic && !GlContext.isSoftware();
    }

    /** Sets the most samples of anisotropic filtering, where the driver has that. */
    public void anisotropy(int samples) {
        if (samples != anisotropy && hasAnisotropy()) {
            glBindTexture(GL_TEXTURE_2D, id);
            glTexParameterf(
                    GL_TEXTURE_2D,
                    GL_TEXTURE_MAX_ANISOTROPY_EXT,
                    Math.min(samples, glGetFloat(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT)));
            anisotropy = samples;
        }
    }

    /** The longest side that the driver takes. */
    public static int sizeLimit() {
        return glGetInteger(GL_MAX_TEXTURE_SIZE);
    }

    static int format(int channels) {
        return new int[] {GL_RED, GL_RG, GL_RGB, GL_RGBA}[channels - 1];
    }

    static int dataType(SampleType type) {
        return switch (type) {
            case BYTE -> GL_UNSIGNED_BYTE;
            case SHORT -> GL_UNSIGNED_SHORT;
            case FLOAT -> GL_FLOAT;
        };
    }

    static int internalFormat(SampleType type, int channels, boolean srgb) {
        int[] byChannels = switch (type) {
            case BYTE -> new int[] {GL_R8, GL_RG8, srgb ? GL_SRGB8 : GL_RGB8, srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8};
            case SHORT -> new int[] {GL_R16, GL_RG16, GL_RGB16, GL_RGBA16};
            case FLOAT -> new int[] {GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F};
        };
        return byChannels[channels - 1];
    }

    /** Sets aside room for all levels. */
    private void allocate(List<Image> levels, boolean srgb) {
        glBindTexture(GL_TEXTURE_2D, id);
        for (int level = 0; level < levels.size(); level++) {
            Image image = levels.get(level);
            glTexImage2D(
                    GL_TEXTURE_2D,
                    level,
                    internalFormat(image.type(), image.channels(), srgb),
                    image.width(),
                    image.height(),
                    0,
                    format(image.channels()),
                    dataType(image.type()),
                    MemoryUtil.NULL);
        }
        if (glGetError() == GL_OUT_OF_MEMORY) {
            throw new ParallaxException("the graphics driver has no room for a "
                    + levels.get(0).width() + "x" + levels.get(0).height() + " texture; use smaller maps");
        }
    }

    /** A band of rows goes through a small native buffer, so that no second copy of a large map is made. */
    private void upload(Image image, int level, int y, int rows) {
        glBindTexture(GL_TEXTURE_2D, id);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        ByteBuffer staging = MemoryUtil.memAlloc(rows * image.rowBytes());
        staging.put(0, image.bytes(), y * image.rowBytes(), rows * image.rowBytes());
        glTexSubImage2D(
                GL_TEXTURE_2D,
                level,
                0,
                y,
                image.width(),
                rows,
                format(image.channels()),
                dataType(image.type()),
                staging);
        MemoryUtil.memFree(staging);
    }

    /** Trilinear filtering takes a texture that was made with it. */
    public void filter(Filter filter) {
        glBindTexture(GL_TEXTURE_2D, id);
        int magnify = filter == Filter.NEAREST || filter == Filter.SHARP ? GL_NEAREST : GL_LINEAR;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter.hasMipmaps() ? GL_LINEAR_MIPMAP_LINEAR : magnify);
    }

    public int id() {
        return id;
    }

    public void bind(int unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, id);
    }

    @Override
    public void close() {
        glDeleteTextures(id);
    }
}
