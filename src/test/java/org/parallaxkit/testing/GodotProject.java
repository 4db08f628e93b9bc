package org.parallaxkit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;

/** A project that Debian's Godot imports and runs. Exports lie in it as a user would have copied them. */
public record GodotProject(Path root) {
    private static final Path SCRIPTS = Path.of("src/test/godot");
    private static final Pattern ERROR = Pattern.compile(".*ERROR.*\\n?.*");
    public static final String PACK = "game.pck";
    public static final Path GODOT = Path.of("scripts/godot").toAbsolutePath();

    /** Godot's renderers, by the names that its command line has for them. */
    public enum Renderer {
        FORWARD_PLUS,
        MOBILE,
        GL_COMPATIBILITY;

        /** The flag that chooses it. */
        public List<String> flag() {
            return List.of("--rendering-method", name().toLowerCase(Locale.ROOT));
        }
    }

    /** Adds a project file and the scripts of src/test/godot, of which {@code script} becomes that of the main scene. */
    public GodotProject with(String script) {
        try (Stream<Path> files = Files.list(SCRIPTS)) {
            files.forEach(file -> AtomicFile.write(root.resolve(FileNames.of(file)), TextFile.read(file, 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        AtomicFile.write(root.resolve("main.gd"), "extends \"res://" + script + "\"\n");
        return this;
    }

    /** Saves a material of the plugin that has only a height map, and some more lines of properties. */
    public void addMaterial(String file, String heights, String properties) {
        AtomicFile.write(root.resolve(file), """
                [gd_resource type="ShaderMaterial" script_class="ParallaxMaterial" format=3]

                [ext_resource type="Script" path="res://addons/parallax_kit/parallax_material.gd" id="script"]
                [ext_resource type="Texture2D" path="res://%s" id="heights"]

                [resource]
                script = ExtResource("script")
                height_texture = ExtResource("heights")
                %s
                """.formatted(heights, properties));
    }

    /** Adds lines to the project's settings. */
    public GodotProject withSettings(String lines) {
        AtomicFile.write(root.resolve("project.godot"), TextFile.read(root.resolve("project.godot"), 1) + lines);
        return this;
    }

    public GodotProject withAddonEnabled() {
        return withSettings("[editor_plugins]\nenabled=PackedStringArray(\"res://addons/parallax_kit/plugin.cfg\")\n");
    }

    /** The numbers that a script has reported under a key. */
    public static DoubleStream reported(String said, String key) {
        return said.lines()
                .filter(line -> line.startsWith(key + ": "))
                .mapToDouble(line -> Double.parseDouble(line.substring(key.length() + 2)));
    }

    /** Has Godot's editor import the project's files. */
    public GodotProject imported() {
        godot(List.of("--headless", "--import"));
        return this;
    }

    /** Exports the game as a pack named {@link #PACK}, with no display, into a folder that has nothing else. */
    public GodotProject exportedTo(Path folder) {
        AtomicFile.write(root.resolve("export_presets.cfg"), """
                [preset.0]
                name="Game"
                platform="Linux"
                runnable=true
                export_filter="all_resources"
                include_filter=""
                exclude_filter=""

                [preset.0.options]
                binary_format/architecture="x86_64"
                """);
        godot(List.of("--headless", "--export-pack", "Game", PACK));
        try {
            Files.move(root.resolve(PACK), Files.createDirectories(folder).resolve(PACK));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new GodotProject(folder);
    }

    /** Runs the main scene to its end, and returns what it printed. */
    public String run(Renderer renderer, String... more) {
        // A script that fails never ends the run itself.
        String said = godot(Stream.of(renderer.flag(), List.of("--quit-after", "2000"), List.of(more))
                .flatMap(List::stream)
                .toList());
        assertThat(said)
                .contains(
                        "finished",
                        renderer == Renderer.GL_COMPATIBILITY
                                ? "Compatibility"
                                : renderer == Renderer.MOBILE ? "Forward Mobile" : "Forward+");
        return said;
    }

    /** Runs Godot, which must report no error, and returns what it printed. */
    public String godot(List<String> arguments) {
        Run run = Run.of(
                        root,
                        Stream.concat(Stream.of(GODOT), arguments.stream()).toArray())
                .succeeded();
        assertThat(ERROR.matcher(run.out() + run.err())
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .isEmpty();
        return run.out() + run.err();
    }

    /** A frame that a script has saved. */
    public Image frame(String folder) {
        return ImageDecoder.decode(root.resolve(folder).resolve("frame.png"));
    }
}
