package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.preset.PresetWriter;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** A wall of two parts side by side. The left has an embedded albedo and a height map beside the model; the right is plain green. */
class ModelMaterialsTest extends Drawing {
    private static final Size SIZE = new Size(120, 60);

    private static final String TRIANGLE =
            "usemtl one\nv 0 0 0\nv 1 0 0\nv 1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nf 1/1 2/2 3/3\n";

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(120).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
            buffer.putFloat(corner & 1)
                    .putFloat(corner >> 1)
                    .putFloat(0)
                    .putFloat(corner & 1)
                    .putFloat(1 - (corner >> 1));
        }
        Maps.save(folder.resolve("textures/Stone_height.png"), Maps.hills(64, 64));
        model = Files.writeString(folder.resolve("wall.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}],
                 "nodes": [{"mesh": 0}, {"mesh": 1, "translation": [1, 0, 0]}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]},
                            {"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 1}]}],
                 "materials": [{"name": "Stone", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}, "metallicFactor": 0, "baseColorFactor": [0.5, 1, 1, 1]}},
                               {"name": "Paint", "doubleSided": true, "pbrMetallicRoughness": {"baseColorFactor": [0, 1, 0, 1], "metallicFactor": 0, "roughnessFactor": 0.3}}],
                 "textures": [{"source": 0}], "images": [{"uri": "data:image/png;base64,IMAGE"}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": 6, "type": "VEC2"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 120, "byteStride": 20}],
                 "buffers": [{"uri": "data:application/octet-stream;base64,BUFFER", "byteLength": 120}]}
                """.replace(
                        "IMAGE", Base64.getEncoder().encodeToString(ImageEncoder.png(Maps.colour(1, 0, 0))))
                .replace("BUFFER", Base64.getEncoder().encodeToString(buffer.array())));
    }

    @Test
    void eachPartIsDrawnWithItsOwnMapsAndOneWithNoHeightIsFlat() {
        Settings settings =
                Given.settings("material=" + model + " environment=white tonemap=none distance=1.5 variant=exact");
        Image lit = offscreen.raw(settings, Show.LIT, SIZE);
        assertThat(Srgb.decode(lit.get(40, 30, 0))).isCloseTo(0.52f, within(0.03f));
        assertThat(List.of(lit.get(40, 30, 1), lit.get(80, 30, 0), 1 - lit.get(80, 30, 1)))
                .allMatch(value -> value < 0.3);
        Image reads = offscreen.raw(settings, Show.FETCHES, SIZE);
        assertThat(reads.get(40, 30, 0)).isPositive();
        assertThat(reads.get(80, 30, 0)).isZero();
    }

    @Test
    void aPresetKeepsEachPartsSettingsAndExportWritesAMaterialForEach() throws IOException {
        Settings settings = PartSettings.with(
                Given.settings("material=" + model + " variant=steep"),
                "Stone",
                Given.settings("strength=0.125 variant=secant"));
        Path preset = folder.resolve("wall.toml");
        PresetWriter.write(preset, settings, "");
        assertThat(PartSettings.own(Presets.read(preset, remark -> {}), "Stone"))
                .isEqualTo(PartSettings.own(settings, "Stone"));
        Cli.run("export", "--preset", preset, "-o", folder.resolve("a")).succeeded();
        assertThat(folder.resolve("a/Stone/secant.json")).content().contains("0.125");
        assertThat(folder.resolve("a/Paint/none.json")).content().contains("\"two_sided\": true", "0.3");
        Cli.run("export", "--preset", preset, "--part=Stone", "--strength=0.25", "-o", folder.resolve("b"))
                .succeeded();
        assertThat(folder.resolve("b/secant.json")).content().contains("0.25");
        assertThat(Cli.run("inspect", model, "--part=Stoen").err()).contains("did you mean Stone");
    }

    @Test
    void aFloorIsSeenFromAboveUnlessAPitchIsGiven() throws IOException {
        Path floor =
                Files.writeString(folder.resolve("floor.obj"), "v -1 0 1\nv 1 0 1\nv 1 0 -1\nv -1 0 -1\nf 1 2 3 4\n");
        assertThat(offscreen
                        .raw(Given.settings("material=" + floor), Show.UV, SIZE)
                        .get(60, 28, 3))
                .isEqualTo(1);
        assertThat(offscreen
                        .raw(Given.settings("pitch=0 material=" + floor), Show.UV, SIZE)
                        .get(60, 28, 3))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "v 0 -1 1;v 0 -1 -1;v 0 1 -1;v 0 1 1, RIGHT",
        "v 0 -1 -1;v 0 -1 1;v 0 1 1;v 0 1 -1, LEFT",
        "v 1 -1 0;v -1 -1 0;v -1 1 0;v 1 1 0, BACK",
        "v -1 0 -1;v 1 0 -1;v 1 0 1;v -1 0 1, BOTTOM",
        "v -1 -1 2;v 1 -1 -2;v 1 1 -2;v -1 1 2, FRONT"
    })
    void aWallOrACeilingIsSeenFromASideThatItFaces(String corners, CameraSide side) throws IOException {
        Path wall = Files.writeString(folder.resolve("wall.obj"), corners.replace(';', '\n') + "\nf 1 2 3 4\n");
        assertThat(Given.material(wall).traits().side()).isEqualTo(side);
        assertThat(offscreen
                        .raw(Given.settings("material=" + wall), Show.UV, SIZE)
                        .get(62, 28, 3))
                .isEqualTo(1);
    }

    @Test
    void anObjGetsTheMapsBesideItThatItLacksAndAGltfOnlyTheHeight() throws IOException {
        for (String name :
                List.of("gun_albedo", "Gun_Roughness", "gun", "knife_metallic", "Stone_albedo", "Stone_Roughness")) {
            Maps.save(folder.resolve("textures/" + name + ".png"), Maps.colour(1, 1, 1));
        }
        Files.writeString(folder.resolve("gun.mtl"), "newmtl one\nKd 0.2 0.2 0.2\n");
        LoadedMaterial gun =
                Given.material(Files.writeString(folder.resolve("gun.obj"), "mtllib gun.mtl\n" + TRIANGLE));
        assertThat(gun.sources().maps()).containsOnlyKeys(Role.ALBEDO, Role.ROUGHNESS);
        assertThat(gun.map(Role.ALBEDO).orElseThrow().get(0, 0, 0)).isEqualTo(1);
        assertThat(gun.remarks().all())
                .containsExactly("found Gun_Roughness.png, gun_albedo.png beside the model for its part one");
        Files.writeString(folder.resolve("gun.mtl"), "newmtl one\nmap_Kd textures/Stone_albedo.png\n");
        assertThat(Given.material(folder.resolve("gun.obj"))
                        .sources()
                        .maps()
                        .get(Role.ROUGHNESS)
                        .file())
                .endsWith("Stone_Roughness.png");
        assertThat(Given.material(model).sources().maps()).containsOnlyKeys(Role.ALBEDO, Role.HEIGHT);
    }

    @Test
    void aLostMaterialLibraryIsNamedAndDerivingIsNotAdvisedWithoutNormals() throws IOException {
        Path obj = Files.writeString(folder.resolve("a.obj"), "mtllib old name.mtl\n" + TRIANGLE);
        assertThat(Cli.run("export", obj, "-o", folder.resolve("out")).err())
                .contains("a.obj names old name.mtl, which is not there", "found no height")
                .doesNotContain("--derive-height");
        Files.writeString(folder.resolve("old name.mtl"), "newmtl one\n");
        assertThat(Given.material(obj).remarks().all())
                .singleElement()
                .asString()
                .contains("no colour map", "--set");
    }

    @Test
    void anObjsBumpMapMayHoldNormalsAndItsPathsMayBeFromAnotherMachine() throws IOException {
        Maps.save(folder.resolve("textures/Rock.PNG"), new HeightField(Maps.hills(64, 64), Wrap.REPEAT).normalMap(0.1));
        Files.writeString(folder.resolve("a.mtl"), "newmtl one\nmap_bump C:\\art\\rock.png\nmap_Kd lost.png\n");
        Path obj = Files.writeString(folder.resolve("a.obj"), "mtllib a.mtl\n" + TRIANGLE);
        assertThat(Given.material(obj).sources().maps()).containsOnlyKeys(Role.NORMAL);
        assertThat(Given.material(obj).remarks().all())
                .anyMatch(remark -> remark.contains("lost.png, which is not there"));
        assertThat(Given.material(obj, Map.of("derive-height", "true")).traits().strength())
                .as("a twentieth of the triangle, whose area over its length is 0.5")
                .isEqualTo(0.025);
    }
}
