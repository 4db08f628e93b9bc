package org.parallaxkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** A private X server, with the packaged program running in it and real input from xdotool. */
public final class Desktop implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Path folder;
    private final Path screenFolder;
    private final Process server;
    private final Map<String, String> environment = new HashMap<>();
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private Process program;
    private Thread reader;
    private String window;

    public Desktop(Path folder, String screen) throws IOException {
        this.folder = folder;
        screenFolder = Files.createTempDirectory("screen");
        server = new ProcessBuilder(
                        "Xvfb",
                        "-fbdir",
                        screenFolder.toString(),
                        "-nocursor",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        screen + "x24",
                        "-nolisten",
                        "tcp",
                        "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        environment.put("DISPLAY", ":" + server.inputReader(UTF_8).readLine());
    }

    public Run run(Object... command) {
        return Run.of(folder, environment, command).succeeded();
    }

    public void launch(Object... args) throws IOException {
        launchThrough(List.of(Packaged.LAUNCHER), args);
    }

    /** Starts the program by another command than its usual launcher. */
    public void launchThrough(List<?> launcher, Object... args) throws IOException {
        List<String> command = Stream.concat(launcher.stream(), Arrays.stream(args))
                .map(Object::toString)
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment().putAll(Packaged.ENVIRONMENT);
        builder.environment().putAll(environment);
        program = builder.start();
        reader = new Thread(() -> {
            try {
                program.inputReader(UTF_8).lines().forEach(lines::add);
            } catch (UncheckedIOException killed) {
                lines.add(killed.toString());
            }
        });
        reader.setDaemon(true);
        reader.start();
        window = run("timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name", "Parallax Kit")
                .out()
                .strip();
        xdotool("windowmove " + window + " 0 0 windowfocus --sync " + window);
    }

    public void xdotool(String words) {
        run((Object[]) ("xdotool " + words).split(" ", -1));
    }

    public void resize(int width, int height) {
        xdotool("windowsize --sync " + window + " " + width + " " + height);
    }

    public String window() {
        return window;
    }

    /** The next line that the program prints. */
    public String line() throws InterruptedException {
        String line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(line).as("a line from the program").isNotNull();
        return line;
    }

    /** Passes over lines until one starts as given, and returns that. */
    public String awaitLine(String start) throws InterruptedException {
        String line = line();
        while (!line.startsWith(start)) {
            line = line();
        }
        return line;
    }

    /** What the program has printed and nobody has read. */
    public List<String> unread() {
        return List.copyOf(lines);
    }

    public long pid() {
        return program.pid();
    }

    /** Sets an environment variable for what is launched after this. */
    public void set(String variable, String value) {
        environment.put(variable, value);
    }

    public void click(int x, int y) {
        xdotool("mousemove " + x + " " + y + " click 1");
    }

    public void drop(Path file) {
        Xdnd.drop(environment.get("DISPLAY"), Long.parseLong(window), file);
    }

    public String press(String key) throws InterruptedException {
        xdotool("key " + key);
        return line();
    }

    /** The window, which lies in the screen's top-left corner. Xvfb keeps the screen in a file, as an X window dump of 32 bits a pixel. */
    public Image screenshot() {
        String[] size = run("xdotool", "getwindowgeometry", window)
                .out()
                .replaceFirst("(?s).*Geometry: ", "")
                .strip()
                .split("x", -1);
        try (FileChannel file = FileChannel.open(screenFolder.resolve("Xvfb_screen0"))) {
            ByteBuffer dump = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            // The header gives its own length, the bytes of a row, and the number of colours, of twelve bytes each,
            // that follow it.
            int start = dump.getInt(0) + 12 * dump.getInt(76);
            int rowBytes = dump.getInt(48);
            int height = Math.min(Integer.parseInt(size[1]), dump.getInt(20));
            return Image.of(
                    Math.min(Integer.parseInt(size[0]), dump.getInt(16)),
                    height,
                    3,
                    SampleType.BYTE,
                    (x, y, channel) ->
                            Byte.toUnsignedInt(dump.get(start + (height - 1 - y) * rowBytes + 4 * x + 2 - channel))
                                    / 255f);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the screen passes a test, and returns it. */
    public Image awaitScreen(String what, Predicate<Image> test) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Image screen = screenshot();
            if (test.test(screen)) {
                return screen;
            }
            Thread.sleep(100);
        }
        throw new AssertionError("the screen never showed " + what + "; the program printed " + lines);
    }

    public int quit() throws InterruptedException {
        xdotool("key Escape");
        assertThat(program.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the program ends")
                .isTrue();
        reader.join();
        return program.exitValue();
    }

    @Override
    public void close() {
        if (program != null) {
            program.destroyForcibly();
        }
        server.destroy();
        server.onExit().join();
        try {
            Files.deleteIfExists(screenFolder.resolve("Xvfb_screen0"));
            Files.delete(screenFolder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
