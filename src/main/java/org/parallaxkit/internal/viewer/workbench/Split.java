package org.parallaxkit.internal.viewer.workbench;

import java.util.List;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.setting.Settings;

/** The comparison on the right of the divider: another variant with settings of its own, or the ground truth. */
final class Split {
    static final String OFF = "off";
    static final String TRUTH = "ground truth";

    private boolean on;

    /** The right side's variant and its settings; none for the ground truth. */
    private Settings technique = Settings.NONE;

    private double divider = 0.5;

    boolean isOn() {
        return on;
    }

    boolean isTruth() {
        return technique.equals(Settings.NONE);
    }

    Settings technique() {
        return technique;
    }

    void toggle() {
        on = !on;
    }

    void close() {
        on = false;
    }

    void compareWith(Settings other) {
        on = true;
        technique = other;
    }

    /** From 0 at the picture's left edge to 1 at its right. */
    double divider() {
        return divider;
    }

    void moveDivider(double share) {
        divider = Math.max(0.02, Math.min(0.98, share));
    }

    /** The right side's settings. For the truth they are those of exact or, on layers, of edge, which stands in while the CPU traces. */
    Settings right(Settings left) {
        Settings own = isTruth()
                ? ShaderSettings.effective(left)
                        .only(List.of(ShaderSettings.MIDLEVEL))
                        .with(
                                ShaderSettings.VARIANT,
                                left.get(LayerSettings.LAYERS).isEmpty() ? Technique.EXACT : Technique.EDGE)
                : technique;
        return own.over(PartSettings.changed(
                left.without(ShaderSettings.TECHNIQUE), part -> part.without(ShaderSettings.TECHNIQUE)));
    }

    @Override
    public String toString() {
        return !on ? OFF : isTruth() ? TRUTH : VariantSpec.format(technique);
    }
}
