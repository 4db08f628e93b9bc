package org.parallaxkit.internal.material.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Packing;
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

    private final FolderListings listings;
    private @Nullable MaterialFiles zip;

    public MapFinder(Settings settings, Remarks remarks, FolderListings listings) {
        this.listings = listings;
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
        Map<Role, MapSource> given = given(List.of());
        String name = Optional.ofNullable(given.get(Role.HEIGHT))
                .map(map -> FileNames.withoutExtension(map.shortName()))
                .orElse("material");
        return new Candidates(name, given, List.of(), Optional.empty(), Map::of, false, Optional.empty(), false);
    }

    /**
     * The candidates for a described material: the maps that its file names, and those beside them that it lacks.
     *
     * @param names what such maps may be named after. The last is the name of the material
     * @param place where they are said to have been found
     */
    public Candidates ofDescription(MaterialDescription described, List<String> names, String place) {
        Stream<MapsByStem> places = zip == null
                ? described.folders().stream().map(listings::stemsIn)
                : Stream.of(new MapsByStem(zip.files()));
        Set<String> seen = new HashSet<>();
        List<MapFile> beside = places.flatMap(stems -> stems.lackedBy(described, names).stream())
                .filter(map -> seen.add(map.file().shortName()))
                .toList();
        if (!beside.isEmpty()) {
            remarks.note("found "
                    + beside.stream().map(map -> map.file().shortName()).collect(joining(", ")) + " " + place);
        }
        MaterialDescription whole = described.with(beside);
        List<MapFile> found = whole.maps();
        return new Candidates(
                names.get(names.size() - 1),
                given(found),
                found,
                Optional.empty(),
                Map::of,
                false,
                Optional.of(whole),
                false);
    }

    /** Every file of a zip, which can be read until this finder is closed. */
    public Map<String, ImageFile> entriesOf(Path path) {
        return open(path).entries();
    }

    private MaterialFiles open(Path path) {
        if (zip == null) {
            zip = MaterialFiles.inZip(path);
        }
        return zip;
    }

    /** The materials that the names of the files tell of, at a folder, a zip or an image, under the names that {@code --set} takes. */
    public Map<String, List<MapFile>> setsAt(Path path) {
        SortedFiles files = filesAt(path);
        List<TextureSet> sets = (isImage(path) ? files.setOf(FileNames.of(path)).stream() : files.sets().stream())
                .filter(TextureSet::isSubstantial)
                .toList();
        List<String> names = SetChooser.names(sets);
        Map<String, List<MapFile>> found = new LinkedHashMap<>();
        IntStream.range(0, sets.size()).forEach(i -> found.put(names.get(i), mapsOf(sets.get(i))));
        return found;
    }

    /** Whether {@code --set} names a set of a folder or a zip. It refuses a name that fits none of several. */
    public boolean hasNamedSet(Path path) {
        List<TextureSet> sets = filesAt(path).sets();
        return !sets.isEmpty()
                && new SetChooser(path, remarks)
                        .named(settings.get(MaterialSettings.SET).text(), sets)
                        .hasNamedMap();
    }

    private static boolean isImage(Path path) {
        return !Files.isDirectory(path) && !MaterialFiles.isZip(path);
    }

    private SortedFiles filesAt(Path path) {
        Packing packing = settings.get(MaterialSettings.PACKING);
        if (isImage(path)) {
            return listings.directlyIn(FileNames.folderOf(path), packing)
                    .including(new SetFile(FileNames.of(path), ImageFile.of(path)), packing);
        }
        return Files.isDirectory(path)
                ? listings.below(path, packing)
                : SortedFiles.of(open(path).files(), packing);
    }

    private static List<MapFile> mapsOf(TextureSet set) {
        return set.files().entrySet().stream()
                .map(file -> new MapFile(file.getKey().file(), file.getValue()))
                .toList();
    }

    /** The maps of the set that {@code --set} names, among the images of some folders. */
    public List<MapFile> namedSetIn(Path near, List<Path> folders) {
        Packing packing = settings.get(MaterialSettings.PACKING);
        List<TextureSet> sets = folders.stream()
                .flatMap(folder -> listings.directlyIn(folder, packing).sets().stream())
                .toList();
        if (sets.isEmpty()) {
            throw new UsageException(Message.of(
                    "there are no images near " + near,
                    new Message.Either(" for --set to choose from", " to choose from"),
                    "; name the colour map with ",
                    MaterialSettings.mapOf(Role.ALBEDO).advice()));
        }
        return mapsOf(new SetChooser(near, remarks)
                .named(settings.get(MaterialSettings.SET).text(), sets));
    }

    /** The maps that the settings give a role. A name that is no path may be that of one of the set's own files, in a zip or a model too. */
    private Map<Role, MapSource> given(List<MapFile> own) {
        Map<Role, MapSource> given = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            settings.find(MaterialSettings.mapOf(role))
                    .filter(location -> !MaterialSettings.declines(settings, role))
                    .ifPresent(location -> {
                        boolean bundled =
                                role == Role.DETAIL && location.text().equals(BUNDLED_DETAIL) && !location.exists();
                        ImageFile file = own.stream()
                                .map(MapFile::file)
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
        SortedFiles files = filesAt(path);
        Optional<TextureSet> ofImage = isImage(path) ? files.setOf(FileNames.of(path)) : Optional.empty();
        Optional<SetFile> named = ofImage.flatMap(set -> set.file(FileNames.of(path)));
        TextureSet set = named.map(file -> asNamed(file, ofImage.orElseThrow())).orElseGet(() -> pick(path, files));
        if (!set.has(Role.ALBEDO) && !settings.has(MaterialSettings.mapOf(Role.ALBEDO))) {
            suggestAlbedo(set, files.sets());
        }
        String fileName = FileNames.of(path.toAbsolutePath().normalize());
        String name = !set.name().isEmpty() && (named.isPresent() || settings.has(MaterialSettings.SET))
                ? set.isInResourcePack() ? set.stem() : set.name()
                : Files.isDirectory(path) ? fileName : FileNames.withoutExtension(fileName);
        List<MapFile> found = mapsOf(set);
        return new Candidates(
                name,
                given(found),
                found,
                named.map(SetFile::file),
                () -> files.outside(set),
                isBundled,
                Optional.empty(),
                false);
    }

    /** Where the albedo may be there under a name that is not known, says so. */
    private void suggestAlbedo(TextureSet set, List<TextureSet> sets) {
        sets.stream()
                .filter(other -> !other.isSubstantial() && other.beginsLike(set))
                .flatMap(other -> other.files().entrySet().stream())
                .filter(file ->
                        file.getValue().fills(Role.ALBEDO) && !set.files().containsKey(file.getKey()))
                .findFirst()
                .ifPresent(file -> remarks.note(Message.of(
                        "found no albedo by its name, so the colour is grey; if it is "
                                + file.getKey().name() + ", name that with ",
                        MaterialSettings.mapOf(Role.ALBEDO).advice())));
    }

    /** The set of the one file that the user named. Alone, and with a name that does not say colour, the file is a height map. */
    private TextureSet asNamed(SetFile file, TextureSet set) {
        MapKind kind = requireNonNull(set.files().get(file));
        boolean isAlone = !set.isSubstantial()
                && !set.has(Role.NORMAL)
                && (kind == MapKind.BARE || kind == MapKind.LETTER_A || !kind.fills(Role.ALBEDO))
                && !givesHeight();
        return isAlone ? new TextureSet("", "", Map.of(file, MapKind.HEIGHT)) : set;
    }

    private TextureSet pick(Path path, SortedFiles files) {
        List<TextureSet> sets = files.sets();
        SetChooser chooser = new SetChooser(path, remarks);
        Optional<TextureSet> set = settings.find(MaterialSettings.SET)
                .filter(wanted -> !sets.isEmpty())
                .map(wanted -> chooser.named(wanted.text(), sets))
                .or(() -> chooser.sole(sets));
        if (set.isEmpty() && !givesHeight()) {
            refuseUnreadable(files.files());
            throw new AdvisingException(Message.of(
                    path
                            + (sets.isEmpty()
                                    ? " holds no images"
                                    : " holds no image that is named like a height map, such as rock_height.png")
                            + "; name one with ",
                    MaterialSettings.mapOf(Role.HEIGHT).advice()));
        }
        return set.orElse(new TextureSet("", "", Map.of()));
    }

    /** Where no file can be read at all, the reason for the first is the one that the user needs. */
    private static void refuseUnreadable(List<SetFile> files) {
        List<ParallaxException> failures = new ArrayList<>();
        for (SetFile file : files.stream()
                .filter(each -> !FileNames.extension(each.name()).isEmpty())
                .toList()) {
            try {
                ImageDecoder.header(file.file());
                return;
            } catch (ParallaxException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    @Override
    public void close() {
        if (zip != null) {
            zip.close();
        }
    }
}
