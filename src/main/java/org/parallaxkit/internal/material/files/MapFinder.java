package org.parallaxkit.internal.material.files;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Finds the candidates for each role from what the user named: a folder, a zip, one file, a bundled name, single maps. */
public final class MapFinder implements AutoCloseable {
    private static final String DEFAULT_MATERIAL = "bricks";
    private static final String BUNDLED_DETAIL = "grid";

    private final Settings settings;
    private final Remarks remarks;

    private @Nullable MaterialFiles opened;

    public MapFinder(Settings settings, Remarks remarks) {
        this.settings = settings;
        this.remarks = remarks;
    }

    public static List<String> bundledNames() {
        return Bundled.list("textures/materials");
    }

    /** The candidates can be read until this finder is closed. */
    public Candidates find() {
        Optional<Location> material = settings.find(MaterialSettings.MATERIAL);
        if (material.isPresent()) {
            return search(resolve(material.get()), !material.get().exists());
        }
        if (!MaterialSettings.nameFiles(settings)) {
            return search(Bundled.path("textures/materials/" + DEFAULT_MATERIAL), true);
        }
        Map<Role, MapSource> given = given(Set.of());
        String name = Optional.ofNullable(given.get(Role.HEIGHT))
                .map(map -> FileNames.withoutExtension(map.shortName()))
                .orElse("material");
        return new Candidates(name, given, Map.of(), Optional.empty(), Map.of(), false);
    }

    /** The candidates for one part of a model: the maps that its file names, and those beside it that it lacks. */
    public Candidates ofPart(ModelMaterial part, Optional<String> modelName) {
        Map<ImageFile, MapKind> found = new LinkedHashMap<>(part.maps());
        Map<ImageFile, MapKind> beside = PartMaps.beside(part, modelName);
        found.putAll(beside);
        if (!beside.values().stream().allMatch(MapKind::isPlainHeight)) {
            remarks.note("found "
                    + beside.keySet().stream().map(ImageFile::shortName).collect(joining(", "))
                    + " beside the model for its part " + part.name());
        }
        return new Candidates(
                modelName.orElse(part.name()), given(found.keySet()), found, Optional.empty(), Map.of(), false);
    }

