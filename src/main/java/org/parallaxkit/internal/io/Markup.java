package org.parallaxkit.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps a user's text as text where it is written into a page or into code. */
public final class Markup {
    private Markup() {}

    /** For HTML, between tags or in a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A name that is safe as a file name and as an identifier in any language here: letters, digits and single underscores. */
    public static String identifier(String name) {
        return identifier(name, "material");
    }

    /** The same, with {@code kind} before a name that cannot stand alone. */
    public static String identifier(String name, String kind) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String words = plain.substring(0, Math.min(plain.length(), 64))
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        if (words.isEmpty()) {
            return kind + "_" + Digest.hexOf(name.getBytes(UTF_8)).substring(0, 6);
        }
        // Windows keeps some names for devices, whatever their extension.
        return words.matches("(?i)\\d.*|con|prn|aux|nul|(com|lpt)\\d") ? kind + "_" + words : words;
    }

    /** For JavaScript, between backticks. */
    public static String inTemplateLiteral(String code) {
        return code.replaceAll("[\\\\`$]", "\\\\$0");
    }

    /** A name in snake case, such as step_pixels, as stepPixels or, if {@code capitalised}, as StepPixels. */
    public static String camelCase(String name, boolean capitalised) {
        return Pattern.compile(capitalised ? "(?:^|_)(.)" : "_(.)")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
