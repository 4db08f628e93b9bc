package org.parallaxkit.internal.scroll.tiled;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.scroll.Axes;
import org.parallaxkit.internal.scroll.DrawOrder;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.Sprite;
import org.parallaxkit.internal.scroll.Xy;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.scroll.ScrollProjection;

/** Turns an orthogonal Tiled map into a scene that draws and scrolls as the map does in Tiled. */
public final class TiledMap {
    /** The names that level editors' files end in. Only Tiled's maps open, and the others are refused for what they are. */
    public static final Set<String> EXTENSIONS =
            Set.of("tmx", "tmj", "xml", "json", "tsx", "tsj", "tx", "tj", "world", "ldtk", "ldtkl");

    private static final Set<String> LAYERS = Set.of("layer", "objectgroup", "imagelayer", "group");
    private static final Xy BOTTOM_LEFT = new Xy(0, 1);

    private final MapFiles files = new MapFiles();
    private final Element map;
    private final Tilesets tilesets;
    private final Xy grid;
    private final Xy origin;
    private final Settings view;
    private final ScrollProjection projection;
    private final Map<Path, Tilesets> ofTemplates = new HashMap<>();
    private final List<Sprite> sprites = new ArrayList<>();

    /** One remark of each kind. */
    private final Map<String, String> remarks = new LinkedHashMap<>();

    private final FactorProperties factors;
    private boolean foundFactors;
    private double cells;

    private TiledMap(Path file, Settings given, FactorProperties factors) {
        this.factors = factors;
        map = files.root(file, "map");
        if (!map.has("tilewidth")) {
            throw new ParallaxException(file + " is not a Tiled map: it has no tilewidth");
        }
        String orientation = map.string("orientation", "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw map.error("is " + orientation + ", which is not supported; only orthogonal maps are");
        }
        tilesets = new Tilesets(map, files);
        grid = new Xy(map.whole("tilewidth", 1), map.whole("tileheight", 1));
        origin = map.pair("parallaxoriginx", "parallaxoriginy", 0);
        view = given.only(SceneSettings.OF_SCENE).over(ownView());
        projection = SceneSettings.projection(view);
    }

    /** The size and the field of view among the given flags decide which depth has which speed. */
    public static Scene read(Path file, Settings given, FactorProperties factors) {
        if (FileNames.extension(FileNames.of(file)).startsWith("ldtk")) {
            throw isLdtk(file);
        }
        if (FileNames.extension(FileNames.of(file)).equals("world")) {
            throw new ParallaxException(file + " is a Tiled world, which is not supported; open one of its maps");
        }
        TiledMap reader = new TiledMap(file, given, factors);
        reader.addLayers(reader.map, LayerStyle.PLAIN);
        if (!factors.names().isEmpty() && !reader.foundFactors) {
            reader.remark(
                    "no factors",
                    reader.map,
                    "has no visible layer with the property '" + factors.names().get(0) + "', so "
                            + FactorProperties.FLAG + " is ignored");
        }
        return new Scene(
                given.has(SceneSettings.CAMERA) ? reader.view : reader.viewOnSprites(),
                reader.sprites,
                reader.files.stamps(),
                Stream.concat(reader.remarks.values().stream(), reader.files.notices())
                        .toList());
    }

    static ParallaxException isLdtk(Path file) {
        return new ParallaxException(
                file
                        + " is an LDtk project, which is not supported; turn on LDtk's Tiled export, and open one of the .tmx files that it writes");
    }

