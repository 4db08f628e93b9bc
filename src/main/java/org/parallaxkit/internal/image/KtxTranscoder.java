package org.parallaxkit.internal.image;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.parallaxkit.internal.codec.DamagedData;
import org.parallaxkit.internal.codec.UnsupportedData;
import org.parallaxkit.internal.codec.gpu.FormatNumbers;
import org.parallaxkit.internal.codec.gpu.PlainFormat;
import org.parallaxkit.internal.codec.gpu.TexelFormat;

/** Turns the Basis Universal and ASTC texels of a KTX2 file into RGBA, through Khronos's own library. */
final class KtxTranscoder {
    private static final int FIRST_ASTC = 157;
    private static final int LAST_ASTC = 184;
    private static final int RGBA8 = 37;

    /** The colour models of the data format descriptor, and the kinds of channel that each can hold. */
    private static final int ETC1S = 163;

    private static final int UASTC = 166;
    private static final int ONLY_RED = 4;
    private static final int ETC1S_RED = 3;
    private static final int ETC1S_GREEN = 4;
    private static final int UASTC_GREEN_IN_ALPHA = 5;

    private KtxTranscoder() {}

    static boolean isNeeded(ByteBuffer head) {
        int format = head.getInt(12);
        return format == 0 || (format >= FIRST_ASTC && format <= LAST_ASTC);
    }

    /** How the transcoded texels are read. A map of two channels, such as a normal map, has its second one in the alpha. */
    static TexelFormat formatOf(ByteBuffer head) {
        int descriptor = head.getInt(48);
        int model = Byte.toUnsignedInt(head.get(descriptor + 12));
        if (head.getInt(12) == 0 && model != ETC1S && model != UASTC) {
            throw new UnsupportedData(
                    "has its texels in Khronos's colour model " + model, "save it as ETC1S, UASTC or uncompressed");
        }
        int first = head.get(descriptor + 31) & 15;
        int second = head.getChar(descriptor + 10) > 40 ? head.get(descriptor + 47) & 15 : 0;
        boolean two = (model == ETC1S && second == ETC1S_GREEN) || (model == UASTC && first == UASTC_GREEN_IN_ALPHA);
        boolean one = (model == ETC1S && first == ETC1S_RED && second == 0) || (model == UASTC && first == ONLY_RED);
        PlainFormat.Field red = new PlainFormat.Field(0, 8);
        return one || two
                ? new PlainFormat(
                        4,
                        one ? List.of(red) : List.of(red, new PlainFormat.Field(24, 8), new PlainFormat.Field(0, 0)),
                        PlainFormat.Encoding.UNORM)
                : FormatNumbers.VULKAN.format(RGBA8);
    }

    static ByteBuffer transcode(ImageFile file, ByteBuffer head) {
        try {
            Class.forName("org.lwjgl.util.ktx.KTX");
        } catch (ClassNotFoundException | LinkageError leftOut) {
            throw new UnsupportedData(
                    "holds Basis Universal or ASTC texels",
                    "add org.lwjgl:lwjgl-ktx and its natives to the class path");
        }
        return file.withNativeBytes(file.size(), bytes -> {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                PointerBuffer out = stack.callocPointer(1);
                check(KTX.ktxTexture2_CreateFromMemory(bytes, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, out));
                ktxTexture2 texture = ktxTexture2.create(out.get(0));
                try {
                    check(
                            head.getInt(12) == 0
                                    ? KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0)
                                    : KTX.ktxTexture2_DecodeAstc(texture));
                    check(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, 0, out));
                    ByteBuffer level = requireNonNull(KTX.ktxTexture_GetData(ktxTexture.create(texture.address())))
                            .position((int) out.get(0));
                    return ByteBuffer.allocate(level.remaining()).put(level).flip();
                } finally {
                    KTX.ktxTexture2_Destroy(texture);
                }
            }
        });
    }

    private static void check(int result) {
        DamagedData.unless(result == KTX.KTX_SUCCESS, String.valueOf(KTX.ktxErrorString(result)));
    }
}
