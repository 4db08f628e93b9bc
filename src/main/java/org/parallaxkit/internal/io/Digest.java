package org.parallaxkit.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.parallaxkit.io.ParallaxException;

/** SHA-256, for telling files and height fields apart by their content. */
public final class Digest {
    private Digest() {}

    public static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public static String hexOf(byte[] bytes) {
        return HexFormat.of().formatHex(start().digest(bytes));
    }

    /** Whether a file has a hash, as it is or as it was before Git turned its line ends into CRLF. */
    public static boolean fileHas(Path file, String hash) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            return hexOf(bytes).equals(hash)
                    || hexOf(new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1))
                            .equals(hash);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file, e);
        }
    }
}
