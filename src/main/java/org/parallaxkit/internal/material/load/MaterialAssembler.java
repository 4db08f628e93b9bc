package org.parallaxkit.internal.material.load;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.HeightAdvice;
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
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.maps.AlphaChannels;
import org.parallaxkit.internal.material.maps.DecodedMap;
import org.parallaxkit.internal.material.maps.HeightsAndNormals;
import org.parallaxkit.internal.material.maps.LabPbr;
import org.parallaxkit.internal.material.maps.MapSelection;
import org.parallaxkit.internal.material.pixels.Heights;
import org.parallaxkit.internal.material.pixels.Outline;
import org.parallaxkit.internal.material.pixels.PixelArt;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.IslandWidth;
import org.parallaxkit.internal.mesh.MapLayout;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Makes one material of the candidate files of a texture set, or of one part of a model. */
final class MaterialAssembler {
    private final Candidates candidates;
    private final Settings given;
    private final Remarks remarks;
    private final Optional<ModelPart> model;
    private final Optional<MaterialDescription> described;
    private final boolean mayBeFlat;
    private final MapSelection selection;

    MaterialAssembler(
            MaterialLoader loader, Candidates candidates, Settings given, Remarks remarks, Optional<ModelPart> model) {
        this.candidates = candidates;
        this.model = model;
        described = candidates.description();
        this.given = given.over(
                        given.get(MaterialSettings.DECAL)
                                ? Settings.NONE.with(MaterialSettings.WRAP, Wrap.CLAMP)
                                : Settings.NONE)
                .over(describedSettings(given).only(MaterialSettings.ALL));
        this.remarks = remarks;

        mayBeFlat = loader.mayBeFlat();
        selection = new MapSelection(candidates, this.given, remarks, loader.sizes());
    }

    /** What a description says of its height map does not hold for another one. */
    private Settings describedSettings(Settings user) {
        boolean replacesHeight =
                user.has(MaterialSettings.mapOf(Role.HEIGHT)) || user.get(MaterialSettings.DERIVE_HEIGHT);
        return described
                .map(MaterialDescription::settings)
                .orElse(Settings.NONE)
                .without(
                        replacesHeight && model.isEmpty()
                                ? List.of(MaterialSettings.INVERT_HEIGHT, SurfaceSettings.STRENGTH)
                                : List.of())
                .asDefaults();
    }

    LoadedMaterial assemble() {
        // The model's own layout of its maps does not hold for a material that its project gives it.
        Optional<MapLayout> layout = model.filter(part -> described
                        .orElseThrow()
                        .origin()
                        .equals(part.model().file().toString()))
                .map(ModelPart::layout);
        described.ifPresent(description -> DescriptionRemarks.report(description, layout.isPresent(), remarks));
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
                described.isPresent());
        // On a model, deriving is for the parts that have normals and lack a height.
        boolean derives = settings.get(MaterialSettings.DERIVE_HEIGHT)
                && (model.isEmpty() || (!maps.containsKey(Role.HEIGHT) && maps.containsKey(Role.NORMAL)));
        HeightsAndNormals relief = heightsAndNormals(maps, settings.with(MaterialSettings.DERIVE_HEIGHT, derives));
        maps.values().stream()
                .map(map -> map.source().file())
                .distinct()
                .forEach(file -> IgnoredInImage.notices(file).forEach(remarks::note));

