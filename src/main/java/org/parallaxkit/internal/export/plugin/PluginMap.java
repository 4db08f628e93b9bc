package org.parallaxkit.internal.export.plugin;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.SourcePictures;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.image.ImageFormat;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MapOrigin;
import org.parallaxkit.internal.material.pixels.SampleGrid;

/**
 * One map of a plugin's material, and how it is to be read.
 *
 * @param own the user's own file, if that holds the map
 * @param channel the one that holds a map of one channel
 * @param atBlack with {@code atWhite}, the values that a stored 0 and 1 stand for. For a normal map, those of its green
 */
record PluginMap(
        Role role,
        String fileName,
        Optional<Path> own,
        Supplier<byte[]> bytes,
        int channel,
        double atBlack,
        double atWhite) {

    /** A stored value may be this far from the one that we draw. */
    private static final double TOLERANCE = 2.5 / 255;

    /**
     * The maps of a material. Each is the user's own file where an engine can read that as we do, and is otherwise written anew.
     *
     * @param extensions those of the files that the engine reads
     * @param isUsable whether the engine can read a map in that way
     */
    static Map<Role, PluginMap> allOf(ExportRequest request, Set<String> extensions, Predicate<PluginMap> isUsable) {
        LoadedMaterial material = request.material();
        Map<Role, PluginMap> maps = new EnumMap<>(Role.class);
        for (Role role : material.roles()) {
            if (role != Role.DETAIL && role != Role.OPACITY) {
                Image wanted = role == Role.ALBEDO
                                && material.roles().contains(Role.OPACITY)
                                && (request.has(Switch.CUTOUT) || request.has(Switch.DECAL))
                        ? albedoWithOpacity(material)
                        : material.map(role).orElseThrow();
                Optional<MapOrigin> origin =
                        Optional.ofNullable(material.sources().maps().get(role));
                maps.put(
                        role,
                        origin.map(found -> found.stamp().path())
                                .filter(file -> extensions.contains(FileNames.extension(file.toString())))
                                .flatMap(file -> SourcePictures.pixelsLike(wanted, file).stream()
                                        .flatMap(stored -> inOwnFile(role, file, stored, wanted))
                                        .filter(isUsable)
                                        .findFirst())
                                .orElseGet(() -> written(
                                        role,
                                        request.name(),
                                        wanted,
                                        origin.filter(found -> found.header().format() == ImageFormat.JPEG)
                                                .isPresent())));
            }
        }
        // Two of the user's files may have one name in different folders.
        Map<Role, PluginMap> plain = Map.copyOf(maps);
        maps.replaceAll((role, map) -> plain.values().stream()
                        .anyMatch(other -> other.fileName.equalsIgnoreCase(map.fileName) && !other.own.equals(map.own))
                ? new PluginMap(
                        role, role + "_" + map.fileName, map.own, map.bytes, map.channel, map.atBlack, map.atWhite)
                : map);
        return maps;
    }

    private static Image albedoWithOpacity(LoadedMaterial material) {
        Image albedo = material.map(Role.ALBEDO).orElseThrow();
        Image opacity = material.map(Role.OPACITY).orElseThrow();
        int width = Math.max(albedo.width(), opacity.width());
        int height = Math.max(albedo.height(), opacity.height());
        return Image.of(width, height, 4, SampleType.BYTE, (x, y, channel) -> {
            Image map = channel == 3 ? opacity : albedo;
            return map.get(x * map.width() / width, y * map.height() / height, channel % 3);
        });
    }

    /** What was a JPEG stays one, because a PNG of it is several times as large. Heights need every bit. */
    private static PluginMap written(Role role, String material, Image wanted, boolean wasJpeg) {
        Image image = Image.of(wanted.width(), wanted.height(), wanted.channels(), SampleType.BYTE, wanted::get);
        boolean asJpeg = wasJpeg && role != Role.HEIGHT && !image.hasAlpha();
        return new PluginMap(
                role,
                material + "_" + role + (asJpeg ? ".jpg" : ".png"),
                Optional.empty(),
                () -> asJpeg ? ImageEncoder.jpeg(image) : ImageEncoder.png(image),
                0,
                0,
                1);
    }

    /** The ways of reading a file that give the wanted map. */
    private static Stream<PluginMap> inOwnFile(Role role, Path file, Image stored, Image wanted) {
        String name = Markup.identifier(FileNames.withoutExtension(FileNames.of(file))) + "."
                + FileNames.extension(file.toString());
        Supplier<byte[]> bytes = () -> SourcePictures.bytesOf(file);
        if (wanted.isGrey()) {
            // Engines read 8 bits of a picture, so 16-bit heights of a narrow range would lose most of their levels.
            return IntStream.range(0, 4)
                    .boxed()
                    .flatMap(channel -> Stream.of(lineThrough(stored, channel, wanted))
                            .filter(line -> stored.type() == SampleType.BYTE || Math.abs(line[1] - line[0]) < 2)
                            .map(line -> new PluginMap(role, name, Optional.of(file), bytes, channel, line[0], line[1]))
                            .filter(map -> map.gives(stored, channel, wanted, 0)));
        }
        PluginMap plain = new PluginMap(role, name, Optional.of(file), bytes, 0, 0, 1);
        // The shader works a normal's blue out from its red and green.
        IntPredicate isSame = channel -> (role == Role.NORMAL && (channel == 1 || channel == 2))
                || plain.gives(stored, channel, wanted, channel);
        return Stream.of(plain, new PluginMap(role, name, Optional.of(file), bytes, 0, 1, 0))
                .filter(map -> map.gives(stored, 1, wanted, 1)
                        && (role == Role.NORMAL || map.atBlack == 0)
                        && IntStream.range(0, wanted.channels()).allMatch(isSame));
    }

    /** The values at a stored 0 and 1 of the line through a channel's darkest and brightest samples. */
    private static double[] lineThrough(Image stored, int channel, Image wanted) {
        double[] darkest = {2, 0};
        double[] brightest = {-1, 0};
        SampleGrid.over(stored.width(), stored.height(), (x, y) -> {
            double[] sample = {stored.rgba(x, y, channel), wanted.get(x, y, 0)};
            if (sample[0] < darkest[0]) {
                System.arraycopy(sample, 0, darkest, 0, 2);
            }
            if (sample[0] > brightest[0]) {
                System.arraycopy(sample, 0, brightest, 0, 2);
            }
        });
        double slope = brightest[0] > darkest[0] ? (brightest[1] - darkest[1]) / (brightest[0] - darkest[0]) : 0;
        double atBlack = darkest[1] - slope * darkest[0];
        return new double[] {Math.round(1e4 * atBlack) / 1e4, Math.round(1e4 * (atBlack + slope)) / 1e4};
    }

    private boolean gives(Image stored, int from, Image wanted, int to) {
        return IntStream.range(0, stored.height())
                .parallel()
                .allMatch(y -> IntStream.range(0, stored.width())
                        .allMatch(x -> Math.abs(Math.max(
                                                0, Math.min(1, atBlack + (atWhite - atBlack) * stored.rgba(x, y, from)))
                                        - wanted.get(x, y, to))
                                < TOLERANCE));
    }

    /** The user's own file, if it lies below a project's root. The material can then use it where it is. */
    Optional<Path> ownBelow(Optional<Path> root) {
        return own.map(file -> file.toAbsolutePath().normalize())
                .filter(file -> root.filter(file::startsWith).isPresent());
    }

    /** Adds the file to a folder of the bundle. */
    void addTo(Bundle bundle, String folder) {
        if (own.isPresent()) {
            bundle.addCopy(folder + fileName, bytes.get());
        } else {
            bundle.add(folder + fileName, bytes);
        }
    }
}
