package org.parallaxkit.internal.viewer.workbench;

import static java.util.Objects.requireNonNull;
import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.VARIANT;
import static org.parallaxkit.internal.material.SurfaceSettings.STRENGTH;
import static org.parallaxkit.internal.scene.ViewSettings.DISTANCE;
import static org.parallaxkit.internal.scene.ViewSettings.LIGHT_DIR;
import static org.parallaxkit.internal.scene.ViewSettings.PITCH;
import static org.parallaxkit.internal.scene.ViewSettings.YAW;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.window.ValueSteps;

/** The viewer's settings, and what each key and drag does to them. Every change is reported as a line. */
final class Controls {
    private static final double STRENGTH_STEP = 0.01;
    private static final double ZOOM_STEP = 0.5;
    private static final double WHEEL_FACTOR = 0.9;
    private static final double NEAREST = 0.5;
    private static final double CLEARANCE = 0.2;
    private static final double STEEPEST = 88;
    private static final double DEGREES_PER_HEIGHT = 180;
    private static final List<Technique> VARIANTS = List.of(Technique.values());
    private static final List<Integer> STEP_COUNTS =
            List.of(1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 256, 512, 1024);

    private final Consumer<String> report;
    private Settings all;
    private @Nullable Assets assets;
    private double meshRadius;

    /** The meshes that the first view was last worked out for. */
    private List<Mesh> framed = List.of();

    /** The part of a model that changes go to; empty for all of them. */
    private String part = "";

    Controls(Settings settings, Consumer<String> report) {
        this.all = settings;
        this.report = report;
    }

    /** The settings of the whole, with each part's own. */
    Settings all() {
        return all;
    }

    /** The settings as the part that is being edited sees them, with all that its material fills in. */
    Settings settings() {
        return assets == null ? all : assets.focusedOn(part).settings(all);
    }

    String part() {
        return part;
    }

    void choosePart(String name) {
        part = name;
        report.accept("part " + (name.isEmpty() ? "all" : name));
    }

    /** Takes other settings for the whole, unless they cannot go together; then it reports why. */
    void replaceAll(Settings next) {
        newConflict(all, next).ifPresentOrElse(conflict -> report.accept(conflict.message()), () -> all = next);
    }

    /** Takes over how {@code next} differs from {@link #settings}, for the part that is being edited or for all. */
    void replace(Settings next) {
        replace(next, part);
    }

    /** The same, but never for all parts of a model at once. */
    void replaceForOnePart(Settings next) {
        replace(
                next,
                assets == null || assets.parts().size() == 1
                        ? ""
                        : assets.focusedOn(part).parts().get(0).name());
    }

    private void replace(Settings next, String target) {
        // The fewest steps are lowered to the most, because a preset with more would be refused.
        Settings usable = next.has(MIN_STEPS) && next.has(STEPS) && next.get(MIN_STEPS) > next.get(STEPS)
                ? next.with(MIN_STEPS, next.get(STEPS))
                : next;
        newConflict(settings(), usable).ifPresentOrElse(conflict -> report.accept(conflict.message()), () -> {
            Settings before = settings();
            Settings edited = Settings.NONE.changedAs(before, usable);
            // Heights that were stretched for an automatic strength stay so under the user's own.
            Settings changed = edited.has(STRENGTH) ? edited.over(before.only(SurfaceSettings.OF_DEPTH)) : edited;
            all = target.isEmpty()
                    ? Catalog.stack(changed, all)
                    : PartSettings.with(
                            changed.without(Catalog.OF_PART).over(all),
                            target,
                            changed.only(Catalog.OF_PART).over(PartSettings.own(all, target)));
        });
    }

    /** A conflict between a flag and the preset was there from the start, and must not block every other change. */
    private static Optional<Catalog.Conflict> newConflict(Settings before, Settings after) {
        return Catalog.unusableIn(after)
                .or(() -> Catalog.conflictIn(after)
                        .filter(conflict -> !Catalog.conflictIn(before).equals(Optional.of(conflict))));
    }

    /** Changes one setting, and reports it. */
    <T> void change(Setting<T> setting, T value) {
        Settings before = all;
        replace(settings().with(setting, value));
        if (!all.equals(before)) {
            report.accept(setting + " " + setting.type().format(value));
        }
    }

    /** Takes note of what is loaded: its defaults, its parts, and how near the camera may come. */
    void fit(Assets loaded) {
        assets = loaded;
        meshRadius = loaded.parts().stream()
                .mapToDouble(each -> each.mesh().radius())
                .max()
                .orElseThrow();
        part = loaded.parts().stream().anyMatch(each -> each.name().equals(part)) ? part : "";
    }

    /** Gives each new mesh its first view, unless a flag, a preset or the user has placed the camera. */
    void frame(double aspect) {
        List<Mesh> meshes =
                requireNonNull(assets).parts().stream().map(Assets.Part::mesh).toList();
        if (FirstView.SETTINGS.stream().noneMatch(all::isStated) && !(meshes.equals(framed) && all.has(DISTANCE))) {
            framed = meshes;
            all = FirstView.of(meshes, settings(), aspect).asDefaults().over(all);
        }
    }

