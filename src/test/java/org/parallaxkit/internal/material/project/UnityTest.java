package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.testing.Maps;

class UnityTest extends ProjectsFixture {
    private static final String STANDARD = "{fileID: 46, guid: 0000000000000000f000000000000000, type: 0}";
    private static final List<String> ASSETS =
            List.of("one.png", "two.png", "three.png", "four.png", "m.mat", "own.shader", "prop.obj");

    @BeforeEach
    void saveProject() {
        save("ProjectSettings/ProjectVersion.txt", "");
        saveImages("Assets/Art");
        ASSETS.forEach(
                name -> save("Assets/Art/" + name + ".meta", "fileFormatVersion: 2\nguid: " + guid(name) + "\n"));
    }

    private static String guid(String name) {
        return String.valueOf(ASSETS.indexOf(name) + 1).repeat(32);
    }

    /** Slots and values are given as name=value, with spaces between them. Every slot is tiled 2 by 3. */
    private Path material(String shader, String slots, String values) {
        return save(
                "Assets/Art/m.mat",
                "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &-11\nMonoBehaviour:\n  version: 5\n--- !u!21 &2100000\nMaterial:\n  m_Shader: "
                        + shader
                        + "\n  m_ValidKeywords:\n  - _EMISSION\n  m_SavedProperties:\n    m_TexEnvs:\n"
                        + Stream.of(slots.split(" ", -1))
                                .map(slot -> slot.split("=", -1))
                                .map(slot -> "    - " + slot[0] + ":\n        m_Texture: {fileID: 2800000, guid: "
                                        + guid(slot[1] + ".png") + ", type: 3}\n        m_Scale: {x: 2, y: 3}\n")
                                .collect(joining())
                        + "    m_Floats:\n"
                        + Stream.of(values.split(" ", -1))
                                .map(value -> "    - " + value.replace("=", ": ") + "\n")
                                .collect(joining())
                        + "    m_Colors:\n    - _Color: {r: 1, g: 0.5, b: 0, a: 1}\n    - _BaseColor: {r: 0, g: 0.25, b: 1, a: 1}\n    - _EmissionColor: {r: 4, g: 0, b: 0, a: 1}\n");
    }

    @Test
    void theStandardShadersChannelsAndValuesCarryOver() {
        LoadedMaterial material = load(
                material(
                        STANDARD,
                        "_MainTex=one _ParallaxMap=two _BumpMap=three _MetallicGlossMap=four _OcclusionMap=four",
                        "_Parallax=0.031 _GlossMapScale=0.5 _OcclusionStrength=0.5"),
                "");
        assertThat(roles(material))
                .isEqualTo("albedo=one normal=three height=two roughness=four metallic=four occlusion=four");
        assertValue(material, Role.ALBEDO, 1, 0.5);
        assertValue(material, Role.METALLIC, 0, 0.2);
        assertValue(material, Role.OCCLUSION, 0, 0.7);
        assertValue(material, Role.ROUGHNESS, 0, 1 - 0.8 * 0.5);
        assertThat(Stream.of(SurfaceSettings.STRENGTH, SurfaceSettings.TILING, SurfaceSettings.EMISSION)
                        .map(settingsOf(material)::text))
                .containsExactly("0.031", "2,3", "4");
    }

    @Test
    void urpIgnoresWhatAnEarlierShaderLeft() {
        LoadedMaterial material = load(
                material(
                        "{fileID: 4800000, guid: 933532a4fcc9baf4fa0491de14d08ed7}",
                        "_MainTex=four _BaseMap=one _ParallaxMap=two",
                        "_Glossiness=0.1 _Smoothness=0.7"),
                "");
        assertThat(roles(material)).isEqualTo("albedo=one height=two");
        assertValue(material, Role.ALBEDO, 1, 0.25);
        assertThat(settingsOf(material).get(SurfaceSettings.ROUGHNESS)).isEqualTo(0.3);
    }

