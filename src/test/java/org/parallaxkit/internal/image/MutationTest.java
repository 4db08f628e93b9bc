package org.parallaxkit.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.util.ktx.KTX;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.io.ParallaxException;

/** Whatever is done to a file of a format that we decode ourselves, it gives a picture or one clear error, at a bounded cost. */
class MutationTest {
    private static final int MUTANTS = 400;
    /** The samples are a few kilobytes, and one changed side can make them 16384 pixels long. */
    private static final long MOST_BYTES = 128L << 20;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oiiotool in.png --compression rle -o a.exr",
                "oiiotool in.png --compression zip --tile 16 16 -o a.exr",
                "oiiotool in.png -d half --compression piz -o a.exr",
                "oiiotool in.png -d float --compression pxr24 -o a.exr",
                "oiiotool in.png -d half --compression b44a -o a.exr",
                "oiiotool in.png -d half --compression dwaa -o a.exr",
                "oiiotool in.png in.png --siappend -o a.exr",
                "oiiotool in.png -d float --compression lzw -o a.tif",
                "convert in.png b.tif; tiffcp -c zstd -t -w 16 -l 16 -8 b.tif a.tif",
                "convert in.png -compress RLE a.psd",
                "convert in.png -alpha off -depth 12 a.tif",
                "convert in.png a.tga",
                "convert in.png -define dds:compression=dxt5 a.dds",
                "convert in.png -define dds:compression=none a.dds"
            })
    void aMutatedFileGivesAPictureOrAClearError(String commands) throws IOException {
        mutate(Files.readAllBytes(Samples.write(folder, commands)));
    }

    @Test
    void soDoesAMutatedKtx2OrBc7() throws IOException {
        mutate(Files.readAllBytes(
                Samples.ktx2(folder.resolve("a.ktx2"), texture -> KTX.ktxTexture2_DeflateZstd(texture, 3))));
        mutate(Samples.dds(98, 16, 16, Arrays.copyOf(Samples.picture().bytes(), 256)));
    }

    private void mutate(byte[] whole) {
        SplittableRandom random = new SplittableRandom(12);
        int[] outcomes = new int[2];
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            byte[] bytes = Arrays.copyOf(whole, mutant % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                // Headers lie at the start, and a TIFF's at the end.
                int near = random.nextInt(Math.min(bytes.length, random.nextBoolean() ? 500 : bytes.length));
                bytes[random.nextInt(4) == 0 ? bytes.length - 1 - near : near] =
                        (byte) new int[] {0, 0xFF, 0x7F, 0x30, random.nextInt()}[random.nextInt(5)];
            }
            ImageFile file =
                    new ImageFile("mutant", bytes.length, FileStamp.of(folder), () -> new ByteArrayInputStream(bytes));
            long before = allocatedBytes();
            // The limit is there to catch a loop without end, and is far above any real time.
            assertTimeout(
                    Duration.ofSeconds(20),
                    () -> {
                        try {
                            assertThat(ImageDecoder.decode(file).width()).isPositive();
                            outcomes[0]++;
                        } catch (ParallaxException e) {
                            assertThat(e.getMessage())
                                    .startsWith("mutant ")
                                    .contains("; ")
                                    .doesNotContain("\n");
                            outcomes[1]++;
                        }
                    },
                    "mutant " + mutant);
            assertThat(allocatedBytes() - before)
                    .as("bytes for mutant %d", mutant)
                    .isLessThan(MOST_BYTES);
        }
        assertThat(outcomes).as("pictures and errors").doesNotContain(0);
    }

    private static long allocatedBytes() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }
}
