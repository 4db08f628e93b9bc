package org.parallaxkit.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.export.BakeCost;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Runs the benchmark that its argument names. Each prints Markdown tables; see docs/benchmarks.md. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("exported", VariantBenchmark::runAsExported);
        all.put("envelope", EnvelopeBenchmark::run);
        all.put("variants", VariantBenchmark::runWithoutMips);
        all.put("radeon", RadeonBenchmark::run);
        all.put("layers", LayerBenchmark::run);
        all.put("scenes", SceneBenchmark::run);
        all.put("horizon-error", HorizonBenchmark::runErrors);
        all.put("horizon-cost", HorizonBenchmark::runCosts);
        all.put("ground", GroundBenchmark::run);
        all.put("plugins", () -> {
            heading("A bake on the GPU, in frames of 1280x720", "side", "envelope map", "horizon map");
            BakeCost.measure(
                            scratch("plugin"),
                            side -> ImageDecoder.decode(heights(materials().get(0), side)))
                    .forEach((side, frames) -> row(side, frames.get(0), frames.get(1)));
        });
        all.put("godot-race", GodotRace::run);
        all.put("godot-level", GodotLevel::run);
        all.put("commands", CommandBenchmark::run);
        all.put("projects", ProjectBenchmark::run);
        all.put("viewer", ViewerBenchmark::run);
        all.put("scroll", ScrollBenchmark::run);
        all.getOrDefault(args[0], () -> {
                    throw new UsageException(
                            "no benchmark '" + args[0] + "'; " + Spelling.suggest(args[0], all.keySet()));
                })
                .run();
    }

    /** The texture sets under the folder that -Dparallax.materials names, or the bundled ones. */
    static List<Path> materials() {
        try (Stream<Path> sets = Files.list(Path.of(System.getProperty("parallax.materials", "textures/materials")))) {
            return sets.filter(Files::isDirectory).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A scratch file under target/. */
    static Path scratch(String name) {
        return Path.of("target/benchmark", name).toAbsolutePath();
    }

    /** An image at another width: averaged down, or interpolated up. */
    static Image scaled(Image image, int width) {
        int height = image.height() * width / image.width();
        if (width <= image.width()) {
            return image.shrunk(width, height);
        }
        List<Image> planes = IntStream.range(0, image.channels())
                .mapToObj(c ->
                        Image.of(image.width(), image.height(), 1, image.type(), (x, y, unused) -> image.get(x, y, c)))
                .toList();
        return Image.of(width, height, image.channels(), image.type(), (x, y, c) ->
                (float) Maps.bilinear(planes.get(c), (x + 0.5) / width, (y + 0.5) / height));
    }

    /** A material's height map at another width, as a 16-bit file. */
    static Path heights(Path material, int width) {
        return Maps.save(
                scratch(material.getFileName() + "-" + width + ".png"),
                scaled(Given.material(material).heights().image(), width));
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.2f", number) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    static void heading(String title, String... columns) {
        System.out.println("\n" + title + "\n");
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }
}
