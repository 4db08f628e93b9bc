package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.io.FileNames;

/** The files of a Unity project by their GUIDs, which the .meta files hold. */
final class UnityGuids {
    static final String GUID = "[0-9a-f]{32}";

    private static final Pattern OWN_GUID = Pattern.compile("guid: *[\"']?(" + GUID + ")");

    private static final Pattern OWNER = Pattern.compile("m_GameObject: \\{fileID: (-?\\d+)");
    private static final Pattern MATERIAL = Pattern.compile("fileID: 2100000, guid: (" + GUID + ")");
    private static final Pattern MATERIAL_LINE = Pattern.compile("m_Materials(:|\\.Array\\.data\\[0])|" + MATERIAL);
    private static final Pattern MESH =
            Pattern.compile("(?:m_Mesh|m_SourcePrefab|m_ParentPrefab): \\{[^}]*?guid: (" + GUID + ")");

    /** A .meta file gives its GUID in its second line. */
    private static final int HEAD_BYTES = 512;

    /** Only these kinds of asset are looked up, which leaves most of a project's .meta files unread. */
    private static final Set<String> NOT_IMAGES = Set.of("mat", "shader", "shadergraph", "gif");

    private final FileTree tree;
    private @Nullable Map<String, String> paths;
    private @Nullable Map<String, List<PartMaterials>> uses;

    UnityGuids(FileTree tree) {
        this.tree = tree;
    }

    /** The path of an asset. Its .meta file is there, though the asset itself may not be. */
    Optional<String> pathOf(String guid) {
        if (paths == null) {
            paths = tree.paths().parallelStream()
                    .filter(path -> path.endsWith(".meta"))
                    .map(path -> path.substring(0, path.length() - ".meta".length()))
                    .filter(asset -> FileTree.isImage(asset) || NOT_IMAGES.contains(FileNames.extension(asset)))
                    .flatMap(asset -> guidOf(asset).map(found -> Map.entry(found, asset)).stream())
                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (first, copy) -> first));
        }
        return Optional.ofNullable(paths.get(guid));
    }

    Optional<String> guidOf(String asset) {
        return tree.open(asset + ".meta").flatMap(meta -> {
            try (InputStream in = meta.opener().open()) {
                // Leaving out the zero bytes reads UTF-16 too.
                Matcher guid = OWN_GUID.matcher(
                        new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", ""));
                return guid.find() ? Optional.of(guid.group(1)) : Optional.empty();
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }

    /** The materials that a model has in prefabs and scenes: one list of GUIDs for each of those that uses it, prefabs first. */
    List<PartMaterials> materialsOn(String modelGuid) {
        if (uses == null) {
            uses = Stream.of(".prefab", ".unity")
                    .flatMap(ending -> tree.paths().stream().filter(path -> path.endsWith(ending)))
                    .toList()
                    .parallelStream()
                    .flatMap(path -> usesIn(tree.textOrNothing(path)).entrySet().stream())
                    .collect(groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        }
        return uses.getOrDefault(modelGuid, List.of());
    }

    /** A mesh and its renderer are separate documents of one game object. An instance of a model is one document. */
    private static Map<String, PartMaterials> usesIn(String text) {
        Map<String, StringBuilder> objects = new LinkedHashMap<>();
        for (String document : text.split("\n--- ", -1)) {
            Matcher owner = OWNER.matcher(document);
            if (document.contains("m_Mesh:") || document.contains("fileID: 2100000,")) {
                objects.computeIfAbsent(
                                owner.find() ? owner.group(1) : "document " + objects.size(),
                                unused -> new StringBuilder())
                        .append(document);
            }
        }
        Map<String, String> byModel = new HashMap<>();
        objects.values()
                .forEach(object -> MESH.matcher(object)
                        .results()
                        .findFirst()
                        .ifPresent(mesh -> byModel.merge(
                                mesh.group(1),
                                MATERIAL_LINE
                                        .matcher(object)
                                        .results()
                                        .map(MatchResult::group)
                                        .collect(joining("\n", "", "\n")),
                                String::concat)));
        Map<String, PartMaterials> materials = new HashMap<>();
        byModel.forEach((model, lines) -> materials.put(
                model,
                new PartMaterials(
                        MATERIAL.matcher(lines)
                                .results()
                                .map(material -> material.group(1))
                                .toList(),
                        lines.lines()
                                        .filter(line -> line.equals("m_Materials:") || line.endsWith("[0]"))
                                        .count()
                                == 1)));
        return materials;
    }
}
