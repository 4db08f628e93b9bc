package org.parallaxkit.internal.setting;

import org.parallaxkit.internal.io.Message;

/**
 * A setting that a message tells the user to change.
 *
 * @param value the value to give it, as it would be typed; empty if that is up to the user, or if a flag is to be turned on
 */
public record Advice(Setting<?> setting, String value) implements Message.Part {
    /** Returns the flag as it would be typed. */
    @Override
    public String toString() {
        return "--" + setting.name()
                + (value.isEmpty() ? "" : (setting.type() instanceof ValueType.Flag ? "=" : " ") + value);
    }
}
