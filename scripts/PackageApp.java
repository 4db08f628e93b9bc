import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Builds the self-contained application for this platform into target/app, from the JDK that runs it. Run it from the
 * checkout as {@code java scripts/PackageApp.java}. Given a jar, it packages that one and builds none.
 */
@SuppressWarnings("DefaultPackage") // It is run from its source.
public final class PackageApp {
    private static final Path OUT = Path.of("target/app");
    private static final String OS = System.getProperty("os.name");
    private static final String SYSTEM =
            OS.startsWith("Windows") ? "windows" : OS.startsWith("Mac") ? "macos" : "linux";
    private static final boolean IS_ARM = System.getProperty("os.arch").equals("aarch64");
    private static final String PROCESSOR = IS_ARM ? "arm64" : "x64";

    /** ImageIO is in the first, LWJGL needs the second, and bundled files and zips are read through the third. Consoles may need the last. */
    private static final String MODULES = "java.desktop,jdk.unsupported,jdk.zipfs,jdk.charsets";

    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xmn48m",
            "-XX:MaxRAMPercentage=60",
            "-Dsun.misc.unsafe.memory.access=allow",
            "--enable-native-access=ALL-UNNAMED");

    private PackageApp() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            build(args.length > 0 ? Path.of(args[0]) : freshJar());
        } catch (IOException e) {
            System.err.println("The application was not built: " + e.getMessage());
            System.exit(1);
        }
    }

    private static Path freshJar() throws IOException, InterruptedException {
        run(
                SYSTEM.equals("windows")
                        ? List.of("cmd", "/c", ".\\parallax.cmd", "--version")
                        : List.of("./parallax", "--version"));
        return Path.of("target/parallax.jar");
    }

    private static void build(Path jar) throws IOException, InterruptedException {
        delete(OUT);
        Path input = Files.createDirectories(OUT.resolve("input"));
        copyForThisPlatform(jar, input.resolve("parallax.jar"));
        String name = "parallax-kit-" + SYSTEM + "-" + PROCESSOR;
        Path home = OUT.resolve(name);
        run(jpackage(input));
        delete(input);
        if (SYSTEM.equals("macos")) {
            // A bundle is signed as a whole, so the manual goes beside it.
            Files.move(OUT.resolve("parallax.app"), Files.createDirectory(home).resolve("parallax.app"));
        } else {
            Files.move(OUT.resolve("parallax"), home);
        }
        for (String each : List.of("LICENSE", "docs", "presets", "shaders", "src/dist/THIRD-PARTY-NOTICES.md")) {
            copy(Path.of(each), home.resolve(Path.of(each).getFileName()));
        }
        copy(Path.of("src/dist/APPLICATION.md"), home.resolve("README.md"));
        copy(Path.of("src/main/resources/org/parallaxkit/bundled/fonts/LICENSE.txt"), home.resolve("APACHE-2.0.txt"));
        // Windows opens a zip by itself. Elsewhere tar keeps the links and the permission to execute.
        Path archive = OUT.resolve(name + (SYSTEM.equals("windows") ? ".zip" : ".tar.gz"));
        run(
                SYSTEM.equals("windows")
                        ? List.of(tool("jar"), "-cMf", archive.toString(), "-C", OUT.toString(), name)
                        : List.of("tar", "-czf", archive.toString(), "-C", OUT.toString(), name));
        System.out.printf(
                Locale.ROOT, "wrote %s: %.0f MB, and %.0f MB unpacked%n", archive, megabytes(archive), megabytes(home));
        if (needsSystemJpeg()) {
            System.out.println(
                    "This JDK leaves libjpeg and Little CMS to the system. For other Linux distributions, build with a portable JDK such as Temurin.");
        }
    }

    /** A Linux distribution's own JDK names the system's libjpeg among its shared libraries. */
    private static boolean needsSystemJpeg() throws IOException {
        Path codec = Path.of(System.getProperty("java.home"), "lib/libjavajpeg.so");
        return Files.exists(codec) && Files.readString(codec, ISO_8859_1).contains("libjpeg.so");
    }

    private static List<String> jpackage(Path input) {
        List<String> command = new ArrayList<>(List.of(
                tool("jpackage"),
                "--type",
                "app-image",
                "--name",
                "parallax",
                "--dest",
                OUT.toString(),
                "--input",
                input.toString(),
                "--main-jar",
                "parallax.jar",
                "--add-modules",
                MODULES,
                // Plain --strip-debug needs binutils.
                "--jlink-options",
                "--strip-java-debug-attributes --strip-native-commands --no-header-files --no-man-pages"));
        JAVA_OPTIONS.forEach(option -> command.addAll(List.of("--java-options", option)));
        if (SYSTEM.equals("windows")) {
            command.add("--win-console");
        } else if (SYSTEM.equals("macos")) {
            command.addAll(List.of("--java-options", "-XstartOnFirstThread"));
        }
        return command;
    }

    private static void copyForThisPlatform(Path from, Path to) throws IOException {
        try (ZipFile in = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!isForeign(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.getInputStream(entry).transferTo(out);
                }
            }
        }
    }

    /** LWJGL and webp-imageio each have their own names for the platforms. */
    private static boolean isForeign(String entry) {
        String webp = "native/" + (SYSTEM.equals("macos") ? "mac" : SYSTEM) + (IS_ARM ? "/aarch64/" : "/x86_64/");
        String path = entry.toLowerCase(Locale.ROOT).replaceFirst("^meta-inf/", "");
        return path.matches("(linux|windows|macos|freebsd|native)/.*")
                && !path.startsWith(SYSTEM + "/" + PROCESSOR + "/")
                && !path.startsWith(webp);
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(command.get(0) + " failed");
        }
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path path : tree(from)) {
            Files.copy(path, to.resolve(from.relativize(path)));
        }
    }

    /** jpackage leaves read-only files, which Windows would not let go. */
    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            for (Path path :
                    tree(root).stream().sorted(Comparator.reverseOrder()).toList()) {
                path.toFile().setWritable(true);
                Files.delete(path);
            }
        }
    }

    private static double megabytes(Path root) throws IOException {
        return tree(root).stream()
                        .map(Path::toFile)
                        .filter(File::isFile)
                        .mapToLong(File::length)
                        .sum()
                / 1e6;
    }
}
