package org.parallaxkit.internal.image;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_16_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;
import static org.lwjgl.stb.STBImage.stbi_loadf_from_memory;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.codec.UnsupportedData;

/** PNG, JPEG, TGA and HDR, through stb_image. */
final class StbDecoder implements Decoder {
    /** Room for the metadata that may come before a JPEG's size. */
    private static final int LONG_HEAD = 32 << 20;

    private static final int SHORT_HEAD = 1 << 16;
    private static final int PNG_HEADER = 26;

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        if (format == ImageFormat.PNG) {
            return pngHeader(file);
        }
        List<Integer> ids = format == ImageFormat.JPEG ? JpegSegments.componentIds(file) : List.of();
        if (Set.copyOf(ids).size() < ids.size()) {
            // The scans name their components by these ids, so stb would fill one twice and another not at all.
            throw new UnsupportedData(
                    "is a JPEG in which two components have the same id", "save it again, or as a PNG");
        }
        return file.withNativeBytes(SHORT_HEAD, bytes -> info(bytes, format))
                .or(() -> file.withNativeBytes(LONG_HEAD, bytes -> info(bytes, format)))
                .orElseThrow(() -> format == ImageFormat.JPEG && JpegSegments.isOfRareKind(file)
                        ? new UnsupportedData(
                                "is a lossless, arithmetic, 12-bit or other rare kind of JPEG", "save it as a PNG")
                        : file.undecodable("its " + format + " header is not understood"));
    }

    private static Optional<ImageHeader> info(ByteBuffer bytes, ImageFormat format) {
        int[] width = new int[1];
        int[] height = new int[1];
        int[] channels = new int[1];
        if (!stbi_info_from_memory(bytes, width, height, channels)) {
            return Optional.empty();
        }

        return Optional.of(new ImageHeader(
                format,
                width[0],
                height[0],
                channels[0],
                8,
                format == ImageFormat.HDR ? SampleType.FLOAT : SampleType.BYTE));
    }

    /** stb gives neither the bit depth of a PNG nor the size of one that it finds too large. */
    private static ImageHeader pngHeader(ImageFile file) {
        ByteBuffer head = ByteBuffer.wrap(file.head(PNG_HEADER));
        if (head.limit() < PNG_HEADER) {
            throw file.truncated();
        }
        int colourType = head.get(25);
        int channels = ((colourType & 2) == 0 ? 1 : 3) + ((colourType & 4) == 0 ? 0 : 1);
        boolean palette = colourType == 3;
        return ImageHeader.ofWholeNumbers(
                ImageFormat.PNG, head.getInt(16), head.getInt(20), channels, palette ? 8 : head.get(24));
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        return decode(file, header, Reduction.NONE);
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header, Reduction reduction) {
        return file.withNativeBytes(file.size(), bytes -> {
            if (Truncation.isCutShort(bytes, header)) {
                throw file.truncated();
            }
            return PngRows.suits(bytes, header)
                    ? PngRows.decode(bytes, header, reduction)
                    : decode(file, bytes, header.type(), reduction);
        });
    }

    private static Image decode(ImageFile file, ByteBuffer bytes, SampleType type, Reduction reduction) {
        int[] width = new int[1];
        int[] height = new int[1];
        int[] channels = new int[1];
        long pixels = switch (type) {
            case BYTE -> MemoryUtil.memAddressSafe(stbi_load_from_memory(bytes, width, height, channels, 0));
            case SHORT -> MemoryUtil.memAddressSafe(stbi_load_16_from_memory(bytes, width, height, channels, 0));
            case FLOAT -> MemoryUtil.memAddressSafe(stbi_loadf_from_memory(bytes, width, height, channels, 0));
        };
        if (pixels == MemoryUtil.NULL) {
            throw file.undecodable(stbi_failure_reason());
        }
        try {
            BoxFilter filter = new BoxFilter(width[0], height[0], channels[0], type, reduction);
            byte[] row = new byte[width[0] * channels[0] * type.bytes()];
            ByteBuffer rows = MemoryUtil.memByteBuffer(pixels, row.length * height[0]);
            for (int y = height[0] - 1; y >= 0; y--) {
                rows.get(row);
                filter.add(y, row, 0);
            }
            return filter.result();
        } finally {
            STBImage.nstbi_image_free(pixels);
        }
    }
}
