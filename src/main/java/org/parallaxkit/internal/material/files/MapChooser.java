package org.parallaxkit.internal.material.files;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.ImageFormat;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;

/** Picks the best of a set's files for a role. */
public final class MapChooser {
    private static final Comparator<MapSource> BY_QUALITY = Comparator.<MapSource, MapKind>comparing(
                    source -> source.kind().rank(), Comparator.reverseOrder())
            .thenComparingLong(source -> source.header().pixels())
            .thenComparingInt(MapChooser::precision)
            .thenComparing(source -> !source.header().format().isUsuallyLossy());

    private MapChooser() {}

    /** A half float has 11 significant bits, fewer than a 16-bit PNG. */
    private static int precision(MapSource source) {
        return source.header().format() == ImageFormat.EXR && source.header().bits() == 16
                ? 11
                : source.header().bits();
    }

    /** The sources that can fill the role, the best first. The file that the user named comes before any other. */
    public static List<MapSource> ranked(Role role, List<MapSource> sources, Optional<ImageFile> named) {
        return sources.stream()
                .filter(source -> source.kind().fills(role))
                .sorted(Comparator.<MapSource, Boolean>comparing(
                                source -> source.kind() != MapKind.BARE && named.equals(Optional.of(source.file())))
                        .thenComparing(BY_QUALITY)
                        .thenComparing(MapSource::kind, Comparator.reverseOrder())
                        .reversed())
                .toList();
    }

    /** Says which of several ranked sources was taken. Two equal heights of different kinds may be different surfaces, and are refused. */
    public static void announce(Role role, List<MapSource> ranked, Remarks remarks) {
        MapSource best = ranked.get(0);
        List<MapSource> others = ranked.stream()
                .skip(1)
                .filter(other -> other.kind() != MapKind.BARE || best.kind() == MapKind.BARE)
                .toList();
        for (MapSource other : others) {
            if (role == Role.HEIGHT && other.kind() != best.kind() && BY_QUALITY.compare(best, other) == 0) {
                throw new AdvisingException(Message.of(
                        "there are two height maps, " + best.file().name() + " and " + other.shortName()
                                + "; choose one with ",
                        MaterialSettings.mapOf(Role.HEIGHT).advice()));
            }
        }
        if (!others.isEmpty()) {
            remarks.note("took " + best.shortName() + " as the " + role + " map, over "
                    + others.stream().map(MapSource::shortName).collect(joining(", ")) + "; --" + role
                    + "-map chooses another");
        }
    }
}
