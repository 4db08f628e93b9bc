package org.parallaxkit.internal.material.load;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MapEncoding;
import org.parallaxkit.internal.material.data.MapOrigin;
import org.parallaxkit.internal.material.data.MaterialSources;
import org.parallaxkit.internal.material.data.MaterialTraits;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.maps.AlphaChannels;
import org.parallaxkit.internal.material.maps.DecodedMap;
import org.parallaxkit.internal.material.maps.HeightsAndNormals;
import org.parallaxkit.internal.material.maps.LabPbr;
import org.parallaxkit.internal.material.maps.MapSelection;
import org.parallaxkit.internal.material.pixels.Outline;
import org.parallaxkit.internal.material.pixels.PixelArt;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Makes one material of the candidate files of a texture set, or of one part of a model. */
final class MaterialAssembler {
    private final Candidates candidates;
    private final Settings given;
    private final Remarks remarks;
    private final Optional<ModelPartContext> model;
    private final boolean mayBeFlat;
    private final MapSelection selection;

    MaterialAssembler(
            MaterialLoader loader,
            Candidates candidates,
            Settings given,
            Remarks remarks,
            Optional<ModelPartContext> model) {
        this.candidates = candidates;
        this.given = given.get(MaterialSettings.DECAL)
                ? given.over(Settings.NONE.with(MaterialSettings.WRAP, Wrap.CLAMP))
                : given;
        this.remarks = remarks;
        this.model = model;
        mayBeFlat = loader.mayBeFlat();
        selection = new MapSelection(candidates, this.given, remarks, loader.sizes());
    }

    LoadedMaterial assemble() {
        Map<Role, DecodedMap> named = selection.byName();
        Packing packing = given.get(MaterialSettings.PACKING);
        boolean isLabPbr = packing == Packing.LABPBR
                || (packing == Packing.AUTO && LabPbr.isDetected(named, () -> selection.firstOf(MapKind.LETTER_S)));
        Map<Role, DecodedMap> maps = isLabPbr ? unpackLabPbr(named) : selection.checked();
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
                remarks);
        // On a model, deriving is for the parts that have normals and lack a height.
        boolean derives = settings.get(MaterialSettings.DERIVE_HEIGHT)
                && (model.isEmpty() || (!maps.containsKey(Role.HEIGHT) && maps.containsKey(Role.NORMAL)));
        HeightsAndNormals relief = heightsAndNormals(maps, settings.with(MaterialSettings.DERIVE_HEIGHT, derives));

