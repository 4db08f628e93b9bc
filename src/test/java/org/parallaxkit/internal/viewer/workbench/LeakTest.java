package org.parallaxkit.internal.viewer.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class LeakTest extends Drawing {
    /** Mesa hands out small names, so this covers all that a leak of one object for each switch could take. */
    private static final int NAMES = 20_000;

    private static List<Long> liveObjects() {
        return Stream.<IntPredicate>of(
                        GL33C::glIsTexture,
                        GL33C::glIsBuffer,
                        GL33C::glIsFramebuffer,
                        GL33C::glIsRenderbuffer,
                        GL33C::glIsVertexArray,
                        GL33C::glIsProgram,
                        GL33C::glIsShader)
                .map(exists -> IntStream.range(1, NAMES).filter(exists).count())
                .toList();
    }

    @Test
    void fiveHundredSwitchesOfMaterialAndVariantLeaveNoGlObjectBehind() {
        List<Long> atFirst = liveObjects();
        List<Long> afterOneRound = List.of();
        List<Technique> variants = List.of(Technique.values()).subList(1, 12);
        Renderer renderer = new Renderer(Template.bundled("parallax"));

        // Each of these lengths divides 110, so the last switch ends where the first round did.
        for (int i = 0; i <= 550; i++) {
            Settings settings = Given.onHeights(
                    folder,
                    Maps.hills(8 + i % 2, 8),
                    "variant=" + variants.get(i % 11) + (i % 5 == 0 ? " mesh=cube" : ""));
            new SplitHalf(
                            offscreen.assets(settings),
                            settings,
                            i % 10 == 3 ? Show.UV : Show.LIT,
                            false,
                            new Size(16 + i % 2, 16),
                            0)
                    .draw(renderer, true);
            afterOneRound = i == 110 ? liveObjects() : afterOneRound;
        }
        assertThat(liveObjects()).isEqualTo(afterOneRound).isNotEqualTo(atFirst);
        renderer.close();
        GL33C.glUseProgram(0);
        assertThat(liveObjects()).isEqualTo(atFirst);
    }
}
