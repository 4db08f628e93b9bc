package org.parallaxkit.internal.setting;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;

/** How a setting's values are typed, checked and written. The message of a refusal is written to follow the setting's name. */
public sealed interface ValueType<T> {
    T parse(String text, Path base);

    /** The text that {@link #parse} reads back to the same value. */
    String format(T value);

    /** What stands for the value in usage text. */
    String label();

    /** The values allowed, for help text; empty where the label says it all. */
    default String range() {
        return "";
    }

    /** A number in the fewest digits, without an exponent. */
    static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** An enum constant as users write it: {@code OFFSET_LIMITING} is {@code offset-limiting}. */
    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A number within bounds. */
    record Real(double min, double max) implements ValueType<Double> {
        @Override
        public Double parse(String text, Path base) {
            double value = decimal(text);
            if (Double.isNaN(value)) {
                throw new UsageException("takes a number from " + range() + ", not '" + text + "'");
            }
            if (value < min || value > max) {
                throw new UsageException(
                        text + " is out of range (" + range() + "); the nearest valid value is " + plain(clamp(value)));
            }
            return value;
        }

        /** NaN unless the text is a decimal number. Java's own parser would take spaces, suffixes and hexadecimal too. */
        private static double decimal(String text) {
            for (int i = 0; i < text.length(); i++) {
                char character = text.charAt(i);
                if ((character < '0' || character > '9') && "+-.eE".indexOf(character) < 0) {
                    return Double.NaN;
                }
            }
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException e) {
                return Double.NaN;
            }
        }

        public double clamp(double value) {
            return Math.max(min, Math.min(max, value));
        }

        @Override
        public String format(Double value) {
            return plain(value);
        }

        @Override
        public String label() {
            return "X";
        }

