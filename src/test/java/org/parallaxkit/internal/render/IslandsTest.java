package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Rays and filters that have to stay in one part of a sheet. */
class IslandsTest extends Drawing {
    private static final Size SIZE = new Size(240, 180);

    /** Each strip repeats twice along u. The upper one has the upper half of the sheet. */
    private static final String STRIPS =
            "v -1 0.05 0;v 1 0.05 0;v 1 0.55 0;v -1 0.55 0;v -1 -0.55 0;v 1 -0.55 0;v 1 -0.05 0;v -1 -0.05 0;"
                    + "vt 0 0.5;vt 2 0.5;vt 2 1;vt 0 1;vt 0 0;vt 2 0;f 1/1 2/2 3/3 4/4;f 5/5 6/6 7/2 8/1";

    private Path sheet(IntBinaryOperator channelAt) {
        Maps.save(folder.resolve("sheet/a_height.png"), Maps.hills(128, 128));
        return Maps.save(
                        folder.resolve("sheet/a_albedo.png"),
                        Image.of(128, 128, 3, SampleType.BYTE, (x, y, c) -> c == channelAt.applyAsInt(x, y) ? 1 : 0))
                .getParent();
    }

    private Image frame(String flags, Show show) {
        return offscreen.raw(Given.settings("filter=linear strength=0.08 environment=none " + flags), show, SIZE);
    }

    private String strips() {
        return "material=" + sheet((x, y) -> y / 64) + " mesh=" + Maps.saveLines(folder.resolve("strips.obj"), STRIPS)
                + " ";
    }

