package org.parallaxkit.internal.material.maps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.pixels.HeightIntegrator;
import org.parallaxkit.internal.material.pixels.HeightPolarity;
import org.parallaxkit.internal.material.pixels.Heights;
import org.parallaxkit.internal.material.pixels.NormalMap;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.setting.Settings;

/**
 * A material's heights and normals, brought into the program's convention.
 *
 * @param slopes how the two agreed as they were stored; empty without a normal map
 */
public record HeightsAndNormals(
        HeightField heights,
        Optional<Image> normals,
        HeightChannel channel,
        Orientation orientation,
        Optional<SlopeAgreement> slopes) {
    private static final int FLAT_SIDE = 64;

    /** From a height map, and the set's other maps. */
    public static HeightsAndNormals of(
            DecodedMap height, Map<Role, DecodedMap> others, Settings settings, Remarks remarks) {
        Optional<DecodedMap> normal = Optional.ofNullable(others.get(Role.NORMAL));
        HeightChannel channel = settings.find(MaterialSettings.HEIGHT_CHANNEL).orElseGet(() -> channelOf(height));
        HeightField stored = Heights.of(
                height.image(), channel.index(), height.source().file().name(), settings, remarks);
        Optional<NormalMap> normals = normal.map(map -> new NormalMap(map.image()));
        normals.filter(NormalMap::isGammaEncoded)
                .ifPresent(map ->
                        remarks.note(normal.orElseThrow().name() + " was saved through the sRGB curve; undid that"));
        Optional<SlopeAgreement> slopes = normals.map(map -> SlopeAgreement.of(stored, map));
        Orientation orientation = slopes.map(found -> Orientation.decide(
                        found, () -> polarityOf(stored, others), height, normal.orElseThrow(), settings, remarks))
                .orElseGet(() -> Orientation.unmeasured(settings));
        if (height.kind() == MapKind.DEPTH
                && !settings.has(MaterialSettings.INVERT_HEIGHT)
                && slopes.filter(found -> Math.abs(found.red()) > SlopeAgreement.NOISE)
                        .isEmpty()) {
            remarks.warn(Message.of(
                    height.name() + " is named like a depth map; if white is its lowest, use ",
                    MaterialSettings.INVERT_HEIGHT.advice()));
        }
        return new HeightsAndNormals(
                orientation.heightInverted() ? stored.inverted() : stored,
                normals.map(map -> map.toImage(orientation.signX(), orientation.signY())),
                channel,
                orientation,
                slopes);
    }

    private static HeightPolarity polarityOf(HeightField stored, Map<Role, DecodedMap> others) {
        return HeightPolarity.of(
                stored.image(),
                Optional.ofNullable(others.get(Role.OCCLUSION))
                        .map(map -> map.channel(map.source().channelOf(Role.OCCLUSION), false)),
                Optional.ofNullable(others.get(Role.ALBEDO)).map(DecodedMap::image));
    }

    /** The channel that the name gives, unless the picture is grey, or only another channel holds anything. */
    private static HeightChannel channelOf(DecodedMap height) {
        HeightChannel named = HeightChannel.at(height.source().channelOf(Role.HEIGHT));
        if (named == HeightChannel.A && height.image().hasAlpha()) {
            return named;
        }
        List<Integer> varying = new PixelSample(height.image()).varyingColours();
        if (height.kind().isPlainHeight()
                && height.image().hasAlpha()
                && varying.isEmpty()
                && height.hasVaryingAlpha()) {
            return HeightChannel.A;
        }
        return height.image().isGrey() || named == HeightChannel.A
                ? HeightChannel.R
                : height.kind().isPlainHeight() && height.source().channel().isEmpty() && varying.size() == 1
                        ? HeightChannel.at(varying.get(0))
                        : named;
    }

    /** From the normals alone. */
    public static HeightsAndNormals derived(DecodedMap normal, Settings settings, Remarks remarks) {
        NormalMap normals = new NormalMap(normal.image());
        NormalConvention convention = Orientation.conventionWithoutHeights(normal, settings, remarks);
        boolean flipX = settings.find(MaterialSettings.FLIP_NORMAL_X).orElse(false);
        Wrapping wrap = settings.get(MaterialSettings.WRAP);
        Image heights = HeightIntegrator.integrate(
                normals,
                flipX ? -1 : 1,
                convention == NormalConvention.DIRECTX ? -1 : 1,
                wrap.repeatsU() && !Tiling.hasSeam(normal.image(), true),
                wrap.repeatsV() && !Tiling.hasSeam(normal.image(), false));
        remarks.note("derived the height from " + normal.name());
        return of(
                new DecodedMap(normal.source().as(MapKind.HEIGHT), heights),
                Map.of(Role.NORMAL, normal),
                settings.without(List.of(MaterialSettings.HEIGHT_CHANNEL))
                        .with(MaterialSettings.NORMAL_CONVENTION, convention)
                        .with(MaterialSettings.FLIP_NORMAL_X, flipX),
                remarks);
    }

    /** No relief at all, in the proportions of {@code like}. */
    public static HeightsAndNormals flat(
            Optional<DecodedMap> like, Optional<DecodedMap> normal, Settings settings, Remarks remarks) {
        Image shape = like.map(DecodedMap::image).orElseGet(() -> new Image(1, 1, 1, SampleType.BYTE));
        double scale = (double) FLAT_SIDE / Math.max(shape.width(), shape.height());
        Image white = Image.of(
                (int) Math.ceil(shape.width() * scale),
                (int) Math.ceil(shape.height() * scale),
                1,
                SampleType.SHORT,
                (x, y, unused) -> 1);
        NormalConvention convention = normal.map(map -> Orientation.conventionWithoutHeights(map, settings, remarks))
                .orElse(NormalConvention.OPENGL);
        Orientation orientation =
                new Orientation(false, convention, 1, convention == NormalConvention.DIRECTX ? -1 : 1);
        return new HeightsAndNormals(
                new HeightField(white, settings.get(MaterialSettings.WRAP), Filter.LINEAR),
                normal.map(map -> new NormalMap(map.image()).toImage(1, orientation.signY())),
                HeightChannel.R,
                orientation,
                Optional.empty());
    }
}