        Map<Role, Image> images = images(maps);
        relief.normals().ifPresent(normals -> images.put(Role.NORMAL, normals));
        boolean isSprite = isSprite(images);
        Settings surface = described
                .map(description -> Factors.applyTo(images, description))
                .orElse(Settings.NONE)
                .over(describedSettings(given).without(MaterialSettings.ALL));
        // A bump map that turns out to hold normals takes its multiplier along.
        double bump = described
                .map(description -> description.factors().get(Role.HEIGHT))
                .map(MapFactor::peak)
                .orElse(1.0);
        boolean hasOwnHeights = maps.containsKey(Role.HEIGHT) && !derives;
        if (bump != 1 && !hasOwnHeights) {
            surface = surface.with(SurfaceSettings.NORMAL_SCALE, OptionalDouble.of(bump));
        }
        images.putIfAbsent(Role.ALBEDO, Image.of(1, 1, 3, SampleType.BYTE, (x, y, channel) -> 0.5f));
        OptionalDouble engineDepth =
                maps.containsKey(Role.HEIGHT) ? surface.get(SurfaceSettings.STRENGTH) : OptionalDouble.empty();
        boolean choosesDepth =
                !candidates.isBundled() && !isLabPbr && engineDepth.isEmpty() && maps.containsKey(Role.HEIGHT);
        Optional<MapEncoding.Stretch> stretch = choosesDepth ? stretchOf(relief.heights()) : Optional.empty();
        HeightField heights = new HeightField(
                stretch.map(done -> Heights.stretched(done.before(), done.range()))
                        .orElse(relief.heights())
                        .image(),
                relief.heights().wrap(),
                filter(maps, isLabPbr));
        MapEncoding encoding = new MapEncoding(
                relief.channel(),
                relief.orientation().heightInverted(),
                derives,
                relief.orientation().convention(),
                relief.orientation().signX() < 0,
                relief.slopes(),
                isLabPbr ? Packing.LABPBR : Packing.NONE,
                stretch);
        double strength = candidates.isBundled()
                ? SurfaceSettings.USUAL_STRENGTH
                : engineDepth.isPresent()
                        ? engineDepth.getAsDouble()
                        : Math.min(
                                1,
                                (hasOwnHeights ? bump : 1)
                                        * AutoStrength.of(heights, encoding, islandWidth(maps, surface)));
        described.ifPresent(
                description -> DescriptionRemarks.reportRelief(description, given, encoding, engineDepth, remarks));
        return new LoadedMaterial(
                candidates.name(),
                heights,
                images,
                sources(maps),
                encoding,
                new MaterialTraits(
                        strength,
                        stretch.isPresent() ? surface.with(MaterialSettings.NORMALIZE_HEIGHT, true) : surface,
                        model.map(ModelPart::side).orElse(CameraSide.FRONT),
                        described.filter(MaterialDescription::twoSided).isPresent(),
                        isSprite,
                        given.get(MaterialSettings.DECAL),
                        model.isPresent()
                                && maps.containsKey(Role.HEIGHT)
                                && !Stream.of(heights.image(), requireNonNull(images.get(Role.ALBEDO)))
                                        .allMatch(image -> Tiling.repeats(image, true) && Tiling.repeats(image, false)),
                        model.map(ModelPart::mesh)),
                remarks,
                List.of());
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

    private Optional<MapEncoding.Stretch> stretchOf(HeightField heights) {
        if (given.has(MaterialSettings.NORMALIZE_HEIGHT)
                || given.get(SurfaceSettings.STRENGTH).isPresent()) {
            return Optional.empty();
        }
        ValueRange range = ValueRange.of(heights.image(), 0);
        if (!AutoStrength.needsStretching(range)) {
            return Optional.empty();
        }
        remarks.note(
                "the heights of " + candidates.name() + " run only from " + range
                        + "; stretched them from black to white, so that the highest point lies in the polygon; with a --strength of your own, add --normalize-height for the same");
        return Optional.of(new MapEncoding.Stretch(heights, range));
    }

    private OptionalDouble islandWidth(Map<Role, DecodedMap> maps, Settings surface) {
        return model.filter(part -> maps.containsKey(Role.HEIGHT)).stream()
                .mapToDouble(part -> IslandWidth.usual(part.mesh())
                        * Collections.min(given.over(surface).get(SurfaceSettings.TILING)))
                .findFirst();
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
        shareColourPicture(maps);
        DecodedMap height = maps.get(Role.HEIGHT);
        if (height != null) {
            if (settings.get(MaterialSettings.DERIVE_NORMALS)) {
                maps.remove(Role.NORMAL);
            }
            return HeightsAndNormals.of(height, maps, settings, remarks);
        }
        if (model.isPresent() || MaterialSettings.declines(settings, Role.HEIGHT)) {
            return HeightsAndNormals.flat(
                    normal.or(() -> maps.values().stream().findFirst()), normal, settings, remarks);
        }
        selection.refuseUnreadable(Role.HEIGHT);
        selection.refuseAllUnreadable();
        String found = maps.values().stream().map(DecodedMap::name).distinct().collect(joining(", "));
        String missing = name + " has no height map" + (found.isEmpty() ? "" : ", only " + found)
                + selection.objections(Role.HEIGHT)
                + described.map(DescriptionRemarks::whyNoHeight).orElse("") + HeightAdvice.given(maps.keySet());
        if (!mayBeFlat || maps.isEmpty()) {
            throw new ParallaxException(missing);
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

    /** All maps but the heights and the normals. */
    private static Map<Role, Image> images(Map<Role, DecodedMap> maps) {
        Map<Role, Image> images = new EnumMap<>(Role.class);
        maps.forEach((role, map) -> {
            int channel = map.source().channelOf(role);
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
        if (choice == FilterChoice.AUTO
                && (isLabPbr || (albedo != null && albedo.isWhole() && PixelArt.is(albedo.image())))) {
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
                candidates.isBundled(),
                candidates.isChosenBySet());
    }
}