    @Test
    void hdrpRemapsItsMaskAndCountsItsDepthInMetres() {
        LoadedMaterial material = load(
                material(
                        "{fileID: 4800000, guid: 6e4ae4064600d784cac1e41a9e6f2e59}",
                        "_BaseColorMap=one _HeightMap=two _MaskMap=four",
                        "_SmoothnessRemapMin=0.5 _SmoothnessRemapMax=0.75 _DisplacementMode=2 _HeightAmplitude=0.06 _DisplacementLockTilingScale=0 _PPDPrimitiveLength=4"),
                "");
        assertValue(material, Role.ROUGHNESS, 0, 1 - (0.5 + 0.8 * 0.25));
        assertValue(material, Role.OCCLUSION, 0, 0.4);
        assertThat(material.traits().strength()).isEqualTo(0.06 * 2 / 4);
    }

    @Test
    void aCustomShaderGivesOnlyTheSlotsThatItDeclares() {
        save(
                "Assets/Art/own.shader",
                "Shader \"Own\" { Properties { _Diffuse(\"\", 2D) _DispTex(\"\", 2D) _NoiseTex(\"\", 2D) } }");
        LoadedMaterial material = load(
                material(
                        "{fileID: 4800000, guid: " + guid("own.shader") + "}",
                        "_MainTex=four _Diffuse=one _DispTex=two _NoiseTex=three",
                        "_Speed=1"),
                "");
        assertThat(roles(material)).isEqualTo("albedo=one height=two");
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.contains("_NoiseTex"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "      data:\n        first:\n          name: %s\n        second:\n          m_Texture: {fileID: 2800000, guid: %s}\n",
                "    - first:\n        name: %s\n      second:\n        m_Texture: {fileID: 2800000, guid: %s}\n"
            })
    void olderLayoutsAreRead(String pair) {
        Path file = save(
                "Assets/old.mat",
                "--- !u!21 &2100000\nMaterial:\n  m_SavedProperties:\n    m_TexEnvs:\n"
                        + pair.formatted("_MainTex", guid("one.png"))
                        + pair.formatted("_ParallaxMap", guid("two.png")));
        assertThat(roles(load(file, ""))).isEqualTo("albedo=one height=two");
    }

    @Test
    void aVariantTakesWhatItDoesNotSayFromItsParent() {
        material(STANDARD, "_MainTex=one _ParallaxMap=two", "_Parallax=0.02");
        Path variant = save(
                "Assets/v.mat",
                "Material:\n  m_Parent: {fileID: 2100000, guid: " + guid("m.mat")
                        + "}\n  m_SavedProperties:\n    m_Floats:\n    - _Parallax: 0.07\n");
        assertThat(load(variant, "").traits().strength()).isEqualTo(0.07);
        assertThatThrownBy(() -> load(folder, "")).hasMessageContaining("2 materials: m, v; choose one with --set");
        assertThat(load(folder, "set=m").traits().strength()).isEqualTo(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"meta", "prefab", "name"})
    void aModelTakesTheMaterialThatItsProjectGivesIt(String way) {
        material(STANDARD, "_MainTex=one _ParallaxMap=two", "_Parallax=0.02");
        String part = way.equals("name") ? "m" : "Skin";
        Path model = Maps.saveLines(
                folder.resolve("Assets/Art/prop.obj"),
                "v 0 0 0;v 1 0 0;v 0 1 0;vt 0 0;vt 1 0;vt 0 1;usemtl " + part + ";f 1/1 2/2 3/3");
        String reference = "{fileID: 2100000, guid: " + guid("m.mat") + ", type: 2}\n";
        if (way.equals("meta")) {
            save(
                    "Assets/Art/prop.obj.meta",
                    "guid: " + guid("prop.obj")
                            + "\nModelImporter:\n  externalObjects:\n  - first:\n      type: UnityEngine:Material\n      assembly: UnityEngine.CoreModule\n      name: Skin\n    second: "
                            + reference);
        } else if (way.equals("prefab")) {
            save(
                    "Assets/p.prefab",
                    "%YAML 1.1\n--- !u!33 &1\nMeshFilter:\n  m_GameObject: {fileID: 7}\n  m_Mesh: {fileID: 43, guid: "
                            + guid("prop.obj")
                            + "}\n--- !u!23 &2\nMeshRenderer:\n  m_GameObject: {fileID: 7}\n  m_Materials:\n  - "
                            + reference);
        }
        assertThat(roles(load(model, ""))).isEqualTo("albedo=one height=two");
        assertThat(roles(load(model, "by-name"))).isEmpty();
    }