    /** The share of pixels whose hit lies in another strip than the polygon's point. */
    private double strayShare(String flags) {
        Image still = frame(flags + " variant=none", Show.UV);
        Image moved = frame(flags, Show.UV);
        return covering(
                        still,
                        (x, y) -> Math.floor(2 * still.get(x, y, 1)) == Math.floor(2 * moved.get(x, y, 1)) ? 0 : 1)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pitch=45",
                "pitch=-70 yaw=30 variant=steep:steps=2",
                "pitch=60 variant=envelope:midlevel=0.5",
                "pitch=45 variant=biased-offset"
            })
    void noRayEndsInTheOtherStrip(String flags) {
        assertThat(strayShare(strips() + flags)).isGreaterThan(0.01);
        assertThat(strayShare(strips() + flags + " islands")).isZero();
    }

    @Test
    void aStripGoesOnAlongItsLength() {
        String flags = strips() + "yaw=55 pitch=0 ortho";
        assertThat(agreement(frame(flags + " islands", Show.UV), frame(flags, Show.UV), 1e-6))
                .isGreaterThan(0.999);
    }

    private Path model() {
        sheet((x, y) -> y / 64);
        Maps.saveLines(folder.resolve("sheet/a.mtl"), "newmtl trim;map_Kd a_albedo.png;disp a_height.png");
        return Maps.saveLines(folder.resolve("sheet/a.obj"), "mtllib a.mtl;usemtl trim;" + STRIPS);
    }

    @Test
    void theyAreTheDefaultForAModelWhoseMapsDoNotTileButNotInAnOlderPreset() {
        assertThat(strayShare("pitch=45 material=" + model())).isZero();
        for (int format = 1; format <= Presets.FORMAT; format++) {
            Settings preset = Presets.read(
                    Maps.saveLines(folder.resolve("p.toml"), "format = " + format + ";material = 'sheet/a.obj'"),
                    remark -> {});
            assertThat(offscreen.assets(preset).config(preset).mapping().islands())
                    .isEqualTo(format > 2);
        }
        Path tiling = Maps.saveLines(folder.resolve("sheet/b.obj"), "mtllib b.mtl;usemtl hills;" + STRIPS);
        Maps.saveLines(folder.resolve("sheet/b.mtl"), "newmtl hills;map_Kd hills.png;disp hills.png");
        Maps.save(folder.resolve("sheet/hills.png"), Maps.hills(64, 64));
        assertThat(strayShare("pitch=45 material=" + tiling)).isGreaterThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3"})
    void aSilhouetteCutsAnInnerEdgeAsItCutsAnOuterOne(String tiling) {
        String flags = "material=" + sheet((x, y) -> 0)
                + " variant=edge yaw=-50 pitch=0 ortho distance=3 silhouette tiling=" + tiling + " mesh=";
        String corners =
                "v -1 -1 0;v 1 -1 0;v 1 0 0;v 0 0 0;v 0 1 0;v -1 1 0;vt 0 0;vt 1 0;vt 1 0.5;vt 0.5 0.5;vt 0.5 1;vt 0 1;";
        flags += Maps.saveLines(
                folder.resolve("L.obj"), corners + "f 4/4 1/1 2/2;f 4/4 2/2 3/3;f 4/4 5/5 6/6;f 4/4 6/6 1/1");
        // In the upper arm, the inner edge lies at the mesh's u of a half.
        double inner = 0.5 * Integer.parseInt(tiling);
        ToLongFunction<Image> beyond =
                hits -> covering(hits, (x, y) -> hits.get(x, y, 1) > 1.1 * inner ? hits.get(x, y, 0) : 0)
                        .filter(u -> u > inner * 1.01)
                        .count();
        Image straight = frame(flags + " islands=false", Show.UV);
        Image cut = frame(flags, Show.UV);
        assertThat(beyond.applyAsLong(straight)).isGreaterThan(20);
        assertThat(beyond.applyAsLong(cut)).isZero();
        assertThat(covering(straight, (x, y) -> 1 - cut.get(x, y, 3)).sum())
                .isBetween(0.9 * beyond.applyAsLong(straight), 2.0 * beyond.applyAsLong(straight));
    }

    @Test
    void aSilhouetteMakesNoHoleAtASeam() {
        String touching = STRIPS.replace("0.05", "0.0")
                .replace("vt 2 0;", "vt 2 0;vt 3 0;vt 1 0;vt 1 0.5;vt 3 0.5;")
                .replace("f 5/5 6/6 7/2 8/1", "f 5/8 6/7 7/10 8/9");
        String flags = "material=" + sheet((x, y) -> 0) + " pitch=50 yaw=0 mesh="
                + Maps.saveLines(folder.resolve("seam.obj"), touching);
        Image still = frame(flags + " variant=none", Show.UV);
        Image cut = frame(flags + " silhouette", Show.UV);
        assertThat(covering(
                                still,
                                (x, y) -> Math.abs(x - 120) < 40 && Math.abs(still.get(x, y, 1) - 0.5) < 0.2
                                        ? 1 - cut.get(x, y, 3)
                                        : 0)
                        .sum())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pitch=70",
                "pitch=70 anisotropy=1",
                "yaw=60 pitch=30 distance=9",
                "pitch=70 uv-rect=0.2890625,0.5234375,0.484375,0.71875"
            })
    void anAtlasTileTakesNoColourFromItsNeighbours(String flags) {
        Settings rect = Given.settings("uv-rect=0.25,0.5,0.5,0.75 " + flags);
        List<Double> tile = rect.get(ShaderSettings.UV_RECT);
        Path atlas = sheet((x, y) ->
                x >= 128 * tile.get(0) && x < 128 * tile.get(2) && y >= 128 * tile.get(1) && y < 128 * tile.get(3)
                        ? 1
                        : 0);
        Image lit = frame(
                "material=" + atlas + " strength=0.02 roughness=1 tonemap=none uv-rect=0.25,0.5,0.5,0.75 " + flags,
                Show.LIT);
        // A white highlight adds as much blue as red.
        assertThat(covering(lit, (x, y) -> lit.get(x, y, 0) - lit.get(x, y, 2))
                        .max()
                        .orElseThrow())
                .isLessThan(0.05);
    }
}
