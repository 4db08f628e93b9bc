package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;

/** A value that is edited on an exported material gives the picture that the same flag would. */
class EditedValuesTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);

    /** The frame of some settings, with all values but those of the given uniforms worked out for other settings. */
    private Image edited(Settings before, Settings after, ShaderOutput output, String... uniforms) {
        Assets assets = offscreen.assets(before);
        Map<String, List<Double>> values = Uniform.values(
                SurfaceInputs.OF_MATERIAL, MaterialValues.exported(assets.config(after)), List.of(uniforms)::contains);
        Program program = offscreen.renderer().program(offscreen.renderer().shader(assets, before, output));
        try (Framebuffer target = Renderer.rawTarget(SIZE)) {
            target.begin(0, 0, 0, 0);
            Runnable draw = offscreen.renderer().bind(assets, before, program, SIZE);
            values.forEach(program::set);
            draw.run();
            return target.read(4);
        }
    }

    private void assertFollows(String common, String before, String after, Show show, String... uniforms) {
        Settings wanted = Given.settings("pitch=40 " + common + " " + after);
        Image edited = edited(Given.settings("pitch=40 " + common + " " + before), wanted, show.output(), uniforms);
        assertThat(agreement(edited, offscreen.raw(wanted, show, SIZE), 0.01)).isGreaterThan(0.995);
    }

    @Test
    void theBoundsFollowTheTiling() {
        assertFollows("material=sand silhouette", "tiling=1", "tiling=4", Show.UV, "uTiling");
    }

    @Test
    void theBoundsFollowTheAtlasTile() {
        assertFollows("material=sand", "uv-rect=0,0,0.5,0.5", "uv-rect=0.5,0.25,1,1", Show.UV, "uTiling", "uUvOffset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "derive-normals", "normal-scale=2", "layer=sand"})
    void theNormalsFollowTheStrength(String flags) {
        assertFollows("material=sand " + flags, "strength=0.02", "strength=0.1", Show.NORMAL, "uStrength");
        assertFollows("material=sand " + flags, "strength=0.3", "strength=0.07", Show.NORMAL, "uStrength");
    }
}
