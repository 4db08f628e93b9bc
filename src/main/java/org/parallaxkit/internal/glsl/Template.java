package org.parallaxkit.internal.glsl;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.io.ParallaxException;

/** A folder of GLSL files that include each other, read afresh at every expansion. */
public final class Template {
    private static final int FOLDER_DEPTH = 4;

    private final Path folder;
    private final String label;
    private final Set<String> open;
    private final Set<Path> filesRead;

    /** The text of each file as it was last read, and its lines. */
    private final Map<String, Map.Entry<String, List<Line>>> lexed;

    private Template(Path folder, String label) {
        this.folder = folder;
        this.label = label;
        open = Set.of();
        filesRead = ConcurrentHashMap.newKeySet();
        lexed = new ConcurrentHashMap<>();
    }

    private Template(Template whole, Set<String> open) {
        folder = whole.folder;
        label = whole.label;
        this.open = open;
        filesRead = whole.filesRead;
        lexed = whole.lexed;
    }

    /** The same template, whose expansions keep the conditionals on some defines for a later preprocessor. */
    public Template leavingOpen(Set<String> defines) {
        return new Template(this, defines);
    }

    /** One of the bundled folders under {@code shaders/}. */
    public static Template bundled(String name) {
        return new Template(Bundled.path("shaders/" + name), "shaders/" + name + "/");
    }

    /** A user's copy of a bundled folder. */
    public static Template in(Path folder) {
        return new Template(folder, folder + File.separator);
    }

    /** Whether it has a file, which a copy from an earlier release may lack. */
    public boolean has(String file) {
        return Files.isRegularFile(folder.resolve(file));
    }

    /** The files that its expansions have read so far. */
    public Set<Path> filesRead() {
        return Set.copyOf(filesRead);
    }

    /** The files of a user's copy, to be watched for changes; none for a bundled one. */
    public List<Path> files() {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw ParallaxException.cannot("list", folder, e);
        } catch (UncheckedIOException e) {
            throw ParallaxException.cannot("list", folder, requireNonNull(e.getCause()));
        }
    }

    /**
     * The text of {@code file} under the given defines, cut down to what the {@code entries} use.
     *
     * @param generated the text of the files that the template includes and does not hold, by their paths
     * @param extras further functions to keep, each only if all that it uses is kept anyway
     */
    public ShaderText expand(
            String file,
            Map<String, String> defines,
            Map<String, String> generated,
            Set<String> entries,
            String... extras) {
        Macros macros = new Macros(defines, open);
        Function<String, List<Line>> files =
                name -> generated.containsKey(name) ? Lexer.lines(generated.get(name), name, 1) : read(name);
        List<Declaration> all = Declarations.split(Preprocessor.run(files, file, macros));
        List<Declaration> kept = Declarations.reachable(all, entries, List.of(extras));
        return Tunables.sortOut(all, Conditionals.withoutEmpty(kept), macros);
    }

    private List<Line> read(String file) {
        String text = TextFile.read(folder.resolve(file), 1);
        filesRead.add(folder.resolve(file));
        if (text.isEmpty()) {
            throw new ParallaxException(label + file + " is empty");
        }
        return lexed.compute(
                        file,
                        (unused, known) -> known != null && known.getKey().equals(text)
                                ? known
                                : Map.entry(text, List.copyOf(Lexer.lines(text, label + file, 1))))
                .getValue();
    }
}
