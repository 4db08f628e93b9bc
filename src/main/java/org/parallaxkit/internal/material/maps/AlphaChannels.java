package org.parallaxkit.internal.material.maps;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.pixels.NormalMap;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** Works out what the alphas of the albedo and the normal map hold, and gives each the role that it fills. */
public final class AlphaChannels {
    private static final int ALPHA = PixelSample.ALPHA;

    private final Map<Role, DecodedMap> maps;
    private final Settings settings;
    private final Remarks remarks;
    private final boolean isDescribed;

    private AlphaChannels(Map<Role, DecodedMap> maps, Settings settings, Remarks remarks, boolean isDescribed) {
        this.isDescribed = isDescribed;
        this.maps = maps;
        this.settings = settings;
        this.remarks = remarks;
    }

    /** In a described material, whose slots give the normal map no alpha, that is the height only if it plainly follows the normals. */
    public static void assign(Map<Role, DecodedMap> maps, Settings settings, Remarks remarks, boolean isDescribed) {
        AlphaChannels alphas = new AlphaChannels(maps, settings, remarks, isDescribed);
        Optional<DecodedMap> normal = Optional.ofNullable(maps.get(Role.NORMAL))
                .filter(map -> map.image().channels() == 4);
        Optional<DecodedMap> albedo = Optional.ofNullable(maps.get(Role.ALBEDO))
                .filter(map -> map.image().hasAlpha());
        // The user's word on the albedo's alpha comes before any guess at the normal map's.
        albedo.filter(map -> settings.has(MaterialSettings.ALBEDO_ALPHA)).ifPresent(alphas::assignAsTold);
        normal.ifPresent(alphas::assignNormal);
        albedo.filter(map -> !settings.has(MaterialSettings.ALBEDO_ALPHA)).ifPresent(alphas::assignAlbedo);
    }

    private boolean lacks(Role role) {
        return !maps.containsKey(role) && !MaterialSettings.declines(settings, role);
    }

    private boolean heightIsAskedFor() {
        return lacks(Role.HEIGHT)
                && settings.find(MaterialSettings.HEIGHT_CHANNEL).equals(Optional.of(HeightChannel.A));
    }

    /** A user who asks for derived heights wants no guess at an alpha in their place. */
    private boolean needsHeight() {
        return lacks(Role.HEIGHT) && !(settings.get(MaterialSettings.DERIVE_HEIGHT) && maps.containsKey(Role.NORMAL));
    }

    private void assignNormal(DecodedMap normal) {
        boolean isFree = !normal.kind().namesAlpha()
                && !MapKind.of(normal.name()).namesAlpha()
                && normal.hasVaryingAlpha()
                && !new NormalMap(normal.image()).hasXInAlpha();
        if (!heightIsAskedFor() && !(needsHeight() && isFree)) {
            return;
        }
        double agreement = agreement(normal).orElseThrow();
        if (isDescribed && !heightIsAskedFor() && agreement < SlopeAgreement.CLEAR) {
            remarks.note(Message.of(
                    "the alpha of " + normal.name() + " does not follow its normals, and is left unused; ",
                    MaterialSettings.HEIGHT_CHANNEL.advice(HeightChannel.A),
                    " takes it as the height"));
            return;
        }
        if (!heightIsAskedFor()
                && agreement < SlopeAgreement.CLEAR
                && new PixelSample(normal.image()).share(pixel -> pixel[ALPHA] < 0.02 || pixel[ALPHA] > 0.98) > 0.9) {
            remarks.note(Message.of(
                    "the alpha of " + normal.name() + " is a mask, and is left unused; ",
                    MaterialSettings.HEIGHT_CHANNEL.advice(HeightChannel.A),
                    " takes it as the height"));
            return;
        }
        maps.put(Role.HEIGHT, normal.as(MapKind.NORMAL_HEIGHT));
        remarks.note(Message.of(
                "took the height from the alpha of " + normal.name() + "; ",
                MaterialSettings.mapOf(Role.HEIGHT).advice(),
                " chooses another"));
        if (agreement < SlopeAgreement.NOISE) {
            remarks.warn(Message.of(
                    "the alpha of " + normal.name()
                            + " does not follow its normals, so it may be gloss; if the relief looks wrong, use ",
                    MaterialSettings.DERIVE_HEIGHT.advice()));
        }
    }

