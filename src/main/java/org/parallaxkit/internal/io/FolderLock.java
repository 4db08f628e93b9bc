package org.parallaxkit.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.parallaxkit.io.ParallaxException;

/** Keeps other runs of this program out of a folder, through a lock on a file that is there only for that time. */
public final class FolderLock {
    private static final String NAME = ".parallax-lock";

    private FolderLock() {}

    /**
     * Waits for the folder, and then does the work. A folder that had to be made for the lock is removed again if the work
     * leaves it empty.
     */
    // The operating system gives a file lock to a whole process, so its threads take turns here.
    public static synchronized <T> T holding(Path folder, Supplier<T> work) {
        List<Path> made = Stream.iterate(
                        folder.toAbsolutePath(), each -> each != null && Files.notExists(each), Path::getParent)
                .toList();
        Path file = folder.resolve(NAME);
        try (FileChannel lock = acquire(file)) {
            try {
                return work.get();
            } finally {
                Files.deleteIfExists(file);
                // A run that was waiting now holds a file that is gone. This byte tells it to start again.
                lock.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            throw ParallaxException.cannot("write", folder, e);
        } finally {
            // This kind of deletion leaves a folder that is not empty.
            made.forEach(each -> each.toFile().delete());
        }
    }

    private static FileChannel acquire(Path file) throws IOException {
        for (int failures = 0; ; ) {
            try {
                if (!Files.isDirectory(FileNames.folderOf(file))) {
                    Files.createDirectories(FileNames.folderOf(file));
                }
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                channel.lock();
                if (channel.size() == 0) {
                    return channel;
                }
                channel.close();
                if (Files.size(file) > 0) {
                    throw new ParallaxException(
                            file + " is not ours, and stands where an export keeps its lock; remove it");
                }
            } catch (NoSuchFileException | AccessDeniedException e) {
                // Another run has just removed the file or its folder. Windows denies access until that is complete.
                if (++failures == 50) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        }
    }
}
