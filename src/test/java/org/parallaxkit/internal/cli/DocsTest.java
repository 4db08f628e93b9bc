package org.parallaxkit.internal.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    @Test
    void theReferenceFollowsTheDeclarations() {
        assertThat(Reference.FILE).as("run scripts/generate-docs reference").hasContent(Reference.text());
        EngineTables.pages()
                .forEach((page, text) -> assertThat(page)
                        .as("run scripts/generate-docs reference")
                        .hasContent(text));
    }

    @Test
    void everyLinkToASectionFindsItsHeading() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
                    .toList()) {
                for (MatchResult link : Pattern.compile("]\\(([\\w./-]*)#([\\w-]+)\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    assertThat(Files.readAllLines(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1))))
                            .as("%s in %s", link.group(), page)
                            .filteredOn(line -> line.startsWith("#"))
                            .map(line -> line.toLowerCase(Locale.ROOT)
                                    .replaceAll("^#+ |[^\\w -]", "")
                                    .replace(' ', '-'))
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryFlagExists() throws IOException {
        Set<String> flags = Main.commandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .collect(toSet());
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
                    .toList()) {
                String text = Files.readString(page).replaceAll("(scripts/(benchmark|test)|npm ).*|`--all`|--help", "");
                Pattern.compile("]\\((?!https:)([\\w./-]+)")
                        .matcher(text)
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
                Pattern.compile("(?<![\\w-])--[a-z][a-z-]+")
                        .matcher(text)
                        .results()
                        .forEach(flag ->
                                assertThat(flags).as("flags in %s", page).contains(flag.group()));
            }
        }
    }
}
