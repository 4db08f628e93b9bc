package org.parallaxkit.internal.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.io.ParallaxException;

/** Writes a bundle into a folder without losing anything that is there. */
public final class OutputFolder {

    private OutputFolder() {}

    /**
     * Writes no file of the bundle if that would replace an input or, without {@code force}, a file that is not ours or
     * was edited. A file of the user's that already holds what the bundle needs is used as it is, and stays theirs.
     *
     * @return the files that were written
     */
    public static List<Path> write(
            Path folder, Bundle bundle, InputFiles inputs, boolean force, DoubleConsumer progress) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ParallaxException(folder + " is a file; -o takes a folder here");
        }
        Manifest manifest = Manifest.of(folder, force);
        if (manifest.disown(inputs)) {
            manifest.save(Map.of());
        }
        SortedMap<String, byte[]> files = bundle.make(progress);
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
            throw new ParallaxException("wrote nothing, because this would replace what you made or edited: "
                    + String.join(", ", foreign) + "; choose another folder, or add --force");
        }
        // If the writing is interrupted, the next export can tell from this list which files are ours.
        manifest.save(written);
        written.forEach((name, hash) -> {
            AtomicFile.write(folder.resolve(name), requireNonNull(files.get(name)));
            manifest.record(name, hash);
        });
        manifest.describe(bundle.shaders());
        manifest.save(Map.of());
        return written.keySet().stream().map(folder::resolve).toList();
    }
}
