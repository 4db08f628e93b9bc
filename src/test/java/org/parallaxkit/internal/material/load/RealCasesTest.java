package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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
import org.parallaxkit.testing.Maps;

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
                "height-in-normal/slab.png",
                "projects/unity/Assets/Materials/slab.mat",
                "projects/unity",
                "projects/unity/Assets/Art/scan-7.png",
                "projects/godot/materials/slab.tres",
                "projects/godot set=slab",
                "projects/materialx",
                "projects/bedrock filter=linear",
                "projects/colour-variants set=slab2a",
                "projects/word-after-role/slab_Albedo_Red.png",
                "projects/raw",
                // These leave the roughness at Godot's own default of 1.
                "projects/godot-import/materials/slab.tres roughness=0.6",
                "projects/godot-offset/materials/slab.tres roughness=0.6",
                "projects/godot-moved/materials/slab.tres roughness=0.6",
                "projects/godot-addon/addons/kit/examples/walls/slab.tres roughness=0.6",
                "projects/materialx-mix"
            })
    void aSetDrawsLikeTheCleanOne(String name) {
        assertThat(difference("material=" + CASES + name, "material=" + CASES + "clean"))
                .isLessThan(name.equals("dds") ? 1.3 : 0.3);
    }

    @Test
    void aCustomShadersTilingCarriesOver() {
        assertThat(difference(
                        "material=" + CASES + "projects/godot-shader/materials/slab.tres",
                        "material=" + CASES + "clean tiling=2"))
                .isLessThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pale-joints-depth", "pale-joints-red"})
    void narrowJointsAreLowWhateverTheirColour(String name) {
        assertThat(difference("material=" + CASES + "projects/" + name, "material=" + CASES + "projects/paving"))
                .isLessThan(0.3);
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
        new AssetLoader(new MaterialLoader(MapSizes.upTo(() -> 64), false), remark -> remarks.add(remark.toString()))
                .loadUnbaked(Given.settings("mesh=" + CASES + "meshes/part-without-uvs.gltf"));
        assertThat(remarks).anyMatch(remark -> remark.contains("part-without-uvs.gltf has no uvs on 1 of its 2 parts"));
    }

    @Test
    void aDepthMapsNameCountsWithWeakEvidence() {
        assertThat(load("weak-depth").encoding().heightInverted()).isTrue();
        assertThat(load("weak-depth").remarks().notices()).anyMatch(notice -> notice.contains("inverted"));
    }

    @Test
    void narrowDarkLowJointsShowThatTheNormalsAreReversedAndNotTheHeights() {
        LoadedMaterial material = load("projects/reversed-red");
        assertThat(material.encoding().heightInverted()).isFalse();
        assertThat(material.remarks().notices())
                .anyMatch(notice -> notice.contains("--flip-normal-x=false") && notice.contains("--invert-height"));
        Maps.save(folder.resolve("a_height.png"), material.heights().inverted().image());
        Maps.save(folder.resolve("a_normal.png"), material.normalMap(0.05));
        Maps.save(folder.resolve("a_albedo.png"), material.map(Role.ALBEDO).orElseThrow());
        assertThat(Given.material(folder).encoding().heightInverted())
                .as("the same set with a true depth map")
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 45, -70, 80})
    void aPaintedModelShowsItsOwnIslandAlone(int pitch) {
        Image frame = offscreen.picture(
                Given.settings("material=" + CASES + "projects/mid-grey-model/slab.obj yaw=20 pitch=" + pitch),
                Show.LIT,
                SIZE);
        IntPredicate isGreen = i -> frame.get(i % 320, i / 320, 1) > frame.get(i % 320, i / 320, 0) + 0.1;
        assertThat(IntStream.range(0, 320 * 240).filter(isGreen).count()).isGreaterThan(1000);
        assertThat(IntStream.range(0, 320 * 240)
                        .filter(i -> frame.get(i % 320, i / 320, 0) > frame.get(i % 320, i / 320, 1) + 0.1))
                .isEmpty();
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
