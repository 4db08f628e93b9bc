package org.parallaxkit.internal.config;

import static org.parallaxkit.internal.config.ShaderSettings.BIAS;
import static org.parallaxkit.internal.config.ShaderSettings.MIDLEVEL;
import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.OFFSET_LIMITING;
import static org.parallaxkit.internal.config.ShaderSettings.SEARCH_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;

import java.util.List;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** Variants that take the same settings with the same defaults. */
public enum Family {
    FLAT,
    LIMITED_OFFSET,
    BIASED_OFFSET,
    MARCH,
    SEARCH,
    SECOND_MARCH,
    BAKED,
    PIXEL_STEPS;

    /** Whether the variants follow the ray, as opposed to guessing from one or two heights. */
    public boolean traces() {
        return this != FLAT && this != LIMITED_OFFSET && this != BIASED_OFFSET;
    }

    /** The settings that a user can change. */
    List<Setting<?>> tunable() {
        return switch (this) {
            case FLAT -> List.of();
            case LIMITED_OFFSET -> List.of(MIDLEVEL);
            case BIASED_OFFSET -> List.of(MIDLEVEL, BIAS, OFFSET_LIMITING);
            case BAKED -> List.of(ShaderSettings.ITERATIONS, MIDLEVEL, BIAS, OFFSET_LIMITING);
            case PIXEL_STEPS ->
                List.of(ShaderSettings.STEP_PIXELS, ShaderSettings.FULL_HEIGHTS, MIDLEVEL, BIAS, OFFSET_LIMITING);
            case MARCH -> List.of(STEPS, MIN_STEPS, MIDLEVEL, BIAS, OFFSET_LIMITING);
            case SEARCH, SECOND_MARCH -> List.of(STEPS, MIN_STEPS, SEARCH_STEPS, MIDLEVEL, BIAS, OFFSET_LIMITING);
        };
    }

    /** Where the family departs from the settings' own defaults. */
    Settings defaults() {
        return switch (this) {
            case FLAT, MARCH, SEARCH, BAKED, PIXEL_STEPS -> Settings.NONE;
            case LIMITED_OFFSET -> Settings.NONE.with(MIDLEVEL, 0.5).with(OFFSET_LIMITING, true);
            case BIASED_OFFSET -> Settings.NONE.with(MIDLEVEL, 0.5).with(BIAS, 0.42);
            case SECOND_MARCH -> Settings.NONE.with(SEARCH_STEPS, 10);
        };
    }
}
