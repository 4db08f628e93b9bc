package org.parallaxkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** Files come from ImageMagick and OpenEXR's tools, so that no encoder of ours vouches for our decoders. */
class DecodingTest {
    private static final Image WIDE = Maps.hills(37, 22);
    private static final Image NARROW = Image.of(37, 22, 1, SampleType.BYTE, WIDE::get);

    @TempDir
    Path folder;

    private Path convert(Image source, String options, String name) {
        Maps.save(folder.resolve("source.png"), source);
        Run.of(folder, (Object[]) ("convert source.png " + options + " " + name).split(" +", -1))
                .succeeded();
        return folder.resolve(name.replaceFirst("^\\w+:", ""));
    }

    private static double largestDifference(Path file, Image expected) {
        HeightField field =
                MaterialLoader.load(Given.settings("height-map=" + file)).heights();
        assertThat(List.of(field.width(), field.height())).containsExactly(expected.width(), expected.height());
        return IntStream.range(0, 37 * 22)
                .mapToDouble(i -> Math.abs(field.texel(i % 37, i / 37) - expected.get(i % 37, i / 37, 0)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-interlace PNG -set gamma 0.3 | h.png",
                "-strip | PNG48:h.png",
                "-strip | PNG64:h.png",
                "-compress None | h.tif",
                "-compress LZW | h.tif",
                "-compress Zip -type TrueColor -endian MSB | h.tif",
                "-define tiff:tile-geometry=16x16 | h.tif",
                "-define quantum:format=floating-point -depth 32 -compress LZW | h.tif",
                "-define quantum:format=floating-point -depth 32 -type TrueColor -compress Zip | h.tif",
                "-depth 32 | h.tif",
                "-strip | PNG:named-wrongly.jpg"
            })
    void sixteenBitHeightsArriveWholeFromEveryLosslessFormat(String options, String name) {
        assertThat(largestDifference(convert(WIDE, options, name), WIDE)).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-strip | PNG8:h.png | 0", "-compress None -orient BottomLeft -flip | h.tga | 0",
                        "-compress RLE -type TrueColor -orient TopLeft | h.tga | 0", "-type TrueColor | BMP3:h.bmp | 0",
                "-type Palette -compress None | BMP3:h.bmp | 0.02", "-type Palette | h.tif | 0.02",
                        "-quality 100 -interlace JPEG | h.jpg | 0.008", "-quality 100 -type TrueColor | h.jpg | 0.008",
                "-colorspace sRGB -type TrueColor -set colorspace RGB | h.hdr | 0.005"
            })
    void eightBitFormatsAreReadWithinWhatTheirEncodersLose(String options, String name, double loss) {
        assertThat(largestDifference(convert(NARROW, options, name), NARROW)).isLessThanOrEqualTo(loss + 1e-7);
    }

