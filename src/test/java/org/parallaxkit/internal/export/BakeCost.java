package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;

/** Measures the plugins' bake in Chromium, for the benchmarks. */
public final class BakeCost {
    private BakeCost() {}

    /** For each side of the height map, the times of the two bakes over that of a frame. */
    public static Map<Integer, List<Double>> measure(Path folder, IntFunction<Image> heights) {
        Cli.run("export", "--plugin", "--target=three", "-o", folder).succeeded();
        IntStream.of(256, 512, 1024).forEach(side -> Maps.save(folder.resolve(side + ".png"), heights.apply(side)));
        try {
            Browser.run(folder, "three-bake-cost.html");
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        return new TreeMap<>(TextFile.read(folder.resolve("cost.txt"), 1)
                .lines()
                .map(line -> line.split(" ", -1))
                .collect(toMap(
                        cells -> Integer.parseInt(cells[0]),
                        cells -> Stream.of(cells).skip(1).map(Double::valueOf).toList())));
    }
}
