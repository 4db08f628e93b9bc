package org.parallaxkit.internal.scroll;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.stb.STBRPContext;
import org.lwjgl.stb.STBRPNode;
import org.lwjgl.stb.STBRPRect;
import org.lwjgl.stb.STBRectPack;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.io.ParallaxException;

/** Sheets packed into one RGBA image. There is no padding, because the shader never reads past a picture's edge. */
final class Atlas {
    static final int MAX_SIDE = 8192;

    private final Image image;
    private final Map<SpriteSheet, Corner> corners = new HashMap<>();

    private record Corner(int left, int bottom) {}

    /** Refuses sheets that do not fit from their headers, before any is decoded. */
    Atlas(Path scene, List<SpriteSheet> sheets) {
        int side = 64;
        while (!pack(sheets, side)) {
            side *= 2;
            if (side > MAX_SIDE) {
                throw new ParallaxException(scene + ": its pictures do not fit in the limit of one " + MAX_SIDE + "x"
                        + MAX_SIDE + " atlas; use fewer or smaller ones");
            }
        }
        int height = sheets.stream()
                .mapToInt(sheet -> cornerOf(sheet).bottom + sheet.height())
                .max()
                .orElse(1);
        image = new Image(side, height, 4, SampleType.BYTE);
        corners.forEach((sheet, corner) -> image.paste(sheet.decode(), corner.left, corner.bottom));
    }

    private boolean pack(List<SpriteSheet> sheets, int side) {
        try (STBRPContext context = STBRPContext.calloc();
                STBRPNode.Buffer nodes = STBRPNode.calloc(side);
                STBRPRect.Buffer places = STBRPRect.calloc(sheets.size() + 1)) {
            sheets.forEach(sheet -> places.get().w(sheet.width()).h(sheet.height()));
            STBRectPack.stbrp_init_target(context, side, side, nodes);
            boolean fits = STBRectPack.stbrp_pack_rects(context, places.flip()) != 0;
            sheets.forEach(sheet -> {
                STBRPRect place = places.get();
                corners.put(sheet, new Corner(place.x(), place.y()));
            });
            places.clear();
            return fits;
        }
    }

    private Corner cornerOf(SpriteSheet sheet) {
        return requireNonNull(corners.get(sheet));
    }

    Image image() {
        return image;
    }

    /** Where a picture lies: left, bottom, width and height. */
    double[] regionOf(Picture picture) {
        Corner corner = cornerOf(picture.sheet());
        int bottom = picture.sheet().height() - picture.top() - picture.height();
        return new double[] {corner.left + picture.left(), corner.bottom + bottom, picture.width(), picture.height()};
    }
}
