package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class UnityMaterialParityTest extends HlslEngineParity {
    @Override
    ExportTarget target() {
        return ExportTarget.UNITY;
    }

    @Override
    EngineShader shader(Path folder, Stage stage, Stage.Shot shot, String result) {
        return EngineShader.unity(folder, stage, shot, result);
    }

    @Override
    Texture imported(Path file, Stage.Shot shot) {
        String meta = TextFile.read(Path.of(file + ".meta"), 1);
        Texture.Filter filter = meta.contains("enableMipMap: 0")
                ? Texture.Filter.NEAREST
                : meta.contains("filterMode: 0") ? Texture.Filter.SHARP : Texture.Filter.TRILINEAR;
        return new Texture(
                List.of(ImageDecoder.decode(file)),
                meta.contains("sRGBTexture: 1"),
                filter,
                Wrapping.repeating(meta.contains("wrapU: 0"), meta.contains("wrapV: 0")),
                Runnable::run);
    }

    @Test
    void guidsStayFromOneExportToTheNextAndDifferBetweenMaterialsOfOneName() {
        List<String> metas = Stream.of("a", "a", "b")
                .map(parent -> {
                    Path set = Maps.save(folder.resolve(parent + "/rock/height.png"), Maps.hills(8, 8))
                            .getParent();
                    Cli.run("export", set, "--target=unity", "-o", folder.resolve(parent + "/out"))
                            .succeeded();
                    return TextFile.read(folder.resolve(parent + "/out/rock_occlusion.mat.meta"), 1);
                })
                .toList();
        assertThat(metas.get(0)).isEqualTo(metas.get(1)).isNotEqualTo(metas.get(2));
    }
}
