package org.parallaxkit.generator;

import static org.lwjgl.stb.STBImageWrite.stbi_write_jpg_to_func;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;

/** Writes the bundled textures into the folder given as the one argument. */
final class Generator {
    private static final long SEED = 20;
    private static final int JPEG_QUALITY = 91;

    private Generator() {}

    public static void main(String[] args) {
        AtomicFile.write(Path.of(args[0], "forest/forest.toml"), forest().scene());
        images().forEach((name, image) -> AtomicFile.write(
                Path.of(args[0], name), name.endsWith(".jpg") ? jpeg(image) : ImageEncoder.png(image)));
    }

    /** Every bundled image, by its path under {@code textures/}. */
    static Map<String, Image> images() {
        Noise noise = new Noise(SEED);
        Map<String, Image> images = new TreeMap<>();
        addMaterial(images, "bricks", new Bricks(noise.layer(1)), 1024);
        addMaterial(images, "cobbles", new Cobbles(noise.layer(2)), 1024);
        addMaterial(images, "sand", new Sand(noise.layer(5)), 512);
        addMaterial(images, "pyramids", new Pyramids(noise.layer(3)), 500);
        Crater crater = new Crater(noise.layer(6));
        addMaterial(images, "wall-crater", crater, 512);
        images.put(
                "materials/wall-crater/wall-crater_opacity.png",
                Image.of(512, 512, 1, SampleType.BYTE, (x, y, channel) ->
                        (float) crater.opacity((x + 0.5) / 512, (y + 0.5) / 512)));
        forest().pictures().forEach((name, picture) -> images.put("forest/" + name, picture));
        images.put("detail/grid.png", grid());
        return images;
    }

    static Forest forest() {
        return new Forest(new Noise(SEED).layer(4));
    }

    private static void addMaterial(Map<String, Image> images, String name, Surface surface, int size) {
        MaterialMaps.of(surface, size)
                .forEach((map, image) -> images.put("materials/" + name + "/" + name + "_" + map, image));
    }

    /** Dark lines on mid-grey, with a heavier one along the tile's edges. */
    private static Image grid() {
        int size = 256;
        return Image.of(size, size, 1, SampleType.BYTE, (x, y, channel) -> {
            if ((x + 2) % size < 4 || (y + 2) % size < 4) {
                return 0.16f;
            }
            return (x + 1) % 32 < 2 || (y + 1) % 32 < 2 ? 0.33f : 128 / 255f;
        });
    }

    /** Above quality 90, stb keeps colour at full resolution, which a normal map needs. */
    private static byte[] jpeg(Image image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteBuffer rows = MemoryUtil.memAlloc(image.bytes().length);
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            out.writeBytes(chunk);
        })) {
            for (int y = image.height() - 1; y >= 0; y--) {
                rows.put(image.bytes(), y * image.rowBytes(), image.rowBytes());
            }
            stbi_write_jpg_to_func(
                    sink, MemoryUtil.NULL, image.width(), image.height(), image.channels(), rows.flip(), JPEG_QUALITY);
        } finally {
            MemoryUtil.memFree(rows.clear());
        }
        return out.toByteArray();
    }
}
