package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** A red decal on a blue wall. Its opacity rises in three bands along u. */
class DecalTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);

    private Path model(double lift) {
        Maps.save(
                folder.resolve("hole.png"),
                Image.of(48, 48, 4, SampleType.BYTE, (x, y, c) -> c == 3 ? Math.floorDiv(x, 16) / 2f : c == 0 ? 1 : 0));
        Maps.save(folder.resolve("dent.png"), Maps.hills(48, 48));
        Maps.saveLines(
                folder.resolve("a.mtl"),
                "newmtl hole;map_Kd hole.png;disp dent.png;map_d hole.png;newmtl wall;Kd 0 0 1");
        return Maps.saveLines(
                folder.resolve("a" + lift + ".obj"),
                "mtllib a.mtl;v -1 -1 0;v 1 -1 0;v 1 1 0;v -1 1 0;v -0.9 -0.9 Z;v 0.9 -0.9 Z;v 0.9 0.9 Z;v -0.9 0.9 Z;vt 0 0;vt 1 0;vt 1 1;vt 0 1;usemtl hole;f 5/1 6/2 7/3 8/4;usemtl wall;f 1/1 2/2 3/3 4/4"
                        .replace("Z", Double.toString(lift)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"depth-offset", "ortho", "samples=1", "supersample"})
    void itIsBlendedOverTheWallThatItLiesIn(String flags) {
        Settings settings = Given.settings(
                "decal yaw=30 pitch=10 distance=3 strength=0.02 filter=linear environment=white material=" + model(0)
                        + " " + flags);
        Image picture = offscreen.picture(settings, Show.LIT, SIZE);
        Image hits = offscreen.renderer().raw(offscreen.assets(settings).alone(), settings, Show.UV, SIZE);
        IntFunction<DoubleSummaryStatistics> redness = band -> covering(
                        hits,
                        (x, y) -> Math.abs(hits.get(x, y, 0) - (band + 0.5) / 3) < 0.08
                                        && Math.abs(hits.get(x, y, 1) - 0.5) < 0.4
                                ? picture.get(x, y, 0) - picture.get(x, y, 2)
                                : Double.NaN)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        assertThat(redness.apply(1).getMin()).isGreaterThan(-0.2);
        assertThat(redness.apply(1).getMax()).isLessThan(0.2);
        assertThat(redness.apply(2).getMin()).isGreaterThan(0.5);
    }

    @Test
    void itDoesNotRepeatAndHasShadowsAndTheWallIsNoDecal() {
        Settings settings = Given.settings("decal depth-offset material=" + model(0.004));
        List<ShaderConfig> parts = offscreen.assets(settings).parts().stream()
                .map(part -> part.config(settings, Host.RENDERER))
                .toList();
        assertThat(parts).extracting(part -> part.mapping().decal()).containsExactly(true, false);
        assertThat(parts).extracting(part -> part.material().wrap()).containsExactly(Wrapping.CLAMP, Wrapping.REPEAT);
        assertThat(parts.get(0).shadows().mode()).isEqualTo(ShadowMode.SOFT);
        assertThat(parts.get(0).display().depthOffset()).isFalse();
    }

    /** Neither engine runs here, so their state is read from the files. */
    @Test
    void unityAndUnrealBlendItAndWriteNoDepth() {
        Cli.run("export", "--preset=wall-crater", "--target=unity", "-o", folder.resolve("unity"))
                .succeeded();
        assertThat(folder.resolve("unity/wall_crater_envelope.shader"))
                .content()
                .contains(
                        "Blend SrcAlpha OneMinusSrcAlpha",
                        "ZWrite Off",
                        "Offset -1",
                        "Name \"Forward\"",
                        "Name \"ForwardAdd\"")
                .doesNotContain("ShadowCaster", "DepthOnly", "DepthNormals", "Meta");
        Cli.run("export", "--preset=wall-crater", "--target=unreal", "-o", folder.resolve("unreal"))
                .succeeded();
        assertThat(folder.resolve("unreal/wall_crater_envelope.py"))
                .content()
                .contains("\"decal\": true", "\"depth_offset\": false");
    }
}
