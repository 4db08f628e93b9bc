package org.parallaxkit.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.parallaxkit.io.ParallaxException;

/** Writes a file so that a reader, or a crash, sees the old content or the new and never a part. */
public final class AtomicFile {
    private static final int TRIES = 8;
    private static final long FIRST_PAUSE_MILLIS = 10;

    private AtomicFile() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /** Creates missing folders, and writes through a symbolic link instead of replacing it. */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new ParallaxException("cannot write " + file + ": it is a folder");
        }
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (DraftFile draft = new DraftFile(folder)) {
                try (OutputStream out = draft.open()) {
                    content.writeTo(out);
                }
                replace(file, () -> Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE));
            }
        } catch (IOException e) {
            throw ParallaxException.cannot("write", file, e);
        }
    }

    /** The step that puts the new content in its place. */
    @FunctionalInterface
    interface Move {
        void run() throws IOException;
    }

    /** Windows refuses to replace a file that is open elsewhere. Virus scanners and engines' importers let go within a second. */
    static void replace(Path file, Move move) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                move.run();
                return;
            } catch (FileSystemException refused) {
                if (!Files.exists(file)) {
                    throw refused;
                }
                if (tried == TRIES) {
                    throw new ParallaxException(
                            "cannot replace " + file
                                    + ", which is unchanged: another program holds it open, or it is read-only; close that program and try again",
                            refused);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << (tried - 1)));
            }
        }
    }
}
