package org.parallaxkit.internal.material.files;

import java.util.OptionalInt;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.ImageHeader;
import org.parallaxkit.internal.material.Role;

/** A file whose header has been read, and what it is taken to hold. */
public record MapSource(ImageFile file, ImageHeader header, MapKind kind, OptionalInt channel) {
    public static MapSource of(ImageFile file, MapKind kind) {
        return of(new MapFile(file, kind));
    }

    public static MapSource of(MapFile map) {
        return new MapSource(map.file(), ImageDecoder.header(map.file()), map.kind(), map.channel());
    }

    public MapSource as(MapKind other) {
        return new MapSource(file, header, other, OptionalInt.empty());
    }

    /** The channel that holds a one-channel role, or -1. */
    public int channelOf(Role role) {
        return channel.orElse(kind.channelOf(role));
    }

    public String shortName() {
        return file.shortName();
    }
}
