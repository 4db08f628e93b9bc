package org.parallaxkit.internal.material.load;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Names as the sites and tools that make texture sets give them. */
class FindingMapsTest {
    @TempDir
    Path folder;

    private void create(String names) {
        for (String name : names.split(";", -1)) {
            int size = name.matches("(?i).*[_-]4k.*") ? 32 : 16;
            SampleType type = name.contains("16") || name.endsWith(".tif") ? SampleType.SHORT : SampleType.BYTE;
            Maps.save(folder.resolve(name.strip()), Image.of(size, size, 3, type, (x, y, c) -> (c + 1) / 4f));
        }
    }

    private static String found(String settings, Path material) {
        LoadedMaterial loaded =
                MaterialLoader.load(Given.settings(settings).with(MaterialSettings.MATERIAL, Location.of(material)));
        return loaded.sources().maps().entrySet().stream()
                .map(map ->
                        map.getKey() + "=" + FileNames.of(Path.of(map.getValue().file())))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rock030.png; Rock030_PREVIEW.jpg; Rock030_2K-JPG_Color.jpg; Rock030_2K-JPG_NormalDX.jpg; Rock030_2K-JPG_NormalGL.jpg; Rock030_2K-JPG_Displacement.jpg; Rock030_2K-JPG_AmbientOcclusion.jpg"
                        + "| albedo=Rock030_2K-JPG_Color.jpg normal=Rock030_2K-JPG_NormalGL.jpg height=Rock030_2K-JPG_Displacement.jpg occlusion=Rock030_2K-JPG_AmbientOcclusion.jpg",
                "textures/rough_plaster_diff_2k.jpg; textures/rough_plaster_nor_gl_2k.exr; textures/rough_plaster_disp_2k.png; textures/rough_plaster_arm_2k.jpg; rough_plaster.png"
                        + "| albedo=rough_plaster_diff_2k.jpg normal=rough_plaster_nor_gl_2k.exr height=rough_plaster_disp_2k.png roughness=rough_plaster_arm_2k.jpg metallic=rough_plaster_arm_2k.jpg occlusion=rough_plaster_arm_2k.jpg",
                "Metal_Plate.png; Metal_Plate_Base_Color.png; Metal_Plate_Height.png; Metal_Plate_Normal_OpenGL.png; Metal_Plate_Mixed_AO.png"
                        + "| albedo=Metal_Plate_Base_Color.png normal=Metal_Plate_Normal_OpenGL.png height=Metal_Plate_Height.png occlusion=Metal_Plate_Mixed_AO.png",
                "Rusty_Metal.png; Rusty_Metal_H.png; Rusty_Metal_Roughness.png | albedo=Rusty_Metal.png height=Rusty_Metal_H.png roughness=Rusty_Metal_Roughness.png",
                "xq1a_2K_Albedo.jpg; xq1a_2K_Bump.jpg; xq1a_2K_Cavity.jpg; xq1a_2K_Displacement.jpg; xq1a_2K_Gloss.jpg; xq1a_2K_Normal_LOD0.jpg; Thumbs/xq1a_1K_Albedo.jpg; xq1a_Preview.png"
                        + "| albedo=xq1a_2K_Albedo.jpg normal=xq1a_2K_Normal_LOD0.jpg height=xq1a_2K_Displacement.jpg roughness=xq1a_2K_Gloss.jpg",
                "REGULAR/3K/Wall01_COL_VAR1_3K.jpg; REGULAR/3K/Wall01_DISP_3K.jpg; REGULAR/3K/Wall01_DISP16_3K.tif; REGULAR/3K/Wall01_NRM_3K.jpg; REGULAR/3K/Wall01_REFL_3K.jpg; Wall01_Sphere.png"
                        + "| albedo=Wall01_COL_VAR1_3K.jpg normal=Wall01_NRM_3K.jpg height=Wall01_DISP16_3K.tif",
                "Tin_COL_2K_METALNESS.png; Tin_DISP_2K_METALNESS.png; Tin_METALNESS_2K_METALNESS.png"
                        + "| albedo=Tin_COL_2K_METALNESS.png height=Tin_DISP_2K_METALNESS.png metallic=Tin_METALNESS_2K_METALNESS.png",
                "T_Wall_D.tga; T_Wall_N.tga; T_Wall_H.tga; T_Wall_H.tga.meta; T_Wall_ORM.tga; T_Wall_N.tga.import; ._T_Wall_H.tga"
                        + "| albedo=T_Wall_D.tga normal=T_Wall_N.tga height=T_Wall_H.tga roughness=T_Wall_ORM.tga metallic=T_Wall_ORM.tga occlusion=T_Wall_ORM.tga",
                "Texturemap0.jpg; Texturemap1.jpg; Texturemap2.jpg | albedo=Texturemap0.jpg normal=Texturemap1.jpg height=Texturemap2.jpg",
                "PAVÉ USÉ BASECOLOR 2K.PNG; pavé usé height.png; Pave-Use-normal (1).png | albedo=PAVÉ USÉ BASECOLOR 2K.PNG normal=Pave-Use-normal (1).png height=pavé usé height.png",
                "albedo.png; heightmap.png; __MACOSX/heightmap.png | albedo=albedo.png height=heightmap.png",
                "normal_wall.png; height_wall.png; wallalbedo.png | albedo=wallalbedo.png normal=normal_wall.png height=height_wall.png",
                "wall_d.dds; wall_local.tga; wall_h.tga; wall_s.tga; wall_glow.tga | albedo=wall_d.dds normal=wall_local.tga height=wall_h.tga emission=wall_glow.tga",
                "wall_diff.tif; wall_ddn.tif; wall_displ.tif; wall_spec.tif | albedo=wall_diff.tif normal=wall_ddn.tif height=wall_displ.tif",
                "wall_color_rgba.ktx; wall_heightmap_bc4.ktx2; wall_mer.png | albedo=wall_color_rgba.ktx height=wall_heightmap_bc4.ktx2 roughness=wall_mer.png metallic=wall_mer.png emission=wall_mer.png",
                "diffuse.jpg; bricks_normal.jpg; parallax_mapping_height_map.png | albedo=diffuse.jpg normal=bricks_normal.jpg height=parallax_mapping_height_map.png",
                "a_col_01_1k.png; a_col_01_4k.png; a_disp_1k.png; a_disp_4k.png | albedo=a_col_01_4k.png height=a_disp_4k.png"
            })
    void mapsAreFoundInAFolderAndInAZip(String names, String expected, @TempDir Path elsewhere) throws IOException {
        create(names);
        assertThat(found("", folder)).isEqualTo(expected);
        Path zip = elsewhere.resolve("set.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : names.split("; ", -1)) {
                out.putNextEntry(new ZipEntry("download/" + name));
                Files.copy(folder.resolve(name), out);
            }
        }
        assertThat(found("", zip)).isEqualTo(expected);
    }

    @Test
    void severalMaterialsAreListedAndOneIsChosenByNameOrByAnyOfItsFiles() {
        create("moss_color.png; moss_height.png; rock_color.png; rock_height.png; rock_height_4k.png");
        assertThatThrownBy(() -> found("", folder)).hasMessageContainingAll("moss, rock", "--set");
        assertThat(found("set=moss", folder)).isEqualTo("albedo=moss_color.png height=moss_height.png");
        assertThat(found("", folder.resolve("rock_color.png")))
                .isEqualTo("albedo=rock_color.png height=rock_height_4k.png");
        assertThat(found("", folder.resolve("rock_height.png")))
                .isEqualTo("albedo=rock_color.png height=rock_height.png");
        assertThat(Given.material(folder.resolve("rock_color.png")).remarks().all())
                .singleElement()
                .asString()
                .contains("took rock_height_4k.png", "over rock_height.png");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FloorBG2.png; FLoorBG2DISP.png | albedo=FloorBG2.png height=FLoorBG2DISP.png",
                "StoneWall_col.png; stonewall_h.png; stone_wall_emiss.png | albedo=StoneWall_col.png height=stonewall_h.png emission=stone_wall_emiss.png",
                "rock_1_2_col.png; rock_1_2_h.png; rock_12_ao.png | albedo=rock_1_2_col.png height=rock_1_2_h.png",
                "Grit_001_COLOR.png; Grit_Displace.png | albedo=Grit_001_COLOR.png height=Grit_Displace.png",
                "grit_height.png; grit_1_color.png; grit_2_color.png | albedo=grit_1_color.png height=grit_height.png",
                "grit_1_color.png; grit_1_height.png; grit_height_4k.png | albedo=grit_1_color.png height=grit_1_height.png"
            })
    void amongOtherMaterialsASetIsFoundThoughItsNameIsSpeltInTwoWays(String names, String expected) {
        create(names + "; moss_color.png; moss_height.png");
        assertThat(found("", folder.resolve(names.split(";", -1)[0]))).isEqualTo(expected);
    }

    @Test
    void aGreySetNamesThePictureThatMayBeItsAlbedo() {
        create("earth_bump.png; earth_day.png; moon_bump.png");
        assertThat(Given.material(folder.resolve("earth_bump.png")).remarks().all())
                .anyMatch(remark -> remark.contains("if it is earth_day.png, name that with --albedo-map"));
        assertThat(Given.material(folder.resolve("moon_bump.png")).remarks().all())
                .noneMatch(remark -> remark.contains("albedo"));
    }

    @Test
    void twoEqualHeightMapsAreAQuestionAndNoneIsAnError() {
        create("a/rock_disp.png; a/rock_height.png; b/rock_color.png; b/rock_normal.png");
        assertThatThrownBy(() -> found("", folder.resolve("a")))
                .hasMessageContainingAll("two height maps", "--height-map");
        assertThatThrownBy(() -> found("", folder.resolve("b")))
                .hasMessageContainingAll("no height map", "rock_color.png", "--height-map");
    }

    @Test
    void packedAndSmoothnessMapsAreUnpacked() {
        create("a/x_height.png; a/x_ORM.png; b/x_height.png; b/x_smoothness.png");
        LoadedMaterial packed = Given.material(folder.resolve("a"));
        assertThat(Stream.of(Role.OCCLUSION, Role.ROUGHNESS, Role.METALLIC)
                        .map(role -> Math.round(packed.map(role).orElseThrow().get(0, 0, 0) * 4)))
                .containsExactly(1, 2, 3);
        Maps.save(folder.resolve("b/x_smoothness.png"), Maps.flat(0.8f));
        assertThat(Given.material(folder.resolve("b"))
                        .map(Role.ROUGHNESS)
                        .orElseThrow()
                        .get(0, 0, 0))
                .isCloseTo(0.2f, within(0.003f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "albedo"})
    void heightMaySitInAnAlphaChannel(String carrier) {
        Image hills = Maps.hills(16, 16);
        Maps.save(
                folder.resolve("x_" + carrier + ".png"),
                Image.of(16, 16, 4, SampleType.SHORT, (x, y, c) -> c == 3 ? hills.get(x, y, 0) : c == 2 ? 1 : 0.5f));
        LoadedMaterial material = Given.material(folder);
        assertThat(material.heights().image().bytes()).isEqualTo(hills.bytes());
        assertThat(material.roles()).doesNotContain(Role.OPACITY);
    }

    @Test
    void aZipIsNeverUnpackedAndOneThatClaimsTooMuchIsRefused() throws IOException {
        Path zip = folder.resolve("in/set.zip");
        AtomicFile.write(zip, file -> {
            ZipOutputStream out = new ZipOutputStream(file, Charset.forName("IBM437"));
            for (String name : List.of("../pavé_height.png", "../pavé_color.png")) {
                out.putNextEntry(new ZipEntry(name));
                out.write(ImageEncoder.png(Maps.hills(8, 8)));
            }
            out.finish();
        });
        assertThat(found("", zip)).isEqualTo("albedo=pavé_color.png height=pavé_height.png");
        assertThat(folder.toFile().list()).containsExactly("in");

        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
        // Each record of the central directory has its entry's size 24 bytes in.
        IntStream.range(0, bytes.limit() - 28)
                .filter(i -> bytes.getInt(i) == 0x02014B50)
                .forEach(i -> bytes.putInt(i + 24, 0xF0000000));
        Files.write(zip, bytes.array());
        assertThatThrownBy(() -> Given.material(zip)).hasMessageContainingAll("set.zip", "limit of 4 GB");
    }

    @ParameterizedTest
    @CsvSource({"Bricks066, 2048, false", "Rock041, 1024, true", "Tiles093, 2048, false"})
    void theSharedSetsLoadWithNoFlags(String name, int height, boolean directX) {
        JsonObject json = JsonParser.parseString(Cli.run("inspect", Maps.shared("materials/" + name), "--json")
                        .succeeded()
                        .out())
                .getAsJsonObject();
        JsonObject map = json.getAsJsonObject("maps").getAsJsonObject("height");
        assertThat(map.get("file").getAsString()).endsWith(name + "_2K_Displacement.jpg");
        assertThat(List.of(
                        map.get("width").getAsInt(),
                        map.get("height").getAsInt(),
                        map.get("bits").getAsInt()))
                .containsExactly(2048, height, 8);
        assertThat(json.get("normal_convention").getAsString()).isEqualTo(directX ? "directx" : "opengl");
        assertThat(json.get("height_inverted").getAsBoolean()).isFalse();
        assertThat(json.get("warnings").toString()).doesNotContain("seam");
    }
}
