package org.parallaxkit.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.TrueFrame;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.GodotProject;

/** The plugin beside StandardMaterial3D's own parallax, in whole lit frames of Godot's Forward+ renderer. */
final class GodotRace {
    private static final Size SIZE = Size.DEFAULT;
    private static final double STRENGTH = 0.1;

    /** Godot's numbers for its default texture filter, and for that with anisotropy. */
    private static final Map<String, Integer> FILTERS = new TreeMap<>(Map.of("trilinear", 3, "anisotropic", 5));

    /** The folders that race.gd saves each material in. */
    private static final List<String> TRACED = List.of("default", "fine", "plugin");

    private record Shot(Path material, Settings view, String filter, LoadedMaterial loaded) {
        String folder() {
            return ".shots/" + material.getFileName() + "-" + filter + "-" + Math.round(view.get(ViewSettings.PITCH));
        }

        double shape() {
            return (double) loaded.heights().height() / loaded.heights().width();
        }

        /** Godot's ray is this multiple of the unit view vector, in u and v alike. It is then as long as ours at the centre. */
        double scale() {
            Vector4d eye = Camera.of(view).eye();
            Vector3d toEye = new Vector3d(eye.x, eye.y, eye.z).normalize();
            return STRENGTH * Math.hypot(toEye.x, toEye.y) / toEye.z / Math.hypot(toEye.x, toEye.y * shape());
        }
    }

    private GodotRace() {}

    static void run() {
        Path root = Benchmarks.scratch("race");
        List<Shot> shots = new ArrayList<>();
        for (Path material : Benchmarks.materials()) {
            Cli.run("export", material, "--target=godot", "--plugin", "--name=" + nameOf(material), "-o", root)
                    .succeeded();
            LoadedMaterial loaded = Given.material(material);
            FILTERS.keySet()
                    .forEach(filter -> Views.of(Given.settings("material=" + material))
                            .forEach(view -> shots.add(new Shot(material, view, filter, loaded))));
        }
        GodotProject project = new GodotProject(root).with("race.gd").imported();
        for (String filter : FILTERS.keySet()) {
            Benchmarks.heading(
                    "Godot's Forward+, " + filter
                            + ": time over that of its default deep parallax, and % of pixels off",
                    "map",
                    "no heights: time",
                    "default: off",
                    "64 layers: time",
                    "off",
                    "plugin: time",
                    "off",
                    "with horizon shadows: time");
            for (Path material : Benchmarks.materials()) {
                race(
                        project,
                        shots.stream()
                                .filter(shot -> shot.filter().equals(filter)
                                        && shot.material().equals(material))
                                .toList());
            }
        }
    }

    private static String nameOf(Path material) {
        return FileNames.of(material).toLowerCase(Locale.ROOT).replaceAll("\\W", "_");
    }

    private static void race(GodotProject project, List<Shot> shots) {
        AtomicFile.write(
                project.root().resolve("race.json"),
                "{\"width\": %s, \"height\": %s, \"fov\": %s, \"shots\": [%s]}"
                        .formatted(
                                SIZE.width(),
                                SIZE.height(),
                                Camera.of(shots.get(0).view()).fov(),
                                shots.stream().map(GodotRace::json).collect(joining(","))));
        String said = project.run(GodotProject.Renderer.FORWARD_PLUS);
        ToDoubleFunction<String> time = title -> shots.stream()
                .mapToDouble(shot -> {
                    double[] rounds = GodotProject.reported(said, shot.folder() + "/" + title)
                            .sorted()
                            .toArray();
                    return rounds[rounds.length / 2];
                })
                .sum();
        List<Double> off = TRACED.stream()
                .map(title -> 100
                        * shots.stream()
                                .mapToDouble(shot -> offShare(project.root(), shot, title))
                                .average()
                                .orElseThrow())
                .toList();
        double standard = time.applyAsDouble("default");
        Benchmarks.row(
                shots.get(0).material().getFileName(),
                time.applyAsDouble("flat") / standard,
                off.get(0),
                time.applyAsDouble("fine") / standard,
                off.get(1),
                time.applyAsDouble("plugin") / standard,
                off.get(2),
                time.applyAsDouble("shadowed") / standard);
    }

    private static String json(Shot shot) {
        Vector4d eye = Camera.of(shot.view()).eye();
        return "{\"folder\": \"%s\", \"material\": \"%s\", \"shape\": %s, \"eye\": [%s, %s, %s], \"filter\": %s, \"strength\": %s, \"scale\": %s}"
                .formatted(
                        shot.folder(),
                        nameOf(shot.material()),
                        shot.shape(),
                        eye.x,
                        eye.y,
                        eye.z,
                        FILTERS.get(shot.filter()),
                        STRENGTH,
                        100 * shot.scale());
    }

    /** Each material is held against its own rays, traced exactly. */
    private static double offShare(Path root, Shot shot, String title) {
        PixelRays rays = Given.quadRays(shot.view(), SIZE);
        if (!title.equals("plugin")) {
            rays = rays.map(ray -> {
                double slopeX = ray.du() / STRENGTH;
                double slopeY = ray.dv() / STRENGTH * shot.shape();
                double length = shot.scale() / Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1);
                return new Ray(ray.u(), ray.v(), ray.height(), slopeX * length, slopeY * length, ray.rise());
            });
        }
        HeightField field = shot.loaded().heights();
        return new TrueFrame(field, new ExactTracer(field), rays, SIZE)
                .offShare(landings(root.resolve(shot.folder()).resolve(title), rays))
                .orElseThrow();
    }

    /** The uv that each pixel read its colour at. Of all copies of the tile, it is taken in that nearest to the ray's middle. */
    private static Image landings(Path folder, PixelRays rays) {
        List<FloatBuffer> waves = Stream.of("u1", "u4", "v1", "v4")
                .map(name -> floats(folder.resolve(name + ".floats")))
                .toList();
        return Image.of(SIZE.width(), SIZE.height(), 4, SampleType.FLOAT, (x, y, channel) -> {
            int index = 3 * ((SIZE.height() - 1 - y) * SIZE.width() + x);
            Optional<Ray> ray = rays.at(x, y).filter(each -> waves.get(0).get(index + 2) > 0.5);
            if (ray.isEmpty() || channel > 1) {
                return ray.isEmpty() ? 0 : 1;
            }
            double coarse = phase(waves.get(2 * channel), index);
            double correction = Math.IEEEremainder(phase(waves.get(2 * channel + 1), index) / 4 - coarse, 0.25);
            // Filtering over a wide footprint can turn the short wave over, and then only the long one holds.
            double found = coarse + (Math.abs(correction) < 0.01 ? correction : 0);
            double middle = channel == 0 ? ray.get().uAt(0.5) : ray.get().vAt(0.5);
            return (float) (middle + Math.IEEEremainder(found - middle, 1));
        });
    }

    /** In turns. */
    private static double phase(FloatBuffer wave, int index) {
        return Math.atan2(wave.get(index + 1) - 0.5, wave.get(index) - 0.5) / (2 * Math.PI);
    }

    private static FloatBuffer floats(Path file) {
        try {
            return ByteBuffer.wrap(Files.readAllBytes(file))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
