package org.parallaxkit.internal.material.load;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.HeightAdvice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.maps.AlphaChannels;
import org.parallaxkit.internal.material.maps.DecodedMap;
import org.parallaxkit.internal.material.maps.HeightsAndNormals;
import org.parallaxkit.internal.material.maps.LabPbr;
import org.parallaxkit.internal.material.maps.MapSelection;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.mesh.MapLayout;
import org.parallaxkit.internal.setting.Settings;

/** Decodes the files of a material, and settles which of them holds each map and how the heights and the normals are read. */
final class MapDecoder {
    private final Candidates candidates;
    private final Settings given;
    private final Remarks remarks;
    private final boolean isPartOfModel;
    private final boolean mayBeFlat;
    private final MapSelection selection;

    /**
     * The maps of a material as its files hold them.
     *
     * @param isHeightDerived whether the heights were worked out from the normal map
     */
    record Decoded(Map<Role, DecodedMap> maps, HeightsAndNormals relief, boolean isLabPbr, boolean isHeightDerived) {
        boolean hasHeights() {
            return maps.containsKey(Role.HEIGHT);
        }
    }

    MapDecoder(
            Candidates candidates,
            MapSelection selection,
            Settings given,
            Remarks remarks,
            boolean isPartOfModel,
            boolean mayBeFlat) {
        this.candidates = candidates;
        this.selection = selection;
        this.given = given;
        this.remarks = remarks;
        this.isPartOfModel = isPartOfModel;
        this.mayBeFlat = mayBeFlat;
    }

    /** Decodes the maps, and brings them into a model's layout if there is one. */
    Decoded decode(Optional<MapLayout> layout) {
        Map<Role, DecodedMap> named = selection.byName();
        Packing packing = given.get(MaterialSettings.PACKING);
        boolean isLabPbr = packing == Packing.LABPBR
                || (packing == Packing.AUTO && LabPbr.isDetected(named, () -> selection.firstOf(MapKind.LETTER_S)));
        Map<Role, DecodedMap> maps = isLabPbr ? unpackLabPbr(named) : selection.checked();
        layout.ifPresent(own -> place(maps, own));
        // LabPBR's specification leaves no doubt about which way is up.
        Settings settings = isLabPbr
                ? given.over(Settings.NONE
                        .with(MaterialSettings.INVERT_HEIGHT, false)
                        .with(MaterialSettings.FLIP_NORMAL_X, false)
                        .with(MaterialSettings.NORMAL_CONVENTION, NormalConvention.DIRECTX))
                : given;
        // A decal's soft alpha could be mistaken for a height or a gloss.
        boolean needsOpacity = given.get(MaterialSettings.DECAL)
                && !maps.containsKey(Role.OPACITY)
                && !MaterialSettings.declines(given, Role.OPACITY);
        AlphaChannels.assign(
                maps,
                needsOpacity
                        ? settings.over(Settings.NONE.with(MaterialSettings.ALBEDO_ALPHA, AlbedoAlpha.OPACITY))
                        : settings,
                remarks,
                candidates.description().isPresent());
        // On a model, deriving is for the parts that have normals and lack a height.
        boolean derives = settings.get(MaterialSettings.DERIVE_HEIGHT)
                && (!isPartOfModel || (!maps.containsKey(Role.HEIGHT) && maps.containsKey(Role.NORMAL)));
        HeightsAndNormals relief = heightsAndNormals(maps, settings.with(MaterialSettings.DERIVE_HEIGHT, derives));
        maps.values().stream()
                .map(map -> map.source().file())
                .distinct()
                .forEach(file -> IgnoredInImage.notices(file).forEach(remarks::note));

        return new Decoded(maps, relief, isLabPbr, derives);
    }

    private void place(Map<Role, DecodedMap> maps, MapLayout layout) {
        layout.notices(candidates.name()).forEach(remarks::note);
        for (Role role : List.copyOf(maps.keySet())) {
            maps.computeIfPresent(
                    role,
                    (unused, map) -> layout.placed(role, map.image())
                            .map(image -> new DecodedMap(map.source(), image))
                            .orElse(null));
        }
    }

