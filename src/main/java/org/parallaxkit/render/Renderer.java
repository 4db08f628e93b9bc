package org.parallaxkit.render;

import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.glEnable;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.parallaxkit.gl.Framebuffer;
import org.parallaxkit.gl.Geometry;
import org.parallaxkit.gl.Program;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.material.Material;
import org.parallaxkit.mesh.Mesh;
import org.parallaxkit.preset.ViewSettings;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.SurfaceShader;
import org.parallaxkit.shader.Template;

/** Draws a material on a mesh. It needs a current GL context, and keeps on the GPU what the last frames used. */
public final class Renderer implements AutoCloseable {
    private static final float[] BACKDROP = {0.11f, 0.12f, 0.14f};
    private static final List<Double> LIGHT_COLOUR = List.of(3.3, 3.15, 2.9);
    private static final List<Double> SKY_COLOUR = List.of(0.26, 0.29, 0.35);
    private static final int LIT_SAMPLES = 4;

    private final Template template;
    private final Programs programs = new Programs();
    private final Cached<Material, MaterialTextures> textures =
            new Cached<>(MaterialTextures::new, MaterialTextures::close);
    private final Cached<Mesh, Geometry> geometry =
            new Cached<>(mesh -> new Geometry(mesh.vertices(), Mesh.LAYOUT, mesh.indices()), Geometry::close);

    public Renderer(Template template) {
        this.template = template;
    }

    /** The shader for a material under some settings. */
    public SurfaceShader shader(Assets assets, Settings settings, Show show) {
        return show.applyTo(assets.material().shader(template, settings));
    }

    /** A frame for the eye: 8-bit sRGB, with the other views coloured so that they can be read. */
    public Image picture(Assets assets, Settings settings, Show show, Size size) {
        if (show != Show.LIT) {
            return FalseColour.of(show, raw(assets, settings, show, size), BACKDROP);
        }
        try (Framebuffer target = litTarget(size)) {
            drawLit(assets, settings, target);
            return target.read(3);
        }
    }

    /** A target for {@link #drawLit}. */
    public static Framebuffer litTarget(Size size) {
        return new Framebuffer(size.width(), size.height(), SampleType.BYTE, LIT_SAMPLES);
    }

    public void drawLit(Assets assets, Settings settings, Framebuffer target) {
        target.begin(BACKDROP[0], BACKDROP[1], BACKDROP[2], 1);
        draw(assets, settings, programs.of(shader(assets, settings, Show.LIT)), target);
    }

    /** A frame of floats, one sample at each pixel's centre. Alpha is 1 where the surface is; elsewhere all is 0. */
    public Image raw(Assets assets, Settings settings, Show show, Size size) {
        try (Framebuffer target = new Framebuffer(size.width(), size.height(), SampleType.FLOAT, 0)) {
            target.begin(0, 0, 0, 0);
            draw(assets, settings, programs.of(shader(assets, settings, show)), target);
            return target.read(4);
        }
    }

    private void draw(Assets assets, Settings settings, Program program, Framebuffer target) {
        program.use();
        textures.of(assets.material()).bind(program, settings);
        Camera camera = Camera.of(settings);
        Vector4d eye = camera.eye();
        program.set("uModel", new Matrix4d());
        program.set("uViewProjection", camera.viewProjection((double) target.width() / target.height()));
        program.set("uEye", eye.x, eye.y, eye.z, eye.w);
        program.set("uLight", settings.get(ViewSettings.LIGHT_DIR));
        program.set("uLightColor", LIGHT_COLOUR);
        program.set("uSkyColor", SKY_COLOUR);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_CULL_FACE);
        geometry.of(assets.mesh()).draw();
    }

    @Override
    public void close() {
        programs.close();
        textures.close();
        geometry.close();
    }
}
