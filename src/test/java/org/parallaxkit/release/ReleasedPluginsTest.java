package org.parallaxkit.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.testing.Run;

/** The plugins keep the names that projects refer to, and their folders can be exported into again. */
class ReleasedPluginsTest {
    @TempDir
    Path folder;

    /** Runs the command that made the released folders. */
    private static Run export(String target, Path out) {
        return Cli.run(
                "export",
                Release.THIRD.file("set"),
                "--name=stones",
                "--plugin",
                "--target=" + target,
                "--strength=0.1",
                "--shadows=hard",
                "--silhouette",
                "--tiling=1.5,1.25",
                "-o",
                out);
    }

    /** Each case gives one name that must be found, so that a pattern which matches nothing is noticed. */
    @ParameterizedTest
    @CsvSource({
        "godot, property height_texture_range: Vector2",
        "three, option stepPixels: number",
        "unity, keyword PARALLAX_CUTOUT",
        "unreal, parameter BoundsFrom"
    })
    void aPluginKeepsItsNames(String target, String example) throws IOException {
        Set<String> released = PluginNames.in(Release.THIRD.unzip("plugin-" + target + ".zip", folder.resolve("then")));
        assertThat(released).anyMatch(name -> name.contains(example));
        export(target, folder.resolve("now")).succeeded();
        assertThat(PluginNames.in(folder.resolve("now"))).containsAll(released);
    }

    @ParameterizedTest
    @CsvSource({"godot", "three", "unity", "unreal"})
    void theSameMaterialCanBeExportedOverAReleasedFolder(String target) throws IOException {
        Path old = Release.THIRD.unzip("plugin-" + target + ".zip", folder.resolve("old"));
        export(target, old).succeeded();
        export(target, folder.resolve("fresh")).succeeded();
        assertThat(PluginNames.in(old)).isEqualTo(PluginNames.in(folder.resolve("fresh")));
    }
}
