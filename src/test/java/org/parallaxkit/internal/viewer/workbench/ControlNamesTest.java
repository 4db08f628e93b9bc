package org.parallaxkit.internal.viewer.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.TextFile;

class ControlNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chose strength 0.02 for a; --strength sets another | chose strength 0.02 for a; \"strength\" under Look sets another",
                "there is a seam; use --wrap clamp | there is a seam; use \"wrap: clamp\" under Maps",
                "if it looks wrong, use --invert-height=false | if it looks wrong, use \"invert height: off\" under Maps",
                "use --smooth-height 3. | use \"smooth height: 3\" under Maps.",
                "--triplanar covers it | \"triplanar\" under Advanced covers it",
                "choose one with --height-map | choose one with the list under Maps",
                "a holds two materials; choose one with --set | a holds two materials; drop one of its files here",
                "my--wrap.png costs $1 | my--wrap.png costs $1"
            })
    void aMessageNamesTheControlInPlaceOfTheFlag(String message, String shown) {
        assertThat(ControlNames.inPlaceOfFlags(message)).isEqualTo(shown);
    }

    /** A message that is added to the loader with a new flag needs a control for it. */
    @Test
    void everyFlagThatTheLoaderAdvisesHasAControl() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/parallaxkit/internal/material"))) {
            List<String> advice = files.filter(Files::isRegularFile)
                    .flatMap(file -> Pattern.compile("\"([^\"\\n]* --[a-z][^\"\\n]*)\"")
                            .matcher(TextFile.read(file, 1))
                            .results())
                    .map(found -> found.group(1))
                    .toList();
            assertThat(advice)
                    .hasSizeGreaterThan(30)
                    .map(ControlNames::inPlaceOfFlags)
                    .noneMatch(text -> text.contains("--"));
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
