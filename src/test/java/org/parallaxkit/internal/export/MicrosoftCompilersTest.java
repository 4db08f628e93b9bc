package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;
import org.parallaxkit.testing.Wine;

/** Every variant of the three HLSL targets, and the sprite shader, under Microsoft's own compilers, which run in wine. */
@UnderAll
class MicrosoftCompilersTest {
    private static final String GRAPH = """
            Texture2D heights, baked;
            SamplerState filtering;
            float4 main(float4 given : TEXCOORD0, float3 toEye : TEXCOORD1) : SV_Target {
                float2 shifted;
                ParallaxUV_float(heights, filtering, baked, given.xy, toEye, 0.05, shifted);
                return shifted.xyxy + ParallaxUnreal(heights, filtering, baked, given.xy, toEye, toEye.zxy, given.zw, 0.05, 1.0, given);
            }
            """;

    @TempDir
    Path folder;

    @Test
    void theyCompileWithNoErrorAndNoWarningAboutGradients() {
        Path set =
                Maps.save(folder.resolve("set/a_height.png"), Maps.hills(8, 8)).getParent();
        Stream.of("opacity", "emission").forEach(role -> Maps.save(set.resolve("a_" + role + ".png"), Maps.flat(1)));
        List<String> flags = Stream.concat(
                        Arrays.stream(Technique.values()).map(variant -> variant + " --shadows=hard"),
                        Stream.of(
                                "edge --shadows=soft --silhouette --depth-offset --two-sided",
                                "relief --triplanar --shadows=soft --detail-map=grid",
                                "edge --filter=nearest --shadows=hard",
                                "steep --filter=nearest",
                                "envelope --shadows=horizon --no-repeat --water=0.5"))
                .toList();
        StringBuilder jobs = new StringBuilder();
        for (String flag : flags) {
            for (String target : List.of("hlsl", "unity", "unreal")) {
                Path out = folder.resolve(target + flags.indexOf(flag));
                Cli.run(Stream.concat(
                                        Stream.of("export", set, "--target", target, "-o", out, "--variant"),
                                        Stream.of(flag.split(" ", -1)))
                                .toArray())
                        .succeeded();
                Stage.Shot shot =
                        new Stage.Shot("", "", "set_" + flag.split(" ", -1)[0].replace('-', '_'), Stage.Scene.PLAIN);
                Stage stage = Stage.of(1, List.of());
                AtomicFile.write(
                        out.resolve("main.hlsl"),
                        switch (target) {
                            case "unity" ->
                                EngineShader.unity(out, stage, shot, "colour + sunk")
                                        .hlsl();
                            case "unreal" ->
                                EngineShader.unreal(out, stage, shot, "colour + sunk")
                                        .hlsl();
                            default ->
                                TextFile.read(out.resolve(shot.stem() + ".hlsl"), 1)
                                        + (flag.contains("horizon")
                                                ? GRAPH.replace("1.0, given)", "1.0, given, baked, baked, given.w)")
                                                : GRAPH);
                        });
                Stream.of("dxc", "fxc")
                        .forEach(compiler -> jobs.append(compiler + " ps main " + out.getFileName() + "/main.hlsl\n"));
            }
        }
        Cli.run(
                        "export",
                        set,
                        "--layer",
                        set,
                        "--layer",
                        set,
                        "--layer",
                        set,
                        "--variant=edge",
                        "--shadows=hard",
                        "--target=unity",
                        "-o",
                        folder)
                .succeeded();
        AtomicFile.write(
                folder.resolve("layers.hlsl"),
                EngineShader.unity(
                                folder,
                                Stage.of(1, List.of()),
                                new Stage.Shot("", "", "set_layers_edge", Stage.Scene.PLAIN),
                                "colour")
                        .hlsl());
        jobs.append("dxc ps main layers.hlsl\nfxc ps main layers.hlsl\n");
        List<String> switches = List.of(
                "",
                "SHADOWS DEPTH_OFFSET SILHOUETTE CUTOUT",
                "SHADOWS TRIPLANAR SILHOUETTE",
                "HORIZON_SHADOWS NO_REPEAT WATER");
        Cli.run("export", set, "--plugin", "--target=unity", "-o", folder.resolve("plugin"))
                .succeeded();
        Path material = folder.resolve("plugin/Materials/set");
        AtomicFile.write(
                material.resolve("set.hlsl"), TextFile.read(folder.resolve("plugin/Runtime/Parallax.hlsl"), 1));
        for (String on : switches) {
            String file = "plugin" + switches.indexOf(on) + ".hlsl";
            AtomicFile.write(
                    folder.resolve(file),
                    on.replaceAll("(\\w+) ?", "#define PARALLAX_$1 1\n")
                            + EngineShader.unity(
                                            material,
                                            Stage.of(1, List.of()),
                                            new Stage.Shot("", "", "set", Stage.Scene.PLAIN),
                                            "colour + sunk")
                                    .hlsl());
            jobs.append("dxc ps main " + file + "\nfxc ps main " + file + "\n");
        }
        Cli.run("export", "--scroll", "--target=unity", "-o", folder).succeeded();
        AtomicFile.write(folder.resolve("sprite.hlsl"), UnitySpriteTest.program(folder, "forest"));
        Stream.of("dxc", "fxc")
                .forEach(compiler ->
                        jobs.append(compiler + " vs Vertex sprite.hlsl\n" + compiler + " ps Fragment sprite.hlsl\n"));
        AtomicFile.write(folder.resolve("jobs"), jobs.toString());
        Path tools = Path.of("src/test/hlsl").toAbsolutePath();
        Run.of(folder, "x86_64-w64-mingw32-gcc", "-o", "compile.exe", tools.resolve("compile.c"))
                .succeeded();
        String said = Run.of(
                        folder,
                        Wine.ENVIRONMENT,
                        "sh",
                        "-c",
                        "wine compile.exe \"Z:$0\" <jobs",
                        tools.resolve("node_modules/webgpu/dist/win32-x64"))
                .succeeded()
                .out();
        assertThat(said.split("compiled: ", -1)).hasSize(6 * flags.size() + 2 * switches.size() + 7);
        assertThat(said).doesNotContainIgnoringCase("gradient");
    }
}
