package org.parallaxkit.internal.material.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.testing.Maps;

/** What a project's own files say is shown, whatever the pixels or the names suggest. */
class AsInTheEngineTest extends ProjectsFixture {
    private static final String IMAGES = Stream.of("one", "two", "three", "four")
            .map(name ->
                    "[ext_resource type=\"Texture2D\" path=\"res://art/%s.png\" id=\"%s\"]\n".formatted(name, name))
            .collect(Collectors.joining());
    private static final String RELIEF = """
            normal_enabled = true
            normal_texture = ExtResource("three")
            heightmap_enabled = true
            heightmap_texture = ExtResource("two")
            """;

    @BeforeEach
    void saveProject() {
        save("project.godot", "");
        saveImages("art");
    }

    private Path godot(String type, String values) {
        return save("m.tres", "[gd_resource type=\"" + type + "\" format=3]\n" + IMAGES + "[resource]\n" + values);
    }

    private LoadedMaterial standard(String values) {
        return load(godot("StandardMaterial3D", RELIEF + values), "");
    }

    private Image picture(String name) {
        return ImageDecoder.decode(folder.resolve("art/" + name + ".png"));
    }

    private void invert(String name, int channel) {
        Image old = picture(name);
        Maps.save(
                folder.resolve("art/" + name + ".png"),
                Image.of(
                        32,
                        32,
                        old.channels(),
                        old.type(),
                        (x, y, c) -> c == channel ? 1 - old.get(x, y, c) : old.get(x, y, c)));
    }

    private void assertNormalsAsStored(LoadedMaterial material) {
        for (int channel = 0; channel < 2; channel++) {
            assertThat(material.normalMap(1).get(5, 9, channel))
                    .isCloseTo(picture("three").get(5, 9, channel), within(0.01f));
        }
    }

    @Test
    void aGreenThatDisagreesIsToldAndNotFlipped() {
        invert("three", 1);
        assertNormalsAsStored(standard(""));
        assertThat(standard("").remarks().warnings())
                .singleElement()
                .asString()
                .contains("three.png", "--normal-convention directx");
        save("art/three.png.import", "[params]\nprocess/normal_map_invert_y=true\n");
        assertThat(standard("").encoding().normalConvention()).isEqualTo(NormalConvention.DIRECTX);
        assertThat(standard("").remarks().warnings()).isEmpty();
    }

    @Test
    void heightsThatDisagreeAreToldAndNotInverted() {
        invert("two", 0);
        LoadedMaterial material = standard("");
        assertThat(material.encoding().heightInverted()).isFalse();
        assertNormalsAsStored(material);
        assertThat(material.remarks().warnings()).singleElement().asString().contains("two.png", "--invert-height");
    }

    @Test
    void aNegativeScaleRaisesBlackOutOfThePolygonAndLeavesTheNormals() {
        LoadedMaterial material = standard("heightmap_scale = -3.0\n");
        assertThat(material.encoding().heightInverted()).isTrue();
        assertThat(settingsOf(material).get(SurfaceSettings.MIDLEVEL)).isZero();
        assertNormalsAsStored(material);
    }

