package org.parallaxkit.internal.material.maps;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.pixels.HeightPolarity;
import org.parallaxkit.internal.material.pixels.NormalMap;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.setting.Settings;

/**
 * Which way up a material's height and normal maps are read.
 *
 * @param signX what the normal map's x is multiplied by to fit the final heights
 * @param signY the same for y
 */
public record Orientation(boolean heightInverted, NormalConvention convention, int signX, int signY) {
    /** With no normal map there is no evidence, only flags. */
    static Orientation unmeasured(Settings settings) {
        return new Orientation(
                settings.find(MaterialSettings.INVERT_HEIGHT).orElse(false), NormalConvention.OPENGL, 1, 1);
    }

    /** Flags decide first, then an engine's material, then clear evidence, then the file's name. Weak evidence counts where the name agrees with it, and otherwise only warns. */
    static Orientation decide(
            SlopeAgreement slopes,
            Supplier<HeightPolarity> polarity,
            DecodedMap height,
            DecodedMap normal,
            Settings settings,
            Remarks remarks) {
        Optional<Boolean> invert = settings.find(MaterialSettings.INVERT_HEIGHT);
        Optional<Boolean> flipGiven = settings.find(MaterialSettings.FLIP_NORMAL_X);
        boolean redIsClear = Math.abs(slopes.red()) >= SlopeAgreement.CLEAR;
        String against = String.format(
                Locale.ROOT,
                "the normal map's red runs against the slopes of %s (r = %.2f)",
                height.name(),
                slopes.red());

        // Either the heights are depths or the normals' red points left, and the normal map cannot tell which.
        boolean flipX = flipGiven.orElseGet(() -> redIsClear
                && slopes.red() < 0
                && invert.map(asked -> !asked).orElseGet(() -> isWhiteHigh(polarity.get(), height.kind())));
        if (flipX && flipGiven.isEmpty()) {
            remarks.note(Message.of(
                    against + "; " + (invert.isEmpty() ? "the heights look right, so " : "")
                            + "assumed that its x is flipped; ",
                    MaterialSettings.FLIP_NORMAL_X.advice(false),
                    " leaves it",
                    invert.isEmpty()
                            ? Message.of(
                                    " and inverts the heights instead, as does ",
                                    MaterialSettings.INVERT_HEIGHT.advice())
                            : ""));
        }
        double red = flipX ? -slopes.red() : slopes.red();
        boolean isDepth = redIsClear
                ? red < 0
                : invert.map(asked -> asked && red <= 0)
                        .orElse(height.kind() == MapKind.DEPTH && red < -SlopeAgreement.NOISE);
        if (invert.isEmpty() && isDepth) {
            remarks.note(Message.of(
                    against + "; assumed a depth map and inverted it; ",
                    MaterialSettings.INVERT_HEIGHT.advice(false),
                    " or ",
                    MaterialSettings.FLIP_NORMAL_X.advice(),
                    " says otherwise"));
        } else if (invert.isEmpty() && red < -SlopeAgreement.NOISE) {
            remarks.warn(Message.of(
                    against + ", but only weakly; if the relief looks inside out, use ",
                    MaterialSettings.INVERT_HEIGHT.advice(),
                    " or ",
                    MaterialSettings.FLIP_NORMAL_X.advice()));
        }
        boolean inverted = invert.orElse(isDepth);

        double green = isDepth ? -slopes.green() : slopes.green();
        NormalConvention convention = settings.find(MaterialSettings.NORMAL_CONVENTION)
                .orElseGet(() -> conventionOf(normal, green, redIsClear, remarks));
        warnOfContradictions(slopes, inverted != flipX, convention, height, normal, settings, remarks);
        // A true height map that a flag inverts is concave relief, and its normals turn with it. An engine leaves them.
        int concave = inverted && !isDepth && !settings.isDefaulted(MaterialSettings.INVERT_HEIGHT) ? -1 : 1;
        return new Orientation(
                inverted,
                convention,
                flipX ? -concave : concave,
                convention == NormalConvention.DIRECTX ? -concave : concave);
    }

    /** What a material declares is shown as it is, so clear evidence against it is only told. */
    private static void warnOfContradictions(
            SlopeAgreement slopes,
            boolean expectsOpposedRed,
            NormalConvention convention,
            DecodedMap height,
            DecodedMap normal,
            Settings settings,
            Remarks remarks) {
        if (settings.isDefaulted(MaterialSettings.INVERT_HEIGHT)
                && Math.abs(slopes.red()) >= SlopeAgreement.CLEAR
                && (slopes.red() < 0) != expectsOpposedRed) {
            boolean inverted = settings.get(MaterialSettings.INVERT_HEIGHT);
            remarks.warn(Message.of(
                    "the material reads white in " + height.name() + " as " + (inverted ? "lowest" : "highest")
                            + ", and its normal map says the opposite; it is shown as in the engine; if the relief looks inside out, use ",
                    MaterialSettings.INVERT_HEIGHT.advice(!inverted)));
        }
        boolean isFlipped = settings.find(MaterialSettings.FLIP_NORMAL_X).orElse(false);
        if (slopes.isClear() && settings.isDefaulted(MaterialSettings.NORMAL_CONVENTION)) {
            warnOfGreen(normal, convention, (slopes.red() * slopes.green() < 0) != isFlipped, remarks);
        }
    }

