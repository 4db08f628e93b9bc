package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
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
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

class InspectionTest {
    private static final Image HILLS = Maps.hills(128, 96);

    @TempDir
    Path folder;

    /** The normals of the hills at strength 0.08, by differences of their surface, with x and y multiplied as given. */
    private static Image normals(int channels, double scaleX, double scaleY, DoubleSupplier noise) {
        Image normals = new Image(64, 48, channels, SampleType.BYTE);
        for (int y = 0; y < 48; y++) {
            for (int x = 0; x < 64; x++) {
                double u = (x + 0.5) / 64;
                double v = (y + 0.5) / 48;
                double slopeU = (Maps.bilinear(HILLS, u + 0.004, v) - Maps.bilinear(HILLS, u - 0.004, v)) / 0.008;
                double slopeV =
                        (Maps.bilinear(HILLS, u, v + 0.004) - Maps.bilinear(HILLS, u, v - 0.004)) / 0.008 * 128 / 96;
                Vector3d normal = new Vector3d(
                                -0.08 * slopeU * scaleX + noise.getAsDouble(),
                                -0.08 * slopeV * scaleY + noise.getAsDouble(),
                                1)
                        .normalize();
                for (int axis = 0; axis < channels; axis++) {
                    normals.set(x, y, axis, (float) (0.5 + 0.5 * normal.get(axis)));
                }
            }
        }
        return normals;
    }

    private static Image normals(int signX, int signY) {
        return normals(3, signX, signY, () -> 0);
    }

    private static Image upsideDown() {
        return new HeightField(HILLS, Wrap.REPEAT).inverted().image();
    }

    private LoadedMaterial load(Image heights, Image normals, String flags) {
        Maps.save(folder.resolve("x_height.png"), heights);
        Maps.save(folder.resolve("x_normal.png"), normals);
        return MaterialLoader.load(Given.settings(flags + " material=" + folder));
    }

    private static void assertClose(Image actual, Image expected) {
        for (int i = 0; i < expected.width() * expected.height() * expected.channels(); i += 7) {
            int pixel = i / expected.channels();
            assertThat(actual.get(pixel % expected.width(), pixel / expected.width(), i % expected.channels()))
                    .isCloseTo(
                            expected.get(pixel % expected.width(), pixel / expected.width(), i % expected.channels()),
                            within(0.01f));
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "false, -1", "true, 1", "true, -1"})
    void depthMapsAndDirectXNormalsAreToldApartAndCorrected(boolean depth, int green) {
        LoadedMaterial material = load(depth ? upsideDown() : HILLS, normals(1, green), "");
        assertThat(material.encoding().heightInverted()).isEqualTo(depth);
        assertThat(material.encoding().normalConvention())
                .isEqualTo(green < 0 ? NormalConvention.DIRECTX : NormalConvention.OPENGL);
        assertThat(material.remarks().all())
                .hasSize((depth ? 1 : 0) + (green < 0 ? 1 : 0))
                .allMatch(remark -> remark.contains(" --"));
        assertClose(material.heights().image(), HILLS);
        assertClose(material.normalMap(0), normals(1, 1));
        assertThat(material.encoding().slopes().orElseThrow().strength()).isCloseTo(0.08, within(0.004));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flip-normal-x", "invert-height=false"})
    void aFlagSaysThatTheNormalsXIsFlippedInstead(String flag) {
        LoadedMaterial material = load(HILLS, normals(-1, 1), flag);
        assertClose(material.heights().image(), HILLS);
        assertClose(material.normalMap(0), normals(1, 1));
    }

    @Test
    void invertingATrueHeightMapTurnsItsNormalsWithItAndAConventionFlagWins() {
        assertClose(load(HILLS, normals(1, 1), "invert-height").normalMap(0), normals(-1, -1));
        assertClose(load(HILLS, normals(1, -1), "normal-convention=opengl").normalMap(0), normals(1, -1));
    }

    @Test
    void weakEvidenceOnlyWarns() {
        SplittableRandom random = new SplittableRandom(1);
        LoadedMaterial material = load(HILLS, normals(3, -0.15, -0.1, () -> random.nextDouble(-0.5, 0.5)), "");
        assertThat(material.encoding().heightInverted()).isFalse();
        assertThat(material.remarks().notices()).isEmpty();
        assertThat(material.remarks().warnings()).anyMatch(warning -> warning.contains("--invert-height"));
    }

    @Test
    void twoChannelNormalsGetTheirZBack() {
        Image two = normals(2, 1, 1, () -> 0);
        assertClose(load(HILLS, two, "").normalMap(0), normals(1, 1));
        assertClose(
                load(HILLS, Image.of(64, 48, 3, SampleType.BYTE, (x, y, c) -> c < 2 ? two.get(x, y, c) : 0), "")
                        .normalMap(0),
                normals(1, 1));
    }

    private String warnings(Image heights, Object... flags) {
        Run run = Cli.run(Stream.concat(
                        Stream.of("inspect", "--json", Maps.save(folder.resolve("h.png"), heights)),
                        Arrays.stream(flags))
                .toArray());
        return JsonParser.parseString(run.succeeded().out())
                .getAsJsonObject()
                .get("warnings")
                .toString();
    }

    @Test
    void eachFaultIsReportedAndItsFlagMendsIt() {
        assertThat(warnings(HILLS)).isEqualTo("[]");

        Image faint = Image.of(128, 96, 1, SampleType.SHORT, (x, y, c) -> 0.4f + 0.1f * HILLS.get(x, y, 0));
        assertThat(warnings(faint)).as("stretched already").isEqualTo("[]");
        assertThat(warnings(faint, "--strength=0.05")).contains("range", "--normalize-height");
        assertThat(warnings(faint, "--strength=0.05", "--normalize-height")).isEqualTo("[]");

        Image smooth = Maps.hills(1024, 1024);
        Image terraced =
                Image.of(1024, 1024, 1, SampleType.SHORT, (x, y, c) -> Math.round(smooth.get(x, y, 0) * 255) / 255f);
        assertThat(warnings(terraced)).contains("terraced", "--smooth-height");
        assertThat(warnings(terraced, "--smooth-height", "3")).isEqualTo("[]");

        Image cut = Image.of(100, 96, 1, SampleType.SHORT, HILLS::get);
        assertThat(warnings(cut)).contains("seam between its left and right edges", "--wrap clamp");
        assertThat(warnings(cut, "--wrap", "clamp")).isEqualTo("[]");
    }

    @Test
    void aMapOverTheDriversLimitIsScaledDownWithANotice() {
        Maps.save(folder.resolve("h.png"), HILLS);
        LoadedMaterial material = new MaterialLoader(MapSizes.upTo(() -> 64), false)
                .read(Given.settings("height-map=" + folder.resolve("h.png")))
                .get(0)
                .material();
        assertThat(material.remarks().all()).singleElement().asString().contains("h.png", "64x48");
        assertThat((double) material.heights().texel(9, 5))
                .isCloseTo(Maps.bilinear(HILLS, 9.5 / 64, 5.5 / 48), within(1e-4));
    }
}