    /** The view holds the whole of a small map. It is centred on the parallax origin, if the map has set one. */
    private Settings ownView() {
        Xy size = new Xy(map.whole("width", 0, 1), map.whole("height", 0, 1)).times(grid);
        Xy centre = origin.equals(Xy.ZERO) ? size.times(new Xy(0.5, 0.5)) : origin;
        if (centre.largest() > SceneSettings.FARTHEST_OFFSET) {
            throw map.error("reaches over the limit of " + ValueType.plain(SceneSettings.FARTHEST_OFFSET) + " pixels");
        }
        return Settings.NONE
                .with(
                        SceneSettings.SIZE,
                        List.of(
                                new ValueType.Real(1, 1280).clamp(size.x()),
                                new ValueType.Real(1, 720).clamp(size.y())))
                .with(SceneSettings.CAMERA, List.of(centre.x(), 0 - centre.y()))
                .with(SceneSettings.ORDER, DrawOrder.FILE)
                .with(
                        SceneSettings.BACKGROUND,
                        LayerStyle.channels(map.colour("backgroundcolor").orElse(0) | 0xFF000000));
    }

    /** An infinite map's size says nothing of where its tiles are, so without an origin it opens on the middle of those. */
    private Settings viewOnSprites() {
        if (!map.flag("infinite", false) || !origin.equals(Xy.ZERO) || sprites.isEmpty()) {
            return view;
        }
        return view.with(
                SceneSettings.CAMERA,
                Stream.of(0, 1)
                        .map(axis -> {
                            DoubleSummaryStatistics centres = sprites.stream()
                                    .mapToDouble(sprite -> sprite.offset().get(axis))
                                    .summaryStatistics();
                            return Math.rint((centres.getMin() + centres.getMax()) / 2);
                        })
                        .toList());
    }

    private void addLayers(Element group, LayerStyle outer) {
        for (Element layer : group.children()) {
            if (!LAYERS.contains(layer.name()) || !layer.flag("visible", true)) {
                continue;
            }
            if (!layer.string("mode", "normal").equals("normal")) {
                remark(
                        layer.string("mode", ""),
                        layer,
                        "has the blend mode " + layer.string("mode", "")
                                + ", which is not supported; it is drawn as normal");
            }
            foundFactors |= factors.areOn(layer);
            factors.overlookedOn(layer)
                    .ifPresent(name -> remark(
                            "factors",
                            layer,
                            "has the custom property '" + name
                                    + "', which is not read; if it is a parallax factor, add " + FactorProperties.FLAG
                                    + " " + name));
            LayerStyle style = outer.within(layer, factors.of(layer));
            if (style.factors().largest() > SceneSettings.FASTEST) {
                throw layer.error("has a parallax factor over the limit of " + ValueType.plain(SceneSettings.FASTEST));
            }
            Depth depth = Depth.ofFactors(style.factors(), origin, projection);
            switch (layer.name()) {
                case "layer" -> addTiles(layer, style, depth);
                case "objectgroup" -> addObjects(layer, style, depth);
                case "imagelayer" -> addImage(layer, style, depth);
                default -> addLayers(layer, style);
            }
        }
    }

    private void addTiles(Element layer, LayerStyle style, Depth depth) {
        cells += TileLayer.cellsOf(layer);
        if (cells > TileLayer.MAX_CELLS) {
            throw layer.error("takes the map over the limit of " + TileLayer.MAX_CELLS + " cells");
        }
        Map<Integer, Optional<PlacedPicture>> placedTiles = new HashMap<>();
        Function<Integer, Optional<PlacedPicture>> placedOf = gid -> tile(layer, tilesets, gid)
                .map(tile -> PlacedPicture.of(tile, gid, tile.fillsCell() ? grid : tile.size(), BOTTOM_LEFT, 0, style));
        TileLayer.read(
                layer,
                map.string("renderorder", "right-down"),
                (column, row, gid) -> placedTiles
                        .computeIfAbsent(gid, placedOf)
                        .ifPresent(placed -> add(
                                layer,
                                depth.place(
                                        placed,
                                        new Xy(column, row + 1).times(grid).plus(style.offset())))));
    }

