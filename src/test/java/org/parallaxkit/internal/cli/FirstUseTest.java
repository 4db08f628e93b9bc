package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** What a new user is told without asking. */
class FirstUseTest {
    @TempDir
    Path folder;

    private Run render(String flags) {
        return Cli.run(Stream.concat(
                                Stream.of("render", "--size=64x48", "-o", folder.resolve("a.png")),
                                Stream.of(flags.split(" ", -1)))
                        .toArray())
                .succeeded();
    }

    @Test
    void renderPointsToEnvelopeUnlessAVariantIsChosen() {
        assertThat(render("bricks").err()).contains("--variant envelope");
        assertThat(render("bricks --variant=occlusion").err()).isEmpty();
    }

    @Test
    void aFrameWithNothingInItGetsAWarning() {
        assertThat(render("bricks --variant=none --yaw=180").err()).contains("nothing is in the frame");
    }

    @Test
    void theCratersPresetHasAWall() {
        render("--preset=wall-crater");
        assertThat(ImageDecoder.decode(folder.resolve("a.png")).get(32, 1, 0)).isGreaterThan(0.3f);
        render("--preset=wall-crater --wall=false");
        assertThat(ImageDecoder.decode(folder.resolve("a.png")).get(32, 1, 0)).isLessThan(0.15f);
    }

    @Test
    void measureSaysWhichStrengthItTook() {
        assertThat(Cli.run("measure", "bricks", "--variant=none", "--size=32x24")
                        .succeeded()
                        .err())
                .contains("standard strength 0.1", "take 0.05");
    }

    @Test
    void inspectShowsTheTilingAndDoesNotAdviseWhatItHasDone() {
        assertThat(Cli.run("inspect", "src/test/resources/cases/projects/godot-shader/materials/slab.tres")
                        .succeeded()
                        .out())
                .contains("tiling: 2,2");
        assertThat(Cli.run("inspect", "src/test/resources/cases/projects/mid-grey-model/slab.obj")
                        .succeeded()
                        .out())
                .contains("stretched")
                .doesNotContain("mostly unused");
    }

    @Test
    void aModelOfAnUnreadFormatIsNotCalledAnImage() {
        AtomicFile.write(folder.resolve("a.usdc"), "PXR-USDC");
        assertThat(Cli.run("inspect", folder.resolve("a.usdc")).err())
                .contains("export it as glTF")
                .doesNotContain("PNG");
    }

    @Test
    void aMaterialsOwnMidlevelIsMeasuredAsIfItWereGiven() {
        Maps.save(folder.resolve("h.png"), Maps.hills(64, 64));
        AtomicFile.write(folder.resolve("m.tres"), """
[gd_resource type="StandardMaterial3D"]
[ext_resource type="Texture2D" path="h.png" id="1"]
[resource]
heightmap_enabled = true
heightmap_scale = -10.0
heightmap_texture = ExtResource("1")
""");
        String table = Cli.run("measure", folder.resolve("m.tres"), "--variant=none", "--variant=exact", "--size=96x64")
                .succeeded()
                .out();
        assertThat(table).containsPattern("exact( +\\S+%){4} +0\\.0+%").containsPattern("none +[1-9]\\d\\.\\d+%");
    }
}
