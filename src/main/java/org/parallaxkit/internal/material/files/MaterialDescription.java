package org.parallaxkit.internal.material.files;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Settings;

/**
 * What a model's file or an engine's own file says of one material. Every reader fills one of these, through a {@link DescriptionBuilder}.
 *
 * @param origin the file that says it, for messages
 * @param maps its images, with what the slot of each says that it holds
 * @param missing the files that it names and that are not there
 * @param factors the values that stand for the maps that are absent
 * @param factorsMultiply whether they change the maps that are present too
 * @param bumpScale what multiplies the depth that would be chosen for its heights
 * @param settings the values that it gives to our settings of maps and surfaces
 * @param folders where its images lie
 * @param soughtByName the roles that an image in those folders may fill by its name, if no slot does
 * @param leftOut its properties that are not drawn
 * @param files the files that were read for it, besides its images
 */
public record MaterialDescription(
        String name,
        String origin,
        List<MapFile> maps,
        List<Missing> missing,
        Map<Role, MapFactor> factors,
        boolean factorsMultiply,
        double bumpScale,
        Settings settings,
        boolean twoSided,
        Set<Path> folders,
        Set<Role> soughtByName,
        List<Message> leftOut,
        List<FileStamp> files) {

    /** A file as the material names it. {@link MapKind#UNUSED} marks one that is no map. */
    public record Missing(String reference, MapKind kind) {}

    public boolean has(Role role) {
        return maps.stream().anyMatch(map -> map.kind().fills(role));
    }

    /** Whether any of its maps says where it is clear. */
    public boolean hasOpacity() {
        return has(Role.OPACITY)
                || settings.find(MaterialSettings.ALBEDO_ALPHA).equals(Optional.of(AlbedoAlpha.OPACITY));
    }

    /** The same material, whose maps of any role may be sought by name in further folders. */
    public MaterialDescription searchingIn(List<Path> more) {
        Set<Path> allFolders = new LinkedHashSet<>(folders);
        allFolders.addAll(more);
        return new MaterialDescription(
                name,
                origin,
                maps,
                missing,
                factors,
                factorsMultiply,
                bumpScale,
                settings,
                twoSided,
                allFolders,
                EnumSet.allOf(Role.class),
                leftOut,
                files);
    }

    /** The same material with further maps, which make up for any missing ones of their kinds. */
    public MaterialDescription with(List<MapFile> more) {
        Set<Path> allFolders = new LinkedHashSet<>(folders);
        more.forEach(map -> allFolders.add(FileNames.folderOf(map.file().stamp().path())));
        return new MaterialDescription(
                name,
                origin,
                Stream.concat(maps.stream(), more.stream()).toList(),
                missing.stream()
                        .filter(lost -> more.stream().noneMatch(map -> map.kind() == lost.kind()))
                        .toList(),
                factors,
                factorsMultiply,
                bumpScale,
                settings,
                twoSided,
                allFolders,
                soughtByName,
                leftOut,
                files);
    }
}
