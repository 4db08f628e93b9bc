package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;

/**
 * Adds Unity's text assets with their .meta files.
 *
 * @param origin what the GUIDs follow from beside a file's name, so that they stay from one export to the next
 */
public record UnityMeta(Bundle bundle, String origin) {
    private static final Map<String, String> IMPORTERS = Map.of(
            "shader",
            "ShaderImporter",
            "hlsl",
            "ShaderIncludeImporter",
            "cginc",
            "ShaderIncludeImporter",
            "mat",
            "NativeFormatImporter",
            "cs",
            "MonoImporter",
            "asmdef",
            "AssemblyDefinitionImporter",
            "json",
            "TextScriptImporter",
            "md",
            "TextScriptImporter");

    private static final Pattern GUID = Pattern.compile("guid: ([0-9a-f]{32})");

    /** The last few names of a source file's path, which stay the same when a project moves. */
    public static String originOf(Path source) {
        Path path = source.toAbsolutePath().normalize();
        return path.subpath(Math.max(0, path.getNameCount() - 3), path.getNameCount())
                .toString()
                .replace('\\', '/');
    }

    /** Gives each asset that is already in a folder the GUID that it has there, so that whatever uses it stays joined to it. */
    static void keepGuids(Path folder, SortedMap<String, byte[]> files) {
        Map<String, String> kept = new HashMap<>();
        files.forEach((name, bytes) -> {
            if (name.endsWith(".meta") && Files.isRegularFile(folder.resolve(name))) {
                guidIn(new String(bytes, UTF_8))
                        .ifPresent(ours -> guidIn(TextFile.read(folder.resolve(name), 8))
                                .ifPresent(theirs -> kept.put(ours, theirs)));
            }
        });
        files.replaceAll((name, bytes) -> name.matches(".*\\.(meta|mat)")
                ? GUID.matcher(new String(bytes, UTF_8))
                        .replaceAll(guid -> "guid: " + kept.getOrDefault(guid.group(1), guid.group(1)))
                        .getBytes(UTF_8)
                : bytes);
    }

    /** The first GUID in the text of a .meta file, which is its asset's own. */
    public static Optional<String> guidIn(String meta) {
        return GUID.matcher(meta).results().map(guid -> guid.group(1)).findFirst();
    }

    /** A package that Unity may not write into needs a .meta file for each folder too. */
    public void addFolder(String folder) {
        bundle.addImportSettings(
                folder + ".meta",
                "fileFormatVersion: 2\nguid: " + guid(folder)
                        + "\nfolderAsset: yes\nDefaultImporter:\n  externalObjects: {}\n");
    }

    public String guid(String file) {
        return Digest.hexOf(("parallax-kit/" + origin + "/" + file).getBytes(UTF_8))
                .substring(0, 32);
    }

    public void add(String file, String text) {
        bundle.add(file, text);
        addFor(file);
    }

    /** Adds the .meta of a text file that is added to the bundle in another way. */
    public void addFor(String file) {
        String importer = requireNonNull(IMPORTERS.get(FileNames.extension(file)));
        bundle.addImportSettings(
                file + ".meta",
                "fileFormatVersion: 2\nguid: " + guid(file) + "\n"
                        + (file.equals("package.json") ? "PackageManifestImporter" : importer)
                        + ":\n  externalObjects: {}\n"
                        + (file.endsWith(".mat") ? "  mainObjectFileID: 2100000\n" : "")
                        + "  userData:\n  assetBundleName:\n  assetBundleVariant:\n");
    }
}
