package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import picocli.CommandLine.Option;

/** The flags that say how to measure. */
final class MeterFlags {
    private static final Setting<List<Double>> ANGLES =
            new Setting<>("angles", new ValueType.Numbers("FROM,TO", new ValueType.Real(0, 89)), null, "");

    @Option(names = "--size", paramLabel = "WxH", description = "The frame's size (default: 1280x720)")
    private Size size = Size.DEFAULT;

    @Option(
            names = "--tolerance",
            paramLabel = "N|Npx",
            description =
                    "How far from the truth a pixel may be before it is wrong: in height-map texels or, as 1px, in pixels on screen at this size (default: 1)")
    private @Nullable Tolerance tolerance;

    @Option(
            names = "--angles",
            paramLabel = "FROM,TO",
            description = "Measure at the ends and the middle of this range of pitch (default: 30, 60 and 75)")
    private @Nullable String angles;

    VariantMeter meter(OffscreenRenderer offscreen, Settings settings) {
        if (angles == null) {
            return new VariantMeter(
                    offscreen, Views.of(settings), size, Objects.requireNonNullElse(tolerance, Tolerance.ONE_TEXEL));
        }
        List<Double> ends = ANGLES.parse(angles, Path.of(""));
        List<Double> pitches = Stream.of(ends.get(0), (ends.get(0) + ends.get(1)) / 2, ends.get(1))
                .sorted()
                .distinct()
                .toList();
        return new VariantMeter(
                offscreen,
                Views.at(settings, pitches),
                size,
                Objects.requireNonNullElse(tolerance, Tolerance.ONE_TEXEL));
    }

    List<IgnoredSetting> ignoredIn(Settings settings) {
        return IgnoredSetting.among(
                settings, angles == null ? List.of() : List.of(ViewSettings.PITCH), "--angles gives the pitches");
    }

    boolean hasTolerance() {
        return tolerance != null;
    }
}
