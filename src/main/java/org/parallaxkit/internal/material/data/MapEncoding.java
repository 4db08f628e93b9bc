package org.parallaxkit.internal.material.data;

import java.util.Optional;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.material.pixels.ValueRange;

/**
 * How a material's files hold its heights and its normals.
 *
 * @param heightDerived whether the heights were worked out from the normals
 * @param slopes how the normal map agrees with the heights before any {@code stretch}; empty without a normal map
 * @param stretch empty unless the heights were stretched for an automatic strength
 */
public record MapEncoding(
        HeightChannel heightChannel,
        boolean heightInverted,
        boolean heightDerived,
        NormalConvention normalConvention,
        boolean normalXFlipped,
        Optional<SlopeAgreement> slopes,
        Packing packing,
        Optional<Stretch> stretch) {

    /** The heights as they were before they were stretched from black to white, and their range then. */
    public record Stretch(HeightField before, ValueRange range) {}

    /** How the normal map agrees with the heights that are drawn. */
    public Optional<SlopeAgreement> slopesAsDrawn() {
        double span = stretch.map(done -> (double) done.range().span()).orElse(1.0);
        return slopes.map(found -> new SlopeAgreement(found.red(), found.green(), found.strength() * span));
    }
}
