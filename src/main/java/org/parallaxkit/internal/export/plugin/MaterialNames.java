package org.parallaxkit.internal.export.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.parallaxkit.internal.export.ExportedMaterial;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.UsageException;

/**
 * Chooses what materials are called in a plugin's folder. A material keeps the name that it was given first. Names that
 * differ only in letter case count as one, as they do on Windows and macOS.
 *
 * @param listed the materials that the folder holds
 */
record MaterialNames(Path folder, List<ExportedMaterial> listed, Set<String> reserved) {
    /** A short name leaves room for a suffix within the 64 characters of an identifier. */
    private static final int LONGEST_STEM = 48;

    /** The materials under their names, which do not depend on their order. If {@code areNamed}, a name that is taken is not changed. */
    List<ExportedMaterial> choose(List<ExportedMaterial> coming, boolean areNamed) {
        List<ExportedMaterial> unlisted = coming.stream()
                .distinct()
                .filter(material -> nameInFolder(material).isEmpty())
                .toList();
        return coming.stream()
                .map(material -> material.named(nameInFolder(material)
                        .orElseGet(() -> areNamed ? checked(material.name()) : freeName(material, unlisted))))
                .toList();
    }

    /** A material whose source is gone may be the same one after a move, which its pictures show when it is written. */
    private Optional<String> nameInFolder(ExportedMaterial material) {
        List<ExportedMaterial> alike = listed.stream()
                .filter(other -> other.isPlugins() && other.sourceName().equals(material.sourceName()))
                .filter(other -> other.wantedName().equals(material.name())
                        || other.name().equals(material.name()))
                .toList();
        return Stream.concat(
                        alike.stream().filter(material::hasSourceOf),
                        alike.stream()
                                .filter(other -> !other.sourceExists(folder)
                                        && candidates(material).contains(other.name()))
                                .sorted(Comparator.comparing(
                                        other -> other.name().equals(material.name()))))
                .map(ExportedMaterial::name)
                .findFirst();
    }

    private String checked(String name) {
        if (reserved.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new UsageException("the plugin's own files are called " + name + "; choose another name with --name");
        }
        return name;
    }

    private String freeName(ExportedMaterial material, List<ExportedMaterial> unlisted) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(reserved);
        listed.forEach(other -> taken.add(other.name()));
        unlisted.stream().filter(other -> !other.equals(material)).forEach(other -> taken.addAll(candidates(other)));
        List<String> names = candidates(material);
        // A name that still clashes is refused when the files are written.
        return names.stream().filter(name -> !taken.contains(name)).findFirst().orElse(names.get(names.size() - 1));
    }

    /** Its own name, then that name after the folder that it comes from, and then that name before a hash of its source. */
    private List<String> candidates(ExportedMaterial material) {
        String stem = material.name()
                .substring(0, Math.min(LONGEST_STEM, material.name().length()));
        Optional<String> around = FileNames.existing(folder, material.source()).stream()
                .flatMap(place -> Stream.iterate(place, Objects::nonNull, Path::getParent))
                .filter(Files::isDirectory)
                .map(FileNames::of)
                .filter(name -> !name.equalsIgnoreCase(material.sourceName()))
                .findFirst()
                .filter(name -> name.matches("[A-Za-z][\\w -]{0,14}"));
        String hash = Digest.hexOf((material.source() + "/" + material.sourceName()).getBytes(UTF_8))
                .substring(0, 6);
        return Stream.of(
                        Optional.of(material.name()),
                        around.map(name -> Markup.identifier(name + "_" + stem)),
                        Optional.of(Markup.identifier(stem + "_" + hash)))
                .flatMap(Optional::stream)
                .toList();
    }
}
