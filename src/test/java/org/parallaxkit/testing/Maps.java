package org.parallaxkit.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.setting.Settings;

/** Small made-up maps, and files of them. */
public final class Maps {
    private Maps() {}

    public static Image flat(float height) {
        return Image.of(8, 8, 1, SampleType.SHORT, (x, y, c) -> height);
    }

    /** Smooth, repeating, and with no symmetry that could hide a flipped axis. */
    public static Image hills(int width, int height) {
        return Image.of(width, height, 1, SampleType.SHORT, (x, y, c) -> {
            double u = 2 * Math.PI * (x + 0.5) / width;
            double v = 2 * Math.PI * (y + 0.5) / height;
            return (float) (0.5
                    + 0.22 * Math.sin(2 * u + v + 1)
                    + 0.15 * Math.sin(3 * v - u)
                    + 0.12 * Math.sin(5 * u + 2) * Math.cos(2 * v));
        });
    }

    public static Image colour(float red, float green, float blue) {
        return Image.of(4, 4, 3, SampleType.BYTE, (x, y, c) -> c == 0 ? red : c == 1 ? green : blue);
    }

    /** Saves a text file whose lines are given with semicolons between them, such as an OBJ. */
    public static Path saveLines(Path file, String lines) {
        AtomicFile.write(file, lines.replace(';', '\n') + "\n");
        return file;
    }

    public static Path save(Path file, Image image) {
        AtomicFile.write(file, ImageEncoder.png(image));
        return file;
    }

    /** The bilinear height of a repeating map, worked out without the code under test. */
    public static double bilinear(Image map, double u, double v) {
        double x = u * map.width() - 0.5;
        double y = v * map.height() - 0.5;
        double sum = 0;
        for (int row = (int) Math.floor(y); row <= Math.floor(y) + 1; row++) {
            for (int column = (int) Math.floor(x); column <= Math.floor(x) + 1; column++) {
                double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
                sum += weight * map.get(Math.floorMod(column, map.width()), Math.floorMod(row, map.height()), 0);
            }
        }
        return sum;
    }

    /** A path in the data that is kept outside the project; skips the test where that is absent. */
    public static Path shared(String relative) {
        String folder = System.getProperty("parallax.data");
        assumeTrue(folder != null, "-Dparallax.data is not set");
        return Path.of(folder, relative);
    }

    /** Pearson's correlation. */
    public static double correlation(double[] a, double[] b) {
        double meanA = Arrays.stream(a).average().orElseThrow();
        double meanB = Arrays.stream(b).average().orElseThrow();
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> (a[i] - meanA) * (b[i] - meanB))
                        .sum()
                / Math.sqrt(Arrays.stream(a)
                                .map(value -> Math.pow(value - meanA, 2))
                                .sum()
                        * Arrays.stream(b)
                                .map(value -> Math.pow(value - meanB, 2))
                                .sum());
    }

    /** One of a material's maps, with the factors that its file gives multiplied in, as the shader does that. */
    public static Image asDrawn(LoadedMaterial material, Role role) {
        Settings values = material.traits().surface();
        MapFactor factor = switch (role) {
            case ALBEDO -> new MapFactor(values.get(SurfaceSettings.TINT), 0);
            case EMISSION -> new MapFactor(values.get(SurfaceSettings.EMISSION_TINT), 0);
            case OPACITY -> MapFactor.times(values.get(SurfaceSettings.OPACITY));
            case ROUGHNESS, METALLIC, OCCLUSION -> {
                List<Double> range = values.get(SurfaceSettings.RANGES.get(role));
                yield MapFactor.between(range.get(0), range.get(1));
            }
            default -> MapFactor.times(1);
        };
        Image map = material.map(role).orElseThrow();
        return factor.changesNothing() ? map : factor.appliedTo(map, role.isColour());
    }
}
