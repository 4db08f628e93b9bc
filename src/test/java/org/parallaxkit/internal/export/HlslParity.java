package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.shader.FloatLiterals;

/** The include, called as a material graph would. */
abstract class HlslParity extends Parity {

    /** DOWN is 1 where v runs up the picture, and -1 where it runs down. */
    private static final String GRAPH = """
        #include "%s.hlsl"
        #define vec3 float3
        #define fract frac
        Texture2D height, baked, albedo, normal, axes, diagonals;
        SamplerState shared_;
        float4 main(float3 ours : TEXCOORD0) : SV_Target {
            float3 turn = float3(1.0, DOWN, 1.0);
            float2 uv = (0.5 + 0.5 * ours.xy * turn.xy / float2(1.0, SHAPE)) * float2(%s);
            float3 toLight = normalize(LIGHT) * turn;
            float4 result;
            float occlusion = 1.0;
            CALL(height, shared_, baked, uv, (EYE - ours) * turn, toLight, float2(%s), %s, %s, float4(%s));
            float2 HIT = float2(result.x, DOWN * result.y);
            float3 n = normalize(normal.SampleGrad(shared_, result.xy, ddx(uv), ddy(uv)).xyz * 2.0 - 1.0);
            float3 lit = albedo.SampleGrad(shared_, result.xy, ddx(uv), ddy(uv)).rgb * (0.2 * occlusion + result.w * saturate(dot(n, toLight)));
            return float4(%s, 1.0);
        }
        """;

    private final Map<String, String> probes = new HashMap<>();

    /** Whether the engine's v, and the rows of its textures, run from the top. */
    abstract boolean topDown();

    /** The body of a macro that sets {@code result} from the node's inputs, a to j. */
    abstract String call();

    @Override
    ExportTarget target() {
        return ExportTarget.HLSL;
    }

    @Override
    boolean carriesTriplanar() {
        return false;
    }

    @Override
    boolean readsMaterial() {
        return false;
    }

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        probes.put(shot.folder(), colour);
    }

    @Override
    void draw(Path root, Stage stage) {
        for (Stage.Shot shot : stage.shots()) {
            Path exported = root.resolve(shot.folder());
            String name = shot.stem().replace(shot.variant().replace('-', '_'), "");
            Map<String, Texture> textures = new HashMap<>();
            Map.of(
                            "height",
                            Files.exists(exported.resolve(name + "height.png")) ? "height" : "envelope",
                            "baked",
                            shot.variant().matches("edge|cone|exact|envelope") ? shot.variant() : "height",
                            "albedo",
                            "albedo",
                            "normal",
                            topDown() ? "normal_directx" : "normal",
                            "axes",
                            hasHorizons(exported) ? "horizon_axes" : "albedo",
                            "diagonals",
                            hasHorizons(exported) ? "horizon_diagonals" : "albedo")
                    .forEach((map, suffix) -> {
                        Image image = ImageDecoder.decode(exported.resolve(name + suffix + ".png"));
                        textures.put(
                                map,
                                new Texture(
                                        topDown() ? image.upsideDown() : image,
                                        map.equals("albedo"),
                                        Texture.Filter.TRILINEAR,
                                        true));
                    });
            HlslQuad.draw(exported, stage, graph(exported, stage, shot), textures);
        }
    }

    private static boolean hasHorizons(Path exported) {
        return TextFile.read(exported.resolve("README.md"), 1).contains("`AxisHorizons`");
    }

    /** The horizon map follows the other inputs, and the occlusion is the last output. */
    private static String withHorizons(String call) {
        return call.replaceFirst("j(, result)?\\)", "j, axes, diagonals$1, occlusion)");
    }

    /** The node's constants are taken from the README, as a user would take them. */
    private String graph(Path exported, Stage stage, Stage.Shot shot) {
        Matcher readme = Pattern.compile(
                        "(?s)uv times \\((.*?)\\).*`MapSize` . .(.*?)\\).*`Strength` . (\\S+).*`Aspect` . (\\S+).*`Bounds` . .(.*?)\\)")
                .matcher(TextFile.read(exported.resolve("README.md"), 1));
        assertThat(readme.find()).isTrue();
        return "#define CALL(a, b, c, d, e, f, g, h, i, j) " + (hasHorizons(exported) ? withHorizons(call()) : call())
                + "\n#define DOWN " + (topDown() ? -1.0 : 1.0)
                + "\n#define SHAPE " + stage.shape()
                + "\n#define EYE float3(" + FloatLiterals.of(stage.eye(), ", ")
                + ")\n#define LIGHT float3("
                + FloatLiterals.of(stage.toLight(), ", ") + ")\n"
                + GRAPH.formatted(
                        shot.stem(),
                        readme.group(1),
                        readme.group(2),
                        readme.group(3),
                        readme.group(4),
                        readme.group(5),
                        probes.getOrDefault(shot.folder(), "pow(lit, 1.0 / 2.2)"));
    }
}
