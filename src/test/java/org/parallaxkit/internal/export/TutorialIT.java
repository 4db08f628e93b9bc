package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/**
 * Runs the commands of docs/tutorial.md. With the real material, each must print the lines that the page shows, apart from
 * their numbers, which depend on the driver. Without it, the bundled cobbles stand in under its names.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TutorialIT {
    private static final String PAGE = TextFile.read(Path.of("docs/tutorial.md"), 1);
    private static final Pattern STEP = Pattern.compile("(?s)\n    parallax ([^\n]+)\n\n```text\n(.*?)```");
    private static final Optional<Path> REAL =
            Optional.ofNullable(System.getProperty("parallax.data")).map(data -> Path.of(data, "materials/Tiles093"));

    /** Where scripts/draw-pictures finds the engines' frames. */
    private static final Path PICTURES = Path.of("target/tutorial");

    private Path folder;
    private final Map<MatchResult, String> printed = new LinkedHashMap<>();

    @BeforeAll
    void followTheTutorial(@TempDir Path temporary) throws Exception {
        folder = temporary;
        for (String place : List.of("Tiles093", "my-game/textures")) {
            for (String map : List.of("Color", "Displacement")) {
                String name = "Tiles093_2K_" + map + ".jpg";
                AtomicFile.write(
                        folder.resolve(place).resolve(name),
                        REAL.isPresent()
                                ? Files.readAllBytes(REAL.get().resolve(name))
                                : ImageEncoder.jpeg(Given.material(Path.of("textures/materials/cobbles"))
                                        .map(map.equals("Color") ? Role.ALBEDO : Role.HEIGHT)
                                        .orElseThrow()
                                        .within(256)));
            }
        }
        AtomicFile.write(folder.resolve("my-game/project.godot"), "config_version=5\n");
        AtomicFile.write(
                folder.resolve("my-game/materials/paving.tres"), PAGE.replaceFirst("(?s).*```ini\n(.*?)```.*", "$1"));
        for (MatchResult step : STEP.matcher(PAGE).results().toList()) {
            printed.put(step, run(step.group(1)));
        }
    }

    private String run(String command) throws Exception {
        // Small frames and maps save time. The winner of tune depends on timing, so the later steps are given the
        // page's.
        Object[] words = (command
                        + (command.matches("(view|measure|tune|render) .*") ? " --size=240x135" : "")
                        + (command.contains("--plugin") ? " --max-size=512" : "")
                        + (command.contains("--preset") ? " --variant=envelope" : ""))
                .split(" ", -1);
        if (!command.startsWith("view")) {
            Run run = Packaged.run(folder, Map.of(), words).succeeded();
            return run.err() + run.out();
        }
        try (Desktop desktop = new Desktop(folder, "320x240")) {
            desktop.launch(words);
            assertThat(desktop.quit()).isZero();
            return String.join("\n", desktop.unread());
        }
    }

    private static Stream<String> withoutNumbers(String text) {
        return text.lines().map(line -> line.replaceAll("\\d+(\\.\\d+)?", "#").replaceAll(" +", " "));
    }

    @Test
    void everyCommandRunsAndPrintsWhatThePageShows() {
        assertThat(printed).hasSize((int)
                PAGE.lines().filter(line -> line.startsWith("    parallax ")).count());
        printed.forEach((step, output) -> assertThat(withoutNumbers(output))
                .as(step.group(1))
                // Which rivals tune lists depends on the size of the frame.
                .containsAll(withoutNumbers(step.group(2))
                        .filter(line -> REAL.isPresent()
                                ? !step.group(1).startsWith("tune") || line.matches("variant.*|wrote.*")
                                : line.startsWith("wrote"))
                        .toList()));
    }

    @Test
    @UnderAll
    void theDemoPageShowsTheMaterial() throws Exception {
        Parity.replace(
                folder.resolve("tiles-web/example.html"),
                "  renderer.setAnimationLoop(draw);",
                "  const { finish, save } = await import('/report.js');\n  draw(0);\n  await save('three', renderer.domElement);\n  await finish();");
        Browser.run(folder, "tiles-web/example.html?material=Tiles093");
        assertShowsStones(folder, "three");
    }

    @Test
    @UnderAll
    void godotShowsThePluginsMaterial() throws Exception {
        // The tests have a project file of their own, which starts their script.
        new GodotProject(folder.resolve("my-game"))
                .with("tutorial.gd")
                .imported()
                .run(GodotProject.Renderer.FORWARD_PLUS);
        assertShowsStones(folder.resolve("my-game"), "godot");
    }

    private static void assertShowsStones(Path root, String engine) {
        Image frame = ImageDecoder.decode(root.resolve(engine + "/frame.png"));
        Maps.save(PICTURES.resolve(engine + ".png"), frame);
        DoubleSummaryStatistics middle = IntStream.range(0, 10_000)
                .mapToDouble(i -> frame.get(frame.width() / 2 - 50 + i % 100, frame.height() / 2 - 50 + i / 100, 0))
                .summaryStatistics();
        assertThat(middle.getAverage()).as("lit").isGreaterThan(0.15);
        assertThat(middle.getMax() - middle.getMin()).as("stones and joints").isGreaterThan(0.25);
    }
}
