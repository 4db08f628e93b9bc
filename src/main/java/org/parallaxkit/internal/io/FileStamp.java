package org.parallaxkit.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** A file's time and size at one moment. Taken before the file is read, it shows any save that the read may have missed. */
public record FileStamp(Path path, FileTime modified, long size) {
    /** A file that is missing has a size of -1. */
    public static FileStamp of(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new FileStamp(path, attributes.lastModifiedTime(), attributes.size());
        } catch (IOException missing) {
            return new FileStamp(path, FileTime.fromMillis(0), -1);
        }
    }

    public boolean isMissing() {
        return size < 0;
    }
}
