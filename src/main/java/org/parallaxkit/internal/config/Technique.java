package org.parallaxkit.internal.config;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** A way to find the visible point of a relief, and the GLSL that carries it out. Users know it as a variant. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
public enum Technique {
    NONE("none", "parallaxNone", Family.FLAT, "no shift: normal mapping alone"),
    OFFSET_LIMITING(
            "offset", "parallaxOffset", Family.LIMITED_OFFSET, "one read; the shift never exceeds the strength"),
    BIASED_OFFSET("offset", "parallaxOffset", Family.BIASED_OFFSET, "one read along a biased view vector"),
    ITERATED_OFFSET(
            "iterated-offset",
            "parallaxIteratedOffset",
            Family.LIMITED_OFFSET,
            "two reads: the offset, corrected once"),
    STEEP("raymarching", "parallaxRaymarching", Family.MARCH, "equal steps down to the first sample under the surface"),
    OCCLUSION(
            "raymarching",
            "parallaxRaymarching",
            Family.MARCH,
            "steep, then interpolation between the last two samples"),
    RELIEF("raymarching", "parallaxRaymarching", Family.SEARCH, "steep, then bisection inside the last step", 3, 7),
    SECANT("secant", "parallaxSecant", Family.SEARCH, "steep, then secant iterations inside the last step", 1, 2),
    CONTACT("contact", "parallaxContact", Family.SECOND_MARCH, "steep, then a finer march inside the last step", 6),
    CONE("cone", "parallaxCone", Family.BAKED, "skips the empty cones of a small baked map, then refines"),
    EXACT(
            "exact",
            "parallaxExact",
            Family.BAKED,
            "skips baked cones, and solves the ray against each cell that it lands in"),
    EDGE(
            "edge",
            "parallaxEdge",
            Family.BAKED,
            "skips baked cones, then reads the height at each line of the texel grid"),
    ENVELOPE(
            "envelope",
            "parallaxEnvelope",
            Family.PIXEL_STEPS,
            "skips the space over baked envelopes, then steps by about a pixel");

    private final String file;
    private final String function;
    private final Family family;
    private final String summary;
    private final List<Integer> searchStepsToTune;

    Technique(String file, String function, Family family, String summary, Integer... searchStepsToTune) {
        this.file = file;
        this.function = function;
        this.family = family;
        this.summary = summary;
        this.searchStepsToTune = List.of(searchStepsToTune);
    }

    /** The techniques that can draw what the settings name. */
    public static List<Technique> usableWith(Settings settings) {
        return Arrays.stream(values())
                .filter(technique -> settings.get(LayerSettings.LAYERS).isEmpty() || technique.tracesLayers())
                .filter(technique -> !settings.get(ShaderSettings.NO_REPEAT) || !technique.walksTexelGrid())
                .toList();
    }

    /** Its file within the template. */
    public String file() {
        return "techniques/" + file + ".glsl";
    }

    /** The function in that file that finds the hit. */
    public String function() {
        return function;
    }

    public Family family() {
        return family;
    }

    /** One line on how it works. */
    public String summary() {
        return summary;
    }

    /** For a refinement of the march, the numbers of search steps that {@code tune} tries. */
    public List<Integer> searchStepsToTune() {
        return searchStepsToTune;
    }

    /** The kind of baked map that it reads, which has the technique's own name. */
    public Optional<BakeKind> bakedMap() {
        return Arrays.stream(BakeKind.values())
                .filter(kind -> kind.name().equals(name()))
                .findFirst();
    }

    /** Whether it can trace a weighted sum of layers. The atlases of cone and exact cannot be summed. */
    public boolean tracesLayers() {
        return this != CONE && this != EXACT;
    }

    /** Whether it follows the lines of one grid of texels, so that it cannot sum maps that are shifted or scaled against each other. */
    public boolean walksTexelGrid() {
        return family == Family.BAKED;
    }

    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