    @Test
    void brokenFilesGetOneMessageThatNamesThem() {
        Map.of(
                        "Material:\n  a: [1\n  b: 2\n",
                        "not valid YAML in line",
                        "\1\2\3\4\0\0",
                        "Force Text",
                        "Material: " + "[".repeat(5000),
                        "YAML",
                        "Material:\n  a: &x [1]\n  b: *x\n",
                        "YAML",
                        " ",
                        "is empty")
                .forEach((text, cause) -> assertThatThrownBy(() -> load(save("Assets/bad.mat", text), ""))
                        .isInstanceOf(ParallaxException.class)
                        .hasMessageContainingAll("bad.mat", cause));
        assertThatThrownBy(() -> load(material(STANDARD, "_MainTex=one _ParallaxMap=lost", "_Parallax=1"), ""))
                .hasMessageContaining("no height map");
    }

    @Test
    void anExportNeverReplacesTheMaterialThatItRead() throws IOException {
        // This is the name that the export gives its own material.
        Path file = Files.move(
                material(STANDARD, "_MainTex=one _ParallaxMap=two", "_Parallax=0.02"),
                folder.resolve("Assets/Art/m_occlusion.mat"));
        assertThat(load(file, "").files().stream().map(FileStamp::path)).contains(file);
        String before = Files.readString(file);
        assertThat(Cli.run("export", file, "--name=m", "--target=unity", "--force", "-o", file.getParent())
                        .err())
                .contains("m_occlusion.mat");
        assertThat(file).hasContent(before);
    }

    @Test
    void onlyTheStandardShadersMetallicSliderIsInSrgb() {
        assertValue(load(material(STANDARD, "_ParallaxMap=two", "_Metallic=0.5"), ""), Role.METALLIC, 0, 0.214);
        assertValue(
                load(
                        material(
                                "{fileID: 4800000, guid: 933532a4fcc9baf4fa0491de14d08ed7, type: 3}",
                                "_BaseMap=one _ParallaxMap=two",
                                "_Metallic=0.5"),
                        ""),
                Role.METALLIC,
                0,
                0.5);
    }

    @Test
    void aPrefabsMaterialsGoByTheirSlotsAndNotByTheirNames() throws IOException {
        String plain = Files.readString(material(STANDARD, "_MainTex=one _ParallaxMap=two", "_Parallax=0.01"));
        for (String name : List.of("roof", "wall")) {
            save("Assets/Art/" + name + ".mat", plain.replace("0.01", name.equals("roof") ? "0.02" : "0.03"));
            save("Assets/Art/" + name + ".mat.meta", "guid: " + (name.equals("roof") ? "a" : "b").repeat(32));
        }
        save("Assets/Art/prop.mtl", "newmtl wall\nnewmtl roof\n");
        Path model = save(
                "Assets/Art/prop.obj",
                "mtllib prop.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl wall\nf 1/1 2/2 3/3\nusemtl roof\nf 3/3 2/2 1/1\n");
        save("Assets/p.prefab", """
%%YAML 1.1
--- !u!33 &2
MeshFilter:
  m_GameObject: {fileID: 1}
  m_Mesh: {fileID: -5495902117074765545,
    guid: %s, type: 3}
--- !u!23 &3
MeshRenderer:
  m_GameObject: {fileID: 1}
  m_Materials:
  - {fileID: 2100000,
    guid: %s, type: 2}
  - {fileID: 2100000, guid: %s,
    type: 2}
""".formatted(guid("prop.obj"), "a".repeat(32), "b".repeat(32)));
        assertThat(load(model, "part=wall").traits().strength()).isEqualTo(0.02);
        assertThat(load(model, "part=roof").traits().strength()).isEqualTo(0.03);
    }

