package org.parallaxkit.internal.image;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lwjgl.util.ktx.KTX;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.io.ParallaxException;

/** The image formats that can be read, recognised by content and not by extension. */
public enum ImageFormat {
    PNG("\u0089PNG"),
    JPEG("\u00FF\u00D8\u00FF"),
    BMP("BM"),
    TIFF("II[*+]\0|MM\0[*+]"),
    EXR("v/1\u0001"),
    HDR("#\\?(RADIANCE|RGBE)"),
    WEBP("RIFF....WEBP"),
    DDS("DDS "),
    KTX("\u00ABKTX 11"),
    KTX2("\u00ABKTX 20"),
    PSD("8BPS"),
    GIF("GIF8[79]a"),
    /** Terrain heights have no signature, and are known by their extensions. */
    RAW("(?!)"),
    /** It has no signature: its second byte says whether there is a palette, and its third the kind of image. */
    TGA(".[\0\1][\1\2\3\11\12\13].{15}");

    /** Formats that are known and not read, by their signatures. */
    private static final Map<String, String> UNREAD = Map.of(
            "....ftypavi",
            "AVIF",
            "....ftyp(hei|mif)",
            "HEIF",
            "\u00FF\n|....JXL ",
            "JPEG XL",
            "sB",
            "Basis Universal",
            "PVR\3",
            "PVR",
            "gimp xcf",
            "GIMP",
            "VTF\0",
            "Valve VTF",
            "P[1-7fF]\\s",
            "Netpbm",
            "qoif",
            "QOI");

    private static final Set<String> UNREAD_MODELS = Set.of(
            "usd", "usda", "usdc", "usdz", "blend", "dae", "3ds", "max", "ma", "mb", "c4d", "abc", "ply", "stl",
            "uasset", "prefab", "unity");

    /** A pattern for the first bytes. */
    private final String signature;

    ImageFormat(String signature) {
        this.signature = signature;
    }

    public boolean isUsuallyLossy() {
        return this == JPEG || this == WEBP || this == DDS || this == KTX || this == KTX2;
    }

    static ImageFormat of(ImageFile file) {
        String head = new String(file.head(512), StandardCharsets.ISO_8859_1);
        boolean isRaw = RawDecoder.EXTENSIONS.contains(FileNames.extension(file.shortName()))
                && !file.isLfsPointer()
                && !head.isEmpty();
        return Arrays.stream(values())
                .filter(format -> isRaw ? format == RAW : begins(head, format.signature))
                .findFirst()
                .orElseThrow(() -> new ParallaxException(file.name() + " " + whatElse(file, head)));
    }

    private static boolean begins(String head, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt();
    }

    private static String whatElse(ImageFile file, String head) {
        if (head.isEmpty()) {
            return "is empty; download or save it again";
        }
        if (file.isLfsPointer()) {
            return "is a Git LFS pointer, not an image; run 'git lfs pull' to fetch the real file";
        }
        String extension = FileNames.extension(file.shortName());
        if (UNREAD_MODELS.contains(extension)) {
            return "is a ." + extension
                    + " model or scene, which cannot be read; export it as glTF, FBX or OBJ, or name the folder of its textures";
        }
        String text = head.toLowerCase(Locale.ROOT);
        if (text.contains("<!doctype html") || text.contains("<html")) {
            return "is a saved web page (HTML), not an image; download the image itself";
        }
        return UNREAD.entrySet().stream()
                .filter(format -> begins(head, format.getKey()))
                .map(format -> "is in the " + format.getValue() + " format, which cannot be read; save it as a PNG")
                .findFirst()
                .orElse("is not an image in a format that can be read; save it as one of "
                        + Arrays.stream(values()).map(Enum::name).collect(joining(", ")));
    }
}