    /** Returns whether the character is one of the controls. */
    boolean typed(int character) {
        switch (character) {
            case 'p' -> changeStrength(STRENGTH_STEP);
            case 'o' -> changeStrength(-STRENGTH_STEP);
            // = shares its key with + on many layouts, and saves holding Shift.
            case '+', '=' -> zoomTo(settings().get(DISTANCE) - ZOOM_STEP);
            case '-' -> zoomTo(settings().get(DISTANCE) + ZOOM_STEP);
            case 'v' -> {
                List<Technique> usable = Technique.usableWith(all);
                chooseVariant(usable.get((usable.indexOf(settings().get(VARIANT)) + 1) % usable.size()));
            }
            case '[' -> changeSteps(false);
            case ']' -> changeSteps(true);
            default -> {
                if (character < '0' || character > '9') {
                    return false;
                }
                // As on the keyboard, 0 comes after 9.
                chooseVariant(VARIANTS.get((character - '0' + 9) % 10));
            }
        }
        return true;
    }

    private void changeStrength(double by) {
        double strength = SurfaceSettings.STRENGTHS.clamp(
                round(settings().get(STRENGTH).orElse(SurfaceSettings.USUAL_STRENGTH) + by, 6));
        replace(settings().with(STRENGTH, OptionalDouble.of(strength)));
        report.accept("strength " + (strength == 0 ? "off" : decimals(strength, 2)));
    }

    void wheel(double clicks) {
        zoomTo(round(settings().get(DISTANCE) * Math.pow(WHEEL_FACTOR, clicks), 2));
    }

    private void zoomTo(double distance) {
        double outside = meshRadius
                        * settings().get(ViewSettings.MESH_SCALE).stream()
                                .mapToDouble(Math::abs)
                                .max()
                                .orElseThrow()
                + CLEARANCE;
        double nearest = Math.min(
                PixelRays.isQuad(settings()) ? NEAREST : round(outside, 1),
                settings().get(DISTANCE));
        report.accept("distance " + decimals(set(DISTANCE, Math.max(nearest, distance)), 1));
    }

    private void chooseVariant(Technique variant) {
        replace(settings().with(VARIANT, variant));
        report.accept("variant "
                + (Technique.usableWith(all).contains(variant)
                        ? variant
                        : settings().get(VARIANT)));
    }

    private void changeSteps(boolean up) {
        if (!ShaderSettings.tunable(settings().get(VARIANT)).contains(STEPS)) {
            report.accept(settings().get(VARIANT) + " takes no steps");
            return;
        }
        replace(settings().with(STEPS, ValueSteps.next(STEP_COUNTS, settings().get(STEPS), up)));
        report.accept("steps " + settings().get(STEPS));
    }

    /** Turns the camera by a drag, measured in window heights to the right and down. */
    void orbit(double right, double down) {
        double yaw = settings().get(YAW) - right * DEGREES_PER_HEIGHT;
        set(
                YAW,
                round(
                        PixelRays.isQuad(settings()) && !settings().get(ShaderSettings.TWO_SIDED)
                                ? withinSight(yaw)
                                : Math.IEEEremainder(yaw, 360),
                        1));
        set(PITCH, round(withinSight(settings().get(PITCH) + down * DEGREES_PER_HEIGHT), 1));
    }

    private static double withinSight(double angle) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, angle));
    }

    void reportOrbit() {
        report.accept("yaw " + settings().text(YAW) + " pitch " + settings().text(PITCH));
    }

    /** Rolls the light the way of a drag, as the camera sees it. */
    void moveLight(double right, double down) {
        List<Double> light = settings().get(light());
        Matrix4d view = Camera.of(settings()).view();
        Vector3d direction = view.transformDirection(new Vector3d(light.get(0), light.get(1), light.get(2)));
        direction
                .rotateY(Math.toRadians(right * DEGREES_PER_HEIGHT))
                .rotateX(Math.toRadians(down * DEGREES_PER_HEIGHT));
        aimLight(view.invertAffine().transformDirection(direction));
    }

    /** The setting that places the light in use. */
    Setting<List<Double>> light() {
        return settings().has(ViewSettings.LIGHT_POS) ? ViewSettings.LIGHT_POS : LIGHT_DIR;
    }

    /** Turns the light to a direction from the origin. A point light keeps its distance. */
    void aimLight(Vector3d direction) {
        List<Double> light = settings().get(light());
        double length = settings().has(ViewSettings.LIGHT_POS)
                ? Math.min(999, Vector3d.length(light.get(0), light.get(1), light.get(2)))
                : 1;
        direction.mul(length / Math.max(direction.length(), 1e-12));
        replace(settings().with(light(), List.of(round(direction.x, 4), round(direction.y, 4), round(direction.z, 4))));
    }

    void reportLight() {
        report.accept(light() + " " + settings().text(light()));
    }

    /** Rounds off the error of repeated adding, and stops at the setting's bounds. */
    private double set(Setting<Double> setting, double value) {
        double bounded = ((ValueType.Real) setting.type()).clamp(round(value, 6));
        replace(settings().with(setting, bounded));
        return bounded;
    }

    private static double round(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
    }

    private static String decimals(double value, int atLeast) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return exact.setScale(Math.max(atLeast, exact.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
