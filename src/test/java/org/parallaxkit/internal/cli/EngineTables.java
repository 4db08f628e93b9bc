package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.internal.export.Feature;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.TextFile;

/** The tables of the manual that follow from the targets' profiles. */
final class EngineTables {
    private EngineTables() {}

    /** The text of each page that has such tables. */
    static Map<Path, String> pages() {
        Map<Path, List<String>> tables = Map.of(
                Path.of("docs/engines.md"),
                List.of(targets(), features(), textures()),
                Path.of("docs/testing.md"),
                List.of(tests()));
        return tables.keySet().stream().collect(Collectors.toMap(page -> page, page -> text(page, tables.get(page))));
    }

    /** The page with each table put in place of the one that has the same first two headings. */
    private static String text(Path file, List<String> tables) {
        String page = TextFile.read(file, 1);
        for (String table : tables) {
            String start = table.replaceFirst("(?s)\n(\\|[^|]*\\|[^|]*\\|).*", "$1");
            if (!page.contains(start)) {
                throw new IllegalStateException(file + " has no table that starts with " + start);
            }
            page = page.replaceFirst("\n" + Pattern.quote(start) + ".*\n(\\|.*\n)+", Matcher.quoteReplacement(table));
        }
        return page;
    }

    private static TargetProfile profile(ExportTarget target) {
        return target.exporter().profile();
    }

    private static String targets() {
        return Reference.table(
                List.of("target", "what you get", "language"),
                Arrays.stream(ExportTarget.values())
                        .map(target -> List.of(
                                "`" + target + "`",
                                profile(target).summary(),
                                profile(target).language().title())));
    }

    private static String tests() {
        return Reference.table(
                List.of("target", "how it is tested"),
                Arrays.stream(ExportTarget.values())
                        .map(target ->
                                List.of("`" + target + "`", profile(target).testedBy())));
    }

    private static String features() {
        List<ExportTarget> limited = Arrays.stream(ExportTarget.values())
                .filter(target -> !profile(target).unsupported().isEmpty())
                .toList();
        return Reference.table(
                Stream.concat(Stream.of("feature"), limited.stream().map(target -> "`" + target + "`"))
                        .toList(),
                Arrays.stream(Feature.values())
                        .map(feature -> Stream.concat(
                                        Stream.of(feature.title()),
                                        limited.stream().map(target -> extent(target, feature)))
                                .toList()));
    }

    private static String extent(ExportTarget target, Feature feature) {
        return profile(target).unsupported().stream()
                .filter(each -> each.feature() == feature)
                .map(UnsupportedFeature::extent)
                .findFirst()
                .orElse("yes");
    }

    private static String textures() {
        return Reference.table(
                List.of("target", "heights", "baked map", "other maps", "v runs"),
                Arrays.stream(ExportTarget.values()).map(target -> {
                    TextureConventions textures = profile(target).textures();
                    return List.of(
                            "`" + target + "`",
                            textures.heights().heights(),
                            textures.baked().name(),
                            textures.pictures().name(),
                            textures.topDown() ? "down" : "up");
                }));
    }
}
