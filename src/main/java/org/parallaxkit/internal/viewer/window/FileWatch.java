package org.parallaxkit.internal.viewer.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileStamp;

/**
 * Notices when files are saved, by their times and sizes. Unlike the system's watch service, this follows a file
 * that an editor replaces, and is as quick on macOS.
 */
public final class FileWatch {
    /** How often {@link #changed} is worth asking. */
    public static final double SECONDS = 0.25;

    private List<FileStamp> reported;
    private List<FileStamp> seen;
    private long lastLook = System.nanoTime();

    /** @param read the stamps that the files had before they were read */
    public FileWatch(List<FileStamp> read) {
        reported = read;
        seen = read;
    }

    /** Watches files that are about to be read. */
    public static FileWatch fromNow(List<Path> files) {
        return new FileWatch(files.stream().map(FileStamp::of).toList());
    }

    /** A watch on the files of a new load, and on any that had gone before it, since those may come back. */
    public FileWatch following(List<FileStamp> read) {
        Set<Path> paths = read.stream().map(FileStamp::path).collect(Collectors.toSet());
        Stream<FileStamp> gone = reported.stream()
                .filter(stamp -> !paths.contains(stamp.path()))
                .map(stamp -> stamp.isMissing() ? stamp : FileStamp.of(stamp.path()))
                .filter(FileStamp::isMissing);
        return new FileWatch(Stream.concat(read.stream(), gone).toList());
    }

    /** True once for each change, after the files have stayed the same between two looks. */
    public boolean changed() {
        if (System.nanoTime() - lastLook < 0.8e9 * SECONDS) {
            return false;
        }
        lastLook = System.nanoTime();
        return look();
    }

    boolean look() {
        List<FileStamp> before = seen;
        seen = before.stream().map(stamp -> FileStamp.of(stamp.path())).toList();
        if (!seen.equals(before) || seen.equals(reported)) {
            return false;
        }
        reported = seen;
        return true;
    }
}
