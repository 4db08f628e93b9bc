package org.parallaxkit.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** Overrides each define that an exported shader offers, and draws with it. */
class TunableDefinesTest extends Drawing {
    private static final Size SIZE = new Size(64, 48);
    private static final String VIEW =
            " material=pyramids strength=0.2 yaw=30 pitch=50 light-dir=-1,0.4,0.4 detail-map=grid environment=none anisotropy=1 ";

    /** A switch has an empty value, and is overridden by removing it. */
    private static final Map<String, String> OVERRIDES = Map.ofEntries(
            Map.entry("PARALLAX_MIDLEVEL", "0.25"),
            Map.entry("PARALLAX_BIAS", "0.7"),
            Map.entry("PARALLAX_OFFSET_LIMITING", ""),
            Map.entry("PARALLAX_RAYMARCHING_STEPS", "5"),
            Map.entry("PARALLAX_RAYMARCHING_MIN_STEPS", "0"),
            Map.entry("PARALLAX_RAYMARCHING_INTERPOLATE", ""),
            Map.entry("PARALLAX_RAYMARCHING_SEARCH_STEPS", "0"),
            Map.entry("PARALLAX_CONE_ITERATIONS", "4"),
            Map.entry("PARALLAX_STEP_PIXELS", "8.0"),
            Map.entry("PARALLAX_FADE_PIXELS", "40.0"),
            Map.entry("PARALLAX_SHADOW_STEPS", "1"),
            Map.entry("PARALLAX_LIGHT_RADIUS", "30.0"),
            Map.entry("PARALLAX_GRID_U", "2.0"),
            Map.entry("PARALLAX_GRID_V", "0.0"),
            Map.entry("PARALLAX_CURVE_SEGMENTS", "1"),
            Map.entry("PARALLAX_INVERT_HEIGHT", ""),
            Map.entry("PARALLAX_HEIGHT_CHANNEL", "r*0.5"),
            Map.entry("PARALLAX_MID_GREY", "0.5"),
            Map.entry("PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING", ""));

    private byte[] draw(Settings settings, Stages stages, UnaryOperator<String> edit) {
        try (Program program = new Program(
                        new Program.Stage(edit.apply(stages.vertex().text())),
                        new Program.Stage(edit.apply(stages.fragment().text())));
                Framebuffer frame = new Framebuffer(SIZE.width(), SIZE.height(), SampleType.BYTE, 0)) {
            frame.begin(0, 0, 0, 0);
            offscreen
                    .renderer()
                    .bind(offscreen.assets(settings), settings, program, SIZE)
                    .run();
            return frame.read(3).bytes();
        }
    }

    private static String override(String text, String name) {
        return OVERRIDES.get(name).isEmpty()
                ? text.replace("#define " + name + "\n", "")
                : text.replaceFirst("\n", "\n#define " + name + " " + OVERRIDES.get(name) + "\n");
    }

    @Test
    @UnderAll
    void eachOverrideDrawsWhatAnExportWithThatValueDraws() {
        Set<String> effective = new TreeSet<>();
        for (String flags : List.of(
                "variant=iterated-offset invert-height",
                "variant=occlusion:min-steps=3 shadows=soft",
                "variant=relief shadows=horizon",
                "variant=contact no-repeat",
                "variant=envelope shadows=hard",
                "variant=cone invert-height",
                "variant=exact silhouette mesh=sphere")) {
            Settings settings = Given.settings(VIEW + flags);
            SurfaceShader shader =
                    offscreen.renderer().shader(offscreen.assets(settings), settings, ShaderOutput.COLOUR);
            Stages stages = shader.stages();
            byte[] plain = draw(settings, stages, text -> text);
            for (String name : stages.fragment().tunableDefines()) {
                byte[] overridden = draw(settings, stages, text -> override(text, name));
                SurfaceShader again =
                        Given.redefined(shader, name, OVERRIDES.get(name).isEmpty() ? null : OVERRIDES.get(name));
                assertThat(overridden)
                        .as("%s with %s", flags, name)
                        .isEqualTo(draw(settings, again.stages(), text -> text));
                if (!Arrays.equals(overridden, plain)) {
                    effective.add(name);
                }
            }
        }
        // Our own meshes have normals of unit length, so normalising them changes nothing.
        effective.add("PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING");
        assertThat(effective).containsExactlyInAnyOrderElementsOf(OVERRIDES.keySet());
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void theHeaderListsWhatTheTextOffersAndEachOverrideCompiles(Technique variant) throws IOException {
        SurfaceShader shader = Given.shader(
                Given.settings(
                        "variant=" + variant + " min-steps=3 offset-limiting invert-height shadows=soft silhouette"),
                EnumSet.allOf(Role.class));
        List<Object> command = new ArrayList<>(List.of("glslangValidator"));
        for (ShaderText text : List.of(shader.vertex(), shader.fragment(), shader.include())) {
            String source = text.text().startsWith("#version") ? text.text() : "#version 330 core\n" + text.text();
            assertThat(Pattern.compile("(?m)^#ifndef (\\w+)|^#define (\\w+)$")
                            .matcher(source)
                            .results()
                            .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2))))
                    .containsExactlyInAnyOrderElementsOf(text.tunableDefines());
            assertThat(text.header()).contains(text.tunableDefines()).contains(text.fixedDefines());
            String stage = source.contains("gl_Position") ? ".vert" : ".frag";
            for (String name : text.tunableDefines()) {
                command.add(Files.writeString(folder.resolve(command.size() + stage), override(source, name)));
            }
        }
        Run.of(folder, command.toArray()).succeeded();
        assertThat(shader.include().fixedDefines()).contains("PARALLAX_FUNCTION", "PARALLAX_SHADOWS");
    }
}
