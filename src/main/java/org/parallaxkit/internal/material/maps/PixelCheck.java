package org.parallaxkit.internal.material.maps;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MapSource;
import org.parallaxkit.internal.material.pixels.Likeness;
import org.parallaxkit.internal.material.pixels.NormalMap;
import org.parallaxkit.internal.material.pixels.Outline;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.setting.Settings;

/** Checks what a file's name says against its pixels. */
final class PixelCheck {
    private final Map<Role, DecodedMap> chosen;
    private final List<MapSource> set;
    private final Settings settings;

    /**
     * What a file holds in truth.
     *
     * @param reason follows "is" in a message; empty where nothing needs saying
     */
    record Correction(MapKind kind, Message reason) {}

    PixelCheck(Map<Role, DecodedMap> chosen, List<MapSource> set, Settings settings) {
        this.chosen = chosen;
        this.set = set;
        this.settings = settings;
    }

    Optional<Correction> of(DecodedMap map) {
        MapKind kind = map.kind();
        PixelSample pixels = new PixelSample(map.image());
        if (kind.namesAlpha() && !map.hasVaryingAlpha()) {
            return corrected(kind.fills(Role.ALBEDO) ? MapKind.ALBEDO : MapKind.NORMAL, Message.EMPTY);
        }
        if (kind.isPlainHeight()) {
            return map.source().channelOf(Role.HEIGHT) == PixelSample.ALPHA ? Optional.empty() : ofHeight(map, pixels);
        }
        if (kind.fills(Role.NORMAL)) {
            return ofNormal(map, pixels);
        }
        if (kind == MapKind.LETTER_E
                && pixels.share(pixel -> PixelSample.brightest(pixel) * pixel[PixelSample.ALPHA] < 0.05) < 0.3) {
            return corrected(
                    MapKind.UNUSED,
                    Message.of(
                            "named like a glow map but is nowhere dark, so it may be gloss or a mask; ",
                            MaterialSettings.mapOf(Role.EMISSION).advice(),
                            " takes it"));
        }
        if (kind == MapKind.LETTER_D
                && pixels.isColourless()
                && !chosen.containsKey(Role.HEIGHT)
                && set.stream().anyMatch(other -> other.kind() == MapKind.BARE)) {
            return corrected(
                    MapKind.DISPLACEMENT,
                    Message.of(
                            "grey, so it was taken as the displacement; ",
                            MaterialSettings.mapOf(Role.ALBEDO).advice(),
                            " takes it as the colour"));
        }
        boolean isPreview = kind == MapKind.BARE
                && Stream.of(Role.HEIGHT, Role.NORMAL)
                        .map(chosen::get)
                        .filter(Objects::nonNull)
                        .anyMatch(other -> Outline.isPreview(map.image(), other.image()));
        return isPreview
                ? corrected(
                        MapKind.UNUSED,
                        Message.of(
                                "a preview of the material, and not its colour; ",
                                MaterialSettings.mapOf(Role.ALBEDO).advice(),
                                " takes it all the same"))
                : Optional.empty();
    }

    private Optional<Correction> ofHeight(DecodedMap map, PixelSample pixels) {
        if (map.kind() == MapKind.LETTER_P && isPreview(map, pixels)) {
            return corrected(
                    MapKind.UNUSED,
                    Message.of(
                            "an editor's preview of the colour map, and so no height map; ",
                            MaterialSettings.mapOf(Role.HEIGHT).advice(),
                            " takes it all the same"));
        }
        if (map.kind() == MapKind.LETTER_D_HEIGHT && !pixels.isColourless() && !followsNormals(map)) {
            return corrected(
                    MapKind.UNUSED,
                    Message.of(
                            "named like a diffuse map and is not pure grey, so it is no height map; ",
                            MaterialSettings.mapOf(Role.HEIGHT).advice(),
                            " takes it all the same"));
        }
        if (pixels.isGrey() || pixels.varyingColours().size() < 2 || settings.has(MaterialSettings.HEIGHT_CHANNEL)) {
            return Optional.empty();
        }
        if (new NormalMap(map.image()).isPlausible()) {
            return corrected(
                    MapKind.LOCAL,
                    Message.of(
                            "a normal map despite its name; ",
                            MaterialSettings.mapOf(Role.HEIGHT).advice(),
                            " takes it as the height"));
        }
        return pixels.isTinted() || map.source().channel().isPresent() || settings.get(MaterialSettings.COLOUR_HEIGHT)
                ? Optional.empty()
                : corrected(
                        MapKind.UNUSED,
                        Message.of(
                                "a colour picture, and so no height map; ",
                                MaterialSettings.COLOUR_HEIGHT.advice(),
                                " takes it as one"));
    }

    /** A preview is a copy of the albedo, often smaller. Heights are pure grey or, if compression has tinted them, follow the normals. */
    private boolean isPreview(DecodedMap map, PixelSample pixels) {
        DecodedMap albedo = chosen.get(Role.ALBEDO);
        return (albedo != null && Likeness.isSamePicture(map.image(), albedo.image()))
                || (!pixels.isColourless() && !followsNormals(map));
    }

    private boolean followsNormals(DecodedMap map) {
        DecodedMap normal = chosen.get(Role.NORMAL);
        return normal != null
                && SlopeAgreement.of(new HeightField(map.channel(1, false), Wrap.REPEAT), new NormalMap(normal.image()))
                        .isClear();
    }

    private static Optional<Correction> ofNormal(DecodedMap map, PixelSample pixels) {
        if (pixels.varyingColours().isEmpty() && !pixels.isGrey()) {
            return Optional.empty();
        }
        if (pixels.isGrey() && !map.hasVaryingAlpha()) {
            return corrected(MapKind.BUMP, Message.of("grey, so it is a bump map and holds no normals"));
        }
        return new NormalMap(map.image()).isPlausible()
                ? Optional.empty()
                : corrected(
                        MapKind.UNUSED,
                        Message.of(
                                "no tangent-space normal map: its normals do not face outwards; ",
                                MaterialSettings.mapOf(Role.NORMAL).advice(),
                                " takes it all the same"));
    }

    private static Optional<Correction> corrected(MapKind kind, Message reason) {
        return Optional.of(new Correction(kind, reason));
    }
}
