package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.render.AssetLoader;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;

/** One material and one quad, saved in the ways in which real ones were refused or misread. */
class RealCasesTest extends Drawing {
    private static final String CASES = "src/test/resources/cases/";
    private static final Size SIZE = new Size(320, 240);

    private double difference(String flags, String expected) {
        String view = "yaw=25 pitch=35 strength=0.05 variant=relief:steps=32 ";
        Image ours = offscreen.picture(Given.settings(view + flags), Show.LIT, SIZE);
        Image theirs = offscreen.picture(Given.settings(view + expected), Show.LIT, SIZE);
        return IntStream.range(0, ours.bytes().length)
                .map(i -> Math.abs((ours.bytes()[i] & 0xFF) - (theirs.bytes()[i] & 0xFF)))
                .average()
                .orElseThrow();
    }

    private static LoadedMaterial load(String name) {
        return Given.material(Path.of(CASES, name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "webp",
                "dds",
                "zstd-tiff",
                "dwaa-exr",
                "b44-exr",
                "signed-tiff",
                "metres-tiff",
                "unreadable-extra",
                "height-in-normal",
                "p-suffix",
                "size-suffix",
                "normal-only derive-height",
                "height-in-normal/slab.png"
            })
    void aSetDrawsLikeTheCleanOne(String name) {
        assertThat(difference("material=" + CASES + name, "material=" + CASES + "clean"))
                .isLessThan(name.equals("dds") ? 1.3 : 0.3);
    }

    @Test
    void aNameWithNoSeparatorGivesTheHeight() {
        assertThat(difference("material=" + CASES + "joined-name", "material=" + CASES + "clean derive-normals"))
                .isLessThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mirrored-node", "short-uvs", "part-without-uvs"})
    void aMeshDrawsLikeTheCleanOne(String name) {
        String on = "material=" + CASES + "clean mesh=" + CASES + "meshes/";
        assertThat(difference(on + name + ".gltf", on + "clean.gltf")).isLessThan(0.3);
    }

    @Test
    void aPartWithoutUvsIsNamed() {
        List<String> remarks = new ArrayList<>();
        new AssetLoader(new MaterialLoader(MapSizes.upTo(() -> 64), false), remarks::add)
                .loadUnbaked(Given.settings("mesh=" + CASES + "meshes/part-without-uvs.gltf"));
        assertThat(remarks).anyMatch(remark -> remark.contains("part-without-uvs.gltf has no uvs on 1 of its 2 parts"));
    }

    @Test
    void aDepthMapsNameCountsWithWeakEvidence() {
        assertThat(load("weak-depth").encoding().heightInverted()).isTrue();
        assertThat(load("weak-depth").remarks().notices()).anyMatch(notice -> notice.contains("inverted"));
    }

    @Test
    void aVendorsPreviewIsNeitherAlbedoNorCutout() {
        assertThat(load("preview-only").sources().maps()).containsOnlyKeys(Role.HEIGHT, Role.NORMAL);
        assertThat(Cli.run("inspect", CASES + "preview-only").succeeded().out())
                .containsPattern("unused: .*slab01.png: a preview");
    }

    @Test
    void aSetWithOnlyNormalsIsToldOfDerivingAndBakesItsHeights() {
        assertThatThrownBy(() -> load("normal-only")).hasMessageContaining("--derive-height");
        Cli.run("bake", CASES + "normal-only", "--derive-height", "-o", folder).succeeded();
        assertThat(ImageDecoder.header(ImageFile.of(folder.resolve("normal_only_height.png")))
                        .bits())
                .isEqualTo(16);
    }

    @Test
    void anAnimationGivesItsFirstFrame() {
        assertThat(difference("material=" + CASES + "labpbr-strip", "material=" + CASES + "labpbr"))
                .isZero();
        assertThat(load("labpbr-strip").remarks().all()).anyMatch(remark -> remark.contains("first frame"));
    }
}
