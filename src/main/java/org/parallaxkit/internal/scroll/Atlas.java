package org.parallaxkit.internal.scroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.stb.STBRPContext;
import org.lwjgl.stb.STBRPNode;
import org.lwjgl.stb.STBRPRect;
import org.lwjgl.stb.STBRectPack;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.io.ParallaxException;

/** The pictures that a scene uses, packed into one RGBA image. There is no padding, because the shader never reads past a picture's edge. */
final class Atlas {
    private static final int MAX_SIDE = 8192;

    /** A sheet of up to this side is not worth cutting up. */
    private static final int SMALL_SIDE = 128;

    private final Image image;

    /** The part of its sheet that each picture is copied with. */
    private final Map<Picture, Picture> pieces = new HashMap<>();

    private final Map<Picture, Corner> corners = new LinkedHashMap<>();

    private record Corner(int left, int bottom) {}

    /** Refuses pictures that do not fit from their sizes, before any sheet is decoded. */
    Atlas(Path scene, List<Picture> pictures) {
        Map<SpriteSheet, List<Picture>> bySheet =
                pictures.stream().collect(groupingBy(Picture::sheet, LinkedHashMap::new, toList()));
        bySheet.values().forEach(this::choosePieces);
        List<Picture> wanted = pictures.stream().map(pieces::get).distinct().toList();
        int side = 64;
        while ((long) side * side < areaOf(wanted) || !pack(wanted, side)) {
            side *= 2;
            if (side > MAX_SIDE) {
                throw tooLarge(scene, bySheet.values());
            }
        }
        int height = wanted.stream()
                .mapToInt(piece -> cornerOf(piece).bottom + piece.height())
                .max()
                .orElse(1);
        image = new Image(side, height, 4, SampleType.BYTE);
        wanted.stream().collect(groupingBy(Picture::sheet)).forEach((sheet, own) -> {
            Image whole = sheet.decode();
            own.forEach(piece -> copy(whole, piece));
        });
    }

    /** Pictures that fill the box around them are copied as that one box, so that those which overlap share their texels. */
    private void choosePieces(List<Picture> ofSheet) {
        Picture whole = ofSheet.get(0).sheet().whole();
        boolean isSmall = Math.max(whole.width(), whole.height()) <= SMALL_SIDE;
        Picture box = isSmall ? whole : ofSheet.stream().reduce(Picture::union).orElseThrow();
        boolean takesBox = isSmall || (fits(box) && areaOf(ofSheet) >= areaOf(List.of(box)));
        ofSheet.forEach(picture -> pieces.put(picture, takesBox ? box : picture));
    }

    private static boolean fits(Picture picture) {
        return Math.max(picture.width(), picture.height()) <= MAX_SIDE;
    }

    private static long areaOf(List<Picture> pictures) {
        return pictures.stream()
                .mapToLong(picture -> (long) picture.width() * picture.height())
                .sum();
    }

    private static ParallaxException tooLarge(Path scene, Collection<List<Picture>> bySheet) {
        String limit = "the limit of one " + MAX_SIDE + "x" + MAX_SIDE + " atlas";
        return new ParallaxException(scene + ": "
                + bySheet.stream()
                        .flatMap(List::stream)
                        .filter(picture -> !fits(picture))
                        .findFirst()
                        .map(picture -> "a picture of " + picture.width() + "x" + picture.height() + " from "
                                + picture.sheet().file() + " is over " + limit + "; cut it into smaller ones")
                        .orElseGet(() -> "the pictures that it uses do not fit in " + limit + ", and "
                                + Collections.max(bySheet, Comparator.comparingLong(Atlas::areaOf))
                                        .get(0)
                                        .sheet()
                                        .file()
                                + " takes the most room; use fewer or smaller ones"));
    }

    private boolean pack(List<Picture> wanted, int side) {
        try (STBRPContext context = STBRPContext.calloc();
                STBRPNode.Buffer nodes = STBRPNode.calloc(side);
                STBRPRect.Buffer places = STBRPRect.calloc(wanted.size() + 1)) {
            wanted.forEach(piece -> places.get().w(piece.width()).h(piece.height()));
            STBRectPack.stbrp_init_target(context, side, side, nodes);
            boolean fits = STBRectPack.stbrp_pack_rects(context, places.flip()) != 0;
            wanted.forEach(piece -> {
                STBRPRect place = places.get();
                corners.put(piece, new Corner(place.x(), place.y()));
            });
            places.clear();
            return fits;
        }
    }

    private void copy(Image sheet, Picture piece) {
        Corner corner = cornerOf(piece);
        for (int y = 0; y < piece.height(); y++) {
            for (int x = 0; x < piece.width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    image.set(
                            corner.left + x,
                            corner.bottom + y,
                            channel,
                            sheet.rgba(piece.left() + x, piece.bottom() + y, channel));
                }
            }
        }
    }

    private Corner cornerOf(Picture piece) {
        return requireNonNull(corners.get(piece));
    }

    Image image() {
        return image;
    }

    /** Where a picture lies: left, bottom, width and height. */
    double[] regionOf(Picture picture) {
        Picture piece = requireNonNull(pieces.get(picture));
        Corner corner = cornerOf(piece);
        return new double[] {
            corner.left + picture.left() - piece.left(),
            corner.bottom + picture.bottom() - piece.bottom(),
            picture.width(),
            picture.height()
        };
    }
}
