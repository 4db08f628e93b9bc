package org.parallaxkit.internal.material.project;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a YAML document. It is only parsed into nodes, so no tag in it can make an object. A part that is absent is empty. */
record YamlNode(@Nullable Node node) {
    private static final int MAX_NESTING = 32;

    static YamlNode parse(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MAX_NESTING);
        limits.setMaxAliasesForCollections(0);
        return new YamlNode(new Yaml(new SafeConstructor(limits)).compose(new StringReader(text)));
    }

    YamlNode get(String key) {
        return entries().stream()
                .filter(entry -> entry.getKey().equals(key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(new YamlNode(null));
    }

    boolean isPresent() {
        return node != null;
    }

    /** The keys and values of a mapping, in which a key may come more than once. */
    List<Map.Entry<String, YamlNode>> entries() {
        return node instanceof MappingNode mapping
                ? mapping.getValue().stream()
                        .map(pair ->
                                Map.entry(new YamlNode(pair.getKeyNode()).text(), new YamlNode(pair.getValueNode())))
                        .toList()
                : List.of();
    }

    List<YamlNode> items() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream().map(YamlNode::new).toList()
                : List.of();
    }

    String text() {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    double number(double fallback) {
        return MaterialFile.numbers(text()).stream().findFirst().orElse(fallback);
    }
}
