package org.parallaxkit.internal.scroll;

import static java.util.stream.Collectors.joining;
import static org.parallaxkit.internal.scroll.SceneSettings.ANIMATION;
import static org.parallaxkit.internal.scroll.SceneSettings.DRIFT;
import static org.parallaxkit.internal.scroll.SceneSettings.FLIP;
import static org.parallaxkit.internal.scroll.SceneSettings.FPS;
import static org.parallaxkit.internal.scroll.SceneSettings.FRAME;
import static org.parallaxkit.internal.scroll.SceneSettings.FRAMES;
import static org.parallaxkit.internal.scroll.SceneSettings.GAP;
import static org.parallaxkit.internal.scroll.SceneSettings.IMAGE;
import static org.parallaxkit.internal.scroll.SceneSettings.MILLISECONDS;
import static org.parallaxkit.internal.scroll.SceneSettings.OFFSET;
import static org.parallaxkit.internal.scroll.SceneSettings.OF_FRAME;
import static org.parallaxkit.internal.scroll.SceneSettings.OF_SCENE;
import static org.parallaxkit.internal.scroll.SceneSettings.OF_SPRITE;
import static org.parallaxkit.internal.scroll.SceneSettings.POSITION;
import static org.parallaxkit.internal.scroll.SceneSettings.REPEAT;
import static org.parallaxkit.internal.scroll.SceneSettings.ROTATION;
import static org.parallaxkit.internal.scroll.SceneSettings.ROWS;
import static org.parallaxkit.internal.scroll.SceneSettings.SCALE;
import static org.parallaxkit.internal.scroll.SceneSettings.SIZE;
import static org.parallaxkit.internal.scroll.SceneSettings.SOURCE;
import static org.parallaxkit.internal.scroll.SceneSettings.SPEED;
import static org.parallaxkit.internal.scroll.SceneSettings.SPRITE;
import static org.parallaxkit.internal.scroll.SceneSettings.TINT;
import static org.parallaxkit.internal.scroll.SceneSettings.TRANSPARENT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlSection;
import org.parallaxkit.io.ParallaxException;

/** Reads a scene file. */
public final class SceneReader {
    private static final int MAX_MEGABYTES = 512;
    private static final List<Setting<?>> OF_PLACE = List.of(POSITION, OFFSET, SPEED, DRIFT);

    private final Set<FileStamp> files = new LinkedHashSet<>();
    private final Map<Settings, SpriteSheet> sheets = new HashMap<>();
    private final Map<Settings, Animation> grids = new HashMap<>();
    private final Map<String, Animation> animations = new LinkedHashMap<>();
    private final Map<Settings, SpriteStyle> styles = new HashMap<>();

    private final Map<String, Object> places = new HashMap<>();

    private SceneReader() {}

    public static Scene read(Path file) {
        return new SceneReader().scene(file);
    }

    private Scene scene(Path file) {
        files.add(FileStamp.of(file));
        TomlSection toml = TomlSection.open(file, MAX_MEGABYTES, Scene.FORMAT);
        Settings view = toml.read(OF_SCENE, TomlSection.FORMAT, SPRITE, FRAME);
        requireWhole(toml, view, SIZE);
        List<TomlSection> sections = toml.sections(SPRITE);
        if (sections.size() > Scene.MAX_SPRITES) {
            throw new ParallaxException(
                    file + " has " + sections.size() + " sprites, over the limit of " + Scene.MAX_SPRITES);
        }
        readAnimations(toml);
        List<Sprite> sprites = sections.stream().map(this::sprite).toList();
        return new Scene(view, sprites, List.copyOf(files), SpriteSheet.noticesOf(sheets.values()));
    }

    private static void requireWhole(TomlSection section, Settings keys, Setting<List<Double>> setting) {
        if (keys.find(setting).orElse(List.of()).stream().anyMatch(value -> value % 1 != 0)) {
            throw section.errorAt(setting.name(), setting + " takes whole numbers");
        }
    }