    private void addImage(Element layer, LayerStyle style, Depth depth) {
        // Before Tiled 0.15, an image layer's offset was its x and y.
        Xy corner = style.offset().plus(layer.has("offsetx") ? Xy.ZERO : layer.pair("x", "y", 0));
        layer.child("image")
                .filter(image -> !image.string("source", "").isEmpty()
                        || image.child("data").isPresent())
                .map(image -> PlacedPicture.of(
                        files.sheet(image), Axes.of(layer.flag("repeatx", false), layer.flag("repeaty", false)), style))
                .ifPresent(placed -> add(layer, depth.place(placed, corner)));
    }

    private void addObjects(Element layer, LayerStyle style, Depth depth) {
        List<Element> objects = new ArrayList<>(layer.all("object"));
        if (layer.string("draworder", "topdown").equals("topdown")) {
            objects.sort(Comparator.comparingDouble(object -> object.number("y", 0)));
        }
        for (Element own : objects) {
            Element object = own;
            Tilesets numbering = tilesets;
            if (own.has("template")) {
                Element template = files.linked(own, "template", "template");
                object = own.over(template.child("object").orElseThrow(() -> template.error("has no object")));
                if (own.gid() == 0) {
                    numbering = ofTemplates.computeIfAbsent(template.file(), unused -> new Tilesets(template, files));
                }
            }
            if (object.flag("visible", true)) {
                addObject(object, numbering, style.within(object, Xy.ONE), depth);
            }
        }
    }

    private void addObject(Element object, Tilesets numbering, LayerStyle style, Depth ofLayer) {
        if (object.child("text").isPresent()) {
            remark("text", object, "is text, which is not supported; no text is drawn");
        }
        int gid = object.gid();
        if (gid == 0) {
            return;
        }
        Optional<Double> z = object.property("z").map(property -> property.number("value", 0));
        if (z.isPresent() && (!projection.sees(z.get()) || z.get() > SceneSettings.FARTHEST)) {
            remark("z", object, "has a z that is behind the camera or over the limit, and is not drawn");
            return;
        }
        Depth depth = z.map(own -> Depth.ofZ(own, origin, projection)).orElse(ofLayer);
        tile(object, numbering, gid).ifPresent(tile -> {
            Xy size = object.pair("width", "height", 0);
            Xy box = new Xy(
                    size.x() == 0 ? tile.size().x() : size.x(),
                    size.y() == 0 ? tile.size().y() : size.y());
            PlacedPicture placed =
                    PlacedPicture.of(tile, gid, box, tile.alignment(), object.number("rotation", 0), style);
            Xy scale = placed.style().scale();
            if (SceneSettings.SCALES.clamp(scale.x()) != scale.x()
                    || SceneSettings.SCALES.clamp(scale.y()) != scale.y()) {
                remark(
                        "scale",
                        object,
                        "is scaled outside the limits of " + SceneSettings.SCALES.range() + ", and is not drawn");
            } else {
                add(object, depth.place(placed, object.pair("x", "y", 0).plus(style.offset())));
            }
        });
    }

    private Optional<Tile> tile(Element user, Tilesets numbering, int gid) {
        Optional<Tile> tile = numbering.tile(gid);
        if (tile.isEmpty()) {
            remark(
                    "tile",
                    user,
                    "uses tile " + (gid & Tilesets.NUMBER) + ", which no tileset has; such tiles are not drawn");
        }
        return tile;
    }

    private void add(Element from, Sprite sprite) {
        if (sprite.offset().largest() > SceneSettings.FARTHEST_OFFSET) {
            throw from.error("reaches over the limit of " + ValueType.plain(SceneSettings.FARTHEST_OFFSET)
                    + " pixels from the parallax origin");
        }
        if (sprites.size() == Scene.MAX_SPRITES) {
            throw from.error("takes the map over the limit of " + Scene.MAX_SPRITES + " tiles and objects");
        }
        sprites.add(sprite);
    }

    private void remark(String kind, Element about, String predicate) {
        remarks.computeIfAbsent(kind, unused -> about.say(predicate));
    }
}