        Map<Role, Image> images = images(maps);
        relief.normals().ifPresent(normals -> images.put(Role.NORMAL, normals));
        boolean isSprite = isSprite(images);
        Settings surface = model.map(part -> part.applyTo(images)).orElse(Settings.NONE);
        images.putIfAbsent(Role.ALBEDO, Image.of(1, 1, 3, SampleType.BYTE, (x, y, channel) -> 0.5f));
        HeightField heights =
                new HeightField(relief.heights().image(), relief.heights().wrap(), filter(maps, isLabPbr));
        double strength = candidates.isBundled()
                ? SurfaceSettings.USUAL_STRENGTH
                : AutoStrength.of(heights, relief.slopes(), isLabPbr, model.isPresent());
        return new LoadedMaterial(
                candidates.name(),
                heights,
                images,
                sources(maps),
                new MapEncoding(
                        relief.channel(),
                        relief.orientation().heightInverted(),
                        derives,
                        relief.orientation().convention(),
                        relief.slopes(),
                        isLabPbr ? Packing.LABPBR : Packing.NONE),
                new MaterialTraits(
                        strength,
                        surface,
                        model.map(ModelPartContext::side).orElse(CameraSide.FRONT),
                        model.filter(part -> part.described().twoSided()).isPresent(),
                        isSprite,
                        given.get(MaterialSettings.DECAL),
                        model.isPresent()
                                && maps.containsKey(Role.HEIGHT)
                                && !Stream.of(heights.image(), requireNonNull(images.get(Role.ALBEDO)))
                                        .allMatch(image -> Tiling.repeats(image, true) && Tiling.repeats(image, false)),
                        model.map(ModelPartContext::mesh)),
                remarks,
                List.of());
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
            throw new ParallaxException(name + " has no normal map to derive the height from"
                    + selection.objections(Role.NORMAL) + "; name one with --normal-map");
        }
        DecodedMap height = maps.get(Role.HEIGHT);
        if (height != null) {
            if (settings.get(MaterialSettings.DERIVE_NORMALS)) {
                maps.remove(Role.NORMAL);
            }
            return HeightsAndNormals.of(height, Optional.ofNullable(maps.get(Role.NORMAL)), settings, remarks);
        }
        if (model.isPresent() || MaterialSettings.declines(settings, Role.HEIGHT)) {
            return HeightsAndNormals.flat(
                    normal.or(() -> maps.values().stream().findFirst()), normal, settings, remarks);
        }
        selection.refuseUnreadable(Role.HEIGHT);
        String found = maps.values().stream().map(DecodedMap::name).distinct().collect(joining(", "));
        String missing = name + " has no height map" + (found.isEmpty() ? "" : ", only " + found)
                + selection.objections(Role.HEIGHT) + "; name one with --height-map"
                + (normal.isPresent() ? ", or work it out from the normals with --derive-height" : "");
        if (!mayBeFlat || normal.isEmpty()) {
            throw new ParallaxException(missing);
        }
        remarks.warn(missing);
        return HeightsAndNormals.flat(normal, normal, settings, remarks);
    }

    /** All maps but the heights and the normals. */
    private static Map<Role, Image> images(Map<Role, DecodedMap> maps) {
        Map<Role, Image> images = new EnumMap<>(Role.class);
        maps.forEach((role, map) -> {
            int channel = map.kind().channelOf(role);
            if (role.isColour()) {
                images.put(
                        role,
                        channel < 0
                                ? map.colour()
                                : maps.getOrDefault(Role.ALBEDO, map).maskedBy(map.image(), channel));
            } else if (role != Role.HEIGHT && role != Role.NORMAL) {
                images.put(
                        role,
                        map.channel(
                                channel, role == Role.ROUGHNESS && map.kind().holdsSmoothness()));
            }
        });
        return images;
    }

    private boolean isSprite(Map<Role, Image> images) {
        boolean isSprite = images.containsKey(Role.OPACITY)
                && !given.has(MaterialSettings.WRAP)
                && Outline.isSprite(images.get(Role.OPACITY));
        if (isSprite) {
            remarks.note("the cutout does not tile, so nothing shows beyond its edges; --wrap repeat lets it go on");
        }
        return isSprite;
    }

    private Filter filter(Map<Role, DecodedMap> maps, boolean isLabPbr) {
        FilterChoice choice = given.get(MaterialSettings.FILTER);
        DecodedMap albedo = maps.get(Role.ALBEDO);
        if (choice == FilterChoice.AUTO && (isLabPbr || (albedo != null && PixelArt.is(albedo.image())))) {
            remarks.note("this is pixel art, so each texel is drawn as a sharp column; --filter linear blends them");
            return Filter.NEAREST;
        }
        return choice == FilterChoice.NEAREST ? Filter.NEAREST : Filter.LINEAR;
    }

    private MaterialSources sources(Map<Role, DecodedMap> maps) {
        Map<Role, MapOrigin> origins = new EnumMap<>(Role.class);
        maps.forEach((role, map) -> origins.put(
                role,
                new MapOrigin(
                        map.source().file().name(),
                        map.source().file().stamp(),
                        map.source().header())));
        return new MaterialSources(
                origins,
                model.map(part -> part.model().file()),
                Stream.concat(
                                candidates.files().stream(),
                                model.stream().flatMap(part -> part.model().files().stream()))
                        .distinct()
                        .toList(),
                selection.unused(maps),
                selection.spare(maps),
                candidates.isBundled());
    }
}