        @Override
        public String range() {
            return plain(min) + " to " + plain(max);
        }
    }

    /** A number within bounds, or {@code auto}, which is empty and leaves the choice to the material. */
    record RealOrAuto(Real bounds) implements ValueType<OptionalDouble> {
        @Override
        public OptionalDouble parse(String text, Path base) {
            return text.equalsIgnoreCase("auto") ? OptionalDouble.empty() : OptionalDouble.of(bounds.parse(text, base));
        }

        @Override
        public String format(OptionalDouble value) {
            return value.isPresent() ? plain(value.getAsDouble()) : "auto";
        }

        @Override
        public String label() {
            return "X|auto";
        }

        @Override
        public String range() {
            return bounds.range();
        }
    }

    /** A value that is put together by the program, and has no form that could be typed. */
    record Structured<V>() implements ValueType<V> {
        @Override
        public V parse(String text, Path base) {
            throw new UsageException("takes tables");
        }

        @Override
        public String format(V value) {
            return String.valueOf(value);
        }

        @Override
        public String label() {
            return "TABLES";
        }
    }

    /** A whole number within bounds. */
    record Whole(int min, int max) implements ValueType<Integer> {
        @Override
        public Integer parse(String text, Path base) {
            double value = new Real(min, max).parse(text, base);
            if (value != Math.rint(value)) {
                throw new UsageException(
                        "takes a whole number, not " + text + "; the nearest valid value is " + Math.round(value));
            }
            return (int) value;
        }

        @Override
        public String format(Integer value) {
            return value.toString();
        }

        @Override
        public String label() {
            return "N";
        }

        @Override
        public String range() {
            return min + " to " + max;
        }
    }

    /** On or off. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Boolean parse(String text, Path base) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true" -> true;
                case "false" -> false;
                default -> throw new UsageException("takes true or false, not '" + text + "'");
            };
        }

        @Override
        public String format(Boolean value) {
            return value.toString();
        }

        @Override
        public String label() {
            return "true|false";
        }
    }

    /** A value that is typed as one of a few words. */
    sealed interface Named<V> extends ValueType<V> {
        /** The words that a list of choices offers. */
        List<String> names();
    }

    /** A choice for each of two axes, of which the second may be left out and then repeats the first. */
    record ChoicePair<E extends Enum<E>, V>(Choice<E> each, BiFunction<E, E, V> join, Function<V, List<E>> split)
            implements Named<V> {
        @Override
        public V parse(String text, Path base) {
            String[] parts = text.split(",", -1);
            if (parts.length > 2) {
                throw new UsageException("takes one value or two, not '" + text + "'");
            }
            return join.apply(each.parse(parts[0].strip(), base), each.parse(parts[parts.length - 1].strip(), base));
        }

        @Override
        public List<String> names() {
            return each.names().stream()
                    .flatMap(first ->
                            each.names().stream().map(second -> first.equals(second) ? first : first + "," + second))
                    .sorted(Comparator.comparing(name -> name.contains(",")))
                    .toList();
        }

        @Override
        public String format(V value) {
            return split.apply(value).stream().distinct().map(each::format).collect(joining(","));
        }

        @Override
        public String label() {
            return "NAME[,NAME]";
        }

        @Override
        public String range() {
            return each.range();
        }
    }

    /** One of an enum's constants. */
    record Choice<E extends Enum<E>>(Class<E> choices) implements Named<E> {
        @Override
        public E parse(String text, Path base) {
            int index = names().indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
            if (index < 0) {
                throw new UsageException("'" + text + "' is unknown; " + Spelling.suggest(text, names()));
            }
            return choices.getEnumConstants()[index];
        }

        @Override
        public List<String> names() {
            return Arrays.stream(choices.getEnumConstants())
                    .map(ValueType::nameOf)
                    .toList();
        }

        @Override
        public String format(E value) {
            return nameOf(value);
        }

        @Override
        public String label() {
            return "NAME";
        }

        @Override
        public String range() {
            return String.join(", ", names());
        }
    }

    /**
     * A few numbers, as many as the label has parts. Parts in brackets may be left out, and then repeat the first.
     */
    record Numbers(String label, Real each) implements ValueType<List<Double>> {
        @Override
        public List<Double> parse(String text, Path base) {
            int count = 1 + commasIn(label);
            if (commasIn(text) == 0 && label.contains("[")) {
                return Collections.nCopies(count, each.parse(text.strip(), base));
            }
            if (1 + commasIn(text) != count) {
                throw new UsageException("takes " + label + ", not '" + text + "'");
            }
            // A scene may hold millions of these, so they are read without splitting or streams.
            Double[] numbers = new Double[count];
            for (int i = 0, from = 0; i < count; i++) {
                int to = i + 1 < count ? text.indexOf(',', from) : text.length();
                numbers[i] = each.parse(text.substring(from, to).strip(), base);
                from = to + 1;
            }
            return List.of(numbers);
        }

        private static int commasIn(String text) {
            int count = 0;
            for (int at = text.indexOf(','); at >= 0; at = text.indexOf(',', at + 1)) {
                count++;
            }
            return count;
        }

        @Override
        public String format(List<Double> value) {
            return value.stream().map(ValueType::plain).collect(joining(","));
        }

        @Override
        public String range() {
            return each.range();
        }
    }

    /** Red, green, blue and alpha from 0 to 1, written in hexadecimal. */
    record Colour() implements ValueType<List<Double>> {
        private static final Pattern FORM = Pattern.compile("#(\\p{XDigit}{2}){3,4}");

        @Override
        public List<Double> parse(String text, Path base) {
            if (!FORM.matcher(text).matches()) {
                throw new UsageException("takes " + label() + ", not '" + text + "'");
            }
            byte[] bytes = HexFormat.of().parseHex((text + "FF").substring(1, 9));
            return IntStream.range(0, 4)
                    .mapToObj(i -> (bytes[i] & 0xFF) / 255.0)
                    .toList();
        }

        @Override
        public String format(List<Double> value) {
            return value.stream()
                    .map(channel -> String.format(Locale.ROOT, "%02X", Math.round(channel * 255)))
                    .collect(joining("", "#", ""));
        }

        @Override
        public String label() {
            return "#RRGGBB[AA]";
        }
    }

    /** A name of the user's own choosing. */
    record Name() implements ValueType<String> {
        @Override
        public String parse(String text, Path base) {
            return text;
        }

        @Override
        public String format(String value) {
            return value;
        }

        @Override
        public String label() {
            return "NAME";
        }
    }

    /** A path, or the name of something bundled. */
    record Place(String label) implements ValueType<Location> {
        @Override
        public Location parse(String text, Path base) {
            if (text.isBlank()) {
                throw new UsageException("is empty; it takes " + label);
            }
            try {
                Path path = base.resolve(text);
                // Unless a file has that very name, spaces around it are a slip, and backslashes are Windows's between
                // folders.
                return Files.exists(path)
                        ? new Location(text, path)
                        : new Location(text.strip(), base.resolve(text.strip().replace('\\', '/')));
            } catch (InvalidPathException e) {
                throw new UsageException("'" + text + "' is not a usable path: " + e.getReason());
            }
        }

        @Override
        public String format(Location value) {
            return value.text();
        }
    }
}
