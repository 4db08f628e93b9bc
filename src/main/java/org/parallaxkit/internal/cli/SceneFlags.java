package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.tiled.FactorProperties;
import org.parallaxkit.internal.scroll.tiled.TiledMap;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Option;

/** The flags that every command on a 2D scene has, and the choice of a reader for its file. */
final class SceneFlags {
    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "A 2D scene's viewport (default: its own; for a map, the map up to 1280x720)")
    private @Nullable String size;

    @Option(
            names = FactorProperties.FLAG,
            paramLabel = "NAME[,NAME]",
            description =
                    "The custom property that holds the parallax factors of a Tiled map's layers, or one for x and one for y")
    private @Nullable String factorProperty;

    static boolean isMap(Path file) {
        return TiledMap.EXTENSIONS.contains(FileNames.extension(FileNames.of(file)));
    }

    /** The given keys of the view, with these flags among them. */
    private Settings over(Settings given) {
        if (size == null) {
            return given;
        }
        Size parsed = Size.parse(size);
        return given.with(SceneSettings.SIZE, Uniform.numbers(parsed.width(), parsed.height()));
    }

    /** Reads a scene file, a Tiled map, or the bundled forest if there is no file. */
    Scene read(@Nullable Path file, Settings given, Consumer<String> remarks) {
        Path path = file == null ? Scene.bundledForest() : file;
        Scene scene = isMap(path)
                ? TiledMap.read(
                        path,
                        over(given),
                        factorProperty == null ? FactorProperties.NONE : FactorProperties.parse(factorProperty))
                : SceneReader.read(path).with(over(given));
        scene.remarks().forEach(remarks);
        if (factorProperty != null && !isMap(path)) {
            remarks.accept(FactorProperties.FLAG + " is ignored, because " + path + " is not a Tiled map");
        }
        return scene;
    }
}
