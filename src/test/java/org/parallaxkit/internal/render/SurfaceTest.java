package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** What the template does besides tracing. */
class SurfaceTest extends Drawing {
    private static final Size SIZE = new Size(96, 96);
    private static final String OBLIQUE = "yaw=40 pitch=20 distance=2.5 strength=0.1 ";

    private Image uv(Image heights, String settings) {
        return offscreen.raw(Given.onHeights(folder, heights, OBLIQUE + settings), Show.UV, SIZE);
    }

    private Settings withMap(Settings settings, Role role, Image image) {
        return settings.with(
                MaterialSettings.mapOf(role), Location.of(Maps.save(folder.resolve(role + "0.png"), image)));
    }

    @Test
    void heightComesFromTheChosenChannelAndGreenByDefault() {
        float[] levels = {0.1f, 0.35f, 0.6f, 0.85f};
        Image packed = Image.of(8, 8, 4, SampleType.SHORT, (x, y, c) -> levels[c]);
        assertThat(agreement(uv(packed, ""), uv(Maps.flat(levels[1]), ""), 1e-6))
                .isEqualTo(1);
        for (HeightChannel channel : HeightChannel.values()) {
            assertThat(agreement(
                            uv(packed, "height-channel=" + channel), uv(Maps.flat(levels[channel.index()]), ""), 1e-6))
                    .isEqualTo(1);
        }
    }

    @Test
    void inversionTracesTheOppositeRelief() {
        Image hills = Maps.hills(32, 32);
        Image hollows = Image.of(32, 32, 1, SampleType.SHORT, (x, y, c) -> 1 - hills.get(x, y, 0));
        assertThat(agreement(uv(hills, "invert-height"), uv(hollows, ""), 1e-4)).isGreaterThan(0.999);
        assertThat(agreement(uv(hills, ""), uv(hollows, ""), 1e-4)).isLessThan(0.05);
    }

    @Test
    void tilingShowsWhatAMapOfThatManyTilesWould() {
        Image tile = Maps.hills(16, 16);
        Image fourTiles = Image.of(32, 32, 1, SampleType.SHORT, (x, y, c) -> tile.get(x % 16, y % 16, 0));
        Image whole = uv(fourTiles, "strength=0.05");
        Image doubled = Image.of(96, 96, 4, SampleType.FLOAT, (x, y, c) -> 2 * whole.get(x, y, c));
        assertThat(agreement(uv(tile, "tiling=2"), doubled, 1e-4)).isGreaterThan(0.999);
    }

