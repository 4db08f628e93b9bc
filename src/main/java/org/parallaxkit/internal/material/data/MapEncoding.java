package org.parallaxkit.internal.material.data;

import java.util.Optional;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;

/**
 * How a material's files hold its heights and its normals.
 *
 * @param heightDerived whether the heights were worked out from the normals
 * @param slopes how the normal map agrees with the heights; empty without a normal map
 */
public record MapEncoding(
        HeightChannel heightChannel,
        boolean heightInverted,
        boolean heightDerived,
        NormalConvention normalConvention,
        Optional<SlopeAgreement> slopes,
        Packing packing) {}
