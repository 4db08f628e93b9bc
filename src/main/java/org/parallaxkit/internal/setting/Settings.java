package org.parallaxkit.internal.setting;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable set of values, each within its setting's range. Layers of them stack with {@link #over}. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<Setting<?>, Object> values;

    /** The settings whose values the program filled in, and the user did not state. */
    private final Set<Setting<?>> implied;

    /** Takes the map over. Each value must have come from its own setting. */
    Settings(Map<Setting<?>, Object> values) {
        this(values, Set.of());
    }

    private Settings(Map<Setting<?>, Object> values, Set<Setting<?>> implied) {
        this.values = values;
        this.implied = implied;
    }

    /** The same values as defaults, so that nobody is warned if one of them has no effect. */
    public Settings asDefaults() {
        return new Settings(values, given());
    }

    /** Whether the user gave the setting a value, in a flag, a preset or a call. */
    public boolean isStated(Setting<?> setting) {
        return has(setting) && !implied.contains(setting);
    }

    /** The value that was given, not counting the default. */
    @SuppressWarnings("unchecked") // Each setting is paired with a value of its own type.
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting));
    }

    /** The value, or the default of a setting that has one. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseGet(() -> requireNonNull(setting.fallback(), setting.name()));
    }

    /** The settings that have a value. */
    public Set<Setting<?>> given() {
        return Set.copyOf(values.keySet());
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    /** The value or default as it would be typed. */
    public <T> String text(Setting<T> setting) {
        return setting.type().format(get(setting));
    }

    public <T> Settings with(Setting<T> setting, T value) {
        return new Settings(Map.of(setting, setting.checked(value))).over(this);
    }

    public <T> Settings withParsed(Setting<T> setting, String text, Path base) {
        return with(setting, setting.parse(text, base));
    }

    /** These values, and those of {@code lower} where there is none here. */
    public Settings over(Settings lower) {
        Map<Setting<?>, Object> merged = new HashMap<>(lower.values);
        merged.putAll(values);
        Set<Setting<?>> stillImplied = new HashSet<>(lower.implied);
        stillImplied.removeAll(values.keySet());
        implied.stream().filter(this::has).forEach(stillImplied::add);
        return new Settings(merged, stillImplied);
    }

    public Settings only(Collection<Setting<?>> settings) {
        Map<Setting<?>, Object> kept = new HashMap<>(values);
        kept.keySet().retainAll(settings);
        return new Settings(kept, implied);
    }

    public Settings without(Collection<Setting<?>> settings) {
        Map<Setting<?>, Object> kept = new HashMap<>(values);
        settings.forEach(kept::remove);
        return new Settings(kept, implied);
    }

    /** These values, changed in the way that {@code before} was changed into {@code after}. */
    public Settings changedAs(Settings before, Settings after) {
        Map<Setting<?>, Object> changed = new HashMap<>(after.values);
        changed.entrySet().removeIf(entry -> entry.getValue().equals(before.values.get(entry.getKey())));
        return new Settings(changed, after.implied)
                .over(without(before.without(after.given()).given()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }

    /** Whether a setting has a value that the user did not state, such as one from an engine's material. */
    public boolean isDefaulted(Setting<?> setting) {
        return has(setting) && !isStated(setting);
    }
}
