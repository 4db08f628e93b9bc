package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFile;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.io.ParallaxException;

/** One material of a project, which is read when it is first needed. */
public final class ProjectMaterial {
    private final MaterialFile file;
    private final MaterialFormat.Entry entry;
    private @Nullable MaterialDescription description;

    ProjectMaterial(MaterialFile file, MaterialFormat.Entry entry) {
        this.file = file;
        this.entry = entry;
    }

    /** Its file, as messages call it. */
    public String origin() {
        return file.tree().nameOf(file.path());
    }

    String path() {
        return file.path();
    }

    /** Its name without any folders. */
    String shortName() {
        return FileTree.nameIn(entry.name());
    }

    /** Its name with the folders that tell it from others. */
    private String longName() {
        return entry.name().contains("/") ? entry.name() : FileTree.folderOf(file.path()) + entry.name();
    }

    public MaterialDescription describe() {
        if (description == null) {
            DescriptionBuilder out = new DescriptionBuilder(shortName(), origin());
            file.tree().open(file.path()).ifPresent(own -> out.wasReadFrom(own.stamp()));
            entry.reader().accept(out);
            description = out.build();
        }
        return description;
    }

    /** For a material that the user did not ask for, whose faults must not end a search. */
    public Optional<MaterialDescription> ifReadable() {
        try {
            return Optional.of(describe());
        } catch (ParallaxException unreadable) {
            return Optional.empty();
        }
    }

    public boolean usesAny(List<MapFile> maps) {
        Set<String> names = maps.stream().map(map -> map.file().shortName()).collect(toSet());
        return ifReadable().stream()
                .flatMap(described -> described.maps().stream())
                .anyMatch(map -> names.contains(map.file().shortName()));
    }

    /** The shortest names that tell materials apart. */
    public static List<String> namesOf(List<ProjectMaterial> materials) {
        Map<String, Long> uses =
                materials.stream().collect(groupingBy(material -> key(material.shortName()), Collectors.counting()));
        return materials.stream()
                .map(material -> uses.getOrDefault(key(material.shortName()), 0L) > 1
                        ? material.longName()
                        : material.shortName())
                .toList();
    }

    /** The materials that a name means. It may start with folders, and end with the file's extension, or be a material's title. */
    public static List<ProjectMaterial> called(String wanted, List<ProjectMaterial> materials) {
        String typed = "/" + wanted.substring(wanted.indexOf(':') + 1).replace('\\', '/');
        return Stream.<Predicate<ProjectMaterial>>of(
                        material -> ("/" + material.longName()).equals(typed),
                        material ->
                                ("/" + material.longName()).endsWith(typed) || ("/" + material.path()).endsWith(typed),
                        material -> key("/" + material.longName()).endsWith(key(typed)),
                        material -> !material.entry.title().isEmpty()
                                && key("/" + material.entry.title()).equals(key(typed)))
                .map(test -> materials.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static String key(String name) {
        return FileTree.key(name).replace(" ", "").replace("_", "").replace("-", "");
    }
}