    /** The maps that the settings give a role. A name that is no path may be that of one of the set's own files, in a zip or a model too. */
    private Map<Role, MapSource> given(Set<ImageFile> own) {
        Map<Role, MapSource> given = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            settings.find(MaterialSettings.mapOf(role))
                    .filter(location -> !MaterialSettings.declines(settings, role))
                    .ifPresent(location -> {
                        boolean bundled =
                                role == Role.DETAIL && location.text().equals(BUNDLED_DETAIL) && !location.exists();
                        ImageFile file = own.stream()
                                .filter(each ->
                                        !location.exists() && each.shortName().equals(location.text()))
                                .findFirst()
                                .orElseGet(() -> ImageFile.of(
                                        bundled ? Bundled.path("textures/detail/grid.png") : location.path()));
                        given.put(role, MapSource.of(file, MapKind.given(role, MapKind.of(file.shortName()))));
                    });
        }
        return given;
    }

    private boolean givesHeight() {
        return settings.has(MaterialSettings.mapOf(Role.HEIGHT));
    }

    private static Path resolve(Location material) {
        if (material.exists()) {
            return material.path();
        }
        String name = material.text().toLowerCase(Locale.ROOT);
        if (bundledNames().contains(name)) {
            return Bundled.path("textures/materials/" + name);
        }
        throw new ParallaxException("cannot find the material " + material.path()
                + ": no such file or folder; the bundled ones are " + String.join(", ", bundledNames()));
    }

    private Candidates search(Path path, boolean isBundled) {
        boolean isFolder = Files.isDirectory(path);
        boolean isZip = !isFolder && MaterialFiles.isZip(path);
        boolean isFile = !isFolder && !isZip;
        opened = isFolder
                ? MaterialFiles.inFolder(path)
                : isZip ? MaterialFiles.inZip(path) : MaterialFiles.around(path);
        Optional<SetFile> named = opened.files().stream()
                .filter(file -> isFile && file.relative().equals(FileNames.of(path)))
                .findFirst();
        List<SetFile> maps = opened.files().stream()
                .filter(file -> !file.isPreview() || named.equals(Optional.of(file)))
                .toList();
        List<TextureSet> sets = TextureSet.among(maps, settings.get(MaterialSettings.PACKING));
        TextureSet set = named.map(file -> setOf(file, sets)).orElseGet(() -> pick(path, sets));
        if (!set.has(Role.ALBEDO) && !settings.has(MaterialSettings.mapOf(Role.ALBEDO))) {
            suggestAlbedo(set, sets);
        }

        String fileName = FileNames.of(path.toAbsolutePath().normalize());
        String name = !set.name().isEmpty() && (isFile || settings.has(MaterialSettings.SET))
                ? set.isInResourcePack() ? set.stem() : set.name()
                : isFolder ? fileName : FileNames.withoutExtension(fileName);
        Map<ImageFile, MapKind> found = new LinkedHashMap<>();
        set.files().forEach((file, kind) -> found.put(file.file(), kind));
        return new Candidates(
                name,
                given(found.keySet()),
                found,
                named.map(SetFile::file),
                outside(set, sets, opened.files()),
                isBundled);
    }

    /** Where the albedo may be there under a name that is not known, says so. */
    private void suggestAlbedo(TextureSet set, List<TextureSet> sets) {
        sets.stream()
                .filter(other -> !other.isSubstantial() && other.beginsLike(set))
                .flatMap(other -> other.files().entrySet().stream())
                .filter(file ->
                        file.getValue().fills(Role.ALBEDO) && !set.files().containsKey(file.getKey()))
                .findFirst()
                .ifPresent(file -> remarks.note("found no albedo by its name, so the colour is grey; if it is "
                        + file.getKey().name() + ", name that with --albedo-map"));
    }

    private static Map<String, String> outside(TextureSet chosen, List<TextureSet> sets, List<SetFile> files) {
        Map<String, String> unused = new TreeMap<>();
        files.forEach(file -> unused.put(file.file().name(), "named like a preview"));
        sets.forEach(set -> set.files()
                .keySet()
                .forEach(file -> unused.put(
                        file.file().name(),
                        set.hasNamedMap()
                                ? "named like a map of another material"
                                : "not named like a map of this material")));
        chosen.files().keySet().forEach(file -> unused.remove(file.file().name()));
        return unused;
    }

    /** The set that one file belongs to. Alone and with no telling name, the file is a height map. */
    private TextureSet setOf(SetFile file, List<TextureSet> sets) {
        TextureSet set = sets.stream()
                .filter(each -> each.files().containsKey(file))
                .findFirst()
                .orElseThrow();
        boolean isAlone = !set.isSubstantial()
                && !set.has(Role.NORMAL)
                && set.files().get(file) != MapKind.ALBEDO
                && !givesHeight();
        return isAlone ? new TextureSet("", "", Map.of(file, MapKind.HEIGHT)) : set;
    }

    private TextureSet pick(Path path, List<TextureSet> sets) {
        SetChooser chooser = new SetChooser(path, remarks);
        Optional<TextureSet> set = settings.find(MaterialSettings.SET)
                .filter(wanted -> !sets.isEmpty())
                .map(wanted -> chooser.named(wanted.text(), sets))
                .or(() -> chooser.sole(sets));
        if (set.isEmpty() && !givesHeight()) {
            throw new ParallaxException(path
                    + (sets.isEmpty()
                            ? " holds no images"
                            : " holds no image that is named like a height map, such as rock_height.png")
                    + "; name one with --height-map");
        }
        return set.orElse(new TextureSet("", "", Map.of()));
    }

    @Override
    public void close() {
        if (opened != null) {
            opened.close();
        }
    }
}
