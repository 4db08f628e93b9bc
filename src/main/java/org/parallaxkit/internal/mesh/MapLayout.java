package org.parallaxkit.internal.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.mesh.MapPlacement.Addressing;

/**
 * Brings all maps of a part onto one set of uvs, because a ray is traced once and every map is read where it ends.
 *
 * <p>The part is drawn with the uvs of its first map. A map with another transform, uv set or address mode is resampled
 * into a tile of those uvs. That tile holds as few repeats of the first map as let every other map either repeat with it,
 * or cover the whole mesh within it.
 */
public final class MapLayout {
    private static final int MOST_REPEATS = 4;
    private static final double TOLERANCE = 1e-3;

    private final Map<Role, MapPlacement> placements = new LinkedHashMap<>();

    /** Empty if no map has to be resampled. */
    private final Map<Integer, CornerUvs> uvSets = new HashMap<>();

    private final MapPlacement first;
    private final boolean isPlain;
    private final List<Span> spans;
    private final Set<Role> leftOut = EnumSet.noneOf(Role.class);

    /** The stretch of the first map's uvs that one tile covers along an axis. */
    private record Span(double start, int repeats, boolean coversMesh) {}

    /**
     * Works the layout out.
     *
     * @param given for each role that the model's file fills, the leading one first
     * @param uvsOf copies one of the mesh's sets of uvs; it is not kept
     */
    MapLayout(Map<Role, MapPlacement> given, IntFunction<CornerUvs> uvsOf) {
        first = given.values().stream().findFirst().orElse(MapPlacement.PLAIN);
        isPlain = given.values().stream()
                        .allMatch(each -> each.hasUvsOf(first) && each.wraps().equals(first.wraps()))
                && !first.wraps().contains(Addressing.MIRROR);
        if (!isPlain) {
            given.values().forEach(placement -> uvSets.computeIfAbsent(placement.uvSet(), uvsOf::apply));
        }
        // Exporters often write a second set that is a copy of the first.
        given.forEach((role, placement) -> placements.put(
                role,
                isPlain || uvs(placement).isSameAs(uvs(first))
                        ? new MapPlacement(first.uvSet(), placement.transform(), placement.wraps())
                        : placement));
        // With an address mode that we have, maps that all lie alike need nothing, however far the uvs reach.
        spans = isPlain
                ? Collections.nCopies(2, new Span(0, 1, true))
                : List.of(span(0, placements.values()), span(1, placements.values()));
        placements.forEach((role, placement) -> {
            if (!isPlain && !placement.equals(first) && !canHold(placement)) {
                leftOut.add(role);
            }
        });
    }

    private CornerUvs uvs(MapPlacement map) {
        return requireNonNull(uvSets.get(map.uvSet()));
    }

    private Span span(int axis, Collection<MapPlacement> wanted) {
        DoubleSummaryStatistics range = uvs(first).range(axis, first.transform());
        double start = Math.floor(range.getMin() + TOLERANCE);
        for (int repeats = 1; repeats <= MOST_REPEATS; repeats++) {
            int count = repeats;
            if (wanted.stream().allMatch(each -> repeatsWith(each, axis, count))) {
                return new Span(0, repeats, start >= 0 && range.getMax() <= repeats + TOLERANCE);
            }
            if (range.getMax() <= start + repeats + TOLERANCE) {
                return new Span(start, repeats, true);
            }
        }
        return wanted.size() > 1 ? span(axis, List.of(first)) : new Span(0, 1, false);
    }

    /** Whether a map looks the same after so many repeats of the first one along an axis. */
    private boolean repeatsWith(MapPlacement map, int axis, int repeats) {
        Vector2d step = map.transform()
                .mul(first.transform().invert(new Matrix3x2d()), new Matrix3x2d())
                .transformDirection(new Vector2d().setComponent(axis, repeats));
        return map.uvSet() == first.uvSet()
                && map.wraps().get(0).repeatsAfter(step.x)
                && map.wraps().get(1).repeatsAfter(step.y);
    }

