package org.parallaxkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** A picture with an alpha, and files of it that other programs write. */
public final class Samples {
    static final int WIDTH = 53;
    static final int HEIGHT = 70;

    private Samples() {}

    static Image picture() {
        Image hills = Maps.hills(WIDTH, HEIGHT);
        return Image.of(
                WIDTH,
                HEIGHT,
                4,
                SampleType.BYTE,
                (x, y, c) -> c == 3 ? 0.2f + 0.01f * x : y < 8 ? 0.5f : hills.get(x, y, 0) * (1 - 0.3f * c));
    }

    /** Runs commands on the picture, which is in.png, and returns the file that the last of them names last. */
    static Path write(Path folder, String commands) {
        Maps.save(folder.resolve("in.png"), picture());
        for (String command : commands.split("; ", -1)) {
            Run.of(folder, (Object[]) command.split(" +", -1)).succeeded();
        }
        return folder.resolve(commands.substring(commands.lastIndexOf(' ') + 1));
    }

    /** The largest difference in the channels that the first image has. */
    static double difference(Image actual, Image expected) {
        assertThat(List.of(actual.width(), actual.height())).containsExactly(expected.width(), expected.height());
        int width = actual.width();
        return IntStream.range(0, width * actual.height() * actual.channels())
                .mapToDouble(i -> {
                    int pixel = i / actual.channels();
                    return Math.abs(actual.get(pixel % width, pixel / width, i % actual.channels())
                            - expected.get(pixel % width, pixel / width, i % actual.channels()));
                })
                .max()
                .orElseThrow();
    }

    /** A DDS around texels of a DXGI format. */
    static byte[] dds(int format, int width, int height, byte[] texels) {
        return ByteBuffer.allocate(148 + texels.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("DDS ".getBytes(UTF_8))
                .putInt(124)
                .putInt(12, height)
                .putInt(16, width)
                .putInt(80, 4)
                .put(84, "DX10".getBytes(UTF_8))
                .putInt(128, format)
                .putInt(132, 3)
                .putInt(140, 1)
                .put(148, texels)
                .array();
    }

    /** The picture as Khronos's library writes it, after {@code encode} has returned its result. */
    static Path ktx2(Path file, ToIntFunction<ktxTexture2> encode) {
        return ktx2(file, picture(), encode);
    }

    /** The same for any RGBA picture. */
    public static Path ktx2(Path file, Image picture, ToIntFunction<ktxTexture2> encode) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            ktxTextureCreateInfo info = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(37)
                    .baseWidth(picture.width())
                    .baseHeight(picture.height())
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(2)
                    .numLayers(1)
                    .numFaces(1);
            assertThat(KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, out))
                    .isZero();
            ktxTexture texture = ktxTexture.create(out.get(0));
            List<Image> levels = picture.upsideDown().mipmaps();
            for (int level = 0; level < 2; level++) {
                assertThat(KTX.ktxTexture_SetImageFromMemory(
                                texture,
                                level,
                                0,
                                0,
                                BufferUtils.createByteBuffer(levels.get(level).bytes().length)
                                        .put(levels.get(level).bytes())
                                        .flip()))
                        .isZero();
            }
            assertThat(encode.applyAsInt(ktxTexture2.create(texture.address()))).isZero();
            assertThat(KTX.ktxTexture2_WriteToNamedFile(ktxTexture2.create(texture.address()), file.toString()))
                    .isZero();
            KTX.ktxTexture_Destroy(texture);
            return file;
        }
    }
}
