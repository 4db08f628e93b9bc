package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.PresetWriter;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** A material's factors, its uv offset, the wrap of each axis and a depth in metres reach the picture as values. */
class MaterialValuesTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);
    private static final String FACTORS = "src/test/resources/format-3/project/materials/slab.tres";

    private Image frame(String flags, Show show) {
        return offscreen.raw(Given.settings("pitch=50 yaw=25 " + flags), show, SIZE);
    }

    private static double meanDifference(Image first, Image second) {
        return IntStream.range(0, 3 * SIZE.width() * SIZE.height())
                .mapToDouble(i -> Math.abs(first.get(i / 3 % SIZE.width(), i / 3 / SIZE.width(), i % 3)
                        - second.get(i / 3 % SIZE.width(), i / 3 / SIZE.width(), i % 3)))
                .average()
                .orElseThrow();
    }

    @Test
    void factorsLeaveTheMapsAloneAndLookAsIfTheyWereMultipliedIn() {
        LoadedMaterial material = MaterialLoader.load(Given.settings("material=" + FACTORS));
        assertThat(material.map(Role.ALBEDO).orElseThrow().get(5, 9, 2))
                .isEqualTo(ImageDecoder.decode(Path.of(FACTORS).resolveSibling("../art/scan-7.png"))
                        .get(5, 9, 2));
        assertThat(material.traits().surface().get(SurfaceSettings.ROUGHNESS_RANGE))
                .containsExactly(0.0, 0.7);
        Image asValues = frame("material=" + FACTORS, Show.LIT);
        assertThat(meanDifference(asValues, frame("multiply-factors material=" + FACTORS, Show.LIT)))
                .isLessThan(0.001);
        assertThat(meanDifference(asValues, frame("tint=1 material=" + FACTORS, Show.LIT)))
                .isGreaterThan(0.02);
    }

    @Test
    void anOffsetShowsWhatShiftedMapsDo() {
        Image hills = Maps.hills(64, 64);
        Path plain = Maps.save(folder.resolve("a/height.png"), hills);
        Path shifted = Maps.save(
                folder.resolve("b/height.png"),
                Image.of(64, 64, 1, hills.type(), (x, y, c) -> hills.get((x + 16) % 64, (y + 56) % 64, 0)));
        String flags = "strength=0.1 variant=exact no-lod tiling=2 silhouette material=";
        assertThat(meanDifference(
                        frame("uv-offset=0.25,-0.125 " + flags + plain, Show.LIT), frame(flags + shifted, Show.LIT)))
                .isLessThan(0.0005);
        assertThat(meanDifference(frame(flags + plain, Show.LIT), frame(flags + shifted, Show.LIT)))
                .isGreaterThan(0.01);
    }

    /** Godot's v runs down, so a scale of 1.5 and an offset of 0.1 put the top of the mesh 0.1 below the top of a tile. */
    @Test
    void godotsOffsetIsTakenFromTheTop() {
        Maps.save(folder.resolve("h.png"), Maps.hills(8, 8));
        AtomicFile.write(folder.resolve("m.tres"), """
                [gd_resource type="StandardMaterial3D" format=3]
                [ext_resource type="Texture2D" path="h.png" id="1"]
                [resource]
                heightmap_texture = ExtResource("1")
                uv1_scale = Vector3(2, 1.5, 1)
                uv1_offset = Vector3(0.25, 0.1, 0)
                """);
        assertThat(MaterialLoader.load(Given.settings("material=" + folder.resolve("m.tres")))
                        .traits()
                        .surface()
                        .get(SurfaceSettings.UV_OFFSET))
                .containsExactly(0.25, 0.4);
    }

    @Test
    void aModelsOwnTilingAndOffsetAreExported() {
        Maps.save(folder.resolve("m_height.png"), Maps.hills(8, 8));
        Maps.saveLines(folder.resolve("m.mtl"), "newmtl m;disp -s 2 3 -o 0.25 0.5 m_height.png;");
        Maps.saveLines(
                folder.resolve("m.obj"),
                "mtllib m.mtl;usemtl m;v 0 0 0;v 1 0 0;v 1 1 0;vt 0 0;vt 1 0;vt 1 1;f 1/1 2/2 3/3;");
        assertThat(Cli.run("export", folder.resolve("m.obj"), "--tiling=2", "-o", folder.resolve("out"))
                        .succeeded()
                        .err())
                .doesNotContain("set it in your engine");
        JsonObject uniforms = JsonParser.parseString(TextFile.read(folder.resolve("out/occlusion.json"), 1))
                .getAsJsonObject()
                .getAsJsonObject("uniforms");
        assertThat(uniforms.get("uTiling")).hasToString("[4.0,6.0]");
        assertThat(uniforms.get("uUvOffset")).hasToString("[0.5,1.0]");
    }

    @ParameterizedTest
    @CsvSource({
        "exact, 'repeat,clamp'",
        "cone, 'clamp,repeat'",
        "edge, 'repeat,clamp'",
        "envelope:step-pixels=0.2, 'clamp,repeat'"
    })
    void eachAxisWrapsInItsOwnWay(String variant, String wrap) {
        Image hills = Maps.hills(64, 64);
        Path heights = Maps.save(folder.resolve("a/height.png"), hills);
        Wrapping wrapping = MaterialSettings.WRAP.parse(wrap, Path.of(""));
        // This map is what the tiles from -1 to 3 should look like.
        Path written = Maps.save(
                folder.resolve("b/height.png"),
                Image.of(
                        256,
                        256,
                        1,
                        hills.type(),
                        (x, y, c) -> hills.get(
                                wrapping.u().apply(x - 64, 64), wrapping.v().apply(y - 64, 64), 0)));
        String common = "no-lod variant=" + variant + " material=";
        Image wanted = frame("strength=0.025 tiling=0.5 uv-offset=0.25,0.25 " + common + written, Show.HEIGHT);
        assertThat(meanDifference(
                        frame("strength=0.1 tiling=2 wrap=" + wrap + " " + common + heights, Show.HEIGHT), wanted))
                .isLessThan(0.001);
        assertThat(meanDifference(frame("strength=0.1 tiling=2 " + common + heights, Show.HEIGHT), wanted))
                .isGreaterThan(0.005);
    }

    /** The quad is 2 metres wide, so at tiling 4 and twice the size a tile is 1 metre wide. */
    @Test
    void aDepthInMetresFollowsTheSizeOfATile() {
        String flags = "material=pyramids variant=envelope tiling=4 mesh-scale=2 distance=6 ";
        Image metres = frame(flags + "depth-metres=0.08", Show.LIT);
        assertThat(meanDifference(metres, frame(flags + "strength=0.08", Show.LIT)))
                .isLessThan(0.001);
        assertThat(meanDifference(metres, frame(flags + "strength=0.16", Show.LIT)))
                .isGreaterThan(0.01);
    }

    @Test
    void theValuesGoThroughAPreset() {
        Settings settings = Given.settings(
                "wrap=repeat,clamp uv-offset=0.25,-1 tint=0.5,0.25,1 roughness-range=1,0.2 depth-metres=0.03");
        PresetWriter.write(folder.resolve("a.toml"), settings, "values");
        assertThat(Presets.read(folder.resolve("a.toml"), remark -> {})).isEqualTo(settings);
    }
}
