package org.parallaxkit.internal.material.load;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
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
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.MaterialFiles;
import org.parallaxkit.internal.material.load.MapDecoder.Decoded;
import org.parallaxkit.internal.material.maps.DecodedMap;
import org.parallaxkit.internal.material.maps.HeightsAndNormals;
import org.parallaxkit.internal.material.maps.MapSelection;
import org.parallaxkit.internal.material.pixels.Heights;
import org.parallaxkit.internal.material.pixels.JointGrid;
import org.parallaxkit.internal.material.pixels.Outline;
import org.parallaxkit.internal.material.pixels.PixelArt;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.IslandWidth;
import org.parallaxkit.internal.mesh.MapLayout;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.Settings;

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
                                ? Settings.NONE.with(MaterialSettings.WRAP, Wrapping.CLAMP)
                                : Settings.NONE)
                .over(describedSettings(given).only(MaterialSettings.ALL));
        this.remarks = remarks;

        mayBeFlat = loader.mayBeFlat();
        selection = new MapSelection(candidates, this.given, remarks, loader.sizes());
    }

    /** What a description says of its height map or its normal map does not hold for another one. */
    private Settings describedSettings(Settings user) {
        boolean replacesHeight =
                user.has(MaterialSettings.mapOf(Role.HEIGHT)) || user.get(MaterialSettings.DERIVE_HEIGHT);
        return described
                .map(MaterialDescription::settings)
                .orElse(Settings.NONE)
                .without(
                        replacesHeight && model.isEmpty()
                                ? List.of(
                                        MaterialSettings.INVERT_HEIGHT,
                                        SurfaceSettings.STRENGTH,
                                        SurfaceSettings.MIDLEVEL)
                                : List.of())
                .without(
                        user.has(MaterialSettings.mapOf(Role.NORMAL))
                                ? List.of(MaterialSettings.NORMAL_CONVENTION, MaterialSettings.FLIP_NORMAL_X)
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
        Decoded decoded =
                new MapDecoder(candidates, selection, given, remarks, model.isPresent(), mayBeFlat).decode(layout);
        Map<Role, Image> images = images(decoded.maps());
        decoded.relief().normals().ifPresent(normals -> images.put(Role.NORMAL, normals));
        boolean isSprite = isSprite(images);
        Settings surface = describedSurface(decoded, images);
        images.putIfAbsent(Role.ALBEDO, Image.of(1, 1, 3, SampleType.BYTE, (x, y, channel) -> 0.5f));
        Relief relief = relief(decoded, surface);
        return new LoadedMaterial(
                candidates.name(),
                relief.heights,
                images,
                sources(decoded.maps()),
                relief.encoding,
                new MaterialTraits(
                        relief.strength,
                        relief.encoding.stretch().isPresent()
                                ? surface.with(MaterialSettings.NORMALIZE_HEIGHT, true)
                                : surface,
                        model.map(ModelPart::side).orElse(CameraSide.FRONT),
                        described.filter(MaterialDescription::twoSided).isPresent(),
                        isSprite,
                        given.get(MaterialSettings.DECAL),
                        model.isPresent()
                                && decoded.hasHeights()
                                && !tiles(relief.heights.image(), requireNonNull(images.get(Role.ALBEDO))),
                        model.map(ModelPart::mesh),
                        model.map(part -> part.layout().placement()).orElse(UvPlacement.NONE),
                        JointGrid.of(relief.heights.image())),
                remarks,
                List.of());
    }

    private static boolean tiles(Image... maps) {
        return Stream.of(maps).allMatch(map -> Tiling.repeats(map, true) && Tiling.repeats(map, false));
    }

    /** The values that a description gives the surface. Its factors may add maps to {@code images}, or change them. */
    private Settings describedSurface(Decoded decoded, Map<Role, Image> images) {
        Settings surface = described
                .map(description -> Factors.applyTo(images, description, given.get(MaterialSettings.MULTIPLY_FACTORS)))
                .orElse(Settings.NONE)
                .over(describedSettings(given).without(MaterialSettings.ALL));
        // A bump map that turns out to hold normals takes its multiplier along.
        return bumpScale() == 1 || hasOwnHeights(decoded)
                ? surface
                : surface.with(SurfaceSettings.NORMAL_SCALE, OptionalDouble.of(bumpScale()));
    }

    private double bumpScale() {
        return described.map(MaterialDescription::bumpScale).orElse(1.0);
    }

    private static boolean hasOwnHeights(Decoded decoded) {
        return decoded.hasHeights() && !decoded.isHeightDerived();
    }

    /** The heights as they are drawn, how they were read, and the depth that suits them. */
    private record Relief(HeightField heights, MapEncoding encoding, double strength) {}

    private Relief relief(Decoded decoded, Settings surface) {
        HeightsAndNormals read = decoded.relief();
        OptionalDouble engineDepth =
                decoded.hasHeights() ? surface.get(SurfaceSettings.STRENGTH) : OptionalDouble.empty();
        boolean choosesDepth =
                !candidates.isBundled() && !decoded.isLabPbr() && engineDepth.isEmpty() && decoded.hasHeights();
        Optional<MapEncoding.Stretch> stretch = choosesDepth ? stretchOf(read.heights()) : Optional.empty();
        HeightField heights = new HeightField(
                stretch.map(done -> Heights.stretched(done.before(), done.range()))
                        .orElse(read.heights())
                        .image(),
                read.heights().wrapping(),
                filter(decoded.maps(), decoded.isLabPbr()));
        MapEncoding encoding = new MapEncoding(
                read.channel(),
                read.orientation().heightInverted(),
                decoded.isHeightDerived(),
                read.orientation().convention(),
                read.orientation().signX() < 0,
                read.slopes(),
                decoded.isLabPbr() ? Packing.LABPBR : Packing.NONE,
                stretch);
        described.ifPresent(description -> DescriptionRemarks.reportDepth(description, given, engineDepth, remarks));
        double strength = candidates.isBundled()
                ? SurfaceSettings.USUAL_STRENGTH
                : engineDepth.orElseGet(() -> Math.min(
                        1,
                        (hasOwnHeights(decoded) ? bumpScale() : 1)
                                * AutoStrength.of(heights, encoding, islandWidth(decoded.maps(), surface))));
        return new Relief(heights, encoding, strength);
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
        remarks.note(Message.of(
                "the heights of " + candidates.name() + " run only from " + range
                        + "; stretched them from black to white, so that the highest point lies in the polygon; with a ",
                SurfaceSettings.STRENGTH.advice(),
                " of your own, add ",
                MaterialSettings.NORMALIZE_HEIGHT.advice(),
                " for the same"));
        return Optional.of(new MapEncoding.Stretch(heights, range));
    }

    private OptionalDouble islandWidth(Map<Role, DecodedMap> maps, Settings surface) {
        return model.filter(part -> maps.containsKey(Role.HEIGHT)).stream()
                .mapToDouble(part -> IslandWidth.usual(part.mesh())
                        * Collections.min(given.over(surface).get(SurfaceSettings.TILING)))
                .findFirst();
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
            remarks.note(Message.of(
                    "the cutout does not tile, so nothing shows beyond its edges; ",
                    MaterialSettings.WRAP.advice(Wrapping.REPEAT),
                    " lets it go on"));
        }
        return isSprite;
    }

    private Filter filter(Map<Role, DecodedMap> maps, boolean isLabPbr) {
        FilterChoice choice = given.get(MaterialSettings.FILTER);
        DecodedMap albedo = maps.get(Role.ALBEDO);
        if (choice == FilterChoice.AUTO
                && (isLabPbr || (albedo != null && albedo.isWhole() && PixelArt.is(albedo.image())))) {
            remarks.note(Message.of(
                    "this is pixel art, so each texel is drawn as a sharp column; ",
                    MaterialSettings.FILTER.advice(FilterChoice.LINEAR),
                    " blends them"));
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
                new MaterialSources.Origin(placeOf(origins), candidates.name()),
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

    private Path placeOf(Map<Role, MapOrigin> maps) {
        Optional<MapOrigin> leading = Optional.ofNullable(maps.get(Role.HEIGHT))
                .or(() -> maps.values().stream().findFirst());
        return model.map(part -> part.model().file())
                .or(() -> described
                        .flatMap(description -> description.files().stream().findFirst())
                        .map(FileStamp::path))
                .or(() -> leading.map(map -> map.stamp().path())
                        .map(file -> MaterialFiles.isZip(file) ? file : FileNames.folderOf(file)))
                .orElse(Path.of(""));
    }
}
