package org.parallaxkit.internal.scroll.tiled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.internal.scroll.Animation;
import org.parallaxkit.internal.scroll.Picture;
import org.parallaxkit.internal.scroll.SpriteSheet;
import org.parallaxkit.internal.scroll.Xy;

/** The tiles of one sheet, or of a collection of images. An image is opened when a tile of it is first used. */
final class Tileset {
    /** Tiled stays on a frame of no length. */
    private static final int FOREVER = Animation.MAX_TICKS / 2;

    private final Element set;
    private final MapFiles files;
    private final Map<Integer, Element> described = new HashMap<>();
    private final Map<Integer, Optional<Tile>> tiles = new HashMap<>();

    Tileset(Element set, MapFiles files) {
        this.set = set;
        this.files = files;
        set.all("tile").forEach(tile -> described.put(tile.whole("id", 0), tile));
    }

    Optional<Tile> tile(int id) {
        return tiles.computeIfAbsent(
                id,
                unused -> picture(id)
                        .map(picture -> new Tile(
                                animation(id, picture),
                                new Xy(picture.width(), picture.height()),
                                set.child("tileoffset")
                                        .map(offset -> offset.pair("x", "y", 0))
                                        .orElse(Xy.ZERO),
                                alignment(set.string("objectalignment", "unspecified")),
                                set.string("tilerendersize", "").equals("grid"),
                                set.string("fillmode", "").equals("preserve-aspect-fit"))));
    }

    private static Xy alignment(String name) {
        if (name.equals("unspecified")) {
            return new Xy(0, 1);
        }
        return new Xy(
                name.endsWith("left") ? 0 : name.endsWith("right") ? 1 : 0.5,
                name.startsWith("top") ? 0 : name.startsWith("bottom") ? 1 : 0.5);
    }

    private Animation animation(int id, Picture still) {
        List<Animation.Frame> frames = new ArrayList<>();
        for (Element frame : description(id)
                .flatMap(tile -> tile.child("animation"))
                .map(Element::children)
                .orElse(List.of())) {
            int shown = frame.whole("tileid", 0);
            int duration = frame.whole("duration", 0, 0);
            Picture picture = picture(shown)
                    .orElseThrow(() -> frame.error("shows tile " + shown + ", which its tileset does not have"));
            frames.add(new Animation.Frame(picture, duration == 0 ? FOREVER : duration));
            if (duration == 0) {
                break;
            }
        }
        Animation animation = frames.isEmpty() ? Animation.still(still) : Animation.inMilliseconds(frames);
        if (animation.ticks() > Animation.MAX_TICKS) {
            throw set.error("has an animation over the limit of " + Animation.MAX_TICKS + " milliseconds");
        }
        return animation;
    }

    private Optional<Element> description(int id) {
        return Optional.ofNullable(described.get(id));
    }

    private Optional<Picture> picture(int id) {
        Optional<Element> sheet = set.child("image");
        return sheet.isPresent()
                ? fromSheet(files.sheet(sheet.get()), id)
                : description(id)
                        .flatMap(tile -> tile.child("image").map(image -> fromCollection(tile, files.sheet(image))));
    }

    /** As in Tiled, the columns follow from the image as it is now, and not from the count in the file. */
    private Optional<Picture> fromSheet(SpriteSheet sheet, int id) {
        int width = set.whole("tilewidth", 1);
        int height = set.whole("tileheight", 1);
        long margin = set.whole("margin", 0, 0);
        long spacing = set.whole("spacing", 0, 0);
        long columns = (sheet.width() - margin + spacing) / (width + spacing);
        long rows = (sheet.height() - margin + spacing) / (height + spacing);
        if (columns <= 0 || id / columns >= rows) {
            return Optional.empty();
        }
        return Optional.of(new Picture(
                sheet,
                (int) (margin + (id % columns) * (width + spacing)),
                (int) (margin + (id / columns) * (height + spacing)),
                width,
                height));
    }

    private static Picture fromCollection(Element tile, SpriteSheet sheet) {
        if (tile.whole("width", 0, 0) == 0) {
            return sheet.whole();
        }
        Picture picture = new Picture(
                sheet, tile.whole("x", 0, 0), tile.whole("y", 0, 0), tile.whole("width", 1), tile.whole("height", 1));
        if (!picture.liesInSheet()) {
            throw tile.error(
                    "reaches past the edge of " + sheet.file() + ", which is " + sheet.width() + "x" + sheet.height());
        }
        return picture;
    }
}