    /** An uncompressed scan-line EXR, written from the format's specification. Channels must be in alphabetical order. */
    private Path exr(List<String> channels, Image.Samples samples) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(20000630)
                .putInt(2);
        BiConsumer<String, Integer> attribute = (nameAndType, size) ->
                out.put((nameAndType.replace(' ', '\0') + '\0').getBytes(UTF_8)).putInt(size);
        attribute.accept("channels chlist", 18 * channels.size() + 1);
        channels.forEach(name -> out.put((name + '\0').getBytes(UTF_8))
                .putInt(2)
                .putInt(0)
                .putInt(1)
                .putInt(1));
        out.put((byte) 0);
        for (String name : List.of("compression compression", "lineOrder lineOrder")) {
            attribute.accept(name, 1);
            out.put((byte) 0);
        }
        for (String name : List.of("dataWindow box2i", "displayWindow box2i")) {
            attribute.accept(name, 16);
            out.putLong(0).putInt(36).putInt(21);
        }
        for (String name : List.of("pixelAspectRatio float", "screenWindowWidth float")) {
            attribute.accept(name, 4);
            out.putFloat(1);
        }
        attribute.accept("screenWindowCenter v2f", 8);
        int rowBytes = 37 * 4 * channels.size();
        long first = out.putLong(0).put((byte) 0).position() + 22 * 8L;
        IntStream.range(0, 22).forEach(row -> out.putLong(first + row * (8L + rowBytes)));
        for (int row = 0; row < 22; row++) {
            out.putInt(row).putInt(rowBytes);
            for (int i = 0; i < 37 * channels.size(); i++) {
                out.putFloat(samples.at(i % 37, 21 - row, i / 37));
            }
        }
        AtomicFile.write(folder.resolve("h.exr"), Arrays.copyOf(out.array(), out.position()));
        return folder.resolve("h.exr");
    }

    @Test
    void exrIsReadAsFloatOrHalfInLinesOrTiles() {
        assertThat(largestDifference(exr(List.of("B", "G", "R"), (x, y, c) -> c == 1 ? WIDE.get(x, y, 0) : 0), WIDE))
                .isZero();
        assertThat(largestDifference(exr(List.of("Y"), WIDE::get), WIDE)).isZero();
        for (String compression : List.of("zip", "piz", "rle")) {
            Run.of(folder, "exrmaketiled", "-t", "16", "8", "-z", compression, "h.exr", "tiled.exr")
                    .succeeded();
            assertThat(largestDifference(folder.resolve("tiled.exr"), WIDE)).isZero();
        }
        Path half = convert(WIDE, "-colorspace sRGB -type TrueColor -set colorspace RGB -compress Piz", "half.exr");
        assertThat(ImageDecoder.header(ImageFile.of(half)).bits()).isEqualTo(16);
        assertThat(largestDifference(half, WIDE)).isLessThan(5e-4);
    }

    @Test
    void floatHeightsOutsideTheUnitRangeAreRescaledWithANotice() {
        LoadedMaterial material = Given.material(exr(List.of("Z"), (x, y, c) -> y == 5 && x == 5 ? Float.NaN : x - 9));
        assertThat(material.remarks().all())
                .satisfiesExactly(
                        remark -> assertThat(remark).contains("h.exr", "no data for 1 "),
                        remark -> assertThat(remark).contains("h.exr", "rescaled"));
        assertThat(List.of(
                        material.heights().texel(0, 0),
                        material.heights().texel(9, 0),
                        material.heights().texel(36, 0),
                        material.heights().texel(5, 5)))
                .containsExactly(0f, 0.25f, 1f, 0f);
    }

    @Test
    void oneHeightFieldInEachLosslessFormatGivesOnePicture() {
        List<Path> files = List.of(
                convert(WIDE, "-strip", "PNG48:a.png"),
                convert(WIDE, "-compress LZW", "b.tif"),
                convert(WIDE, "-define quantum:format=floating-point -depth 32", "c.tif"),
                exr(List.of("Y"), WIDE::get));
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            for (Path file : files) {
                Settings settings = Given.settings("no-lod yaw=40 variant=secant height-map=" + file);
                Image heights = offscreen.raw(settings, Show.HEIGHT, new Size(40, 30));
                Image uv = offscreen.raw(settings, Show.UV, new Size(40, 30));
                for (int x = 15; x < 25; x++) {
                    assertThat((double) heights.get(x, 15, 0))
                            .as("%s", file)
                            .isCloseTo(Maps.bilinear(WIDE, uv.get(x, 15, 0), uv.get(x, 15, 1)), within(1e-5));
                }
            }
        }
    }

    @Test
    void everyFileOfPngSuiteDecodesAsImageIoDoes() throws IOException {
        File[] files = Maps.shared("pngsuite").toFile().listFiles((unused, name) -> name.endsWith(".png"));
        assertThat(files).hasSizeGreaterThanOrEqualTo(30);
        for (File file : files) {
            Image ours = ImageDecoder.decode(file.toPath());
            BufferedImage theirs = ImageIO.read(file);
            for (int i = 0; i < 32 * 32 * ours.channels(); i++) {
                int channel = i / 1024;
                int sample = theirs.getRaster()
                        .getSample(
                                i % 32, i / 32 % 32, theirs.getColorModel() instanceof IndexColorModel ? 0 : channel);
                float expected = theirs.getColorModel() instanceof IndexColorModel palette
                        ? (palette.getRGB(sample) >> (16 - 8 * channel) & 0xFF) / 255f
                        : sample / (float) ((1 << theirs.getSampleModel().getSampleSize(0)) - 1);
                assertThat(ours.get(i % 32, 31 - i / 32 % 32, channel))
                        .as(file.getName())
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-strip, h.png",
        "-quality 95, h.jpg",
        "-interlace JPEG, h.jpg",
        "-compress RLE, h.tga",
        "-compress None, h.tga",
        "-type TrueColor, h.bmp",
        "-compress LZW, h.tif",
        "-type TrueColor, h.hdr",
        "-type TrueColor, h.exr"
    })
    void aFileCutShortAnywhereIsReportedAsSuch(String options, String name) throws IOException {
        Path file = convert(NARROW, options, name);
        byte[] whole = Files.readAllBytes(file);
        for (double share : new double[] {0.05, 0.3, 0.6, 0.85}) {
            Files.write(file, Arrays.copyOf(whole, Math.max(20, (int) (whole.length * share))));
            assertThatThrownBy(() -> ImageDecoder.decode(file))
                    .as("at %s", share)
                    .isInstanceOf(ParallaxException.class)
                    .hasMessageContainingAll(name, "truncated");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', is empty",
        "version https://git-lfs.github.com/spec/v1, git lfs pull",
        "<!DOCTYPE html><title>404, web page",
        "just some words of text, not an image"
    })
    void aFileThatIsNoImageIsNamedForWhatItIs(String content, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("h.png"), content);
        assertThatThrownBy(() -> ImageDecoder.decode(file)).hasMessageContainingAll("h.png", message);
    }

    @Test
    void anImageOverTheLimitIsRefusedFromItsHeader() throws IOException {
        Path file = Files.write(
                folder.resolve("h.png"),
                ByteBuffer.wrap(ImageEncoder.png(NARROW))
                        .putInt(16, 16385)
                        .putInt(20, 100_000)
                        .array());
        assertThatThrownBy(() -> ImageDecoder.decode(file)).hasMessageContainingAll("h.png", "16385x100000", "16384");
    }
}
