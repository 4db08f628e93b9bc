package org.parallaxkit.internal.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FolderLock;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.io.ParallaxException;

/** A folder that bundles are written into without losing anything that is there. No other export can use it meanwhile. */
public final class OutputFolder {
    private final Path folder;
    private final boolean force;
    private final Manifest manifest;

    private OutputFolder(Path folder, boolean force) {
        this.folder = folder;
        this.force = force;
        manifest = Manifest.of(folder, force);
    }

    /**
     * What an export did.
     *
     * @param files those that were written
     * @param remarks what the user should hear of
     */
    public record Written(List<Path> files, List<String> remarks) {
        public Written and(Written more) {
            return new Written(
                    Stream.concat(files.stream(), more.files.stream()).toList(),
                    Stream.concat(remarks.stream(), more.remarks.stream()).toList());
        }
    }

    /** Waits until no other export uses a folder, and hands it to {@code work}. */
    public static <T> T use(Path folder, boolean force, Function<OutputFolder, T> work) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ParallaxException(folder + " is a file; -o takes a folder here");
        }
        return FolderLock.holding(folder, () -> work.apply(new OutputFolder(folder, force)));
    }

    /** Writes a bundle that does not depend on what is in the folder. */
    public static Written write(Path folder, Bundle bundle, InputFiles inputs, boolean force, DoubleConsumer progress) {
        // The slow part is done before other exports have to wait.
        SortedMap<String, byte[]> files = bundle.make(progress);
        return use(folder, force, output -> output.write(bundle, files, inputs));
    }

    public Path path() {
        return folder;
    }

    /** The materials that earlier exports have listed. */
    public List<ExportedMaterial> materials() {
        return manifest.materials();
    }

    /** Whether an earlier export wrote a file, and it is still there. */
    public boolean hasExported(String file) {
        return !manifest.recorded(file).isEmpty() && Files.exists(folder.resolve(file));
    }

    /** The defines that an earlier export gave a shader. */
    public JsonObject definesOf(String shader) {
        return manifest.shaders().get(shader) instanceof JsonObject described
                        && described.get("defines") instanceof JsonObject defines
                ? defines
                : new JsonObject();
    }

    /**
     * Writes no file of the bundle if that would replace an input or, without {@code force}, another material or a file
     * that is not ours or was edited. A file of the user's that already holds what the bundle needs is used as it is, and
     * stays theirs.
     *
     * @param files what {@link Bundle#make} gave
     */
    public Written write(Bundle bundle, SortedMap<String, byte[]> files, InputFiles inputs) {
        if (manifest.disown(inputs)) {
            manifest.save(Map.of());
        }
        UnityMeta.keepGuids(folder, files);
        Map<String, String> written = new TreeMap<>();
        List<String> read = new ArrayList<>();
        List<String> foreign = new ArrayList<>();
        files.forEach((name, bytes) -> {
            Path file = folder.resolve(name);
            String hash = Digest.hexOf(bytes);
            String recorded = manifest.recorded(name);
            boolean isUnchanged = manifest.fileHas(name, hash);
            if (isUnchanged && (inputs.contains(file) || (bundle.isCopy(name) && recorded.isEmpty()))) {
                return;
            }
            if (inputs.contains(file)) {
                read.add(file.toString());
            } else if (force || isUnchanged || !Files.exists(file) || manifest.fileHas(name, recorded)) {
                written.put(name, hash);
            } else if (!(bundle.isImportSettings(name) && hash.equals(recorded))) {
                // Import settings that we would write as before stay as the editor has rewritten them, with its ids.
                foreign.add(file.toString());
            }
        });
        if (!read.isEmpty()) {
            throw new ParallaxException("wrote nothing, because this would replace what it was made from: "
                    + String.join(", ", read) + "; choose another folder");
        }
        if (!foreign.isEmpty()) {
            throw new AdvisingException(Message.of(
                    "wrote nothing, because this would replace what you made or edited: " + String.join(", ", foreign)
                            + "; choose another folder",
                    new Message.Either(", or add --force", "")));
        }
        MaterialOwnership ownership = new MaterialOwnership(folder, manifest, files, force);
        for (ExportedMaterial material : bundle.materialsFor(folder)) {
            Set<String> ours = material.files().stream()
                    .filter(name -> written.containsKey(name)
                            || !manifest.recorded(name).isEmpty())
                    .collect(toSet());
            ownership.claim(material.with(ours, material.details()));
        }
        manifest.setMaterials(ownership.materials());
        // If the writing is interrupted, the next export can tell from this list which files are ours.
        manifest.save(written);
        written.forEach((name, hash) -> {
            AtomicFile.write(folder.resolve(name), requireNonNull(files.get(name)));
            manifest.record(name, hash);
        });
        ownership.outdated().forEach(this::removeIfUnedited);
        manifest.describe(bundle.shaders());
        manifest.save(Map.of());
        return new Written(written.keySet().stream().map(folder::resolve).toList(), ownership.remarks());
    }

    private void removeIfUnedited(String name) {
        Optional<Path> file = FileNames.existing(folder, name)
                .filter(found -> found.startsWith(folder.toAbsolutePath().normalize()));
        try {
            if (file.isPresent() && manifest.fileHas(name, manifest.recorded(name))) {
                Files.delete(file.get());
                manifest.forget(name);
            }
        } catch (IOException e) {
            throw ParallaxException.cannot("remove", folder.resolve(name), e);
        }
    }
}
