package org.parallaxkit.internal.scroll.tiled;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.scroll.SpriteSheet;

/** Opens the files of one map, each once, and keeps a list of them. */
final class MapFiles {
    private final Set<FileStamp> stamps = new LinkedHashSet<>();
    private final Map<List<Object>, Element> roots = new HashMap<>();
    private final Map<List<Object>, SpriteSheet> sheets = new HashMap<>();

    Element root(Path file, String kind) {
        return roots.computeIfAbsent(List.of(file, kind), unused -> {
            stamps.add(FileStamp.of(file));
            return Element.read(file, kind);
        });
    }

    /** The tileset or template that an attribute names. */
    Element linked(Element from, String key, String kind) {
        Path file = from.path(key);
        return open(from, file, () -> root(file, kind));
    }

    SpriteSheet sheet(Element image) {
        if (!image.has("source")) {
            throw image.error("is embedded in the file, which is not supported; save it as a file of its own");
        }
        Path file = image.path("source");
        OptionalInt transparent =
                image.colour("trans").stream().map(colour -> colour & 0xFFFFFF).findFirst();
        return sheets.computeIfAbsent(List.of(file, transparent), unused -> {
            stamps.add(FileStamp.of(file));
            return open(image, file, () -> SpriteSheet.open(file, transparent));
        });
    }

    private static <T> T open(Element from, Path file, Supplier<T> reader) {
        if (!Files.isRegularFile(file)) {
            throw from.error("needs " + file + ", and there is no such file");
        }
        return reader.get();
    }

    Stream<String> notices() {
        return SpriteSheet.noticesOf(sheets.values()).stream();
    }

    List<FileStamp> stamps() {
        return List.copyOf(stamps);
    }
}
