package org.parallaxkit.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glCompressedTexImage2D;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetTexImage;

import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Main;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The formats of games, film and maps. Other programs write each file, and decode it where it is lossy. */
class FormatsTest {
    @TempDir
    Path folder;

    private Image decoded(String commands) {
        return ImageDecoder.decode(Samples.write(folder, commands));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rle", "zips", "zip", "piz", "pxr24", "b44", "b44a", "dwaa", "dwab"})
    @UnderAll
    void everyExrCompressionDecodesAsOpenExrDoes(String compression) {
        for (String layout : List.of("-d half --mulc 3", "-d float --ch R,G,B", "-d half --ch Y=G,Z=R --tile 32 32")) {
            Image ours = decoded(
                    "oiiotool --no-autopremult in.png " + layout + " --compression " + compression + " -o a.exr");
            Image theirs = decoded("oiiotool a.exr --scanline -d float --compression none -o b.exr");
            // OpenEXR rounds DWA's results to half floats twice.
            assertThat(Samples.difference(ours, theirs))
                    .as(layout)
                    .isLessThanOrEqualTo(compression.startsWith("dwa") ? 0.006 : 0);
            assertThat(ours.get(20, 30, 0)).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cwebp -lossless -exact in.png -o a.webp | 4 | 0",
                "convert in.png -define dds:compression=none a.dds | 4 | 0",
                "convert in.png -alpha off -define dds:compression=none a.dds | 3 | 0",
                "convert in.png -alpha off -compress RLE a.psd | 3 | 0",
                "convert in.png -alpha off -depth 16 -compress None a.psd | 3 | 1e-6",
                "convert in.png -alpha off a.psb | 3 | 0",
                "convert in.png a.psd | 4 | 0",
                "convert in.png -alpha off -depth 24 -compress None a.tif | 3 | 1e-6",
                "convert in.png -compress None b.tif; tiffcp -c zstd b.tif a.tif | 4 | 0",
                "convert in.png -depth 16 b.tif; tiffcp -c zstd:2 -t -w 32 -l 16 -B -8 b.tif a.tif | 4 | 1e-6",
                "convert in.png b.tif; tiffcp -c packbits -p separate b.tif a.tif | 4 | 0",
                "oiiotool --no-autopremult in.png --ch R --attrib tiff:half 1 -d half --compression zip -o a.tif | 1 | 5e-4",
                "oiiotool --no-autopremult in.png --ch R,G,B -d double -o a.tif | 3 | 1e-6"
            })
    void losslessFilesGiveThePictureBack(String commands, int channels, double loss) {
        Image image = decoded(commands);
        assertThat(image.channels()).isEqualTo(channels);
        assertThat(Samples.difference(image, Samples.picture())).isLessThanOrEqualTo(loss);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cwebp -q 70 in.png -o a.webp | dwebp a.webp -o b.png | 0",
                "convert in.png -define dds:compression=dxt5 a.dds | convert a.dds PNG32:b.png | 0.009",
                "convert in.png -alpha off -define dds:compression=dxt1 a.dds | convert a.dds PNG32:b.png | 0.009"
            })
    void lossyFilesDecodeAsTheirOwnToolsDo(String write, String read, double rounding) {
        Image ours = decoded(write);
        Run.of(folder, (Object[]) read.split(" ", -1)).succeeded();
        assertThat(Samples.difference(ours, ImageDecoder.decode(folder.resolve("b.png"))))
                .isLessThanOrEqualTo(rounding);
    }

