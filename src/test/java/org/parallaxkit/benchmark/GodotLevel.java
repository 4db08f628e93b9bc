package org.parallaxkit.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.Maps;

/** What loading a level of many materials over fewer height maps takes in Godot, with the plugin and without it. */
final class GodotLevel {
    private static final int MATERIALS = 100;
    private static final int MAPS = 20;
    private static final int SIDE = 2048;

    private static final String STANDARD = """
            [gd_resource type="StandardMaterial3D" format=3]
            [ext_resource type="Texture2D" path="res://maps/%s.png" id="heights"]
            [resource]
            heightmap_enabled = true
            heightmap_deep_parallax = true
            heightmap_texture = ExtResource("heights")
            roughness = %s
            """;

    private GodotLevel() {}

    static void run() {
        Path root = Benchmarks.scratch("level");
        Cli.run("export", "--target=godot", "--plugin", "-o", root).succeeded();
        Image heights = Benchmarks.scaled(
                Given.material(Benchmarks.materials().get(0)).heights().image(), SIDE);
        IntStream.range(0, MAPS)
                .forEach(map -> Maps.save(
                        root.resolve("maps/" + map + ".png"),
                        Image.of(
                                SIDE,
                                SIDE,
                                1,
                                SampleType.BYTE,
                                (x, y, channel) -> heights.get((x + 97 * map) % SIDE, y % heights.height(), 0))));
        GodotProject project = new GodotProject(root).with("level.gd").withAddonEnabled();
        for (int i = 0; i < MATERIALS; i++) {
            AtomicFile.write(
                    root.resolve("standard/" + i + ".tres"), STANDARD.formatted(i % MAPS, 1.0 * i / MATERIALS));
            project.addMaterial(
                    "plugin/" + i + ".tres", "maps/" + i % MAPS + ".png", "roughness = " + 1.0 * i / MATERIALS);
        }
        project.imported();
        long start = System.nanoTime();
        GodotProject game = project.exportedTo(root.resolve(".game"));
        System.out.printf(Locale.ROOT, "%nThe first export took %.0f s.%n", (System.nanoTime() - start) / 1e9);
        Benchmarks.heading(
                MATERIALS + " materials over " + MAPS + " height maps of " + SIDE,
                "level",
                "bakes",
                "seconds to the finished picture",
                "MiB of textures",
                "at most");
        load("StandardMaterial3D, exported", game, "--main-pack", GodotProject.PACK, "--", "standard", "" + MATERIALS);
        load("plugin, exported", game, "--main-pack", GodotProject.PACK, "--", "plugin", "" + MATERIALS);
        load("plugin, run from the project", project, "--", "plugin", "" + MATERIALS);
    }

    /** The first run fills the shader cache. */
    private static void load(String title, GodotProject project, String... arguments) {
        project.run(GodotProject.Renderer.FORWARD_PLUS, arguments);
        String said = project.run(GodotProject.Renderer.FORWARD_PLUS, arguments);
        ToDoubleFunction<String> value = key -> GodotProject.reported(said, key).sum();
        Benchmarks.row(
                title,
                (int) value.applyAsDouble("bakes"),
                value.applyAsDouble("milliseconds") / 1000,
                Math.round(value.applyAsDouble("bytes") / (1 << 20)),
                Math.round(value.applyAsDouble("peak") / (1 << 20)));
    }
}
