package org.parallaxkit.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.codec.Decompress;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Run;

/** The rarer corners of TIFF, BMP, TGA and GIF, and tags that are not followed. */
class OlderFormatsTest {
    private static final Path CASES = Path.of("src/test/resources/cases/images").toAbsolutePath();

    @TempDir
    Path folder;

    private void assertReadAsImageMagickDoes(Path file, double rounding) {
        // ImageMagick follows a TGA's origin only when it is asked to.
        Run.of(
                        folder,
                        "convert",
                        file,
                        "-auto-orient",
                        "-strip",
                        "-set",
                        "colorspace",
                        "sRGB",
                        "-depth",
                        "16",
                        "PNG64:theirs.png")
                .succeeded();
        Image ours = ImageDecoder.decode(file);
        assertThat(Samples.difference(
                        Image.of(ours.width(), ours.height(), 4, SampleType.FLOAT, ours::rgba),
                        ImageDecoder.decode(folder.resolve("theirs.png"))))
                .isLessThanOrEqualTo(rounding);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 6, 10, 12, 14})
    void aTiffOfAnyDepthRunsFromBlackToWhite(int bits) {
        for (String layout : List.of(
                "-colorspace Gray -compress LZW -endian MSB", "-type TrueColor -interlace Plane -compress None")) {
            assertReadAsImageMagickDoes(
                    Samples.write(folder, "convert in.png -alpha off " + layout + " -depth " + bits + " a.tif"),
                    bits < 8 ? 0.003 : 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-alpha off -colors 200 -compress RLE BMP3:a.bmp",
                "-alpha off -colors 12 BMP2:a.bmp",
                "-alpha off -define bmp:subtype=RGB565 a.bmp",
                "a.bmp",
                "-alpha off -colors 30 a.gif",
                "-define tiff:alpha=associated a.tif",
                "-alpha off -define tiff:fill-order=lsb -compress LZW a.tif"
            })
    void filesThatImageMagickWritesAreReadAsItReadsThem(String options) {
        String file = options.substring(options.lastIndexOf("a."));
        Samples.write(folder, "convert in.png " + options);
        assertReadAsImageMagickDoes(folder.resolve(file), 0.012);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12-bit_height.tif",
                "16-bit_height.tif",
                "right-origin_albedo.tga",
                "rle_height.bmp",
                "v3alpha_albedo.bmp",
                "palette24_albedo.bmp"
            })
    void theCasesAreReadAsImageMagickReadsThem(String name) {
        assertReadAsImageMagickDoes(CASES.resolve(name), 1e-4);
    }

    private Image fromHex(String name, String hex) throws IOException {
        return ImageDecoder.decode(
                Files.write(folder.resolve(name), HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    /** Each file is a red pixel to the left of a blue one. */
    @ParameterizedTest
    @CsvSource({
        "right-origin.tga, 000002 0000000000 00000000 02000100 1810 ff0000 0000ff",
        "late-palette.tga, 000101 0500020018 00000000 02000100 0800 0000ff ff0000 0506",
        "unused-palette.tga, 000102 0000010018 00000000 02000100 1800 00ff00 0000ff ff0000",
        "os2.bmp, 424d 2a000000 00000000 26000000 10000000 02000000 01000000 0100 0800 0000ff00 ff000000 00010000",
        "gap.bmp, 424d 42000000 00000000 3a000000 28000000 02000000 01000000 0100 1800 000000000000000000000000000000000000000000000000 77777777 0000ff ff0000 0000",
        "no-alpha.bmp, 424d 3e000000 00000000 36000000 28000000 02000000 01000000 0100 2000 000000000000000000000000000000000000000000000000 0000ff00 ff000000"
    })
    void rareHeadersAreFollowed(String name, String hex) throws IOException {
        Image image = fromHex(name, hex);
        assertThat(IntStream.range(0, 8).mapToObj(i -> image.rgba(i / 4, 0, i % 4)))
                .containsExactly(1f, 0f, 0f, 1f, 0f, 0f, 1f, 1f);
    }

    /** The codes are a clear, 7, the entry that 7 and 7 make, and the end, in nine bits each with the lowest first. */
    @Test
    void oldStyleLzwIsRead() {
        long codes = 256 | 7 << 9 | 258 << 18 | 257L << 27;
        assertThat(Decompress.lzw(
                        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(0, codes), 10))
                .containsExactly(7, 7, 7);
    }

    @Test
    void anOrientationTagAndFurtherFramesGetANotice() {
        assertThat(Given.material(Samples.write(
                                folder, "convert in.png -alpha off -colorspace Gray -orient right-top a_height.tif"))
                        .remarks()
                        .notices())
                .anyMatch(notice -> notice.contains("a_height.tif has an orientation tag"));
        assertThat(IgnoredInImage.notices(ImageFile.of(CASES.resolve("turned_albedo.jpg"))))
                .singleElement()
                .asString()
                .contains("orientation");
        assertThat(IgnoredInImage.notices(ImageFile.of(Samples.write(folder, "convert in.png in.png a.gif"))))
                .singleElement()
                .asString()
                .contains("first frame");
        assertThat(IgnoredInImage.notices(ImageFile.of(Samples.write(folder, "convert in.png a.jpg"))))
                .isEmpty();
    }

    @Test
    void aSoundJpegOfARareKindIsNotCalledDamaged() throws IOException {
        Path file = Samples.write(folder, "convert in.png a.jpg");
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace("\u00FF\u00C0", "\u00FF\u00C9"), ISO_8859_1);
        assertThatThrownBy(() -> ImageDecoder.decode(file))
                .hasMessageContaining("arithmetic")
                .hasMessageNotContaining("damaged");
    }
}
