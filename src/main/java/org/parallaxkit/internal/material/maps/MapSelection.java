package org.parallaxkit.internal.material.maps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.Reduction;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapChooser;
import org.parallaxkit.internal.material.files.MapFile;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MapSource;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Settles which file fills each role. It decodes the best candidates by name, and chooses again wherever the pixels disagree. */
public final class MapSelection {
    private final Candidates candidates;
    private final Settings settings;
    private final Remarks remarks;
    private final MapSizes sizes;
    private final List<MapSource> pool = new ArrayList<>();
    private final Map<String, Image> decoded = new ConcurrentHashMap<>();
    private final Map<String, ParallaxException> failures = new ConcurrentHashMap<>();

    /** Why a file was set aside, by its name. */
    private final Map<String, Message> setAside = new TreeMap<>();

    public MapSelection(Candidates candidates, Settings settings, Remarks remarks, MapSizes sizes) {
        this.candidates = candidates;
        this.settings = settings;
        this.remarks = remarks;
        this.sizes = sizes;
        candidates.found().forEach(map -> {
            try {
                if (map.kind() != MapKind.UNUSED && map.kind() != MapKind.LETTER_S) {
                    pool.add(MapSource.of(map));
                }
            } catch (ParallaxException e) {
                failures.put(map.file().name(), e);
            }
        });
    }

    /** The maps as their names have them, before any check. */
    public Map<Role, DecodedMap> byName() {
        Map<Role, MapSource> best = new EnumMap<>(Role.class);
        do {
            pool.removeIf(source -> failures.containsKey(source.file().name()));
            best.clear();
            openRoles().forEach(role -> ranked(role).stream().findFirst().ifPresent(source -> best.put(role, source)));
            best.putAll(candidates.given());
            decode(best.values());
            Stream.concat(candidates.given().values().stream().map(MapSource::file), candidates.named().stream())
                    .forEach(this::refuseUnreadable);
        } while (best.values().stream()
                .anyMatch(source -> failures.containsKey(source.file().name())));
        Map<Role, DecodedMap> maps = new EnumMap<>(Role.class);
        best.forEach((role, source) -> maps.put(role, pixelsOf(source).orElseThrow()));
        return maps;
    }

    /** The maps that pass the checks. */
    public Map<Role, DecodedMap> checked() {
        Map<Role, DecodedMap> maps = byName();
        while (correctOne(maps)) {
            maps = byName();
        }
        Map<Role, DecodedMap> chosen = maps;
        openRoles()
                .filter(chosen::containsKey)
                .filter(role -> !candidates
                        .named()
                        .equals(Optional.of(ranked(role).get(0).file())))
                .forEach(role -> MapChooser.announce(role, ranked(role), remarks));
        return chosen;
    }

    private Stream<Role> openRoles() {
        return Arrays.stream(Role.values())
                .filter(role -> !candidates.given().containsKey(role) && !MaterialSettings.declines(settings, role));
    }

    private List<MapSource> ranked(Role role) { // An albedo's alpha is a cutout for that albedo alone.
        return MapChooser.ranked(role, pool, candidates.named()).stream()
                .filter(source -> role != Role.OPACITY
                        || source.kind() != MapKind.ALBEDO_OPACITY
                        || source.equals(ranked(Role.ALBEDO).get(0)))
                .toList();
    }

    private boolean correctOne(Map<Role, DecodedMap> maps) {
        PixelCheck check = new PixelCheck(maps, pool, settings);
        // Where there is no normal map, a bump map may be one.
        Stream<DecodedMap> bumps = pool.stream()
                .filter(source -> source.kind() == MapKind.BUMP && !maps.containsKey(Role.NORMAL))
                .flatMap(source -> pixelsOf(source).stream());
        for (DecodedMap map : Stream.concat(
                        openRoles().filter(maps::containsKey).map(maps::get), bumps)
                .distinct()
                .toList()) {
            Optional<PixelCheck.Correction> found = check.of(map);
            boolean isContradicted =
                    found.filter(correction -> !correction.reason().isEmpty()).isPresent();
            if (isContradicted && isDeclared(map, maps)) {
                boolean isNormal = map.kind().fills(Role.NORMAL);
                remarks.warn(Message.of(
                        map.name() + " does not look like a " + (isNormal ? "tangent-space normal" : "height")
                                + " map, but the material reads it as one; it is shown as in the engine; ",
                        isNormal ? MaterialSettings.DERIVE_NORMALS.advice() : MaterialSettings.DERIVE_HEIGHT.advice(),
                        " works one out instead"));
            } else if (found.isPresent()) {
                PixelCheck.Correction correction = found.get();
                pool.set(pool.indexOf(map.source()), map.source().as(correction.kind()));
                if (!correction.reason().isEmpty()) {
                    remarks.note(Message.of(map.name() + " is ", correction.reason()));
                    setAside.put(map.source().file().name(), correction.reason());
                }
                return true;
            }
        }
        return false;
    }

    /** Whether an engine's material says how the map is read. Without other heights, a grey picture in the normals' slot is of more use as a bump map. */
    private boolean isDeclared(DecodedMap map, Map<Role, DecodedMap> maps) {
        return map.equals(maps.get(Role.NORMAL))
                ? maps.containsKey(Role.HEIGHT) && settings.isDefaulted(MaterialSettings.NORMAL_CONVENTION)
                : map.equals(maps.get(Role.HEIGHT)) && settings.isDefaulted(MaterialSettings.INVERT_HEIGHT);
    }

