package org.parallaxkit.internal.setting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.io.UsageException;

/**
 * One setting, declared once.
 *
 * @param name the flag without its dashes, and the key in a preset
 * @param fallback the default, or null where being unset has a meaning of its own
 */
public record Setting<T>(
        String name, ValueType<T> type, @Nullable T fallback, String help) {
    public static Setting<Double> number(String name, double min, double max, @Nullable Double fallback, String help) {
        return new Setting<>(name, new ValueType.Real(min, max), fallback, help);
    }

    public static Setting<Integer> whole(String name, int min, int max, int fallback, String help) {
        return new Setting<>(name, new ValueType.Whole(min, max), fallback, help);
    }

    public static Setting<Boolean> flag(String name, @Nullable Boolean fallback, String help) {
        return new Setting<>(name, new ValueType.Flag(), fallback, help);
    }

    public static <E extends Enum<E>> Setting<E> choice(
            String name, Class<E> choices, @Nullable E fallback, String help) {
        return new Setting<>(name, new ValueType.Choice<>(choices), fallback, help);
    }

    public static Setting<Location> location(String name, String label, String help) {
        return new Setting<>(name, new ValueType.Place(label), null, help);
    }

    /** Reads a value as it is typed; a relative path starts at {@code base}. */
    public T parse(String text, Path base) {
        try {
            return type.parse(type instanceof ValueType.Place ? text : text.strip(), base);
        } catch (UsageException e) {
            throw new UsageException(name + " " + e.getMessage());
        }
    }

    /** This setting, as a message names it. */
    public Advice advice() {
        return new Advice(this, "");
    }

    /** The same with the value to give it. */
    public Advice advice(T value) {
        return new Advice(this, type.format(value));
    }

    /** The help, then the values allowed and the default. */
    public String describe() {
        List<String> facts = new ArrayList<>();
        if (!type.range().isEmpty()) {
            facts.add(type.range());
        }
        if (fallback != null && !fallback.equals(false)) {
            facts.add("default " + type.format(fallback));
        }
        return facts.isEmpty() ? help : help + " (" + String.join("; ", facts) + ")";
    }

    /** Holds a value that a program gives to the same range as a typed one. */
    T checked(T value) {
        if (!(value instanceof Location || type instanceof ValueType.Structured)) {
            parse(type.format(value), Path.of(""));
        }
        return value;
    }

    /** Settings are looked up all the time, and their names tell them apart. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