    /** Random blocks reach every mode and partition. */
    @ParameterizedTest
    @CsvSource({
        "71, 0x83F1, 8, 0.009",
        "74, 0x83F2, 16, 0.009",
        "77, 0x83F3, 16, 0.009",
        "80, 0x8DBB, 8, 0.009",
        "81, 0x8DBC, 8, 0.009",
        "83, 0x8DBD, 16, 0.009",
        "98, 0x8E8C, 16, 1e-6"
    })
    void blockCompressionDecodesAsTheDriverDoes(int dxgi, int gl, int blockBytes, double rounding) throws IOException {
        int side = 512;
        byte[] blocks = new byte[side * side / 16 * blockBytes];
        new SplittableRandom(dxgi).nextBytes(blocks);
        Image ours = ImageDecoder.decode(Files.write(folder.resolve("a.dds"), Samples.dds(dxgi, side, side, blocks)));
        float[] texels = new float[side * side * 4];
        try (GlContext unused = GlContext.headless()) {
            glBindTexture(GL_TEXTURE_2D, glGenTextures());
            glCompressedTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    gl,
                    side,
                    side,
                    0,
                    BufferUtils.createByteBuffer(blocks.length).put(blocks).flip());
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texels);
        }
        Image theirs = Image.of(
                side,
                side,
                4,
                SampleType.FLOAT,
                (x, y, c) ->
                        dxgi == 81 ? 0.5f + 0.5f * texels[4 * (y * side + x) + c] : texels[4 * (y * side + x) + c]);
        assertThat(Samples.difference(ours, theirs.upsideDown())).isLessThanOrEqualTo(rounding);
    }

    @ParameterizedTest
    @CsvSource({
        "56, 0080, 0.5",
        "54, 0038, 0.5",
        "41, 0000a040, 5",
        "63, 81, 0",
        "87, 0000ffff, 1",
        "85, 00f8, 1",
        "24, ff030000, 1",
        "26, 80030000, 0.5"
    })
    void plainTexelsHaveTheirRedWhereDirect3dSays(int dxgi, String texel, float red) throws IOException {
        Path file = Files.write(
                folder.resolve("a.dds"), Samples.dds(dxgi, 1, 1, HexFormat.of().parseHex(texel)));
        assertThat(ImageDecoder.decode(file).get(0, 0, 0)).isCloseTo(red, within(1e-4f));
    }

    @Test
    void ktx2IsReadPlainSupercompressedAndTranscoded() {
        Path file = folder.resolve("a.ktx2");
        List<ToIntFunction<ktxTexture2>> lossless = List.of(
                texture -> 0,
                texture -> KTX.ktxTexture2_DeflateZstd(texture, 5),
                texture -> KTX.ktxTexture2_DeflateZLIB(texture, 5));
        lossless.forEach(encode -> assertThat(
                        Samples.difference(ImageDecoder.decode(Samples.ktx2(file, encode)), Samples.picture()))
                .isZero());
        List<ToIntFunction<ktxTexture2>> lossy = List.of(
                texture -> KTX.ktxTexture2_CompressBasis(texture, 255),
                texture -> KTX.ktxTexture2_CompressAstc(texture, 100));
        lossy.forEach(encode -> assertThat(
                        Samples.difference(ImageDecoder.decode(Samples.ktx2(file, encode)), Samples.picture()))
                .isBetween(1e-3, 0.2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-d float --mulc 250 --addc 1200 | 1200 | 250",
                "-d float --subc 0.5 | -0.5 | 1",
                "-d int16 --subc 0.5 | -16383.5 | 32767"
            })
    void floatsAndSignedNumbersKeepTheirValues(String options, float low, float span) {
        Image image = decoded("oiiotool --no-autopremult in.png --ch R " + options + " -o a.tif");
        Image picture = Samples.picture();
        assertThat(Samples.difference(
                        image,
                        Image.of(
                                Samples.WIDTH,
                                Samples.HEIGHT,
                                1,
                                SampleType.FLOAT,
                                (x, y, c) -> low + span * picture.get(x, y, 0))))
                .isLessThan(span * 1e-4);
    }

    @Test
    void anElevationFilesNoDataValueIsNoHeight() throws IOException {
        short[] metres = {1200, -9000, 1300, 1400};
        int[][] tags = {
            {256, 3, 1, 2},
            {257, 3, 1, 2},
            {258, 3, 1, 16},
            {262, 3, 1, 1},
            {273, 4, 1, 16},
            {279, 4, 1, 8},
            {339, 3, 1, 2},
            {42113, 2, 6, 8}
        };
        ByteBuffer tiff = ByteBuffer.allocate(128)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("II*\0".getBytes(UTF_8))
                .putInt(24)
                .put("-9000\0\0\0".getBytes(UTF_8));
        IntStream.range(0, 4).forEach(i -> tiff.putShort(metres[i]));
        tiff.putShort((short) tags.length);
        Arrays.stream(tags)
                .forEach(tag -> tiff.putShort((short) tag[0])
                        .putShort((short) tag[1])
                        .putInt(tag[2])
                        .putInt(tag[3]));
        LoadedMaterial material = Given.material(Files.write(folder.resolve("dem.tif"), tiff.array()));
        assertThat(IntStream.range(0, 4).mapToObj(i -> material.heights().texel(i % 2, 1 - i / 2)))
                .containsExactly(0f, 0f, 0.5f, 1f);
        assertThat(material.remarks().all()).anyMatch(remark -> remark.contains("no data"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "convert in.png b.tif; tiffcp -c lzma b.tif a.tif | LZMA",
                "convert in.png -colorspace CMYK a.psd | CMYK",
                "convert in.png -alpha off -colorspace Lab a.tif | Lab",
                "convert in.png -negate c.png; img2webp in.png c.png -o a.webp | animation"
            })
    void whatIsOutOfReachIsNamedAndNeverCalledDamaged(String commands, String cause) {
        assertThatThrownBy(() -> decoded(commands))
                .hasMessageContainingAll(cause, "cannot be read; ")
                .hasMessageNotContaining("damaged");
    }

    @Test
    void bc6hAndHtj2kAreNamed() throws IOException {
        Path dds = Files.write(folder.resolve("a.dds"), Samples.dds(95, 4, 4, new byte[16]));
        assertThatThrownBy(() -> ImageDecoder.decode(dds)).hasMessageContainingAll("a.dds", "BC6H", "save it as");
        Path exr = Samples.write(folder, "oiiotool in.png -o a.exr");
        byte[] bytes = Files.readAllBytes(exr);
        bytes[new String(bytes, ISO_8859_1).indexOf("compression\0compression\0") + 28] = 10;
        Files.write(exr, bytes);
        assertThatThrownBy(() -> ImageDecoder.decode(exr)).hasMessageContainingAll("a.exr", "HTJ2K", "ZIP");
    }

    @Test
    void theSizeLimitHoldsInEachFormat() throws IOException {
        List<Path> files = List.of(
                Files.write(folder.resolve("a.dds"), Samples.dds(71, 20_000, 4, new byte[8])),
                patched(Samples.ktx2(folder.resolve("a.ktx2"), texture -> 0), 20, 0x20, 0x4E),
                patched(Samples.write(folder, "convert in.png a.psd"), 20, 0x4E, 0x20),
                patched(Samples.write(folder, "cwebp in.png -o a.webp"), 24, 0x1F, 0x4E),
                Samples.write(folder, "oiiotool --create 20000x1 1 -o a.exr"),
                Samples.write(folder, "oiiotool --create 20000x1 1 -o a.tif"));
        files.forEach(file -> assertThatThrownBy(() -> ImageDecoder.header(ImageFile.of(file)))
                .hasMessageContainingAll("20000x", "16384"));
    }

    private static Path patched(Path file, int at, int first, int second) throws IOException {
        return Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .put(at, (byte) first)
                        .put(at + 1, (byte) second)
                        .array());
    }

    /** A program that uses the library may leave KTX's native code out. */
    @Test
    void withoutTheKtxLibraryOnlyTheTranscodedFilesAreRefused() {
        Object[] java = Run.java(Main.class);
        java[3] = java[3].toString().replaceAll("[^:]*lwjgl-ktx[^:]*:", "");
        Function<Path, Run> inspect = file -> Run.of(
                folder,
                Stream.concat(Stream.of(java), Stream.of("inspect", "--height-map", file))
                        .toArray());
        inspect.apply(Samples.ktx2(folder.resolve("plain.ktx2"), texture -> KTX.ktxTexture2_DeflateZstd(texture, 5)))
                .succeeded();
        assertThat(inspect.apply(Samples.ktx2(
                                folder.resolve("basis.ktx2"), texture -> KTX.ktxTexture2_CompressBasis(texture, 255)))
                        .err())
                .contains("basis.ktx2", "add org.lwjgl:lwjgl-ktx");
    }
}
