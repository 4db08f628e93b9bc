package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class UnrealMaterialParityTest extends HlslEngineParity {
    @Override
    ExportTarget target() {
        return ExportTarget.UNREAL;
    }

    /** glslang cannot compile a struct's methods inside a function, so they become global here. DXC and FXC get the node as it is. */
    @Override
    EngineShader shader(Path folder, Stage stage, Stage.Shot shot, String result) {
        EngineShader node = EngineShader.unreal(folder, stage, shot, result);
        Matcher parts = Pattern.compile(
                        "(?s)(.*)(float3 node\\(.*?\\{\n)(.*)struct ParallaxRelief \\{\n(.*?\n)\n(.*)\n};\n\nParallaxRelief relief;(.*)")
                .matcher(node.hlsl());
        assertThat(parts.matches()).isTrue();
        return new EngineShader(
                parts.group(1) + parts.group(3)
                        + parts.group(4)
                                .replaceAll(" +(?:Texture2D|SamplerState) u(\\w+);", "#define u$1 $1")
                                .replaceAll("(?m)^ +(?=\\w)", "static ")
                        + parts.group(5) + "\n" + parts.group(2)
                        + parts.group(6)
                                .replaceAll("relief\\.u\\w+Map(Sampler)? = .*", "")
                                .replaceAll("\\brelief\\.", ""),
                node.textures());
    }

    @Override
    Texture imported(Path file, Stage.Shot shot) {
        String entry = TextFile.read(file.resolveSibling(shot.stem() + ".py"), 1)
                .split(Pattern.quote(FileNames.of(file)), -1)[1]
                .split("}", -1)[0];
        Texture.Filter filter = entry.contains("\"baked\"")
                ? Texture.Filter.NEAREST
                : entry.contains("\"nearest\": true") ? Texture.Filter.SHARP : Texture.Filter.TRILINEAR;
        return new Texture(
                List.of(ImageDecoder.decode(file).upsideDown()),
                entry.contains("\"colour\""),
                filter,
                Wrapping.repeating(entry.contains("\"repeats\": true"), entry.contains("\"repeats_v\": true")),
                Runnable::run);
    }
}
