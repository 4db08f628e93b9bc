package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.internal.cli.Cli;

/** A build strips by keyword, so a pass that declares only what URP's Lit does keeps no more variants than Lit. */
class UnityKeywordsTest {
    /** The first keyword of each set in the forward pass of Lit. A star marks a set that only the fragment stage has. */
    private static final String IN_EVERY_LIT =
            "_MAIN_LIGHT_SHADOWS _ADDITIONAL_LIGHTS_VERTEX *_ADDITIONAL_LIGHT_SHADOWS *_SCREEN_SPACE_OCCLUSION "
                    + "*_DBUFFER_MRT1 *_LIGHT_COOKIES LIGHTMAP_SHADOW_MIXING SHADOWS_SHADOWMASK DIRLIGHTMAP_COMBINED LIGHTMAP_ON ";

    @TempDir
    Path folder;

    /** The lines of the forward pass that count in one version of Unity. */
    private List<String> forwardPass(int version, Object... flags) throws IOException {
        Cli.run(Stream.concat(Stream.of("export", "--target=unity", "-o", folder), Stream.of(flags))
                        .toArray())
                .succeeded();
        Path shader;
        try (Stream<Path> files = Files.walk(folder)) {
            shader = files.filter(file -> file.toString().endsWith(".shader"))
                    .findFirst()
                    .orElseThrow();
        }
        Deque<Boolean> branches = new ArrayDeque<>();
        List<String> lines = new ArrayList<>();
        for (String line : Files.readString(shader)
                .split("HLSLPROGRAM|ENDHLSL", -1)[1]
                .lines()
                .map(String::strip)
                .toList()) {
            boolean holds =
                    !line.contains("UNITY_VERSION >= ") || version >= Integer.parseInt(line.replaceAll("\\D", ""));
            if (line.startsWith("#if ")) {
                branches.push(holds);
            } else if (line.startsWith("#el")) {
                branches.push(!branches.pop() && holds);
            } else if (line.equals("#endif")) {
                branches.pop();
            } else if (!branches.contains(false)) {
                lines.add(line);
            }
        }
        return lines;
    }

    @ParameterizedTest
    @CsvSource({
        "202130, *_LIGHT_LAYERS",
        "202230, _LIGHT_LAYERS _FORWARD_PLUS *LOD_FADE_CROSSFADE",
        "60000043, _LIGHT_LAYERS _FORWARD_PLUS LOD_FADE_CROSSFADE USE_LEGACY_LIGHTMAPS",
        "60010000, _LIGHT_LAYERS _CLUSTER_LIGHT_LOOP LOD_FADE_CROSSFADE USE_LEGACY_LIGHTMAPS *_REFLECTION_PROBE_ATLAS"
    })
    void theForwardPassDeclaresJustTheKeywordsOfLitThatItNeeds(int version, String ofVersion) throws IOException {
        List<String> lines = forwardPass(version, "--plugin");
        assertThat(lines.stream()
                        .filter(line -> line.matches("#pragma multi_compile(_fragment)? .*"))
                        .map(line -> (line.contains("_fragment") ? "*" : "") + line.split(" ", -1)[3]))
                .containsExactlyInAnyOrder((IN_EVERY_LIT + ofVersion).split(" ", -1));
        assertThat(lines)
                .filteredOn(line -> line.contains("PARALLAX_"))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("#pragma shader_feature_local "));
    }

    @Test
    void thePlainExportDeclaresTheKeywordThatKeepsTheShadowsOfAdditionalLights() throws IOException {
        assertThat(forwardPass(202130, "bricks", "--max-size=16"))
                .contains("#pragma multi_compile _ _ADDITIONAL_LIGHTS_VERTEX _ADDITIONAL_LIGHTS")
                .noneMatch(line -> line.startsWith("#define _ADDITIONAL_LIGHTS"));
    }
}
