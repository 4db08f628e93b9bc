package org.parallaxkit.internal.heightfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.testing.Maps;

class BakeCacheTest {
    @TempDir
    Path folder;

    private static HeightField hills(int width) {
        return new HeightField(Maps.hills(width, 32), Wrap.REPEAT);
    }

    /** Whether the cache had to bake; the map must be right either way. */
    private static boolean bakes(BakeCache cache, HeightField field) {
        AtomicBoolean baked = new AtomicBoolean();
        assertThat(cache.baker(share -> baked.set(true))
                        .bake(field, BakeKind.EXACT, Optional.empty())
                        .image()
                        .bytes())
                .isEqualTo(BakedMap.bake(field, BakeKind.EXACT).image().bytes());
        return baked.get();
    }

    @Test
    void theCacheIsKeyedByContentAndRebuildsADamagedEntry() throws IOException {
        BakeCache cache = new BakeCache(folder, 1 << 20);
        assertThat(List.of(bakes(cache, hills(32)), bakes(cache, hills(32)))).containsExactly(true, false);
        Path entry = folder.toFile().listFiles()[0].toPath();
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length / 2] ^= 1;
        for (byte[] damaged : List.of(bytes, Arrays.copyOf(bytes, 100), new byte[0])) {
            Files.write(entry, damaged);
            assertThat(List.of(bakes(cache, hills(32)), bakes(cache, hills(32))))
                    .containsExactly(true, false);
        }
        assertThat(bakes(cache, hills(32).inverted())).isTrue();
        assertThat(bakes(cache, new HeightField(Maps.hills(32, 32), Wrap.CLAMP)))
                .isTrue();
    }

    @Test
    void theCacheStaysWithinItsSizeWhileSeveralUseIt() {
        IntStream.range(0, 60).parallel().forEach(i -> bakes(new BakeCache(folder, 60_000), hills(30 + i % 7)));
        bakes(new BakeCache(folder, 60_000), hills(20));
        assertThat(Arrays.stream(folder.toFile().listFiles())
                        .mapToLong(File::length)
                        .sum())
                .isBetween(20_000L, 60_000L);
    }

    @Test
    void aCacheThatCannotBeWrittenOnlyCostsTime() throws IOException {
        assertThat(bakes(new BakeCache(Files.createFile(folder.resolve("file")), 1 << 20), hills(32)))
                .isTrue();
    }

    @Test
    void theHorizonsOfACutoutAreKeptForItsMapAndItsCutoff() {
        BakeCache cache = new BakeCache(folder, 1 << 24);
        List<Boolean> baked = new ArrayList<>();
        for (Cutout cutout : List.of(
                new Cutout(Maps.hills(8, 8), 0.5),
                new Cutout(Maps.hills(8, 8), 0.5),
                new Cutout(Maps.hills(8, 8), 0.6),
                new Cutout(Maps.hills(9, 8), 0.5))) {
            AtomicBoolean heard = new AtomicBoolean();
            cache.baker(share -> heard.set(true)).bake(hills(32), BakeKind.HORIZON, Optional.of(cutout));
            baked.add(heard.get());
        }
        assertThat(baked).containsExactly(true, false, true, true);
    }
}
