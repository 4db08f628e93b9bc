package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** Unreal's scripts, run against the stand-in for its Python module in src/test/unreal. */
@UnderAll
class UnrealScriptTest {
    @TempDir
    Path folder;

    private String python(String code) {
        return Run.of(
                        folder,
                        Map.of(
                                "PYTHONPATH",
                                Path.of("src/test/unreal").toAbsolutePath().toString()),
                        "python3",
                        "-B",
                        "-c",
                        "import runpy, sys, unreal\n" + code)
                .succeeded()
                .out();
    }

    @Test
    void thePlainScriptSetsUpTexturesUnderTheNamesThatTheImportGives() {
        Cli.run("export", "bricks", "--target=unreal", "--variant=envelope", "--max-size=64", "-o", folder)
                .succeeded();
        assertThat(python("""
                runpy.run_path('bricks_envelope.py')
                print([unreal.assets['/Game/ParallaxKit/bricks/bricks_' + role].srgb for role in ('albedo', 'envelope')])
                """)).isEqualToIgnoringNewLines("[True, False]");
    }

    @Test
    void runningThePluginsScriptAgainLeavesNoOldNodes() {
        Cli.run("export", "--plugin", "--target=unreal", "-o", folder).succeeded();
        List<Integer> counts = python("""
                for _ in range(2):
                    runpy.run_path('Parallax.py')
                    print(len(unreal.assets['/Game/ParallaxKit/Plugin/M_Parallax'].nodes))
                """).lines().map(Integer::valueOf).toList();
        assertThat(counts.get(1)).isEqualTo(counts.get(0)).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({"1, '', PASSED: 16 of 16", "0, '', FAILED: 0 of 16", "1, '[::-1]', FAILED"})
    void theSelfCheckPassesOnlyForTheRightRelief(int hasDepth, String rowOrder, String verdict) {
        Cli.run("export", "--plugin", "--target=unreal", "-o", folder).succeeded();
        Image map = ImageDecoder.decode(folder.resolve("Default_check_relief.png"));
        List<List<Float>> rows = IntStream.range(0, map.height())
                .mapToObj(y -> IntStream.range(0, map.width())
                        .mapToObj(x -> map.get(x, y, 0))
                        .toList())
                .toList();
        assertThat(python("""
                unreal.relief.update(heights=%s%s, has_depth=%s)
                sys.argv.append('self-check')
                runpy.run_path('Parallax.py')
                print(unreal.logged[-1], len(unreal.actors), 'actors are left')
                """.formatted(rows, rowOrder, hasDepth)))
                .contains("Unreal 5.stand-in", verdict, " 0 actors are left")
                .doesNotContain("Traceback");
    }
}