    /** How far the slopes of a map's alpha go with the normals, from 0 to 1; empty without a normal map. */
    private Optional<Double> agreement(DecodedMap carrier) {
        return Optional.ofNullable(maps.get(Role.NORMAL))
                .map(normal -> SlopeAgreement.of(
                        new HeightField(carrier.channel(ALPHA, false), Wrap.REPEAT), new NormalMap(normal.image())))
                .map(slopes -> (Math.abs(slopes.red()) + Math.abs(slopes.green())) / 2);
    }

    private void assignAsTold(DecodedMap albedo) {
        maps.entrySet()
                .removeIf(map ->
                        map.getKey() != Role.ALBEDO && map.getValue().source().equals(albedo.source()));
        take(albedo, settings.get(MaterialSettings.ALBEDO_ALPHA));
    }

    private void assignAlbedo(DecodedMap albedo) {
        if (!albedo.hasVaryingAlpha() && !heightIsAskedFor()) {
            return;
        }
        AlbedoAlpha content = albedo.kind().namesAlpha() ? byName(albedo) : guess(albedo);
        take(albedo, content);
        String outcome = switch (content) {
            case OPACITY -> "is taken as a cutout";
            case HEIGHT, GLOSS, ROUGHNESS -> "is taken as the " + ValueType.nameOf(content);
            case NONE ->
                albedo.kind() == MapKind.ALBEDO_SPECULAR
                        ? "is specular by its name, and is left unused"
                        : "is left unused";
        };
        remarks.note(Message.of(
                "the alpha of " + albedo.name() + " " + outcome + "; ",
                MaterialSettings.ALBEDO_ALPHA.advice(),
                " says otherwise"));
    }

    private AlbedoAlpha byName(DecodedMap albedo) {
        Stream<AlbedoAlpha> contents = Stream.of(AlbedoAlpha.values());
        return contents.filter(content -> kindOf(content) == albedo.kind()
                        && maps.values().stream().filter(albedo::equals).count() > 1)
                .findFirst()
                .orElse(AlbedoAlpha.NONE);
    }

    /** A cutout is mostly clear or solid. Any other alpha is a height where one is missing and the normals do not object. */
    private AlbedoAlpha guess(DecodedMap albedo) {
        PixelSample pixels = new PixelSample(albedo.image());
        double clear = pixels.share(pixel -> pixel[ALPHA] < 0.02);
        double solid = pixels.share(pixel -> pixel[ALPHA] > 0.98);
        double between = 1 - clear - solid;
        Optional<Double> agreement = agreement(albedo);
        boolean followsNormals = between > 0.15
                && agreement.filter(slopes -> slopes >= SlopeAgreement.CLEAR).isPresent();
        if (heightIsAskedFor()) {
            return AlbedoAlpha.HEIGHT;
        }
        if (between <= 0.15 || (!followsNormals && between < 0.5 && clear > 0.03)) {
            return lacks(Role.OPACITY) ? AlbedoAlpha.OPACITY : AlbedoAlpha.NONE;
        }
        boolean normalsObject =
                agreement.filter(slopes -> slopes < 2 * SlopeAgreement.NOISE).isPresent();
        if (needsHeight() && !normalsObject) {
            return AlbedoAlpha.HEIGHT;
        }
        return lacks(Role.ROUGHNESS) && !followsNormals ? AlbedoAlpha.GLOSS : AlbedoAlpha.NONE;
    }

    private void take(DecodedMap albedo, AlbedoAlpha content) {
        MapKind kind = kindOf(content);
        Arrays.stream(Role.values())
                .filter(role -> kind.channelOf(role) >= 0)
                .forEach(role -> maps.put(role, albedo.as(kind)));
    }

    private static MapKind kindOf(AlbedoAlpha content) {
        return switch (content) {
            case OPACITY -> MapKind.ALBEDO_OPACITY;
            case HEIGHT -> MapKind.ALBEDO_HEIGHT;
            case GLOSS -> MapKind.ALBEDO_SMOOTHNESS;
            case ROUGHNESS -> MapKind.ALBEDO_ROUGHNESS;
            case NONE -> MapKind.ALBEDO;
        };
    }
}
