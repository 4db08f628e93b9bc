package org.parallaxkit.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Bilinear;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.inspect.Inspection;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** What glTF and MTL say of a map, against the formulas of their specifications. The mesh is a square, and s and t run across it from its top-left corner. */
class ModelPropertiesTest {
    @TempDir
    Path folder;

    /** Red is the picture's u and green its v, which runs down. As a normal map it leans right and up. */
    @BeforeEach
    void savePictures() {
        Maps.save(
                folder.resolve("uv.png"),
                Image.of(
                        128,
                        128,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> c == 0 ? (x + 0.5f) / 128 : c == 1 ? 1 - (y + 0.5f) / 128 : 1));
        Maps.save(
                folder.resolve("lean.png"),
                Image.of(64, 64, 3, SampleType.BYTE, (x, y, c) -> c == 0 ? 0.65f : c == 1 ? 0.55f : 0.97f));
        Maps.save(folder.resolve("hills.png"), Maps.hills(64, 64));
    }

    /** Its first uvs run from 0 to {@code reach}, and its second are (t, 1 - s). Texture 0 has the given sampler. */
    private LoadedPart gltf(double reach, String sampler, String material) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(168).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner : new int[] {0, 2, 3, 0, 3, 1}) {
            float s = corner & 1;
            float t = corner >> 1;
            buffer.putFloat(s)
                    .putFloat(-t)
                    .putFloat(0)
                    .putFloat((float) reach * s)
                    .putFloat((float) reach * t)
                    .putFloat(t)
                    .putFloat(1 - s);
        }
        return load(Files.writeString(folder.resolve("a.gltf"), """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1, "TEXCOORD_1": 2}, "material": 1}]}],
         "materials": [{"name": "unused"}, {MATERIAL}], "samplers": [{SAMPLER}],
         "textures": [{"source": 0, "sampler": 0}, {"source": 0}, {"source": 1}], "images": [{"uri": "uv.png"}, {"uri": "lean.png"}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"},
                       {"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": 6, "type": "VEC2"},
                       {"bufferView": 0, "byteOffset": 20, "componentType": 5126, "count": 6, "type": "VEC2"}],
         "bufferViews": [{"buffer": 0, "byteLength": 168, "byteStride": 28}],
         "buffers": [{"uri": "data:application/octet-stream;base64,BUFFER", "byteLength": 168}]}
        """.replace("MATERIAL", material.replace('\'', '"'))
                .replace("SAMPLER", sampler.replace('\'', '"'))
                .replace("BUFFER", Base64.getEncoder().encodeToString(buffer.array()))));
    }

    private LoadedPart obj(String statements) throws IOException {
        AtomicFile.write(folder.resolve("lib/a.mtl"), "newmtl M\n" + statements.replace(';', '\n'));
        return load(
                Files.writeString(
                        folder.resolve("a.obj"),
                        "mtllib lib/a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nusemtl M\nf 1/1 2/2 3/3 4/4\n"));
    }

    private static LoadedPart load(Path model) {
        return MaterialLoader.loadAll(Given.settings("material=" + model)).get(0);
    }

    private static String albedo(String more) {
        return "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0" + more + "}}";
    }

    private static String moved(String transform) {
        return ", 'extensions': {'KHR_texture_transform': {" + transform + "}}";
    }

    /** What a shader reads of a map at a point of the square. */
    private static double read(LoadedPart part, Role role, int channel, double s, double t) {
        Mesh mesh = part.mesh().orElseThrow();
        double[] uv = new double[2];
        for (int vertex = 0; vertex < 4; vertex++) {
            double weight = (mesh.vertices()[vertex * Mesh.STRIDE] > 0 ? s : 1 - s)
                    * (mesh.vertices()[vertex * Mesh.STRIDE + 1] < 0 ? t : 1 - t);
            uv[0] += weight * mesh.uv(vertex, 0);
            uv[1] += weight * mesh.uv(vertex, 1);
        }
        return Bilinear.at(
                Maps.asDrawn(part.material(), role),
                uv[0],
                uv[1],
                channel,
                part.material().heights().wrapping().u()::apply,
                part.material().heights().wrapping().v()::apply);
    }

    private static void assertReads(LoadedPart part, Role role, int channel, DoubleBinaryOperator expected) {
        for (double s : new double[] {0.11, 0.41, 0.59, 0.87}) {
            for (double t : new double[] {0.09, 0.43, 0.91}) {
                assertThat(read(part, role, channel, s, t))
                        .as("%s at %s, %s", role, s, t)
                        .isCloseTo(expected.applyAsDouble(s, t), within(0.015));
            }
        }
    }

    private static double wrapped(double value, int mode) {
        return switch (mode) {
            case 33071 -> Math.max(0, Math.min(1, value));
            case 33648 -> 1 - Math.abs(value - 2 * Math.floor(value / 2) - 1);
            default -> value - Math.floor(value);
        };
    }

    @ParameterizedTest
    @CsvSource({"10497, 10497", "33071, 33071", "33648, 33648", "33071, 10497", "10497, 33648", "33648, 33071"})
    void eachAxisWrapsAsItsSamplerSays(int wrapS, int wrapT) throws IOException {
        LoadedPart part = gltf(3, "'wrapS': " + wrapS + ", 'wrapT': " + wrapT, albedo(""));
        assertReads(part, Role.ALBEDO, 0, (s, t) -> wrapped(3 * s, wrapS));
        assertReads(part, Role.ALBEDO, 1, (s, t) -> wrapped(3 * t, wrapT));
    }

    @Test
    void eachMapHasItsOwnTransformAndUvSet() throws IOException {
        LoadedPart part = gltf(
                1,
                "",
                albedo(moved("'scale': [2, 3]"))
                        + ", 'occlusionTexture': {'index': 1, 'texCoord': 1}, 'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 1"
                        + moved("'offset': [0.1, 0.5], 'rotation': 0.4, 'scale': [0.5, 0.25]") + "}");
        assertReads(part, Role.ALBEDO, 1, (s, t) -> 3 * t % 1);
        assertReads(part, Role.OCCLUSION, 0, (s, t) -> t);
        assertReads(part, Role.EMISSION, 0, (s, t) -> 0.1 + Math.cos(0.4) * 0.5 * s + Math.sin(0.4) * 0.25 * t);
        assertReads(part, Role.EMISSION, 1, (s, t) -> 0.5 - Math.sin(0.4) * 0.5 * s + Math.cos(0.4) * 0.25 * t);
        assertReads(gltf(1, "", albedo(moved("'texCoord': 1"))), Role.ALBEDO, 1, (s, t) -> 1 - s);
    }

    @Test
    void normalsTurnAndMirrorWithTheirMap() throws IOException {
        // The second uvs have their u down the square, and their v to its left, so the picture's up is to the right.
        LoadedPart turned = gltf(1, "", albedo("") + ", 'normalTexture': {'index': 2, 'texCoord': 1}");
        assertReads(turned, Role.NORMAL, 0, (s, t) -> 0.55);
        assertReads(turned, Role.NORMAL, 1, (s, t) -> 0.35);
        assertReads(
                gltf(1, "", albedo("") + ", 'normalTexture': {'index': 2" + moved("'scale': [-1, 1]") + "}"),
                Role.NORMAL,
                0,
                (s, t) -> 0.35);
    }

    @Test
    void aMapThatCannotShareTheUvsIsNamedAndLeftOut() throws IOException {
        LoadedMaterial material = gltf(40, "", albedo("") + ", 'occlusionTexture': {'index': 1, 'texCoord': 1}")
                .material();
        assertThat(material.roles()).contains(Role.ALBEDO).doesNotContain(Role.OCCLUSION);
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.contains("its occlusion map"));
        // The mesh has no third set, so the first stands for it.
        assertThat(gltf(40, "", albedo("") + ", 'occlusionTexture': {'index': 1, 'texCoord': 2}")
                        .material()
                        .roles())
                .contains(Role.OCCLUSION);
    }

    @Test
    void factorsAndTheFilterCarryOver() throws IOException {
        LoadedPart part = gltf(
                1,
                "'magFilter': 9728",
                "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}, 'baseColorFactor': [1, 1, 1, 0.2]}, 'alphaMode': 'MASK', 'normalTexture': {'index': 2, 'scale': 0.25}, 'occlusionTexture': {'index': 1, 'strength': 0.5}, 'emissiveFactor': [0.5, 0.5, 0.5], 'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength': 6}}");
        assertReads(part, Role.OCCLUSION, 0, (s, t) -> 1 + 0.5 * (s - 1));
        assertReads(part, Role.OPACITY, 0, (s, t) -> 0.2);
        Settings surface = part.material().traits().surface();
        assertThat(surface.get(SurfaceSettings.NORMAL_SCALE)).hasValue(0.25);
        assertThat(surface.get(SurfaceSettings.EMISSION)).isEqualTo(3);
        assertThat(part.material().heights().filter()).isEqualTo(Filter.NEAREST);
        assertThat(new Inspection(part.material(), Settings.NONE).text())
                .contains("normals: opengl")
                .doesNotContain("derived");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anisotropy",
                "clearcoat",
                "dispersion",
                "ior",
                "iridescence",
                "sheen",
                "specular",
                "transmission",
                "unlit",
                "volume"
            })
    void anExtensionThatIsNotDrawnIsNamed(String name) throws IOException {
        assertThat(gltf(1, "", "'extensions': {'KHR_materials_" + name + "': {}}")
                        .material()
                        .remarks()
                        .notices())
                .anyMatch(notice -> notice.contains("KHR_materials_" + name));
    }

    @Test
    void aMaterialWithAWrongTypeOrIndexIsRefusedInOneMessage() {
        for (String material : List.of(
                "'normalTexture': {'index': 9}",
                "'normalTexture': 3",
                "'emissiveFactor': ['red']",
                "'alphaMode': null")) {
            assertThatThrownBy(() -> gltf(1, "", material))
                    .isInstanceOf(ParallaxException.class)
                    .hasMessageContaining("a.gltf");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-s 2 2, 2, 0, 10497",
        "-s 2, 2, 0, 10497",
        "-o 0.25 0.5 0 -s 3 1 1, 3, 0.25, 10497",
        "-clamp on -s 2 2, 2, 0, 33071",
        "-blendu on -mm 0 1, 1, 0, 10497"
    })
    void theOptionsOfAnMtlPlaceItsMap(String options, double scale, double offset, int wrap) throws IOException {
        LoadedPart part = obj("map_Kd " + options + " ../uv.png");
        assertReads(part, Role.ALBEDO, 0, (s, t) -> wrapped(scale * s + offset, wrap));
        assertThat(part.material().remarks().all()).noneMatch(remark -> remark.contains("not drawn"));
    }

    @Test
    void theBumpMultiplierScalesTheDepthOfHeightsAndTheSlopesOfNormals() throws IOException {
        assertThat(obj("bump -bm 0.5 ../hills.png").material().traits().strength())
                .isCloseTo(obj("bump ../hills.png").material().traits().strength() / 2, within(1e-9));
        assertThat(obj("norm -bm 0.5 ../lean.png").material().traits().surface().get(SurfaceSettings.NORMAL_SCALE))
                .hasValue(0.5);
        assertThat(obj("map_Kd -mm 0.2 0.5 ../uv.png;map_Ks ../lean.png")
                        .material()
                        .remarks()
                        .notices())
                .anyMatch(notice -> notice.contains("-mm") && notice.contains("lean.png"));
    }
}