    private void readAnimations(TomlSection toml) {
        Map<String, List<Animation.Frame>> frames = new LinkedHashMap<>();
        for (TomlSection section : toml.sections(FRAME)) {
            Settings keys = section.read(OF_FRAME);
            String name = keys.find(ANIMATION)
                    .orElseThrow(() -> section.errorAt(ANIMATION.name(), "this frame names no animation"));
            frames.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new Animation.Frame(picture(section, keys, FRAME), keys.get(MILLISECONDS)));
        }
        frames.forEach((name, each) -> {
            Animation animation = Animation.inMilliseconds(each);
            if (animation.ticks() > Animation.MAX_TICKS) {
                throw toml.errorAt(
                        FRAME,
                        "the animation '" + name + "' is over the limit of " + Animation.MAX_TICKS + " milliseconds");
            }
            animations.put(name, animation);
        });
    }

    private Sprite sprite(TomlSection section) {
        Settings keys = section.read(OF_SPRITE, places);
        return new Sprite(
                Xy.of(keys.get(POSITION)),
                xy(keys, OFFSET, Xy.ZERO),
                new Motion(keys.get(POSITION).get(2), xy(keys, SPEED, Xy.ONE), xy(keys, DRIFT, Xy.ZERO)),
                styles.computeIfAbsent(
                        keys.without(OF_PLACE),
                        unused -> new SpriteStyle(
                                animation(section, keys),
                                Xy.of(keys.get(SCALE)),
                                keys.get(ROTATION),
                                keys.get(FLIP),
                                keys.get(TINT),
                                keys.get(REPEAT),
                                Xy.of(keys.get(GAP)))));
    }

    /** Most sprites leave these keys out, and share one value. */
    private static Xy xy(Settings keys, Setting<List<Double>> setting, Xy shared) {
        return keys.has(setting) ? Xy.of(keys.get(setting)) : shared;
    }

    private Animation animation(TomlSection section, Settings keys) {
        Settings grid = keys.only(List.of(IMAGE, SOURCE, TRANSPARENT, FRAMES, ROWS, FPS));
        if (!keys.has(ANIMATION)) {
            return grids.computeIfAbsent(grid, unused -> {
                Picture picture = picture(section, keys, SPRITE);
                try {
                    return Animation.ofGrid(picture, keys.get(FRAMES), keys.get(ROWS), keys.get(FPS));
                } catch (ParallaxException e) {
                    throw section.errorAt(FRAMES.name(), String.valueOf(e.getMessage()));
                }
            });
        }
        String name = keys.get(ANIMATION);
        if (!grid.given().isEmpty()) {
            throw section.errorAt(
                    ANIMATION.name(),
                    "an animation brings its own pictures; leave out "
                            + grid.given().stream().map(Setting::name).sorted().collect(joining(", ")));
        }
        Animation animation = animations.get(name);
        if (animation == null) {
            throw section.errorAt(ANIMATION.name(), "no [[frame]] has animation = '" + name + "'");
        }
        return animation;
    }

    private Picture picture(TomlSection section, Settings keys, String owner) {
        Path file = keys.find(IMAGE)
                .orElseThrow(() -> section.errorAt(IMAGE.name(), "this " + owner + " has no image"))
                .path();
        SpriteSheet sheet = sheets.computeIfAbsent(keys.only(List.of(IMAGE, TRANSPARENT)), unused -> {
            files.add(FileStamp.of(file));
            OptionalInt transparent = keys.has(TRANSPARENT)
                    ? OptionalInt.of(HexFormat.fromHexDigits(keys.text(TRANSPARENT), 1, 7))
                    : OptionalInt.empty();
            return section.convert(IMAGE.name(), text -> SpriteSheet.open(file, transparent));
        });
        if (!keys.has(SOURCE)) {
            return sheet.whole();
        }
        requireWhole(section, keys, SOURCE);
        int[] source = keys.get(SOURCE).stream().mapToInt(Double::intValue).toArray();
        Picture picture = new Picture(sheet, source[0], source[1], source[2], source[3]);
        if (!picture.liesInSheet()) {
            throw section.errorAt(
                    SOURCE.name(),
                    "source " + keys.text(SOURCE) + " is empty or leaves " + file + ", which is " + sheet.width() + "x"
                            + sheet.height());
        }
        return picture;
    }
}