    @Test
    void aCustomShadersTextGivesItsChannelsAndItsTiling() {
        save(
                "Assets/Art/own.shader",
                "_Colour _Height _Data _Size\nfloat2 uv = IN.uv_Colour * _Size;\nhalf4 d = SAMPLE_TEXTURE2D(_Data, sampler_Data, uv);\no.Smoothness = d.g * _Gloss;\no.Occlusion = d.z;");
        LoadedMaterial material = load(
                material(
                        "{fileID: 4800000, guid: " + guid("own.shader") + "}",
                        "_Colour=one _Height=two _Data=four",
                        "_Size=2 _Gloss=1"),
                "");
        assertValue(material, Role.ROUGHNESS, 0, 0.6);
        assertValue(material, Role.OCCLUSION, 0, 0.6);
        assertThat(settingsOf(material).text(SurfaceSettings.TILING)).isEqualTo("4,6");
        assertThat(material.remarks().notices()).anyMatch(notice -> notice.endsWith("with its values _Gloss"));
    }

    @Test
    void aDecimalCommaIsReadAndAFileThatIsCutShortAnywhereBeforeItsColoursIsRefused() throws IOException {
        String text = Files.readString(material(STANDARD, "_MainTex=one _ParallaxMap=two", "_Parallax=0,03"))
                .replace("Material:\n", "Material:\n  m_ObjectHideFlags: 0\n");
        assertThat(load(save("Assets/Art/m.mat", text), "").traits().strength()).isEqualTo(0.03);
        for (int end = text.indexOf("m_Shader"); end < text.indexOf("m_Colors"); end += 23) {
            Path cut = save("Assets/Art/m.mat", text.substring(0, end));
            assertThatThrownBy(() -> load(cut, "")).hasMessageContaining("m.mat is cut short");
        }
    }

    @Test
    void anExportIntoAnHdrpProjectWarns() {
        Object[] export = {"export", "--plugin", "--target=unity", "-o", folder.resolve("Packages/kit")};
        assertThat(Cli.run(export).succeeded().err()).doesNotContain("HDRP");
        save(
                "Packages/manifest.json",
                "{\"dependencies\": {\"com.unity.render-pipelines.high-definition\": \"17.0.3\"}}");
        assertThat(Cli.run(export).succeeded().err()).contains("uses HDRP", "--target hlsl");
    }

    @Test
    void aCustomShadersMainSlotMayHoldItsHeights() throws IOException {
        Files.copy(folder.resolve("Assets/Art/two.png"), folder.resolve("Assets/Art/rock_height.png"));
        save("Assets/Art/rock_height.png.meta", "guid: " + "c".repeat(32));
        String text = Files.readString(material(
                "{fileID: 4800000, guid: " + guid("own.shader") + "}", "_MainTex=two _BaseTex=one", "_Steps=9"));
        assertThat(roles(load(save("Assets/Art/m.mat", text.replace(guid("two.png"), "c".repeat(32))), "")))
                .isEqualTo("albedo=one height=rock_height");
    }

    @Test
    void aBuiltInShaderWithoutParallaxGetsANotice() {
        assertThat(load(material(STANDARD.replace("46", "211"), "_ParallaxMap=two", "_Parallax=0.02"), "")
                        .remarks()
                        .notices())
                .anyMatch(notice -> notice.contains("differs from Standard"));
    }
}
