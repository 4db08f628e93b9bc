package org.parallaxkit.internal.export.target;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.SourcePictures;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.MapOrigin;

/** Adds a map as an ordinary image, with the settings under which Godot's editor compresses it and makes its mipmaps. */
public final class GodotPictures {
    private static final Set<String> IMPORTED = Set.of("png", "jpg", "jpeg", "webp");
    private static final String SETTINGS = """
            [remap]

            importer="texture"
            type="CompressedTexture2D"

            [params]

            compress/mode=%s
            compress/normal_map=%s
            mipmaps/generate=true
            roughness/mode=1
            process/fix_alpha_border=false
            process/normal_map_invert_y=%s
            detect_3d/compress_to=0
            """;

    private GodotPictures() {}

    /**
     * Returns the file's path. The user's own file is copied where it holds the same pixels, because a JPEG written as a
     * PNG is several times as large.
     *
     * @param rebuildsBlue whether the shader can do without a normal map's blue
     */
    static String add(ExportRequest request, Bundle bundle, ExportedTexture texture, boolean rebuildsBlue) {
        boolean isNormal = texture.is(Role.NORMAL);
        boolean greenDown = isNormal && request.material().encoding().normalConvention() == NormalConvention.DIRECTX;
        Optional<Path> own = texture.binding()
                .role()
                .map(request.material().sources().maps()::get)
                .map(origin -> origin.stamp().path())
                .filter(path -> IMPORTED.contains(FileNames.extension(path.toString()))
                        && holds(
                                path,
                                (greenDown ? texture.withGreenDown() : texture)
                                        .image()
                                        .get()));
        String file = own.map(path -> texture.stem() + "." + FileNames.extension(path.toString()))
                .orElseGet(() -> encode(request, bundle, texture));
        own.ifPresent(path -> bundle.addCopy(file, SourcePictures.bytesOf(path)));
        addSettings(
                bundle,
                file,
                !texture.sharp() && (texture.binding().role().isPresent() || texture.isColour()),
                isNormal && rebuildsBlue,
                greenDown && own.isPresent());
        return file;
    }

    /** Adds the import settings of a picture. */
    public static void addSettings(
            Bundle bundle, String file, boolean compresses, boolean dropsBlue, boolean flipsGreen) {
        // Godot's numbers are 0 for lossless and 2 for compressed in video memory. They are 1 for a normal map and 2
        // for none.
        bundle.addImportSettings(
                file + ".import", SETTINGS.formatted(compresses ? "2" : "0", dropsBlue ? "1" : "2", flipsGreen));
    }

    /** What was made from a JPEG, such as a derived normal map, is written as one. */
    private static String encode(ExportRequest request, Bundle bundle, ExportedTexture texture) {
        Map<Role, MapOrigin> origins = request.material().sources().maps();
        MapOrigin origin = texture.binding()
                .role()
                .map(role -> origins.getOrDefault(role, origins.get(Role.HEIGHT)))
                .orElse(null);
        if (texture.sharp()
                || texture.is(Role.OPACITY)
                || origin == null
                || !FileNames.extension(origin.file()).matches("jpe?g")) {
            return request.textures().add(bundle, "", texture);
        }
        bundle.add(
                texture.stem() + ".jpg", () -> ImageEncoder.jpeg(texture.image().get()));
        return texture.stem() + ".jpg";
    }

    private static boolean holds(Path file, Image wanted) {
        return SourcePictures.pixelsLike(wanted, file)
                .filter(stored -> isAlike(stored, wanted))
                .isPresent();
    }

    private static boolean isAlike(Image stored, Image wanted) {
        return stored.type() == wanted.type()
                && IntStream.range(0, stored.height())
                        .parallel()
                        .allMatch(y -> IntStream.range(0, stored.width())
                                .allMatch(x -> IntStream.range(0, wanted.isGrey() ? 1 : 3)
                                        .allMatch(channel -> Math.abs(stored.get(x, y, stored.isGrey() ? 0 : channel)
                                                        - wanted.get(x, y, channel))
                                                < 1.5 / 255)));
    }
}
