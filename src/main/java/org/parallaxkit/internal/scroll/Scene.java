package org.parallaxkit.internal.scroll;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.setting.Settings;

/**
 * A 2D scene, from a scene file or a level editor's map.
 *
 * @param view the keys of {@link SceneSettings#OF_SCENE}
 * @param files all that it was read from, its own file first
 * @param remarks what the file holds that is not drawn, or not drawn as its editor does
 */
public record Scene(Settings view, List<Sprite> sprites, List<FileStamp> files, List<String> remarks) {
    /** The version of the scene format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 2;

    public static final int MAX_SPRITES = 4_000_000;

    public Path file() {
        return files.get(0).path();
    }

    public static Path bundledForest() {
        return Bundled.path("textures/forest/forest.toml");
    }

    /** The same scene with some keys of its view replaced. */
    public Scene with(Settings given) {
        return new Scene(given.only(SceneSettings.OF_SCENE).over(view), sprites, files, remarks);
    }

    public List<Sprite> inDrawOrder() {
        List<Sprite> ordered = new ArrayList<>(sprites);
        if (view.get(SceneSettings.ORDER) == DrawOrder.DEPTH) {
            ordered.sort((one, other) ->
                    Double.compare(other.motion().z(), one.motion().z()));
        }
        return ordered;
    }

    /** Whether it changes while the camera stands still. */
    public boolean isAnimated() {
        return sprites.stream()
                .anyMatch(sprite -> !sprite.style().animation().isStill()
                        || !sprite.motion().drift().equals(Xy.ZERO));
    }
}
