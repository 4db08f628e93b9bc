package org.parallaxkit.internal.gl;

import static org.lwjgl.opengl.GL11C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11C.glScissor;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;

/** An off-screen RGBA target with a depth buffer. */
public final class Framebuffer implements AutoCloseable {
    private final int width;
    private final int height;
    private final SampleType type;
    private final int samples;
    private final int id = glGenFramebuffers();
    private final int colour = glGenRenderbuffers();
    private final int depth = glGenRenderbuffers();

    /** @param samples for each pixel; 0 is one, at its centre */
    public Framebuffer(int width, int height, SampleType type, int samples) {
        this.width = width;
        this.height = height;
        this.type = type;
        this.samples = Math.min(samples, glGetInteger(GL_MAX_SAMPLES));
        glBindFramebuffer(GL_FRAMEBUFFER, id);
        attach(colour, Texture.internalFormat(type, 4, false), GL_COLOR_ATTACHMENT0);
        attach(depth, GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            close();
            throw new AdvisingException(Message.of(
                    "the graphics driver cannot draw a " + width + "x" + height + " picture; ",
                    new Message.Either("choose a smaller --size", "make the window smaller")));
        }
    }

    private void attach(int buffer, int format, int attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Makes this the target of drawing, and clears it. */
    public void begin(float red, float green, float blue, float alpha) {
        glBindFramebuffer(GL_FRAMEBUFFER, id);
        glViewport(0, 0, width, height);
        glClearColor(red, green, blue, alpha);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    /** Copies the picture into one of the same size, averaging its samples. */
    private void resolveInto(Framebuffer other) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, other.id);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    /** Replaces a one-sample picture by an image of its size. */
    public void fill(Image image) {
        int source = glGenFramebuffers();
        try (Texture texture = new Texture(image, false, Texture.Filter.NEAREST, false)) {
            glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
            glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, id);
            glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        } finally {
            glDeleteFramebuffers(source);
        }
    }

    /** Copies the columns of a one-sample picture from {@code left} on to the window, scaled, with the picture's middle at {@code centre}. */
    public void copyColumnsToWindow(int left, double centre, double scale) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        double origin = centre - scale * width / 2;
        glBlitFramebuffer(
                left,
                0,
                width,
                height,
                (int) Math.round(origin + scale * left),
                0,
                (int) Math.round(origin + scale * width),
                (int) Math.round(scale * height),
                GL_COLOR_BUFFER_BIT,
                GL_NEAREST);
    }

    /** Runs {@code drawing} into one pixel of a one-sample picture alone, and returns that pixel's RGBA. */
    public float[] drawPixel(int x, int y, Runnable drawing) {
        float[] pixel = new float[4];
        glEnable(GL_SCISSOR_TEST);
        glScissor(x, y, 1, 1);
        try {
            begin(0, 0, 0, 0);
            drawing.run();
        } finally {
            glDisable(GL_SCISSOR_TEST);
        }
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, pixel);
        return pixel;
    }

    /** Copies a one-sample picture to the window, enlarged by a whole number. */
    public void copyToWindow(int left, int bottom, int scale) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(
                0,
                0,
                width,
                height,
                left,
                bottom,
                left + width * scale,
                bottom + height * scale,
                GL_COLOR_BUFFER_BIT,
                GL_NEAREST);
    }

    /** Reads back RGB, or RGBA. */
    public Image read(int channels) {
        if (samples > 0) {
            try (Framebuffer resolved = new Framebuffer(width, height, type, 0)) {
                resolveInto(resolved);
                return resolved.read(channels);
            }
        }
        Image image = new Image(width, height, channels, type);
        ByteBuffer pixels = MemoryUtil.memAlloc(image.bytes().length);
        try {
            glBindFramebuffer(GL_READ_FRAMEBUFFER, id);
            glPixelStorei(GL_PACK_ALIGNMENT, 1);
            glReadPixels(0, 0, width, height, Texture.format(channels), Texture.dataType(type), pixels);
            pixels.get(0, image.bytes());
        } finally {
            MemoryUtil.memFree(pixels);
        }
        return image;
    }

    @Override
    public void close() {
        glDeleteFramebuffers(id);
        glDeleteRenderbuffers(new int[] {colour, depth});
    }
}
