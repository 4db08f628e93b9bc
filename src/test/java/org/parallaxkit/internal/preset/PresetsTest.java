package org.parallaxkit.internal.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;

class PresetsTest {
    @TempDir
    Path folder;

    private Settings read(String text, Charset charset) {
        AtomicFile.write(folder.resolve("mine.toml"), text.getBytes(charset));
        return Presets.read(folder.resolve("mine.toml"), remark -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, ''",
        "UTF-8, mark",
        "UTF-16LE, mark",
        "UTF-16BE, mark",
        "UTF-16LE, ''",
        "UTF-16BE, ''",
        "UTF-32LE, mark"
    })
    void everyEncodingAndCrlfReadsAlike(String charset, String mark) {
        String text = (mark.isEmpty() ? "" : "\uFEFF")
                + "format = 4\r\n# pavé\r\nvariant = \"relief:steps=20\"\r\ntiling = [2, 3]\r\nstrength = 0.07\r\n";
        assertThat(read(text, Charset.forName(charset)))
                .isEqualTo(Given.settings("variant=relief steps=20 tiling=2,3 strength=0.07"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strenght = 0.1 | did you mean strength?",
                "strength = 7 | the nearest valid value is 1",
                "steps = 0 | the nearest valid value is 1",
                "steps = 7.6 | the nearest valid value is 8",
                "strength = nan | takes a number",
                "variant = \"releif\" | did you mean relief?",
                "variant = \"relief:stpes=4\" | did you mean steps?",
                "variant = \"steep:steps=4,min-steps=9\" | the nearest valid value is 4",
                "wrap = \"clmap\" | did you mean clamp?",
                "light-dir = [0, 0, 0] | has no length",
                "light-dir = [1, 2] | takes X,Y,Z",
                "format = 5 | newer Parallax Kit",
                "yaw = | not valid TOML",
                "[camera] | unknown key"
            })
    void aFaultNamesItsLineAndTheWayOut(String line, String advice) {
        assertThatThrownBy(() -> read("# mine\nfov = 50\n" + line + "\n", UTF_8))
                .hasMessageContaining("mine.toml:3:")
                .hasMessageContaining(advice);
    }

    @Test
    void aLegacyCodePageIsRefusedOnlyWhereItMatters() {
        assertThat(read("format = 4\ndescription = \"pavé\"\nfov = 50 # café", StandardCharsets.ISO_8859_1))
                .isEqualTo(Given.settings("fov=50"));
        assertThatThrownBy(() -> read("fov = 50\nmaterial = \"pavé\"", StandardCharsets.ISO_8859_1))
                .hasMessageContaining("mine.toml:2:")
                .hasMessageContaining("UTF-8");
    }

    @Test
    void pathsAreRelativeToThePresetWithEitherSlash() {
        Settings settings = read("height-map = 'maps\\h.png'\nmaterial = \"../rock\"", UTF_8);
        assertThat(settings.get(MaterialSettings.mapOf(Role.HEIGHT)).path()).isEqualTo(folder.resolve("maps/h.png"));
        assertThat(settings.get(MaterialSettings.MATERIAL).path()).isEqualTo(folder.resolve("../rock"));
    }

    @Test
    void aMaterialOnTheCommandLineReplacesThePresetsMapsAndKeepsItsLook() {
        Settings stacked = Catalog.stack(
                Given.settings("material=b steps=5"),
                Given.settings("material=a height-map=h.png detail-map=grid steps=9 yaw=3"));
        assertThat(stacked).isEqualTo(Given.settings("material=b steps=5 detail-map=grid yaw=3"));
    }

    @Test
    void everyBundledMaterialHasAPreset() {
        assertThat(Presets.bundledNames()).contains("fast", "balanced", "best");
        for (String name : MaterialLoader.bundledNames()) {
            assertThat(Presets.read(Presets.locate(name), remark -> {}).text(MaterialSettings.MATERIAL))
                    .isEqualTo(name);
        }
    }
}
