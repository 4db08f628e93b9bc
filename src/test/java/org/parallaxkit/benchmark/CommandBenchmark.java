package org.parallaxkit.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;

/** Whole commands from process start, with their peak memory as GNU time gives it. */
final class CommandBenchmark {
    private static final Pattern BAR = Pattern.compile("baking \\w+ .* in ([\\d.]+ s)");

    private CommandBenchmark() {}

    static void run() {
        Path material = Benchmarks.materials().get(0);
        Benchmarks.heading(
                "Commands, on " + material.getFileName(), "command", "seconds", "peak MB", "of which baking");
        for (String preset : List.of("bricks", "best", "sunken-sphere")) {
            time("render --preset " + preset, 5, "render", "--preset", preset, "-o", "frame.png");
        }
        for (int width : new int[] {1024, 4096}) {
            Path heights = Benchmarks.heights(material, width);
            for (BakeKind kind : BakeKind.values()) {
                time(
                        "bake --variant " + kind + ", " + width + " wide",
                        3,
                        "bake",
                        heights,
                        "--variant",
                        kind,
                        "-o",
                        "baked",
                        "--force");
            }
        }
        for (int width : new int[] {2048, 8192}) {
            Path set = scaledSet(material, width);
            time("inspect, PNG set " + width + " wide", 1, "inspect", set);
            time("render, PNG set " + width + " wide", 1, "render", set, "-o", "frame.png");
        }
        Path heights = Benchmarks.heights(material, 1024);
        time("tune, 1024 wide", 1, "tune", heights, "-o", "tuned.toml", "--force");
        time("tune --no-baked, 1024 wide", 1, "tune", heights, "--no-baked", "-o", "tuned.toml", "--force");
    }

    /** Prints the run of median time. Each starts with no baked map in the cache. */
    private static void time(String label, int runs, Object... args) {
        List<String> reports = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            AtomicFile.write(Benchmarks.scratch("time.txt"), "");
            Map<String, String> environment = new HashMap<>(Packaged.ENVIRONMENT);
            environment.put(
                    "XDG_CACHE_HOME",
                    Benchmarks.scratch("cache-" + UUID.randomUUID()).toString());
            Object[] command = Stream.concat(
                            Stream.of("time", "-f", "%e %M", "-o", "time.txt", Packaged.LAUNCHER), Arrays.stream(args))
                    .toArray();
            String err = Run.of(Benchmarks.scratch(""), environment, command)
                    .succeeded()
                    .err();
            reports.add(TextFile.read(Benchmarks.scratch("time.txt"), 1).strip() + " "
                    + BAR.matcher(err).results().map(bar -> bar.group(1)).collect(joining()));
        }
        reports.sort(Comparator.comparingDouble(report -> Double.parseDouble(report.split(" ", 3)[0])));
        String[] median = reports.get(runs / 2).split(" ", 3);
        Benchmarks.row(label, median[0], Integer.parseInt(median[1]) / 1024, median[2]);
    }

    /** Albedo, normal, 16-bit height and roughness maps at another width. */
    static Path scaledSet(Path material, int width) {
        if (Files.exists(Benchmarks.scratch("set" + width + "/set_roughness.png"))) {
            return Benchmarks.scratch("set" + width);
        }
        LoadedMaterial loaded = Given.material(material);
        for (Role role : List.of(Role.ALBEDO, Role.NORMAL, Role.HEIGHT, Role.ROUGHNESS)) {
            Image image = role == Role.NORMAL
                    ? loaded.normalMap(0.05)
                    : loaded.map(role).orElse(loaded.heights().image());
            Maps.save(Benchmarks.scratch("set" + width + "/set_" + role + ".png"), Benchmarks.scaled(image, width));
        }
        return Benchmarks.scratch("set" + width);
    }
}
