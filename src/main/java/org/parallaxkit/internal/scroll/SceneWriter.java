package org.parallaxkit.internal.scroll;

import static java.util.Objects.requireNonNull;
import static org.parallaxkit.internal.scroll.SceneSettings.ANIMATION;
import static org.parallaxkit.internal.scroll.SceneSettings.DRIFT;
import static org.parallaxkit.internal.scroll.SceneSettings.FLIP;
import static org.parallaxkit.internal.scroll.SceneSettings.FRAME;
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
import static org.parallaxkit.internal.scroll.SceneSettings.SCALE;
import static org.parallaxkit.internal.scroll.SceneSettings.SOURCE;
import static org.parallaxkit.internal.scroll.SceneSettings.SPEED;
import static org.parallaxkit.internal.scroll.SceneSettings.SPRITE;
import static org.parallaxkit.internal.scroll.SceneSettings.TINT;
import static org.parallaxkit.internal.scroll.SceneSettings.TRANSPARENT;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlWriter;

/** Writes a scene that came from a map as a scene file, which draws the same. */
public final class SceneWriter {
    private final TomlWriter toml;
    private final Map<Animation, String> names = new HashMap<>();
    private final IdentityHashMap<SpriteStyle, Settings> styles = new IdentityHashMap<>();

    private SceneWriter(Path file) {
        toml = new TomlWriter(file, Scene.FORMAT);
    }

    public static void write(Path file, Scene scene) {
        SceneWriter writer = new SceneWriter(file);
        writer.toml.keys(scene.view(), OF_SCENE);
        for (Sprite sprite : scene.sprites()) {
            Motion motion = sprite.motion();
            Settings keys = writer.styles
                    .computeIfAbsent(sprite.style(), writer::keysOf)
                    .with(
                            POSITION,
                            List.of(sprite.position().x(), sprite.position().y(), motion.z()))
                    .with(OFFSET, sprite.offset().list())
                    .with(SPEED, motion.speed().list())
                    .with(DRIFT, motion.drift().list());
            writer.toml
                    .table(SPRITE)
                    .keys(
                            keys,
                            OF_SPRITE.stream()
                                    .filter(key -> !keys.find(key).equals(Settings.NONE.find(key)))
                                    .toList());
        }
        writer.toml.save();
    }

    private Settings keysOf(SpriteStyle style) {
        Animation animation = style.animation();
        Settings pictures = animation.isStill()
                ? keysOf(animation.first())
                : Settings.NONE.with(
                        ANIMATION,
                        names.containsKey(animation) ? requireNonNull(names.get(animation)) : addFrames(animation));
        return pictures.with(SCALE, style.scale().list())
                .with(ROTATION, style.rotation())
                .with(FLIP, style.flip())
                .with(TINT, style.tint())
                .with(REPEAT, style.repeat())
                .with(GAP, style.gap().list());
    }

    /** Returns the name that it gives the animation. */
    private String addFrames(Animation animation) {
        String name = "animation-" + (names.size() + 1);
        names.put(animation, name);
        for (Animation.Frame frame : animation.frames()) {
            toml.table(FRAME)
                    .keys(keysOf(frame.picture()).with(ANIMATION, name).with(MILLISECONDS, frame.ticks()), OF_FRAME);
        }
        return name;
    }

    private static Settings keysOf(Picture picture) {
        SpriteSheet sheet = picture.sheet();
        Settings keys =
                Settings.NONE.withParsed(IMAGE, sheet.file().toAbsolutePath().toString(), Path.of(""));
        if (sheet.transparent().isPresent()) {
            keys = keys.withParsed(
                    TRANSPARENT,
                    "#" + HexFormat.of().toHexDigits(sheet.transparent().getAsInt(), 6),
                    Path.of(""));
        }
        return picture.equals(sheet.whole())
                ? keys
                : keys.with(SOURCE, Uniform.numbers(picture.left(), picture.top(), picture.width(), picture.height()));
    }
}
