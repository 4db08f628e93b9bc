package org.parallaxkit.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The outcome of a command. */
public record Run(int status, String out, String err) {
    /** Runs a program to its end, with no display. */
    public static Run of(Path folder, Object... command) {
        return of(folder, Map.of(), command);
    }

    public static Run of(Path folder, Map<String, String> environment, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList()).directory(folder.toFile());
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().putAll(environment);
        try {
            Path out = Files.createTempFile("out", ".txt");
            Path err = Files.createTempFile("err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as("%s ends", command[0])
                        .isTrue();
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Fails the test, with all that was printed, unless the command succeeded. */
    public Run succeeded() {
        assertThat(status)
                .as("exit status of a command that printed:%n%s%s", out, err)
                .isZero();
        return this;
    }

    /** The command that runs a class's main method on this class path, and the folder that it runs in. */
    public static Object[] java(Class<?> main) {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toAbsolutePath() + File.pathSeparator)
                        .collect(joining())
                + ".";
        return new Object[] {
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Djava.awt.headless=true",
            "-cp",
            classPath,
            main.getName()
        };
    }
}
