package org.parallaxkit.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure whose message is written for the user: it names the file, the cause and the way out. */
public class ParallaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ParallaxException(String message) {
        super(message);
    }

    public ParallaxException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Puts a failed {@code action}, such as "read", into plain words. */
    public static ParallaxException cannot(String action, Object file, IOException cause) {
        return new ParallaxException("cannot " + action + " " + file + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "input or output failed" : reason;
    }
}
