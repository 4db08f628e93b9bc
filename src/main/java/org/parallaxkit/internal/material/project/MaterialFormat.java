package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.parallaxkit.internal.material.files.DescriptionBuilder;

/** One kind of file in which an engine keeps its materials. */
interface MaterialFormat {
    /** Where a download describes one material in several formats, the first of these is read. */
    List<MaterialFormat> ALL = List.of(
            new MaterialXFormat(), new UnityFormat(), new GodotFormat(), new BedrockFormat(), new IdTechFormat());

    /** The endings of its files' names, in lower case. */
    List<String> endings();

    /**
     * One material of a file that has been parsed.
     *
     * @param title what the engine's editor calls it, if that is not its name; otherwise empty
     */
    record Entry(String name, String title, Consumer<DescriptionBuilder> reader) {}

    /** Parses a file once, and returns its materials. It refuses a file that is not of this format. */
    List<Entry> materialsIn(MaterialFile file);

    /** Whether a file could give any of its materials an image. It is a quick test, which keeps plain colours out of a list. */
    boolean mayNameImages(String text);

    static Optional<MaterialFormat> of(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(format -> format.endings().stream().anyMatch(name::endsWith))
                .findFirst();
    }
}