    private static void warnOfGreen(
            DecodedMap normal, NormalConvention declared, boolean seemsDirectX, Remarks remarks) {
        if (seemsDirectX != (declared == NormalConvention.DIRECTX)) {
            remarks.warn(Message.of(
                    normal.name() + " seems to be " + (seemsDirectX ? "DirectX" : "OpenGL")
                            + "-style, but the material reads it the other way; it is shown as in the engine; if bumps are lit from below, use ",
                    MaterialSettings.NORMAL_CONVENTION.advice(
                            seemsDirectX ? NormalConvention.DIRECTX : NormalConvention.OPENGL)));
        }
    }

    /** With no sign either way the file is a depth map, because those are more common than reversed reds. */
    private static boolean isWhiteHigh(HeightPolarity polarity, MapKind named) {
        return polarity.sum() > (named == MapKind.DEPTH ? 1.2 : 0.1);
    }

    private static NormalConvention conventionOf(DecodedMap normal, double green, boolean redIsClear, Remarks remarks) {
        boolean namedDirectX = normal.kind() == MapKind.NORMAL_DX;
        String measured = String.format(Locale.ROOT, " (its green correlates at %.2f with the height's slopes)", green);
        if (redIsClear && Math.abs(green) >= SlopeAgreement.CLEAR) {
            if (green < 0) {
                remarks.note(Message.of(
                        normal.name() + " is DirectX-style" + measured + "; flipped its green; ",
                        MaterialSettings.NORMAL_CONVENTION.advice(NormalConvention.OPENGL),
                        " leaves it"));
            } else if (namedDirectX) {
                remarks.note(Message.of(
                        normal.name() + " is OpenGL-style despite its name" + measured + "; ",
                        MaterialSettings.NORMAL_CONVENTION.advice(NormalConvention.DIRECTX),
                        " flips its green"));
            }
            return green < 0 ? NormalConvention.DIRECTX : NormalConvention.OPENGL;
        }
        if (conventionWithoutHeights(normal, Settings.NONE, remarks) == NormalConvention.DIRECTX) {
            return NormalConvention.DIRECTX;
        }
        if (green < -SlopeAgreement.NOISE) {
            warnOfWeakGreen(normal, measured, remarks);
        }
        return NormalConvention.OPENGL;
    }

    private static void warnOfWeakGreen(DecodedMap normal, String evidence, Remarks remarks) {
        remarks.warn(Message.of(
                normal.name() + " may be DirectX-style" + evidence + "; if bumps are lit from below, use ",
                MaterialSettings.NORMAL_CONVENTION.advice(NormalConvention.DIRECTX)));
    }

    /** The flag or the material decides, then whether the normals fit any surface with their green up or down, then the name. */
    static NormalConvention conventionWithoutHeights(DecodedMap normal, Settings settings, Remarks remarks) {
        if (settings.isStated(MaterialSettings.NORMAL_CONVENTION)) {
            return settings.get(MaterialSettings.NORMAL_CONVENTION);
        }
        double consistency = new NormalMap(normal.image()).consistency();
        boolean isClear = Math.abs(consistency) >= SlopeAgreement.CLEAR;
        if (settings.has(MaterialSettings.NORMAL_CONVENTION)) {
            NormalConvention declared = settings.get(MaterialSettings.NORMAL_CONVENTION);
            if (isClear) {
                warnOfGreen(
                        normal,
                        declared,
                        (consistency < 0)
                                != settings.find(MaterialSettings.FLIP_NORMAL_X).orElse(false),
                        remarks);
            }
            return declared;
        }
        if (isClear ? consistency > 0 : normal.kind() != MapKind.NORMAL_DX) {
            if (consistency < -1.5 * SlopeAgreement.NOISE) {
                warnOfWeakGreen(normal, " by its slopes", remarks);
            }
            return NormalConvention.OPENGL;
        }
        remarks.note(Message.of(
                normal.name() + " is DirectX-style by its " + (isClear ? "slopes" : "name") + "; flipped its green; ",
                MaterialSettings.NORMAL_CONVENTION.advice(NormalConvention.OPENGL),
                " leaves it"));
        return NormalConvention.DIRECTX;
    }
}
