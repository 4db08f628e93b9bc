package org.parallaxkit.internal.shader;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.parallaxkit.internal.setting.ValueType;

/** Numbers as source text that every language here reads as floating-point. */
public final class FloatLiterals {
    private FloatLiterals() {}

    public static String of(double number) {
        String digits = ValueType.plain(number);
        return digits.contains(".") ? digits : digits + ".0";
    }

    /** The numbers with a separator between them. */
    public static String of(List<Double> numbers, String separator) {
        return numbers.stream().map(FloatLiterals::of).collect(joining(separator));
    }
}
