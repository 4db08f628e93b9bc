package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class LabPbrTest {
    private static final String BLOCKS = "assets/minecraft/textures/block/";

    @TempDir
    Path folder;

    private static Image texels(int... rgba) {
        return Image.of(16, 16, 4, SampleType.BYTE, (x, y, c) -> (x < 8 ? rgba[c] : rgba[c + 4]) / 255f);
    }

    private void block(String name) {
        Maps.save(folder.resolve(name + ".png"), texels(255, 128, 0, 255, 10, 20, 30, 255));
        Maps.save(folder.resolve(name + "_n.png"), texels(128, 191, 51, 255, 128, 128, 255, 102));
        Maps.save(folder.resolve(name + "_s.png"), texels(204, 230, 0, 254, 0, 229, 0, 255));
    }

    private static List<Integer> bytes(LoadedMaterial material, Role role, int x) {
        Image map = material.map(role).orElseThrow();
        return IntStream.range(0, map.channels())
                .mapToObj(c -> Math.round(map.get(x, 0, c) * 255))
                .toList();
    }

    @Test
    void eachChannelIsReadByTheSpecification() {
        block("ore");
        LoadedMaterial ore = Given.material(folder);
        assertThat(ore.heights().filter()).isEqualTo(Filter.NEAREST);
        assertThat(bytes(ore, Role.NORMAL, 0)).containsExactly(128, 64, 238);
        assertThat(Stream.of(Role.OCCLUSION, Role.HEIGHT, Role.ROUGHNESS, Role.METALLIC)
                        .flatMap(role -> Stream.of(
                                bytes(ore, role, 0).get(0), bytes(ore, role, 8).get(0))))
                .containsExactly(51, 255, 255, 102, 51, 255, 255, 0);
        assertThat(List.of(bytes(ore, Role.EMISSION, 0), bytes(ore, Role.EMISSION, 8)))
                .containsExactly(List.of(255, 128, 0), List.of(0, 0, 0));
        assertThat(Given.material(
                                folder,
                                Map.of(
                                        "packing",
                                        "none",
                                        "height-map",
                                        folder.resolve("ore_n.png").toString()))
                        .roles())
                .doesNotContain(Role.METALLIC);
    }

    @Test
    void aBlockIsChosenFromAPackInAFolderOrAZip(@TempDir Path elsewhere) throws IOException {
        Stream.of(BLOCKS + "glow_lichen", BLOCKS + "smooth_stone", "assets/minecraft/textures/item/smooth_stone")
                .forEach(this::block);
        Files.delete(folder.resolve(BLOCKS + "glow_lichen.png"));
        Path zip = elsewhere.resolve("pack.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        for (Path pack : List.of(folder, zip)) {
            assertThatThrownBy(() -> Given.material(pack))
                    .hasMessageContainingAll("3 materials", "glow_lichen", "--set");
            for (String name : List.of("smooth_stone", "minecraft:smooth_stone", "block/smooth_stone")) {
                assertThat(Given.material(pack, Map.of("set", name))
                                .sources()
                                .maps()
                                .get(Role.ALBEDO)
                                .file())
                        .endsWith("block/smooth_stone.png");
            }
        }
    }

    @Test
    void anOrdinarySetWithTheSameSuffixesIsNotLabPbr() {
        Image hills = Maps.hills(64, 64);
        Image normals = new HeightField(hills, Wrap.REPEAT).normalMap(0.1);
        Maps.save(folder.resolve("a.png"), Maps.colour(0.5f, 0.3f, 0.1f));
        Maps.save(
                folder.resolve("a_n.png"),
                Image.of(64, 64, 4, SampleType.BYTE, (x, y, c) -> c == 3 ? hills.get(x, y, 0) : normals.get(x, y, c)));
        Maps.save(folder.resolve("a_s.png"), hills);
        assertThat(Given.material(folder).encoding().packing()).isEqualTo(Packing.NONE);
        assertThat(Given.material(folder).heights().filter()).isEqualTo(Filter.LINEAR);
    }
}
