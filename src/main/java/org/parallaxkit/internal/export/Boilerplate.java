package org.parallaxkit.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.shader.Licence;

/** The bundled texts that go around a shader, with {@code {{blanks}}} to fill. Only identifiers and numbers go in them, never a user's own text. */
public final class Boilerplate {
    private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

    private Boilerplate() {}

    /** One of the bundled texts, filled. */
    public static String file(String name, ExportRequest request, Map<String, String> given) {
        return fill(TextFile.read(Bundled.path("targets/" + name), 1), request, given);
    }

    /** The same for a text that speaks of no material. Every text may use the blank licence. */
    public static String file(String name, Map<String, String> given) {
        return fill(TextFile.read(Bundled.path("targets/" + name), 1), given);
    }

    /** A file of a plugin, filled. The steps of its README are numbered. */
    public static String ofPlugin(String name, Map<String, String> given) {
        String text = file("plugins/" + name, given);
        return name.endsWith(Readme.NAME) ? Readme.of(text, List.of(), "") : text;
    }

    /** Fills the given blanks, and those that every text of a material may use: name, stem, shader and variant. */
    static String fill(String text, ExportRequest request, Map<String, String> given) {
        Map<String, String> values = new HashMap<>(given);
        values.putAll(Map.of(
                "name",
                request.name(),
                "stem",
                request.stem(),
                "shader",
                request.shaderName(),
                "variant",
                request.variant().toString()));
        return fill(text, values);
    }

    private static String fill(String text, Map<String, String> given) {
        Map<String, String> values = new HashMap<>(given);
        values.put("licence", Licence.LINE);
        return BLANK.matcher(text)
                .replaceAll(
                        blank -> Matcher.quoteReplacement(requireNonNull(values.get(blank.group(1)), blank.group())));
    }
}
