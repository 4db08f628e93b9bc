package org.parallaxkit.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists what a user's project can refer to in an exported plugin. */
final class PluginNames {
    /** The first group of each match of {@code name} in a file that {@code files} matches is a name of this kind. */
    private record Kind(String title, String files, String name) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("class", ".*\\.gd", "(?m)^class_name (\\w+)"),
            new Kind(
                    "property", ".*parallax_material\\.gd", "(?m)^(?:@export.* )?var ([a-z]\\w*: \\w+(?: = [^:\n]+)?)"),
            new Kind("member", ".*parallax_material\\.gd", "(?m)^((?:signal|func) [a-z].*)"),
            new Kind("parameter", ".*parallax\\.gdshaderinc|shader\\.js", "(?m)^uniform (\\w+ (?!uRepeats)\\w+)"),
            new Kind(
                    "switch",
                    ".*\\.gdshaderinc|shader\\.js",
                    "defined\\((PARALLAX_(?:SHADOWS|DEPTH_OFFSET|SILHOUETTE|TRIPLANAR|CUTOUT|TWO_SIDED))\\)"),
            new Kind("export", ".*\\.(js|d\\.ts)", "(?m)^export (?:async )?(\\w+ \\w+)"),
            new Kind("option", "index\\.d\\.ts", "(?m)^  (\\w+\\??: [^{;]+);"),
            new Kind("default", "(index|options)\\.js", "\\b((?:heightChannel|strength|stepPixels): [\\d.]+)"),
            new Kind("package", "package\\.json", "(\"name\": \".*\"|\"\\.[^\"]*\"(?=:))"),
            new Kind("shader", ".*\\.shader", "(?m)^Shader (\".*\")"),
            new Kind("property", ".*\\.shader", "(_\\w+) \\(\".*\", .*\\) = .*"),
            new Kind("keyword", ".*\\.shader", "shader_feature_local (\\w+)"),
            new Kind("member", ".*\\.cs", "(?m)^ +(public [^={\n]*[^={\n ])"),
            new Kind("guid", "(Runtime|Editor).*\\.meta", "guid: (\\w+)"),
            new Kind("setting", "Parallax\\.py", "(\"(?:folder|stem)\": \"\\w+\")"),
            new Kind("parameter", "Parallax\\.py", "(?m)^    \"([A-Z]\\w+)\": [\\[{]$"));

    private PluginNames() {}

    static Set<String> in(Path folder) throws IOException {
        Set<String> names = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString();
                names.add("file " + path);
                for (Kind kind : KINDS) {
                    if (path.matches(kind.files)) {
                        Pattern.compile(kind.name)
                                .matcher(Files.readString(file))
                                .results()
                                .forEach(match -> names.add((kind.title.equals("default") ? "" : path + ": ")
                                        + kind.title + " " + match.group(1)));
                    }
                }
            }
        }
        return names;
    }
}
