package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.testing.Maps;

class OtherFormatsTest extends ProjectsFixture {
    private static final String TRIANGLE = "v 0 0 0;v 1 0 0;v 0 1 0;vt 0 0;vt 1 0;vt 0 1;usemtl skin;f 1/1 2/2 3/3";

    private Path godot(String type, String values) {
        save("project.godot", "");
        saveImages("art");
        return save(
                "materials/m.tres",
                "[gd_resource type=\"" + type + "\" format=3]\n"
                        + Stream.of("one", "two", "three", "four")
                                .map(name -> "[ext_resource type=\"Texture2D\" uid=\"uid://x\" path=\"res://art/" + name
                                        + ".png\" id=\"" + name + "\"]\n")
                                .collect(joining())
                        + "[sub_resource type=\"Curve\" id=\"c\"]\nroughness = 0.123\n[resource]\n"
                        + values.replaceAll("@(\\w+)", "ExtResource( \"$1\" )").replace(';', '\n'));
    }

    @Test
    void godotsChannelsTintTilingAndDepthCarryOver() {
        LoadedMaterial material = load(
                godot(
                        "StandardMaterial3D",
                        "albedo_texture = @one;albedo_color = Color(1, 0.5, 0, 1);roughness = 0.5;roughness_texture = @four;roughness_texture_channel = 2;metallic = 1.0;metallic_texture = @four;metallic_texture_channel = 3;"
                                + "normal_texture = @three;heightmap_enabled = true;heightmap_scale = 3.0;heightmap_texture = @two;uv1_scale = Vector3(4, 2, 1);rim_enabled = true"),
                "");
        assertThat(roles(material))
                .as("the normal map is not enabled")
                .isEqualTo("albedo=one height=two roughness=four metallic=four");
        assertValue(material, Role.ALBEDO, 1, 0.5);
        assertValue(material, Role.ROUGHNESS, 0, 0.3);
        assertValue(material, Role.METALLIC, 0, 0.8);
        assertThat(Stream.of(SurfaceSettings.STRENGTH, SurfaceSettings.TILING).map(settingsOf(material)::text))
                .containsExactly("0.03", "4,2");
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.contains("not drawn: its rim"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SpatialMaterial | depth_enabled = true;depth_texture = @two | true | 0.05",
                "SpatialMaterial | depth_enabled = true;depth_scale = -0.02;depth_texture = @two | false | 0.02",
                "ORMMaterial3D | heightmap_enabled = true;heightmap_flip_texture = true;heightmap_texture = @two | true | 0.05",
                "ShaderMaterial | shader_parameter/texture_heightmap = @two;shader_parameter/heightmap_scale = 8.0 | false | 0.08"
            })
    void eachGodotMaterialHasItsOwnSenseAndUnitOfDepth(String type, String values, boolean inverted, double strength) {
        LoadedMaterial material = load(godot(type, values), "");
        assertThat(material.encoding().heightInverted()).isEqualTo(inverted);
        assertThat(material.traits().strength()).isEqualTo(strength);
    }

    @Test
    void aNameThatTellsOfHeightsInTheAlphaCountsWhereNoSlotHasThem() throws IOException {
        Path file = godot("StandardMaterial3D", "albedo_texture = @four");
        Maps.save(
                folder.resolve("art/a_alb_ht.png"),
                Image.of(8, 8, 4, SampleType.BYTE, (x, y, channel) -> channel == 3 ? x / 7f : 0.2f * channel));
        LoadedMaterial material =
                load(Files.writeString(file, Files.readString(file).replace("four.png", "a_alb_ht.png")), "");
        assertThat(material.heights().texel(7, 0) - material.heights().texel(0, 0))
                .isEqualTo(1);
    }

    @Test
    void aGodotSceneGivesAModelItsMaterial() {
        godot("ORMMaterial3D", "albedo_texture = @one;orm_texture = @four");
        Path model = Maps.saveLines(folder.resolve("props/crate.obj"), TRIANGLE);
        assertThat(load(model, "").remarks().notices()).anyMatch(notice -> notice.contains("no colour map"));
        save(
                "level.tscn",
                "[gd_scene]\n[ext_resource path=\"res://props/crate.obj\" id=1]\n[ext_resource path=\"res://materials/m.tres\" id=2]\n[node name=\"a\" type=\"MeshInstance\"]\nmesh = ExtResource( 1 )\nmaterial/0 = ExtResource( 2 )\n");
        assertValue(load(model, ""), Role.METALLIC, 0, 0.6);
    }

    private Path materialX() {
        saveImages("set/textures");
        return save("set/rock.mtlx", """
                <?xml version="1.0"?>
                <materialx version="1.38" fileprefix="textures/">
                  <nodegraph name="g">
                    <texcoord name="uv"/>
                    <constant name="scale"><input name="value" value="3"/></constant>
                    <multiply name="tiled"><input name="in1" nodename="uv"/><input name="in2" nodename="scale"/></multiply>
                    <image name="c"><input name="file" type="filename" value="one.png"/><input name="texcoord" nodename="tiled"/></image>
                    <image name="p"><input name="file" type="filename" value="four.png"/></image>
                    <extract name="gloss"><input name="in" nodename="p"/><input name="index" value="1"/></extract>
                    <invert name="rough"><input name="in" nodename="gloss"/></invert>
                    <dot name="circle"><input name="in" nodename="circle"/></dot>
                    <output name="colour" nodename="c"/><output name="roughness" nodename="rough"/><output name="metal" nodename="circle"/>
                  </nodegraph>
                  <tiledimage name="h"><input name="file" type="filename" value="two.jpg"/></tiledimage>
                  <displacement name="d"><input name="displacement" nodename="h"/></displacement>
                  <open_pbr_surface name="s" type="surfaceshader">
                    <input name="base_color" nodegraph="g" output="colour"/>
                    <input name="specular_roughness" nodegraph="g" output="roughness"/>
                    <input name="base_metalness" nodegraph="g" output="metal"/>
                  </open_pbr_surface>
                  <surfacematerial name="m"><input name="surfaceshader" nodename="s"/><input name="displacementshader" nodename="d"/></surfacematerial>
                </materialx>""");
    }

