package org.parallaxkit.internal.scroll.tiled;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.scroll.Xy;

/** The custom properties in which a game keeps its layers' parallax factors, as many did before Tiled had its own. */
public record FactorProperties(List<String> names) {
    /** Only Tiled's own factors count. */
    public static final FactorProperties NONE = new FactorProperties(List.of());

    public static final String FLAG = "--factor-property";

    private static final Pattern LIKELY = Pattern.compile("(?i)par+al+ax|factor|scroll");
    private static final Pattern OF_X =
            Pattern.compile("(?:(?<![A-Za-z])|(?<=[a-z])(?=X)|(?<=parallax|factor|scroll|speed))[xX](?![a-z])");

    /** Reads one name for both axes, or two with a comma between them. One name that says x, such as factor_x, brings its y along. */
    public static FactorProperties parse(String text) {
        List<String> names = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (names.size() > 2 || names.stream().allMatch(String::isEmpty)) {
            throw new UsageException(
                    FLAG + " takes a property's name, or one for x and one for y with a comma between them");
        }
        return new FactorProperties(
                names.size() == 2
                        ? names
                        : List.of(
                                names.get(0),
                                OF_X.matcher(names.get(0))
                                        .replaceAll(x -> x.group().equals("X") ? "Y" : "y")));
    }

    /** A layer's own factors. Tiled's attribute stands where the layer lacks the property. */
    Xy of(Element layer) {
        Xy own = layer.pair("parallaxx", "parallaxy", 1);
        return names.isEmpty() ? own : new Xy(factor(layer, 0, own), factor(layer, 1, own));
    }

    private double factor(Element layer, int axis, Xy own) {
        return layer.property(names.get(axis))
                .map(property -> property.number("value", 1))
                .orElse(own.get(axis));
    }

    boolean areOn(Element layer) {
        return names.stream().anyMatch(name -> layer.property(name).isPresent());
    }

    /** The name of a layer's property that looks like a parallax factor and is not read as one. */
    Optional<String> overlookedOn(Element layer) {
        return layer.properties().stream()
                .filter(property -> property.string("value", "").strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"))
                .map(property -> property.string("name", ""))
                .filter(name -> LIKELY.matcher(name).find() && !names.contains(name))
                .sorted()
                .findFirst();
    }
}
