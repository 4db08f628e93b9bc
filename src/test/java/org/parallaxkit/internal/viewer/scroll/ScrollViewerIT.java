package org.parallaxkit.internal.viewer.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Maps;

class ScrollViewerIT {
    @TempDir
    Path folder;

    private static long count(Image screen, int channel) {
        return IntStream.range(0, screen.width() * screen.height())
                .filter(i -> screen.get(i % screen.width(), i / screen.width(), channel) == 1)
                .count();
    }

    @Test
    void keysMoveAndZoomTheWindowScalesWholeAndSavingReloads() throws Exception {
        Maps.save(folder.resolve("a.png"), Maps.colour(1, 1, 0));
        String scene = "size = [320, 180]\n[[sprite]]\nimage = 'a.png'\nposition = [0, 0, 1000]\n";
        AtomicFile.write(folder.resolve("s.toml"), scene + "tint = '#FF0000'");
        try (Desktop desktop = new Desktop(folder, "1280x720")) {
            desktop.launch("scroll", "s.toml");
            desktop.awaitScreen("the sprite at four times", screen -> count(screen, 0) == 16 * 16);
            desktop.resize(900, 500);
            desktop.awaitScreen("the sprite at twice", screen -> count(screen, 0) == 8 * 8);
            assertThat(Stream.of(
                            desktop.press("plus"),
                            desktop.press("bracketright"),
                            desktop.press("m"),
                            desktop.press("m")))
                    .containsExactly("zoom 2", "fov 65", "mode scaled", "mode pixel");
            assertThat(List.of(desktop.press("q"), desktop.press("e"))).containsExactly("roll 5", "roll 0");
            desktop.xdotool("keydown Right sleep 0.3 keyup Right");
            assertThat(desktop.line()).matches("camera [1-9][\\d.]+,0.0");

            AtomicFile.write(folder.resolve("s.toml"), scene + "tint = ");
            assertThat(desktop.line()).contains("s.toml:5:");
            desktop.awaitScreen("the last good scene", screen -> count(screen, 0) == 16 * 16);
            AtomicFile.write(folder.resolve("s.toml"), scene + "tint = '#00FF00'");
            assertThat(desktop.line()).startsWith("reloaded");
            desktop.awaitScreen("the new tint", screen -> count(screen, 1) == 16 * 16);
            assertThat(desktop.quit()).isZero();
        }
    }

    @Test
    void aMapReloadsWhenItsTilesetIsSaved() throws Exception {
        Maps.save(folder.resolve("red.png"), Maps.colour(1, 0, 0));
        Maps.save(folder.resolve("green.png"), Maps.colour(0, 1, 0));
        String tileset = "<tileset tilewidth='4' tileheight='4'><image source='red.png'/></tileset>";
        AtomicFile.write(folder.resolve("set.tsx"), tileset);
        AtomicFile.write(
                folder.resolve("a.tmx"),
                "<map width='1' height='1' tilewidth='4' tileheight='4'><tileset firstgid='1' source='set.tsx'/><layer width='1' height='1'><data encoding='csv'>1</data></layer></map>");
        try (Desktop desktop = new Desktop(folder, "1280x720")) {
            desktop.launch("scroll", "a.tmx", "--size", "320x180");
            desktop.awaitScreen("the red tile", screen -> count(screen, 0) == 16 * 16);

            AtomicFile.write(folder.resolve("set.tsx"), tileset.replace("red", "green"));
            assertThat(desktop.line()).isEqualTo("reloaded a.tmx");
            desktop.awaitScreen("the green tile", screen -> count(screen, 1) == 16 * 16);
            assertThat(desktop.quit()).isZero();
        }
    }
}