    /** The first file of a kind that can be read. */
    public Optional<DecodedMap> firstOf(MapKind kind) {
        return candidates.found().stream()
                .filter(map -> map.kind() == kind)
                .flatMap(map -> {
                    try {
                        return pixelsOf(MapSource.of(map)).stream();
                    } catch (ParallaxException e) {
                        failures.put(map.file().name(), e);
                        return Stream.empty();
                    }
                })
                .findFirst();
    }

    private Optional<DecodedMap> pixelsOf(MapSource source) {
        decode(List.of(source));
        return Optional.ofNullable(decoded.get(source.file().name())).map(image -> new DecodedMap(source, image));
    }

    private void decode(Collection<MapSource> sources) {
        Map<String, MapSource> wanted = new TreeMap<>();
        sources.forEach(source -> wanted.put(source.file().name(), source));
        wanted.keySet().removeIf(name -> decoded.containsKey(name) || failures.containsKey(name));
        // The largest files go first, so that no core is left with one of them at the end.
        Queue<MapSource> waiting = new ConcurrentLinkedQueue<>(wanted.values().stream()
                .sorted(Comparator.comparingLong(source -> -source.file().size()))
                .toList());
        IntStream.range(0, waiting.size()).parallel().forEach(unused -> {
            MapSource source = waiting.remove();
            boolean srgb = source.kind().fills(Role.ALBEDO) || source.kind().fills(Role.EMISSION);
            try {
                decoded.put(
                        source.file().name(),
                        fitted(
                                source.file(),
                                ImageDecoder.decode(
                                        source.file(),
                                        Reduction.toWidth(
                                                source.header().width(),
                                                source.header().height(),
                                                sizes.enough(),
                                                srgb))));
            } catch (ParallaxException e) {
                failures.put(source.file().name(), e);
            }
        });
    }

    private Image fitted(ImageFile file, Image whole) {
        int limit = sizes.limit().getAsInt();
        Image fitted = whole.within(limit);
        if (Math.max(whole.width(), whole.height()) > limit) {
            remarks.note(file.name() + " is over " + sizes.limiter() + "'s limit of " + limit
                    + " a side; scaled it down to " + fitted.width() + "x" + fitted.height());
        }
        return fitted;
    }

    private void refuseUnreadable(ImageFile file) {
        if (failures.containsKey(file.name())) {
            throw failures.get(file.name());
        }
    }

    /** Where a material has no height because a file that would give it cannot be read, refuses that file. */
    public void refuseUnreadable(Role role) {
        candidates.found().stream().filter(map -> map.kind().fills(role)).forEach(map -> refuseUnreadable(map.file()));
    }

    /** What the checks said of the files that were named like a map of a role, as parts of a message. */
    public Message objections(Role role) {
        return candidates.found().stream()
                .filter(map -> map.kind().fills(role)
                        && setAside.containsKey(map.file().name()))
                .map(map -> Message.of(
                        "; " + map.file().shortName() + " is ",
                        requireNonNull(setAside.get(map.file().name()))))
                .reduce(Message.EMPTY, Message::of);
    }

    /** Warns of the images that could not be read. The result says why each image that is not among the maps was left. */
    public Supplier<Map<String, String>> unused(Map<Role, DecodedMap> maps) {
        Map<String, String> own = new TreeMap<>();
        for (MapFile map : candidates.found()) {
            String name = map.file().name();
            own.put(
                    name,
                    setAside.getOrDefault(name, Message.of(reason(map.kind(), maps)))
                            .toString());
            if (failures.containsKey(name) && map.kind() != MapKind.LETTER_S) {
                remarks.warn("left out one map: " + failures.get(name).getMessage());
                own.put(name, "unreadable");
            }
        }
        List<String> used =
                maps.values().stream().map(map -> map.source().file().name()).toList();
        Supplier<Map<String, String>> outside = candidates.unused();
        return () -> {
            Map<String, String> unused = new TreeMap<>(outside.get());
            unused.putAll(own);
            used.forEach(unused::remove);
            return unused;
        };
    }

    /** Refuses a set none of whose files can be read. */
    public void refuseAllUnreadable() {
        if (pool.isEmpty() && candidates.given().isEmpty()) {
            candidates.found().forEach(map -> refuseUnreadable(map.file()));
        }
    }

    /** The names of the set's own images that are not among the maps. */
    public List<String> spare(Map<Role, DecodedMap> maps) {
        return candidates.found().stream()
                .map(map -> map.file().shortName())
                .filter(name ->
                        maps.values().stream().noneMatch(map -> map.name().equals(name)))
                .distinct()
                .toList();
    }

    public long mostPixels() {
        return Stream.concat(pool.stream(), candidates.given().values().stream())
                .mapToLong(source -> source.header().pixels())
                .max()
                .orElse(0);
    }

    private static String reason(MapKind kind, Map<Role, DecodedMap> maps) {
        return Arrays.stream(Role.values())
                .filter(kind::fills)
                .findFirst()
                .map(role -> maps.containsKey(role)
                        ? "the " + role + " map comes from " + maps.get(role).name()
                        : "the " + role + " map is turned off")
                .orElse("named like a map that is not drawn, such as specular or cavity");
    }
}
