package org.parallaxkit.internal.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.lwjgl.assimp.Assimp;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.io.ParallaxException;

/** The MTL files that an OBJ names. Assimp passes over a lost one in silence, and misreads the options of maps, so those are read here. */
final class MaterialLibraries {
    private static final String KEYWORD = "mtllib ";
    private static final int MAX_MEGABYTES = 16;
    private static final Pattern MAP_KEYWORD = Pattern.compile("map_\\w+|bump|disp|norm|refl|decal");

    private final List<String> lost = new ArrayList<>();
    private final List<FileStamp> files = new ArrayList<>();
    private final Map<String, Map<String, MtlMap>> mapsByMaterial = new HashMap<>();

    /** In place of a lost library, Assimp tries one that is named like the model. */
    MaterialLibraries(Path obj) {
        Path namesake = obj.resolveSibling(FileNames.withoutExtension(FileNames.of(obj)) + ".mtl");
        for (String library : namedBy(obj)) {
            File named = new File(FileNames.folderOf(obj).toFile(), library.replace('\\', '/'));
            if (named.isFile() || Files.isRegularFile(namesake)) {
                read(
                        named.isFile() ? named.toPath() : namesake,
                        named.isFile()
                                ? library.substring(
                                        0,
                                        library.length()
                                                - TexturePaths.lastPart(library).length())
                                : "");
            } else {
                lost.add(library);
            }
        }
    }

    private static List<String> namedBy(Path obj) {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(obj), UTF_8))) {
            return text.lines()
                    .filter(line -> line.contains("mtllib"))
                    .map(line -> line.replace("\uFEFF", "").replace('\t', ' ').strip())
                    .filter(line -> line.startsWith(KEYWORD))
                    .map(line -> line.substring(KEYWORD.length()).strip())
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw ParallaxException.cannot("read", obj, e);
        }
    }

    /** @param folder the way from the model to the library, to which its paths are relative */
    private void read(Path library, String folder) {
        files.add(FileStamp.of(library));
        Map<String, MtlMap> maps = new LinkedHashMap<>();
        for (String line : TextFile.read(library, MAX_MEGABYTES).lines().toList()) {
            String[] words = line.strip().split("\\s+", 2);
            String keyword = words[0].toLowerCase(Locale.ROOT);
            if (keyword.equals("newmtl")) {
                maps = mapsByMaterial.computeIfAbsent(
                        words.length == 2 ? words[1] : Assimp.AI_DEFAULT_MATERIAL_NAME,
                        unused -> new LinkedHashMap<>());
            } else if (words.length == 2 && MAP_KEYWORD.matcher(keyword).matches()) {
                maps.put(keyword, MtlMap.parse(words[1]).in(folder));
            }
        }
    }

    /** Tells a description which libraries were read and which are missing. */
    void describe(DescriptionBuilder described) {
        files.forEach(described::wasReadFrom);
        lost.forEach(library -> described.map(library, Optional.empty(), MapKind.UNUSED, OptionalInt.empty()));
    }

    /** The maps of a material, by their keywords in lower case. */
    Map<String, MtlMap> mapsOf(String material) {
        return mapsByMaterial.getOrDefault(material.strip(), Map.of());
    }
}