    private boolean suitsSpan(MapPlacement map, int axis) {
        return spans.get(axis).coversMesh || repeatsWith(map, axis, spans.get(axis).repeats);
    }

    private boolean canHold(MapPlacement map) {
        return suitsSpan(map, 0)
                && suitsSpan(map, 1)
                && (map.uvSet() == first.uvSet() || resampler(map).isUnambiguous());
    }

    private MapResampler resampler(MapPlacement map) {
        return new MapResampler(
                map,
                transform(),
                map.uvSet() == first.uvSet()
                        ? Optional.empty()
                        : Optional.of(new MapResampler.OtherUvs(uvs(first), uvs(map))));
    }

    /** The set of the mesh's uvs that the part is drawn with. */
    int uvSet() {
        return first.uvSet();
    }

    /** From that set to the uvs of the tile. */
    Matrix3x2dc transform() {
        return new Matrix3x2d()
                .scale(1.0 / spans.get(0).repeats, 1.0 / spans.get(1).repeats)
                .translate(-spans.get(0).start, -spans.get(1).start)
                .mul(first.transform());
    }

    /** Gives the description the wrap of the tile, and names what is lost. */
    void describe(DescriptionBuilder described) {
        Wrapping own = Wrapping.repeating(
                first.wraps().get(0) == Addressing.REPEAT, first.wraps().get(1) == Addressing.REPEAT);
        if (spans.stream().allMatch(Span::coversMesh) && !own.equals(Wrapping.REPEAT)) {
            described.set(MaterialSettings.WRAP, isPlain ? own : Wrapping.CLAMP);
        }
        if (!suitsSpan(first, 0) || !suitsSpan(first, 1)) {
            described.leaveOut("the clamping of its maps along one axis alone");
        }
        leftOut.forEach(role -> described.leaveOut("its " + role + " map, whose uvs cannot be joined with those of its "
                + placements.keySet().iterator().next() + " map"));
    }

    /** What someone who puts the exported material on the same mesh has to know. */
    public List<String> notices(String part) {
        List<String> notices = new ArrayList<>();
        if (spans.get(0).repeats > 1 || spans.get(1).repeats > 1) {
            notices.add("the maps of " + part + " are mirrored or tiled unlike each other, so one tile now holds "
                    + spans.get(0).repeats + "x" + spans.get(1).repeats
                    + " repeats; strength counts in widths of that tile");
        }
        List<String> steps = new ArrayList<>();
        if (uvSet() != 0) {
            steps.add("uv set " + uvSet());
        }
        if (UvPlacement.of(transform()).isEmpty()) {
            steps.add("a rotation or a mirroring of its uvs");
        }
        if (!steps.isEmpty()) {
            notices.add(part + " is drawn with " + String.join(", ", steps)
                    + "; an export leaves that out, so set it in your engine");
        }
        return notices;
    }

    /** The tiling and the offset that the part's uvs have been given, and that an export has to give the model's own uvs. */
    public UvPlacement placement() {
        return UvPlacement.of(transform()).orElse(UvPlacement.NONE);
    }

    /** A map as it lies in the tile, or nothing if it cannot. Heights and normals that have no slot in the file lie as each other do. */
    public Optional<Image> placed(Role role, Image map) {
        if (leftOut.contains(role)) {
            return Optional.empty();
        }
        Role partner = role == Role.HEIGHT ? Role.NORMAL : role == Role.NORMAL ? Role.HEIGHT : role;
        MapPlacement placement = placements.getOrDefault(
                role, leftOut.contains(partner) ? first : placements.getOrDefault(partner, first));
        boolean liesAsStored = role == Role.DETAIL
                || (placement.uvSet() == uvSet() && placement.transform().equals(transform(), 1e-6));
        return Optional.of(liesAsStored ? map : resampler(placement).resampled(map, role == Role.NORMAL));
    }
}
