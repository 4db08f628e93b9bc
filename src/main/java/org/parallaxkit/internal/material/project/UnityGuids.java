package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.io.FileNames;

/** The files of a Unity project by their GUIDs, which the .meta files hold. */
final class UnityGuids {
    static final String GUID = "[0-9a-f]{32}";

    private static final Pattern OWN_GUID = Pattern.compile("guid: *[\"']?(" + GUID + ")");

    private static final Pattern OWNER = Pattern.compile("m_GameObject: \\{fileID: (-?\\d+)");
    private static final Pattern WRAPPED =
            Pattern.compile("(?<=,|guid:|fileID:) *\\r?\\n +(?=guid:|type:|-?\\d+,|" + GUID + ")");
    private static final Pattern NAME = Pattern.compile("(?m)^  m_Name: (.*)");
    private static final Pattern ID = Pattern.compile("&(-?\\d+)");
    private static final Pattern LIST = Pattern.compile("m_Materials:((?:\\s++- \\{[^}]*+})++)");
    private static final Pattern ITEM = Pattern.compile("\\{(?:[^}]*?guid: (" + GUID + "))?[^}]*}");
    private static final Pattern OVERRIDE = Pattern.compile(
            "m_Materials\\.Array\\.data\\[(\\d{1,4})]'?\\s+value:.*\\s+objectReference: \\{[^}]*?guid: (" + GUID + ")");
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
        return Optional.ofNullable(index().get(guid));
    }

    /** The path of each asset by its GUID. The first call reads the .meta files. */
    private Map<String, String> index() {
        if (paths == null) {
            paths = tree.paths().parallelStream()
                    .filter(path -> path.endsWith(".meta"))
                    .map(path -> path.substring(0, path.length() - ".meta".length()))
                    .filter(asset -> FileTree.isImage(asset) || NOT_IMAGES.contains(FileNames.extension(asset)))
                    .flatMap(asset -> guidOf(asset).map(found -> Map.entry(found, asset)).stream())
                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (first, copy) -> first));
        }
        return paths;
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

    /** The materials that a model has in prefabs and scenes: one set of slots for each of those that uses it, prefabs first. */
    List<PartMaterials> materialsOn(String modelGuid) {
        if (uses == null) {
            // The index is made first, because the files are read in parallel.
            index();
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

    /** Unity wraps a long reference over two lines. */
    static String unwrapped(String yaml) {
        return WRAPPED.matcher(yaml).replaceAll(" ");
    }

    /** A game object, its mesh and its renderer are separate documents. An instance of a model is one document. */
    private Map<String, PartMaterials> usesIn(String text) {
        Map<String, StringBuilder> objects = new LinkedHashMap<>();
        for (String document : unwrapped(text).split("\n--- ", -1)) {
            if (document.startsWith("!u!1 ") || document.contains("m_Mesh:") || document.contains("m_Materials")) {
                Matcher owner = (document.startsWith("!u!1 ") ? ID : OWNER).matcher(document);
                objects.computeIfAbsent(
                                owner.find() ? owner.group(1) : "document " + objects.size(),
                                unused -> new StringBuilder())
                        .append(document)
                        .append('\n');
            }
        }
        Map<String, List<PartMaterials.Slot>> byModel = new HashMap<>();
        objects.values()
                .forEach(object -> MESH.matcher(object)
                        .results()
                        .findFirst()
                        .ifPresent(mesh -> byModel.computeIfAbsent(mesh.group(1), unused -> new ArrayList<>())
                                .addAll(slotsOf(object))));
        return byModel.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, model -> new PartMaterials(model.getValue())));
    }

    /** A renderer lists all its slots, and an instance only those that it overrides. */
    private List<PartMaterials.Slot> slotsOf(CharSequence object) {
        String node = NAME.matcher(object)
                .results()
                .findFirst()
                .map(name -> name.group(1).strip())
                .orElse("");
        List<PartMaterials.Slot> slots = new ArrayList<>();
        BiConsumer<Integer, String> add =
                (index, guid) -> pathOf(guid).ifPresent(path -> slots.add(new PartMaterials.Slot(node, index, path)));
        List<MatchResult> items = LIST.matcher(object)
                .results()
                .limit(1)
                .flatMap(list -> ITEM.matcher(list.group(1)).results())
                .toList();
        IntStream.range(0, items.size())
                .forEach(index -> add.accept(
                        index, Objects.requireNonNullElse(items.get(index).group(1), "")));
        OVERRIDE.matcher(object)
                .results()
                .forEach(found -> add.accept(Integer.valueOf(found.group(1)), found.group(2)));
        return slots;
    }
}
