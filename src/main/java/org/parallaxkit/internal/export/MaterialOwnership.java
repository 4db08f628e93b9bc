package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.io.ParallaxException;

/** Keeps an export from replacing the files of another material in its folder, and keeps the list of who owns which. */
final class MaterialOwnership {
    /** How a material of Godot's or Unity's refers to a picture that stays where it is in the project. */
    private static final Pattern REFERENCE =
            Pattern.compile("Texture2D\" path=\"res://[^\"]+|fileID: 2800000, guid: \\w+");

    private final Path folder;
    private final Manifest manifest;
    private final Map<String, byte[]> files;
    private final boolean force;
    private final List<ExportedMaterial> materials;
    private final Set<String> outdated = new TreeSet<>();
    private final List<String> remarks = new ArrayList<>();

    /** The map {@code files} holds all that is about to be written. */
    MaterialOwnership(Path folder, Manifest manifest, Map<String, byte[]> files, boolean force) {
        this.folder = folder;
        this.manifest = manifest;
        this.files = files;
        this.force = force;
        materials = new ArrayList<>(manifest.materials());
    }

    /** Gives a material its files, or refuses if that would lose another one. */
    void claim(ExportedMaterial coming) {
        Set<String> own = new HashSet<>(coming.files());
        if (coming.isPlugins()) {
            checkUnlisted(coming);
        }
        for (ExportedMaterial other : List.copyOf(materials)) {
            boolean isItself = other.hasSourceOf(coming) && other.name().equals(coming.name());
            List<String> shared = clashes(coming, other.files());
            if (!isItself && shared.isEmpty()) {
                continue;
            }
            if (!isItself) {
                checkReplacing(coming, other, shared);
            }
            materials.remove(other);
            Set<String> rest = other.files().stream()
                    .filter(file -> !coming.files().contains(file))
                    .collect(toSet());
            if (coming.isPlugins() && other.isPlugins() && other.name().equals(coming.name())) {
                outdated.addAll(rest);
            } else if (isItself) {
                // Other variants of a plain export stay, and may still use their textures.
                own.addAll(rest);
            } else if (!rest.isEmpty()) {
                materials.add(other.with(rest, other.details()));
            }
        }
        materials.add(coming.with(own, coming.details()));
    }

    /** Those of some files that a material would replace, on a file system that tells no letter case apart. */
    private static List<String> clashes(ExportedMaterial coming, Collection<String> others) {
        Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        wanted.addAll(coming.files());
        return others.stream().filter(wanted::contains).sorted().toList();
    }

    private void checkReplacing(ExportedMaterial coming, ExportedMaterial other, List<String> shared) {
        refuseOtherCase(coming, shared);
        boolean isPlain = !coming.isPlugins() && !other.isPlugins();
        if (isPlain && !coming.name().equalsIgnoreCase(other.name())) {
            // Some targets name a material's file after its variant alone.
            remarks.add(folder.resolve(shared.get(0)) + " now describes " + coming.name() + " in place of "
                    + other.name() + "; to keep both, give each a folder of its own");
            return;
        }
        boolean mayHaveMoved = !other.sourceExists(folder) && (isPlain || hasSamePictures(coming));
        if (!force && !mayHaveMoved && !(isPlain && shared.stream().allMatch(this::isUnchanged))) {
            throw refusal(
                    coming,
                    "the material " + other.name() + " in " + folder + ", which was made from "
                            + other.describeSource(folder));
        }
    }

    /** An earlier release did not list its materials, so only their pictures can tell whether one is the same. */
    private void checkUnlisted(ExportedMaterial coming) {
        List<String> unlisted = clashes(coming, manifest.recordedFiles()).stream()
                .filter(file ->
                        materials.stream().noneMatch(other -> other.files().contains(file)))
                .filter(file -> Files.exists(folder.resolve(file)))
                .toList();
        refuseOtherCase(coming, unlisted);
        if (!unlisted.isEmpty() && !force && !hasSamePictures(coming)) {
            throw refusal(
                    coming,
                    "the material " + coming.name() + " in " + folder
                            + ", which has other pictures and whose source is not known");
        }
    }

    private void refuseOtherCase(ExportedMaterial coming, List<String> existing) {
        existing.stream()
                .filter(file -> !coming.files().contains(file))
                .findFirst()
                .ifPresent(file -> {
                    throw new AdvisingException(Message.of(
                            "wrote nothing, because Windows and macOS would take " + folder.resolve(file)
                                    + " for a file of " + coming.name(),
                            new Message.Either("; choose another name with --name", "; choose another folder")));
                });
    }

    private ParallaxException refusal(ExportedMaterial coming, String lost) {
        return new AdvisingException(Message.of(
                "wrote nothing, because " + coming.describeSource(folder) + " would replace " + lost,
                new Message.Either("; choose another name with --name, or add --force", "; choose another folder")));
    }

    private boolean isUnchanged(String file) {
        return manifest.recorded(file).equals(Digest.hexOf(requireNonNull(files.get(file))));
    }

    /** Whether most of a material's pictures are in the folder or referred to there already, and none would change. */
    private boolean hasSamePictures(ExportedMaterial coming) {
        List<String> pictures = coming.files().stream()
                .filter(Readme.TEXTURE.asMatchPredicate())
                .toList();
        List<Boolean> found =
                new ArrayList<>(pictures.stream().map(this::isUnchanged).toList());
        for (String file : coming.files()) {
            if (file.matches(".*\\.(tres|mat)") && Files.isRegularFile(folder.resolve(file))) {
                String before = TextFile.read(folder.resolve(file), 8);
                REFERENCE
                        .matcher(new String(requireNonNull(files.get(file)), UTF_8))
                        .results()
                        .forEach(reference -> found.add(before.contains(reference.group())));
            }
        }
        return pictures.stream().allMatch(file -> manifest.recorded(file).isEmpty() || isUnchanged(file))
                && 2 * Collections.frequency(found, true) > found.size();
    }

    /** The materials of the folder after the claims. */
    List<ExportedMaterial> materials() {
        return materials;
    }

    /** The files that a plugin's materials no longer use. */
    Set<String> outdated() {
        return outdated;
    }

    List<String> remarks() {
        return remarks;
    }
}
