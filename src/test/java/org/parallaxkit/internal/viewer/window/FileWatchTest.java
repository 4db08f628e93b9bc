package org.parallaxkit.internal.viewer.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.render.AssetLoader;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class FileWatchTest {
    @TempDir
    Path folder;

    private static List<Boolean> threeLooks(FileWatch watch) {
        return List.of(watch.look(), watch.look(), watch.look());
    }

    @Test
    void aMapThatIsSavedWhileItLoadsIsNoticedOnce() {
        Path file = Maps.save(folder.resolve("a_height.png"), Maps.hills(16, 16));
        Settings settings = Given.settings("material=" + folder);
        // The loader asks for the limit once it has decoded the map, which is a save in the middle of the load.
        IntSupplier saving = () -> {
            Maps.save(file, Maps.hills(32, 32));
            return 4096;
        };
        Assets missed =
                new AssetLoader(new MaterialLoader(MapSizes.upTo(saving), false), remark -> {}).loadUnbaked(settings);
        assertThat(missed.material().heights().width()).isEqualTo(16);
        assertThat(threeLooks(new FileWatch(missed.allFiles()))).containsExactly(false, true, false);

        Assets fresh = new AssetLoader(new MaterialLoader(MapSizes.upTo(() -> 4096), false), remark -> {})
                .loadUnbaked(settings);
        assertThat(threeLooks(new FileWatch(fresh.allFiles()))).containsOnly(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scene.toml", "a.png"})
    void aSceneOrItsPictureThatIsSavedBeforeTheWatchStartsIsNoticed(String name) throws IOException {
        Maps.save(folder.resolve("a.png"), Maps.colour(1, 0, 0));
        Scene scene =
                SceneReader.read(Files.writeString(folder.resolve("scene.toml"), "[[sprite]]\nimage = 'a.png'\n"));
        Files.writeString(folder.resolve(name), "\n", StandardOpenOption.APPEND);
        assertThat(threeLooks(new FileWatch(scene.files()))).containsExactly(false, true, false);
    }

    @Test
    void aMapThatWasGoneDuringAReloadIsNoticedWhenItComesBack() throws IOException {
        Path heights = Maps.save(folder.resolve("a_height.png"), Maps.hills(16, 16));
        Path albedo = Maps.save(folder.resolve("a_albedo.png"), Maps.colour(1, 0, 0));
        FileWatch watch = FileWatch.fromNow(List.of(heights, albedo));
        Files.delete(albedo);
        assertThat(threeLooks(watch)).containsExactly(false, true, false);
        watch = watch.following(List.of(FileStamp.of(heights)));
        assertThat(threeLooks(watch)).containsOnly(false);
        Maps.save(albedo, Maps.colour(0, 1, 0));
        assertThat(threeLooks(watch)).containsExactly(false, true, false);
    }
}