    private Map<Role, DecodedMap> unpackLabPbr(Map<Role, DecodedMap> named) {
        Map<Role, DecodedMap> maps = LabPbr.unpack(named, selection.firstOf(MapKind.LETTER_S), remarks);
        maps.keySet().removeIf(role -> MaterialSettings.declines(given, role));
        return maps;
    }

    private HeightsAndNormals heightsAndNormals(Map<Role, DecodedMap> maps, Settings settings) {
        String name = candidates.name();
        Optional<DecodedMap> normal = Optional.ofNullable(maps.get(Role.NORMAL));
        if (normal.filter(map -> map.image().channels() == 1).isPresent()) {
            remarks.warn(normal.get().name()
                    + " is grey, so it is no normal map; derived the normals from the height instead");
            maps.remove(Role.NORMAL);
            normal = Optional.empty();
        }
        if (settings.get(MaterialSettings.DERIVE_HEIGHT) && normal.isPresent()) {
            maps.put(Role.HEIGHT, normal.get());
            return HeightsAndNormals.derived(normal.get(), settings, remarks);
        }
        if (settings.get(MaterialSettings.DERIVE_HEIGHT)) {
            selection.refuseUnreadable(Role.NORMAL);
            throw new AdvisingException(Message.of(
                    name + " has no normal map to derive the height from",
                    selection.objections(Role.NORMAL),
                    "; name one with ",
                    MaterialSettings.mapOf(Role.NORMAL).advice()));
        }
        shareColourPicture(maps);
        DecodedMap height = maps.get(Role.HEIGHT);
        if (height != null) {
            if (settings.get(MaterialSettings.DERIVE_NORMALS)) {
                maps.remove(Role.NORMAL);
            }
            return HeightsAndNormals.of(height, maps, settings, remarks);
        }
        if (isPartOfModel || MaterialSettings.declines(settings, Role.HEIGHT)) {
            return HeightsAndNormals.flat(
                    normal.or(() -> maps.values().stream().findFirst()), normal, settings, remarks);
        }
        selection.refuseUnreadable(Role.HEIGHT);
        selection.refuseAllUnreadable();
        String found = maps.values().stream().map(DecodedMap::name).distinct().collect(joining(", "));
        Message missing = Message.of(
                name + " has no height map" + (found.isEmpty() ? "" : ", only " + found),
                selection.objections(Role.HEIGHT),
                candidates.description().map(DescriptionRemarks::whyNoHeight).orElse(Message.EMPTY),
                HeightAdvice.given(maps.keySet()));
        if (!mayBeFlat || maps.isEmpty()) {
            throw new AdvisingException(missing);
        }
        remarks.warn(missing);
        return HeightsAndNormals.flat(normal.or(() -> maps.values().stream().findFirst()), normal, settings, remarks);
    }

    /** Under --colour-height one picture is both the height and the albedo, where the set lacks either. */
    private void shareColourPicture(Map<Role, DecodedMap> maps) {
        if (!given.get(MaterialSettings.COLOUR_HEIGHT) || !given.isStated(MaterialSettings.COLOUR_HEIGHT)) {
            return;
        }
        DecodedMap albedo = maps.get(Role.ALBEDO);
        DecodedMap height = maps.get(Role.HEIGHT);
        if (height == null && albedo != null && !MaterialSettings.declines(given, Role.HEIGHT)) {
            maps.put(Role.HEIGHT, albedo.as(MapKind.HEIGHT));
        } else if (albedo == null
                && height != null
                && height.kind().isPlainHeight()
                && !new PixelSample(height.image()).isColourless()
                && !MaterialSettings.declines(given, Role.ALBEDO)) {
            maps.put(Role.ALBEDO, height.as(MapKind.ALBEDO));
        }
    }
}
