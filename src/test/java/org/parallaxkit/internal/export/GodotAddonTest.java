package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

/** What the addon does in Godot besides drawing: in the editor, in an exported game, and with its bakes. */
@UnderAll
class GodotAddonTest {
    private static final String LEVEL = """
            [gd_scene format=3]

            [ext_resource type="Texture2D" path="res://maps/heights.png" id="heights"]

            [sub_resource type="StandardMaterial3D" id="outline"]
            cull_mode = 1
            grow = true

            [sub_resource type="StandardMaterial3D" id="wall"]
            render_priority = 3
            next_pass = SubResource("outline")
            rim_enabled = true
            heightmap_enabled = true
            heightmap_texture = ExtResource("heights")

            [sub_resource type="BoxMesh" id="box"]

            [node name="Level" type="Node3D"]

            [node name="Wall" type="MeshInstance3D" parent="."]
            material_override = SubResource("wall")
            mesh = SubResource("box")
            """;

    @TempDir
    Path root;

    private GodotProject project(String script) {
        Cli.run("export", "bricks", "--target=godot", "--plugin", "-o", root).succeeded();
        Maps.save(root.resolve("maps/heights.png"), Maps.hills(96, 64));
        return new GodotProject(root).with(script);
    }

    @Test
    void theEditorConvertsUndoesSavesAndFollowsAHeightMapOnDisk() {
        GodotProject project = project("frames.gd");
        AtomicFile.write(root.resolve("level.tscn"), LEVEL);
        project.imported().withSettings("[autoload]\nUser=\"*res://editor.gd\"\n");
        assertThat(project.godot(List.of("--editor", "level.tscn")))
                .contains("are not carried over: rim_enabled.")
                .containsSubsequence(
                        "compression by Godot: 2",
                        "converted: ParallaxMaterial",
                        "undone: StandardMaterial3D",
                        "reloaded: ParallaxMaterial, priority 3, next pass true",
                        "compression after the button: 0",
                        "height after saving 40: 40",
                        "height after saving 90: 90",
                        "height after saving 140: 140",
                        "finished");
        assertThat(root.resolve("level.tscn"))
                .content()
                .contains("metadata/parallax_format = 1")
                .doesNotContain("shader_parameter");
    }

    /** The third material reads the same texture in another way, so it needs an envelope map of its own. It has a horizon map too. */
    @Test
    void materialsShareTheirBakesAndAnExportedGameHasNone() {
        GodotProject project = project("game.gd");
        project.addMaterial("one.tres", "maps/heights.png", "");
        project.addMaterial("two.tres", "maps/heights.png", "strength = 0.2");
        project.addMaterial("three.tres", "maps/heights.png", "clamp_u = true\nhorizon_shadows = true");
        project.withAddonEnabled();
        assertThat(project.imported().run(GodotProject.Renderer.FORWARD_PLUS, "--", "/mnt/baked"))
                .contains("bakes: 3", "shared: true", "freed: true");
        assertThat(project.godot(List.of("--headless", "--quit-after", "2000"))).contains("bakes: 0", "finished");

        GodotProject game = project.exportedTo(root.resolve(".game"));
        assertThat(game.run(GodotProject.Renderer.FORWARD_PLUS, "--main-pack", GodotProject.PACK, "--", "/mnt/packed"))
                .contains("bakes: 0", "shared: true", "freed: true");
        Image heights = Maps.hills(96, 64);
        HeightField field = new HeightField(
                Image.of(96, 64, 1, SampleType.BYTE, heights::get), Wrapping.repeating(false, true), Filter.LINEAR);
        List<Image> horizons = BakedMap.bake(field, BakeKind.HORIZON).images();
        for (int index = 0; index < 2; index++) {
            PluginParity.assertNear(project.frame("baked-horizons" + index), horizons.get(index));
            PluginParity.assertNear(game.frame("packed-horizons" + index), horizons.get(index));
        }
        Image baked = project.frame("baked");
        Image packed = game.frame("packed");
        for (int i = 0; i < 96 * 64 * 3; i++) {
            assertThat(packed.get(i % 96, i / 96 % 64, i / (96 * 64)))
                    .isCloseTo(baked.get(i % 96, i / 96 % 64, i / (96 * 64)), within(1.5f / 255));
        }
    }

    @ParameterizedTest
    @EnumSource
    void heightsFromAViewportShowInTheFrameThatTheyAreDrawnIn(GodotProject.Renderer renderer) {
        assertThat(project("live.gd").imported().run(renderer))
                .contains("the viewport goes on drawing: true", "live heights: high low low high low");
    }

    /** The room has an omni and a spot light with shadows, fog, a decal and, in Forward+, SSAO. */
    @ParameterizedTest
    @EnumSource
    void aConvertedMaterialWithNoStrengthLooksLikeItsSource(GodotProject.Renderer renderer) {
        GodotProject project = project("converted.gd").imported();
        assertThat(project.run(renderer)).doesNotContain("not carried over");
        assertSoftly(softly -> {
            for (String each :
                    List.of("plain", "placed", "metal", "glowing", "toon", "object-triplanar", "world-triplanar")) {
                softly.assertThat(meanDifference(project.frame(each + "-standard"), project.frame(each + "-converted")))
                        .as(each)
                        .isLessThan(0.5);
            }
            softly.assertThat(meanDifference(project.frame("plain-standard"), project.frame("relief")))
                    .isGreaterThan(3);
            // A relief that vanished, or that lay in its own shadow, would be far darker.
            softly.assertThat(meanDifference(project.frame("relief"), project.frame("relief-with-depth")))
                    .isLessThan(4);
        });
    }

    @Test
    void theDemoProjectShowsItsMaterials() {
        Cli.run("export", "bricks", "cobbles", "--target=godot", "--plugin", "--demo", "-o", root)
                .succeeded();
        new GodotProject(root)
                .imported()
                .godot(List.of("--resolution", "480x270", "--quit-after", "8", "--write-movie", ".godot/demo.png"));
        Image frame = ImageDecoder.decode(root.resolve(".godot/demo00000007.png"));
        // The bricks are red and lie on the left. The background is blue.
        assertThat(frame.get(frame.width() / 3, frame.height() / 2, 0))
                .isGreaterThan(frame.get(frame.width() / 3, frame.height() / 2, 2) + 0.05f);
    }

    /** In grey levels. */
    private static double meanDifference(Image one, Image other) {
        byte[] first = one.bytes();
        byte[] second = other.bytes();
        return IntStream.range(0, first.length)
                .map(i -> Math.abs((first[i] & 0xFF) - (second[i] & 0xFF)))
                .average()
                .orElseThrow();
    }
}