    @Test
    void scaledNormalsAndTangentsChangeNothingOnceNormalised() {
        Settings settings = Given.onHeights(folder, Maps.hills(32, 32), OBLIQUE);
        Assets plain = offscreen.assets(settings);
        float[] vertices = plain.mesh().vertices().clone();
        for (int i = 0; i < vertices.length; i++) {
            int offset = i % Mesh.STRIDE;
            vertices[i] *= offset >= 3 && offset < 6 ? 3 : offset >= 6 && offset < 9 ? 0.2f : 1;
        }
        Assets scaled = plain.withMesh(
                new Mesh(vertices, plain.mesh().indices(), plain.mesh().bounds()));
        Image expected = offscreen.raw(settings, Show.UV, SIZE);
        assertThat(agreement(offscreen.renderer().raw(scaled, settings, Show.UV, SIZE), expected, 1e-5))
                .isGreaterThan(0.999);
        Settings unsupported = settings.with(ShaderSettings.SCALED_BATCHING, false);
        assertThat(agreement(offscreen.renderer().raw(scaled, unsupported, Show.UV, SIZE), expected, 1e-3))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"DETAIL, 1.5", "OCCLUSION, 1", "OPACITY, 1"})
    void mapsAreReadAtTheShiftedUv(Role role, double uvScale) {
        // Lit from behind, only the sky's light is left, and the stripe alone decides what is dark.
        Settings plain = Given.onHeights(folder, Maps.flat(0), OBLIQUE + "tiling=2 detail-tiling=3 light-dir=0,0,-1");
        Settings striped = withMap(plain, role, Image.of(64, 64, 1, SampleType.BYTE, (x, y, c) -> x < 32 ? 0 : 1));
        Image uv = offscreen.raw(plain, Show.UV, SIZE);
        Image lit = offscreen.raw(striped, Show.LIT, SIZE);
        int checked = 0;
        for (int x = 0; x < SIZE.width(); x++) {
            double phase = uv.get(x, 48, 0) * uvScale - Math.floor(uv.get(x, 48, 0) * uvScale);
            if (uv.get(x, 48, 2) > 0 && Math.abs(phase % 0.5 - 0.25) < 0.17) {
                assertThat(lit.get(x, 48, 1) < 0.05)
                        .as("dark at phase %f", phase)
                        .isEqualTo(phase < 0.5);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void theHighlightIsGgxAtTheMappedRoughness() {
        Settings settings =
                withMap(Given.onHeights(folder, Maps.flat(1), "light-dir=0,0,1"), Role.ALBEDO, Maps.colour(0, 0, 0));
        Image lit = offscreen.raw(withMap(settings, Role.ROUGHNESS, Maps.flat(0.8f)), Show.LIT, new Size(9, 9));
        // Head-on, D = 1 / (pi alpha^2), V = 1 / 4 and F = 0.04; the light's red is 3.3.
        double alpha = 0.8 * 0.8;
        assertThat(lit.get(4, 4, 0))
                .isCloseTo(Srgb.encode((float) (3.3 * 0.04 / (4 * Math.PI * alpha * alpha))), within(0.002f));
    }

    @Test
    void derivedNormalsLeanAwayFromARiseByTheCurrentStrength() {
        Image ramp = Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> (x + 3 * y) / 256f);
        for (double strength : new double[] {0.2, 0.6}) {
            Image normal =
                    offscreen.raw(Given.onHeights(folder, ramp, "strength=" + strength), Show.NORMAL, new Size(9, 9));
            assertThat((double) normal.get(4, 4, 0) / normal.get(4, 4, 2)).isCloseTo(-strength / 4, within(0.025));
            assertThat((double) normal.get(4, 4, 1) / normal.get(4, 4, 2)).isCloseTo(-3 * strength / 4, within(0.025));
        }
    }

    @Test
    void aJumpInTheShiftDrawsNoSeamOfBlurredMipLevels() {
        // A seam would blend in the far half of the albedo, which no ray here can see.
        Image steps = Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> x % 16 < 8 ? 1 : 0);
        Image albedo = Image.of(64, 64, 3, SampleType.BYTE, (x, y, c) -> c == 0 && Math.abs(y - 31.5) > 3 ? 1 : 0);
        Settings settings = withMap(
                Given.onHeights(folder, steps, "yaw=50 strength=0.2 variant=relief:steps=64 light-dir=0,0,-1"),
                Role.ALBEDO,
                albedo);
        Image lit = offscreen.raw(settings, Show.LIT, new Size(301, 301));
        assertThat(lit.get(150, 100, 0)).isGreaterThan(0.3f);
        for (int x = 0; x < lit.width(); x++) {
            assertThat(lit.get(x, 150, 0)).isLessThan(0.01f);
        }
    }

    @Test
    void aCompileErrorCitesTheTemplatesOwnFileAndLine() throws IOException {
        Run.of(Path.of("."), "cp", "-r", "shaders/parallax/.", folder).succeeded();
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("tracing/march.glsl")));
        int index = lines.indexOf("    bracket.above = first;");
        lines.set(index, "    bracket.above = frist;");
        Files.write(folder.resolve("tracing/march.glsl"), lines);
        try (Renderer renderer = new Renderer(Template.in(folder))) {
            assertThatThrownBy(() -> renderer.raw(offscreen.assets(Settings.NONE), Settings.NONE, Show.UV, SIZE))
                    .hasMessageStartingWith(folder.resolve("tracing/march.glsl") + ":" + (index + 1) + ":")
                    .hasMessageContaining("frist");
        }
    }
}