    @Test
    void anImportsRemappingOfChannelsIsFollowed() {
        save("art/four.png.import", "[params]\nprocess/channel_remap/red=6\n");
        assertValue(standard("roughness_texture = ExtResource(\"four\")\n"), Role.ROUGHNESS, 0, 1 - 0.6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "heightmap_scale = 2.5 ; was 8",
                "heightmap_scale = 2,5",
                "resource_name = \"a;b\n(\"\nheightmap_scale = 2.5\nheightmap_enabled = true ; \"on"
            })
    void commentsAndDecimalCommasAreRead(String lines) {
        assertThat(standard(lines).traits().strength()).isEqualTo(0.025);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'<<<<<<< HEAD\nroughness = 0\n=======\n>>>>>>> other\n'|conflict markers in line 11",
                "albedo_color = Color(1, 0|cut short"
            })
    void aDamagedResourceIsRefusedForItsCause(String lines, String cause) {
        assertThatThrownBy(() -> standard(lines)).hasMessageContainingAll("m.tres", cause);
    }

    @Test
    void aScenesMaterialIsChosenByItsResourceName() {
        Path scene = save(
                "level.tscn",
                "[gd_scene format=3]\n" + IMAGES
                        + IntStream.rangeClosed(1, 2)
                                .mapToObj(i ->
                                        "[sub_resource type=\"StandardMaterial3D\" id=\"x%d\"]\nresource_name = \"Wall %d\"\nheightmap_scale = %d\n"
                                                        .formatted(i, i, i)
                                                + RELIEF)
                                .collect(Collectors.joining()));
        assertThat(load(scene, "set=wall_2").traits().strength()).isEqualTo(0.02);
    }

    @Test
    void aCustomShadersTextGivesItsChannelsAndItsTiling() {
        save("own.gdshader", """
                uniform float size : hint_range(1, 9) = 3.0;
                uniform float wetness = 0.5;
                void fragment() {
                    vec2 uv = UV * size; // UV * wetness
                    vec4 packed = texture(data, uv);
                    ROUGHNESS = 1.0 - packed.a;
                    METALLIC = texture(data, fract(uv)).b;
                }""");
        LoadedMaterial material = load(save("m.tres", "[gd_resource type=\"ShaderMaterial\"]\n" + IMAGES + """
                [ext_resource type="Shader" path="res://own.gdshader" id="s"]
                [resource]
                shader = ExtResource("s")
                shader_parameter/data = ExtResource("four")
                shader_parameter/height_map = ExtResource("two")
                """), "");
        assertThat(roles(material)).isEqualTo("height=two roughness=four metallic=four");
        assertValue(material, Role.ROUGHNESS, 0, 0.2);
        assertValue(material, Role.METALLIC, 0, 0.6);
        assertThat(settingsOf(material).text(SurfaceSettings.TILING)).isEqualTo("3,3");
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.endsWith("with its values wetness"));
    }

    @Test
    void aMaterialOfOurPluginOpensAsItWasExported() {
        String flags =
                "--strength=0.07 --midlevel=0.5 --tiling=2,3 --uv-offset=0.25,0.5 --tint=1,0.5,0.25 --normal-scale=1.5";
        Cli.run(Stream.concat(
                                Stream.of(
                                        "export",
                                        "bricks",
                                        "--plugin",
                                        "--target=godot",
                                        "--max-size=64",
                                        "-o",
                                        folder),
                                Stream.of(flags.split(" ", -1)))
                        .toArray())
                .succeeded();
        LoadedMaterial material = load(folder.resolve("materials/bricks/bricks.tres"), "");
        assertThat(material.roles())
                .containsExactlyInAnyOrder(Role.ALBEDO, Role.NORMAL, Role.HEIGHT, Role.ROUGHNESS, Role.OCCLUSION);
        assertThat(Stream.of(
                                SurfaceSettings.STRENGTH,
                                SurfaceSettings.MIDLEVEL,
                                SurfaceSettings.TILING,
                                SurfaceSettings.UV_OFFSET,
                                SurfaceSettings.NORMAL_SCALE)
                        .map(settingsOf(material)::text))
                .containsExactly("0.07", "0.5", "2,3", "0.25,0.5", "1.5");
        assertThat(settingsOf(material).get(SurfaceSettings.TINT).get(2)).isCloseTo(0.25, within(0.001));
    }

    @Test
    void aNameMatchesWhicheverWayItsAccentsAreStored() throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding")).equals(StandardCharsets.UTF_8));
        Files.copy(folder.resolve("art/two.png"), folder.resolve("art/pave\u0301.png"));
        Path file = godot("StandardMaterial3D", RELIEF);
        save("m.tres", Files.readString(file).replace("two.png", "pav\u00e9.png"));
        assertThat(load(file, "").roles()).contains(Role.HEIGHT);
    }

    @Test
    void eachFolderIsListedOnceHoweverManyLinksLeadToIt() throws IOException {
        List<String> names = IntStream.range(0, 12).mapToObj(i -> "f" + i).toList();
        names.forEach(name -> save(name + "/a.txt", ""));
        for (String from : names) {
            for (String to : names) {
                Files.createSymbolicLink(folder.resolve(from + "/" + to), folder.resolve(to));
            }
        }
        assertThat(FileTree.ofFolder(folder, 32).paths())
                .filteredOn(path -> path.endsWith(".txt"))
                .containsExactlyInAnyOrderElementsOf(
                        names.stream().map(name -> name + "/a.txt").toList());
    }

    private Path materialX(String nodes) {
        return save("art/m.mtlx", "<materialx>" + nodes + """
                <standard_surface name="s" type="surfaceshader"><input name="displacement" nodename="h"/><input name="specular_roughness" nodename="r"/></standard_surface>
                </materialx>""");
    }

    private static String image(String name, String file) {
        return "<image name=\"%s\"><input name=\"file\" type=\"filename\" value=\"%s\"/></image>".formatted(name, file);
    }

    @Test
    void aMixOfTwoValuesFollowsItsMaskAndAUdimNameGivesItsFirstTile() throws IOException {
        Files.copy(folder.resolve("art/two.png"), folder.resolve("art/t.1002.png"));
        LoadedMaterial material = load(materialX(image("h", "t.<UDIM>.png") + image("mask", "four.png") + """
                <mix name="r"><input name="bg" type="float" value="0,5"/><input name="fg" value="1"/><input name="mix" nodename="mask" channels="r"/></mix>"""), "");
        assertThat(roles(material)).isEqualTo("height=t.1002 roughness=four");
        assertValue(material, Role.ROUGHNESS, 0, 0.6);
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.contains("UDIM"));
    }

    @Test
    void anImageThatASumLosesIsNamed() {
        LoadedMaterial material = load(
                materialX(
                        image("a", "two.png") + image("b", "four.png")
                                + "<add name=\"h\"><input name=\"in1\" nodename=\"a\"/><input name=\"in2\" nodename=\"b\"/></add>"),
                "");
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.contains("its node h, with four.png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/wall_d.png"})
    void aScriptBesideTheTexturesIsFoundFromThem(String file) throws IOException {
        Files.delete(folder.resolve("project.godot"));
        Image normals = picture("three");
        Image heights = picture("two");
        Maps.save(folder.resolve("textures/base/wall_d.png"), picture("one"));
        Maps.save(folder.resolve("textures/base/lamp.png"), picture("one"));
        Maps.save(
                folder.resolve("textures/base/wall_norm.png"),
                Image.of(32, 32, 4, SampleType.BYTE, (x, y, c) -> c < 3 ? normals.get(x, y, c) : heights.get(x, y, 0)));
        save(
                "scripts/base.shader",
                "textures/base/wall\n{\ndpoffsetmapping - 0,5 match8 51\ndiffuseMap textures/base/wall_d// colour\nglowMap textures/base/lamp\n}\n");
        LoadedMaterial material = load(folder.resolve("textures/base" + file), "");
        assertThat(roles(material)).contains("albedo=wall_d", "height=wall_norm", "emission=lamp");
        assertThat(Stream.of(SurfaceSettings.STRENGTH, SurfaceSettings.MIDLEVEL).map(settingsOf(material)::text))
                .containsExactly("0.02", "0.2");
    }

    @Test
    void bedrocksJsonMayHaveATrailingComma() {
        assertThat(roles(load(
                        save(
                                "art/m.texture_set.json",
                                "{\"minecraft:texture_set\": {\"color\": \"one\", \"heightmap\": \"two\", // last\n},}"),
                        "")))
                .isEqualTo("albedo=one height=two");
    }

    @Test
    void aNegativeNormalScaleTurnsBothAxes() {
        Image turned = standard("normal_scale = -1.0\n").normalMap(1);
        for (int channel = 0; channel < 2; channel++) {
            assertThat(turned.get(5, 9, channel)).isCloseTo(1 - picture("three").get(5, 9, channel), within(0.01f));
        }
    }

    @Test
    void aPictureInTheNormalSlotIsTakenAsNormalsWithAWarning() {
        LoadedMaterial material = standard("normal_texture = ExtResource(\"one\")\n");
        assertThat(roles(material)).contains("normal=one");
        assertThat(material.remarks().warnings())
                .filteredOn(warning -> warning.contains("--derive-normals"))
                .hasSize(1);
    }

    @Test
    void aNormalMapInTheHeightSlotIsTakenAsHeightsWithAWarning() {
        LoadedMaterial material = standard("heightmap_texture = ExtResource(\"three\")\n");
        assertThat(roles(material)).isEqualTo("normal=three height=three");
        assertThat(material.remarks().warnings())
                .filteredOn(warning -> warning.contains("--derive-height"))
                .hasSize(1);
    }

    @Test
    void aSecondLayerDoesNotStandInForALostMap() throws IOException {
        Files.delete(folder.resolve("art/one.png"));
        assertThat(roles(load(godot("ShaderMaterial", """
shader_parameter/normal_map = ExtResource("one")
shader_parameter/grass_normal = ExtResource("three")
shader_parameter/height = ExtResource("two")
"""), ""))).isEqualTo("height=two");
    }

    @Test
    void aMaterialXPathMayCountFromAFolderAboveItsFile() throws IOException {
        Files.delete(folder.resolve("project.godot"));
        Path file = save("a/b/m.mtlx", Files.readString(materialX(image("h", "art/two.png"))));
        assertThat(roles(load(file, ""))).isEqualTo("height=two");
    }
}
