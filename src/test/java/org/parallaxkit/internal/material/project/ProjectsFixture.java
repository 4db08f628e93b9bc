package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.MaterialDefaults;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** A folder with images whose names say nothing, and ways to see what was made of them. */
abstract class ProjectsFixture {
    @TempDir
    Path folder;

    /** Saves a white colour map, heights, their normals and a map with 0.2, 0.4, 0.6 and 0.8 in its channels as one, two, three and four. */
    void saveImages(String where) {
        Image hills = Maps.hills(32, 32);
        Maps.save(folder.resolve(where + "/one.png"), Maps.colour(1, 1, 1));
        Maps.save(folder.resolve(where + "/two.png"), hills);
        Maps.save(folder.resolve(where + "/three.png"), new HeightField(hills, Wrap.REPEAT).normalMap(0.05));
        Maps.save(
                folder.resolve(where + "/four.png"),
                Image.of(4, 4, 4, SampleType.BYTE, (x, y, channel) -> 0.2f * (channel + 1)));
    }

    Path save(String path, String text) {
        AtomicFile.write(folder.resolve(path), text);
        return folder.resolve(path);
    }

    static LoadedMaterial load(Path path, String flags) {
        return MaterialLoader.load(Given.settings(flags).with(MaterialSettings.MATERIAL, Location.of(path)));
    }

    /** Each role with its file's name, in the order of the roles. */
    static String roles(LoadedMaterial material) {
        return material.sources().maps().entrySet().stream()
                .map(map -> map.getKey() + "="
                        + FileNames.withoutExtension(map.getValue().shortName()))
                .collect(joining(" "));
    }

    static void assertValue(LoadedMaterial material, Role role, int channel, double expected) {
        assertThat((double) Maps.asDrawn(material, role).rgba(0, 0, channel))
                .as(role.toString())
                .isCloseTo(expected, within(0.005));
    }

    static Settings settingsOf(LoadedMaterial material) {
        return MaterialDefaults.apply(Settings.NONE, material);
    }
}
