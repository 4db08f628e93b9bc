package org.parallaxkit.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The temporary file that new content is written to before it takes its place. It is removed when it is closed, or when
 * the program is interrupted. One that a killed program left is removed by the next write to its folder.
 */
final class DraftFile implements AutoCloseable {
    /** The number is that of the process which writes it. Drafts of earlier releases have none. */
    private static final Pattern NAME = Pattern.compile("\\.parallax-(?:p(\\d{1,18})-)?[0-9a-f-]+\\.tmp");

    private final Path path;
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    DraftFile(Path folder) throws IOException {
        removeAbandoned(folder);
        path = folder.resolve(".parallax-p" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
        try {
            Runtime.getRuntime().addShutdownHook(onInterrupt);
        } catch (IllegalStateException ending) {
            throw new IOException("the program was interrupted", ending);
        }
    }

    private static void removeAbandoned(Path folder) {
        // java.io.File does not throw for a folder that cannot be listed, or a file that has just gone.
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher draft = NAME.matcher(name);
            if (draft.matches()
                    && (draft.group(1) == null
                            || ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty())) {
                folder.resolve(name).toFile().delete();
            }
        }
    }

    Path path() {
        return path;
    }

    synchronized OutputStream open() throws IOException {
        if (discarded) {
            throw new IOException("the program was interrupted");
        }
        return new BufferedOutputStream(Files.newOutputStream(path));
    }

    private synchronized void discard() {
        discarded = true;
        path.toFile().delete();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException ending) {
            // The hook is running, and finds nothing left to remove.
        }
    }
}
