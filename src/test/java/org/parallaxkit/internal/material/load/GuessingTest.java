package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** What is made of a folder in which no file says which map is which. */
class GuessingTest {
    private final Image hills = Maps.hills(32, 32);
    private final Image normals = new HeightField(hills, Wrap.REPEAT).normalMap(0.05);

    /** Nearly grey, as concrete is, and unlike the hills. */
    private final Image greyish =
            Image.of(32, 32, 3, SampleType.BYTE, (x, y, channel) -> 0.3f + 0.4f * hills.get(y, x, 0) + 0.01f * channel);

    @TempDir
    Path folder;

    private Path save(String name, Image image) {
        return Maps.save(folder.resolve(name + ".png"), image);
    }

    private static String fileOf(LoadedMaterial material, Role role) {
        return material.sources().maps().get(role).shortName();
    }

    @Test
    void aVariantSharesItsBasesReliefAndAnotherSurfaceDoesNot() {
        save("wall2_h", hills);
        save("wall2a_d", greyish);
        assertThat(fileOf(Given.material(save("wall2b_d", greyish)), Role.HEIGHT))
                .isEqualTo("wall2_h.png");
        assertThat(Given.material(folder).remarks().notices())
                .anyMatch(notice -> notice.contains("wall2_a, wall2_b; --set"));
        save("stone_h", hills);
        save("stone_d", greyish);
        assertThatThrownBy(() -> Given.material(save("stone_roof_d", greyish))).hasMessageContaining("no height map");
    }

    @Test
    void neitherAGreyishAlbedoNorItsPreviewBecomesTheHeight() {
        Path albedo = save("a_d", greyish);
        assertThatThrownBy(() -> Given.material(albedo))
                .hasMessageContaining("--colour-height")
                .hasMessageNotContaining("--derive-height");
        save("a_p", greyish.shrunk(16, 16));
        save("a_n", normals);
        assertThatThrownBy(() -> Given.material(albedo))
                .hasMessageContainingAll("a_p.png is an editor's preview", "--derive-height");
    }

    @Test
    void aSetWithNoHeightIsInspectedAndItsColourCanBeBoth() {
        save("a_albedo", greyish);
        assertThat(Cli.run("inspect", folder).succeeded().out())
                .contains("a_albedo.png", "heights: none", "--colour-height");
        LoadedMaterial material = Given.material(folder, Map.of("colour-height", "true"));
        assertThat(List.of(fileOf(material, Role.ALBEDO), fileOf(material, Role.HEIGHT)))
                .containsOnly("a_albedo.png");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rawTerrainIsReadInEitherByteOrder(boolean isLittle) {
        ByteBuffer bytes =
                ByteBuffer.allocate(2 * 32 * 32).order(isLittle ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        IntStream.range(0, 32 * 32)
                .forEach(i -> bytes.putShort((short) Math.round(65535 * hills.get(i % 32, 31 - i / 32, 0))));
        AtomicFile.write(folder.resolve("terrain.raw"), bytes.array());
        assertThat(Given.material(folder.resolve("terrain.raw"))
                        .heights()
                        .image()
                        .bytes())
                .isEqualTo(hills.bytes());
        AtomicFile.write(folder.resolve("terrain.raw"), Arrays.copyOf(bytes.array(), 1000));
        assertThatThrownBy(() -> Given.material(folder.resolve("terrain.raw"))).hasMessageContaining("no square");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall wall_normal", "brickwall001a concrete02", "wall_height"})
    void aSetThatCannotBeReadIsRefusedForItsFormat(String names) {
        Stream.of(names.split(" ", -1))
                .forEach(name -> AtomicFile.write(folder.resolve(name + ".vtf"), "VTF\0" + "\7".repeat(80)));
        assertThatThrownBy(() -> Given.material(folder)).hasMessageContaining("VTF format, which cannot be read");
    }
}
