package org.parallaxkit.testing;

import java.util.List;
import java.util.function.UnaryOperator;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.TrueFrame;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** Draws envelope with its map or its lookup changed, as an engine might change them. */
public final class EnvelopeFrames {
    /** No sampler of the renderer has this texture unit. */
    private static final int SPARE_UNIT = 31;

    private EnvelopeFrames() {}

    /** The mip levels of the map that the settings lead to. */
    public static List<Image> levels(OffscreenRenderer offscreen, Settings settings) {
        return BakedMap.bake(offscreen.material(settings).heights(), BakeKind.ENVELOPE)
                .image()
                .mipmaps();
    }

    /** The share of pixels off with other mip levels in place of the baked map's, and an edit to the fragment shader. */
    public static double offShare(
            OffscreenRenderer offscreen, Settings settings, Size size, List<Image> levels, UnaryOperator<String> edit) {
        Assets assets = offscreen.assets(settings);
        SurfaceShader shader = offscreen.renderer().shader(assets, settings, ShaderOutput.UV);
        TrueFrame truth = offscreen.renderer().truth(assets, settings, size);
        try (Texture map = new Texture(levels, false, Texture.Filter.TRILINEAR, Wrapping.REPEAT, Runnable::run);
                Program program = new Program(
                        new Program.Stage(shader.vertex().text()),
                        new Program.Stage(edit.apply(shader.fragment().text())));
                Framebuffer target = Renderer.rawTarget(size)) {
            target.begin(0, 0, 0, 0);
            Runnable draw = offscreen.renderer().bind(assets, settings, program, size);
            program.set(SurfaceInputs.ENVELOPE_MAP.name(), map, SPARE_UNIT);
            draw.run();
            return truth.offShare(target.read(4)).orElseThrow();
        }
    }
}
