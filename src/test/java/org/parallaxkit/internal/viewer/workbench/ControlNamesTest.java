package org.parallaxkit.internal.viewer.workbench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.viewer.window.Failures;
import org.parallaxkit.testing.Given;

class ControlNamesTest {
    static Stream<Arguments> advice() {
        return Stream.of(
                Arguments.of(SurfaceSettings.STRENGTH.advice(), "--strength", "\"strength\" under Look"),
                Arguments.of(
                        MaterialSettings.WRAP.advice(Wrapping.CLAMP), "--wrap clamp", "\"wrap: clamp\" under Maps"),
                Arguments.of(
                        MaterialSettings.INVERT_HEIGHT.advice(false),
                        "--invert-height=false",
                        "\"invert height: off\" under Maps"),
                Arguments.of(
                        MaterialSettings.SMOOTH_HEIGHT.advice(3),
                        "--smooth-height 3",
                        "\"smooth height: 3\" under Maps"),
                Arguments.of(ShaderSettings.TRIPLANAR.advice(), "--triplanar", "\"triplanar\" under Advanced"),
                Arguments.of(MaterialSettings.mapOf(Role.HEIGHT).advice(), "--height-map", "the list under Maps"),
                Arguments.of(ViewSettings.MESH_SCALE.advice(), "--mesh-scale", "the command line's --mesh-scale"),
                Arguments.of("my --wrap clamp.png", "my --wrap clamp.png", "my --wrap clamp.png"));
    }

    @ParameterizedTest
    @MethodSource("advice")
    void adviceIsAFlagOnTheCommandLineAndAControlInTheWindow(Object advice, String flag, String control) {
        Message message = Message.of("use ", advice, " here");
        assertThat(message).hasToString("use " + flag + " here");
        assertThat(ControlNames.worded(message)).isEqualTo("use " + control + " here");
    }

    @Test
    void theLoadersRefusalKeepsItsAdviceOnTheWayToTheWindow() {
        List<Message> failures = new ArrayList<>();
        Failures.guard(
                () -> MaterialLoader.load(Given.settings("material=src/test/resources/cases/normal-only")),
                failures::add);
        assertThat(failures)
                .map(ControlNames::worded)
                .singleElement()
                .asString()
                .contains("\"derive height\" under Maps")
                .doesNotContain("--");
    }

    /** A flag that is written into a message as plain words would reach the window as it is. Only inspect has no window. */
    @Test
    void everyFlagThatTheLoaderAdvisesIsAValueAndHasAControl() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/parallaxkit/internal/material"))) {
            String code = files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().contains("inspect"))
                    .map(file -> TextFile.read(file, 1))
                    .collect(joining());
            assertThat(code.replaceAll("Either\\(\\s*\"[^\"]*\"", ""))
                    .doesNotContainPattern("\"[^\"\\n]* --[a-z][^\"\\n]*\"");
            List<String> advised = Pattern.compile("Settings\\.([A-Z_]+)\\.advice\\(")
                    .matcher(code)
                    .results()
                    .map(found -> found.group(1).toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
            assertThat(advised)
                    .hasSizeGreaterThan(25)
                    .isSubsetOf(Arrays.stream(PanelSection.values())
                            .flatMap(section -> section.settings.stream())
                            .map(Setting::name)
                            .toList());
        }
    }

    @Test
    void everySettingOfAVariantHasAControl() {
        assertThat(Arrays.stream(PanelSection.values())
                        .flatMap(section -> section.settings.stream())
                        .toList())
                .doesNotHaveDuplicates()
                .containsAll(ShaderSettings.TECHNIQUE)
                .noneMatch(setting -> setting.help().isBlank());
    }
}
