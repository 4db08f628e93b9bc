package org.parallaxkit.internal.material.load;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Where the names mislead or say too little, the pixels decide. */
class PixelCheckTest {
    private static final int SIDE = 96;

    private final Image hills = Maps.hills(SIDE, SIDE);
    private final Image normals = new HeightField(hills, Wrap.REPEAT).normalMap(0.1);
    private final Image colour = Image.of(
            SIDE,
            SIDE,
            3,
            SampleType.BYTE,
            (x, y, c) -> c == 0 ? 0.9f - 0.002f * x : hills.get((x * c + 7 * y) % SIDE, y, 0) * 0.5f / c);

    @TempDir
    Path folder;

    private void save(String name, Image image) {
        Maps.save(folder.resolve(name + ".png"), image);
    }

    private LoadedMaterial load(String flags) {
        return MaterialLoader.load(Given.settings(flags + " material=" + folder));
    }

    private String roles(String flags) {
        return load(flags).sources().maps().entrySet().stream()
                .map(map -> map.getKey() + "="
                        + FileNames.withoutExtension(
                                FileNames.of(Path.of(map.getValue().file()))))
                .collect(joining(" "));
    }

    private static Image withAlpha(Image rgb, Image.Samples alpha) {
        return Image.of(SIDE, SIDE, 4, SampleType.BYTE, (x, y, c) -> c == 3 ? alpha.at(x, y, 0) : rgb.get(x, y, c));
    }

    @Test
    void aColourPictureIsTheHeightOnlyWhenAsked() {
        save("a_height", colour);
        assertThatThrownBy(() -> load(""))
                .hasMessageContainingAll("a_height.png is a colour picture", "--colour-height");
        assertThatThrownBy(() -> Given.material(folder.resolve("a_height.png"))).hasMessageContaining("colour picture");
        assertThat(roles("colour-height")).isEqualTo("albedo=a_height height=a_height");
        assertThat(List.of(roles("height-channel=b"), roles("height-map=" + folder.resolve("a_height.png"))))
                .containsOnly("height=a_height");
        save("a_bump", hills);
        assertThat(roles("")).isEqualTo("height=a_bump");
    }

    @Test
    void aHeightInOneChannelIsFoundThere() {
        save("a_height", Image.of(SIDE, SIDE, 3, SampleType.SHORT, (x, y, c) -> c == 0 ? hills.get(x, y, 0) : 0));
        assertThat(load("").heights().image().bytes()).isEqualTo(hills.bytes());
    }

    @Test
    void aBumpMapAndANormalMapWithEachOthersNamesAreToldApart() {
        save("a_bump", normals);
        save("a_normal", hills);
        assertThat(roles("")).isEqualTo("normal=a_bump height=a_normal");
    }

    @Test
    void normalsThatAreSwizzledOrGammaEncodedAreRestoredAndObjectSpaceOnesLeft() {
        save("a_height", hills);
        Image swizzled =
                Image.of(SIDE, SIDE, 4, SampleType.BYTE, (x, y, c) -> c == 0 ? 1 : normals.get(x, y, c == 3 ? 0 : 1));
        for (Image stored : List.of(
                swizzled, Image.of(SIDE, SIDE, 3, SampleType.BYTE, (x, y, c) -> Srgb.encode(normals.get(x, y, c))))) {
            save("a_normal", stored);
            Image read = load("").normalMap(0);
            IntStream.range(0, SIDE * 3)
                    .forEach(i -> assertThat(read.get(i / 3, 9, i % 3))
                            .isCloseTo(normals.get(i / 3, 9, i % 3), within(0.012f)));
        }
        save("a_normal", Image.of(SIDE, SIDE, 3, SampleType.BYTE, (x, y, c) -> normals.get(x, y, (c + 1) % 3)));
        assertThat(roles("")).isEqualTo("height=a_height");
    }

    @Test
    void anAlbedosAlphaIsOpacityHeightOrGlossAndANoticeSaysWhich() {
        save("a_normal", normals);
        save("a_albedo", withAlpha(colour, hills::get));
        assertThat(load("").remarks().all()).anyMatch(remark -> remark.contains("taken as the height"));
        save("a_albedo", withAlpha(colour, (x, y, c) -> 0.3f + 0.004f * x));
        assertThatThrownBy(() -> load("")).hasMessageContaining("no height map");
        save("a_height", hills);
        assertThat(load("").remarks().all()).anyMatch(remark -> remark.contains("taken as the gloss"));
        assertThat(load("").map(Role.ROUGHNESS).orElseThrow().get(50, 0, 0)).isCloseTo(0.5f, within(0.005f));
        assertThat(roles("albedo-alpha=opacity")).endsWith("height=a_height opacity=a_albedo");
        save("a_albedo", withAlpha(colour, (x, y, c) -> x % 9 < 4 ? 0 : 1));
        assertThat(load("").remarks().all()).anyMatch(remark -> remark.contains("taken as a cutout"));
        assertThat(roles("albedo-alpha=none")).endsWith("height=a_height");
    }

    private static boolean inDisc(int x, int y, double radius) {
        return Math.hypot(x - SIDE / 2.0, y - SIDE / 2.0) < radius;
    }

    @Test
    void wordsThatSayNothingOfAMapArePassedOver() {
        save("wall-tileable", colour);
        save("wall_normal_and_height_maps", withAlpha(normals, hills::get));
        assertThat(roles(""))
                .isEqualTo(
                        "albedo=wall-tileable normal=wall_normal_and_height_maps height=wall_normal_and_height_maps");
    }