    @Test
    void aMaterialXGraphIsFollowedToItsImagesInAFolderAndInAZip() throws IOException {
        Path set = materialX().getParent();
        Path zip = folder.resolve("set.zip");
        try (FileSystem inside = FileSystems.newFileSystem(zip, Map.of("create", "true"));
                Stream<Path> files = Files.walk(set)) {
            for (Path file : files.toList()) {
                Files.copy(file, inside.getPath(folder.relativize(file).toString()));
            }
        }
        for (Path path : List.of(set, zip)) {
            LoadedMaterial material = load(path, "");
            assertThat(roles(material)).isEqualTo("albedo=one height=two roughness=four");
            assertValue(material, Role.ROUGHNESS, 0, 1 - 0.4);
            assertThat(settingsOf(material).text(SurfaceSettings.TILING)).isEqualTo("3,3");
        }
    }

    @Test
    void anOlderPresetStillGoesByNames() {
        materialX();
        Maps.save(folder.resolve("set/a_height.png"), Maps.hills(8, 8));
        assertThat(roles(MaterialLoader.load(
                        Presets.read(save("p.toml", "format = 2\nmaterial = 'set'"), remark -> {}))))
                .isEqualTo("height=a_height");
    }

    @Test
    void xmlMayDeclareNoEntity() {
        Path file = save("a.mtlx", "<!DOCTYPE materialx [<!ENTITY e SYSTEM \"other.txt\">]><materialx>&e;</materialx>");
        assertThatThrownBy(() -> load(file, "")).hasMessageContainingAll("a.mtlx", "DTD");
    }

    @Test
    void aBedrockLayerMayBeOneColour() {
        saveImages("blocks");
        LoadedMaterial material = load(
                save(
                        "blocks/a.texture_set.json",
                        "// comment\n{\"minecraft:texture_set\": {\"color\": \"#ff336699\", \"heightmap\": \"two\", \"metalness_emissive_roughness\": [255, 0, 51]}}"),
                "");
        assertValue(material, Role.ALBEDO, 2, 0.6);
        assertValue(material, Role.METALLIC, 0, 1);
        assertThat(settingsOf(material).get(SurfaceSettings.ROUGHNESS)).isEqualTo(0.2);
    }

    @Test
    void idTechScriptsNameTheirMapsInEachDialect() {
        saveImages("textures/x");
        save(
                "materials/a.mtr",
                "table t { { 0, 1 } }\n/* { */ textures/x/doom {\n qer_editorimage textures/x/four\n bumpmap addnormals( textures/x/three.tga, heightmap( textures/x/two.tga, 4 ) )\n {\n blend diffusemap\n map textures/x/one.tga\n }\n}");
        save(
                "scripts/b.shader",
                "textures/x/quake // a wall\n{\n {\n map $lightmap\n }\n {\n map textures/x/one\n tcMod scale 2 2\n }\n {\n heightMap textures/x/two\n parallaxDepth 0.03\n }\n {\n map textures/x/four\n blendFunc GL_ONE GL_ONE\n }\n}");
        assertThatThrownBy(() -> load(folder, "")).hasMessageContaining("doom, quake");
        assertThat(roles(load(folder, "set=doom"))).isEqualTo("albedo=one normal=three height=two");
        LoadedMaterial quake = load(folder, "set=textures/x/quake");
        assertThat(roles(quake)).isEqualTo("albedo=one height=two emission=four");
        assertThat(Stream.of(SurfaceSettings.STRENGTH, SurfaceSettings.TILING).map(settingsOf(quake)::text))
                .containsExactly("0.03", "2,2");
    }

    @Test
    void aModelFindsItsImagesInASiblingFolderByStalePathByNameOrBySet() {
        Maps.save(folder.resolve("Textures/2K/paint.png"), Maps.colour(1, 0, 0));
        Maps.save(folder.resolve("Textures/barrel_albedo.png"), Maps.colour(1, 0, 0));
        Maps.saveLines(folder.resolve("Props/a.mtl"), "newmtl skin;map_Kd D:\\work\\paint.tga");
        assertThat(roles(load(Maps.saveLines(folder.resolve("Props/a.obj"), "mtllib a.mtl;" + TRIANGLE), "")))
                .isEqualTo("albedo=paint");
        assertThat(roles(load(Maps.saveLines(folder.resolve("Props/barrel.obj"), TRIANGLE), "")))
                .isEqualTo("albedo=barrel_albedo");
        Path bare = Maps.saveLines(folder.resolve("Props/other.obj"), TRIANGLE);
        assertThat(Cli.run("inspect", bare, "--set=barrel").succeeded().out()).contains("barrel_albedo.png");
        assertThat(Cli.run("inspect", bare, "--set=barrel").err()).doesNotContain("no effect");
    }
}