    @Test
    void aRoundFigureIsAPreviewOnlyWhereTheReliefGoesOnAroundIt() {
        save("a", Image.of(SIDE, SIDE, 3, SampleType.BYTE, (x, y, c) -> inDisc(x, y, 42) ? colour.get(x, y, c) : 0));
        save(
                "a_height",
                Image.of(SIDE, SIDE, 1, SampleType.BYTE, (x, y, c) -> inDisc(x, y, 44) ? hills.get(x, y, 0) : 0.5f));
        assertThat(roles("")).isEqualTo("albedo=a height=a_height");
        save("a_height", hills);
        assertThat(roles("")).isEqualTo("height=a_height");
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.5f, 1})
    void thePlainBackgroundOfANormalMapIsLevel(float background) {
        save("a_height", hills);
        save(
                "a_normal",
                Image.of(
                        SIDE,
                        SIDE,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> inDisc(x, y, background == 1 ? 40 : 25) ? normals.get(x, y, c) : background));
        Image read = load("").map(Role.NORMAL).orElseThrow();
        for (int c = 0; c < 3; c++) {
            assertThat(read.get(40, 50, c)).isCloseTo(normals.get(40, 50, c), within(0.005f));
            assertThat(read.get(3, 3, c)).isCloseTo(c == 2 ? 1 : 0.5f, within(0.005f));
        }
    }

    @Test
    void theMaskOfABakesUvIslandsIsNoHeight() {
        save("a_normal", withAlpha(normals, (x, y, c) -> inDisc(x, y, 30) ? 1 : 0));
        assertThatThrownBy(() -> load("")).hasMessageContaining("--derive-height");
        assertThat(load("height-channel=a").heights().texel(48, 48)).isEqualTo(1);
    }

    @Test
    void noAlphaIsTakenForHeightsThatAreToBeDerived() {
        save("a_normal", withAlpha(normals, (x, y, c) -> 0.3f + 0.004f * x));
        assertThat(load("").remarks().all()).anyMatch(remark -> remark.contains("alpha"));
        assertThat(load("derive-height").remarks().all()).noneMatch(remark -> remark.contains("alpha"));
    }

    @Test
    void theSeamsOfUvIslandsDoNotDecideTheConvention() {
        // Across the diagonal, x and y jump as they would on a surface only if green pointed down.
        save(
                "a_normal",
                Image.of(
                        SIDE,
                        SIDE,
                        3,
                        SampleType.SHORT,
                        (x, y, c) -> x + y < 30 ? (c == 0 ? 0.85f : c == 1 ? 0.15f : 0.57f) : normals.get(x, y, c)));
        assertThat(load("derive-height").encoding().normalConvention()).isEqualTo(NormalConvention.OPENGL);
    }

    @Test
    void anUnreadableMapCostsItselfAndEveryUnusedImageHasItsReason() throws IOException {
        for (String name : List.of("a_height", "a_bump", "a_cavity", "a_preview", "logo", "a_g")) {
            save(name, hills);
        }
        byte[] png = ImageEncoder.png(colour);
        Files.write(folder.resolve("a_albedo.png"), Arrays.copyOf(png, png.length / 2));
        Files.writeString(folder.resolve("a_roughness.gif"), "GIF89a");
        LoadedMaterial material = load("");
        assertThat(material.sources().maps()).containsOnlyKeys(Role.HEIGHT);
        assertThat(material.remarks().warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("a_albedo.png is truncated"));
        assertThat(material.sources().unused().get())
                .hasSize(7)
                .containsEntry(folder.resolve("a_bump.png").toString(), "the height map comes from a_height.png")
                .containsEntry(folder.resolve("a_preview.png").toString(), "named like a preview");
    }

    @Test
    void noStrengthIsAdvisedThatTheFlagWouldRefuse() {
        save("a_height", Image.of(SIDE, SIDE, 1, SampleType.SHORT, (x, y, c) -> 0.02f * hills.get(x, y, 0)));
        save("a_normal", normals);
        assertThat(Cli.run("inspect", folder).succeeded().out())
                .doesNotContain("agree at")
                .contains("--normalize-height");
        assertThat(Cli.run("inspect", folder, "--normalize-height").succeeded().out())
                .contains("agree at --strength 0.09");
    }

    @ParameterizedTest
    @CsvSource({"96, 1, repeat", "96, -1, repeat", "61, 1, clamp", "61, -1, repeat"})
    void heightsAreDerivedInEitherConventionTilingOrNot(int width, int green, String wrap) {
        Image whole = Maps.hills(SIDE, 77);
        Image source = new HeightField(whole, Wrap.REPEAT).normalMap(0.1);
        save(
                "a_normal",
                Image.of(
                        width,
                        77,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> c == 1 ? 0.5f + green * (source.get(x, y, 1) - 0.5f) : source.get(x, y, c)));
        LoadedMaterial material = load("derive-height wrap=" + wrap);
        assertThat(material.encoding().normalConvention())
                .isEqualTo(green < 0 ? NormalConvention.DIRECTX : NormalConvention.OPENGL);
        double[] derived = IntStream.range(0, width * 77)
                .mapToDouble(i -> material.heights().texel(i % width, i / width))
                .toArray();
        assertThat(Maps.correlation(
                        derived,
                        IntStream.range(0, derived.length)
                                .mapToDouble(i -> whole.get(i % width, i / width, 0))
                                .toArray()))
                .isGreaterThan(0.99);
    }
}
