package org.parallaxkit.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.material.Material;

/** Settings written as they would be after flags: {@code Given.settings("yaw=20 variant=relief")}. */
public final class Given {
    private Given() {}

    public static Settings settings(String assignments) {
        Settings settings = Settings.NONE;
        for (String assignment : assignments.strip().split(" +", -1)) {
            String[] sides = assignment.split("=", 2);
            if (sides[0].equals("variant")) {
                settings = VariantSpec.parse(sides[1]).over(settings);
            } else if (sides[0].equals("layer")) {
                settings = settings.with(
                        LayerSettings.LAYERS,
                        Stream.concat(
                                        settings.get(LayerSettings.LAYERS).stream(),
                                        Stream.of(settings("material=" + sides[1])))
                                .toList());
            } else if (!assignment.isEmpty()) {
                Setting<?> setting = Catalog.ALL.stream()
                        .filter(each -> each.name().equals(sides[0]))
                        .findFirst()
                        .orElseThrow();
                settings = settings.withParsed(setting, sides.length > 1 ? sides[1] : "true", Path.of(""));
            }
        }
        return settings;
    }

    /** The settings, with a height map saved into {@code folder} and full-resolution tracing, under plain light and at a fixed strength. */
    public static Settings onHeights(Path folder, Image heights, String assignments) {
        Path file = Maps.save(
                folder.resolve(Digest.hexOf(heights.bytes()).substring(0, 12) + heights.width() + ".png"), heights);
        return settings(assignments)
                .over(settings("no-lod").with(MaterialSettings.mapOf(Role.HEIGHT), Location.of(file)))
                .over(Presets.FORMAT_1_DEFAULTS);
    }

    /** Values of other settings than a material's, each as name=value. */
    public static Settings of(List<Setting<?>> known, String... pairs) {
        Settings settings = Settings.NONE;
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            settings = settings.withParsed(
                    known.stream()
                            .filter(setting -> setting.name().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(),
                    parts[1],
                    Path.of(""));
        }
        return settings;
    }

    public static LoadedMaterial material(Path path) {
        return Material.load(path).loaded();
    }

    public static LoadedMaterial material(Path path, Map<String, String> settings) {
        return Material.load(path, settings).loaded();
    }

    /** The viewer's shader for a material that has the given maps. */
    public static SurfaceShader shader(Settings settings, Set<Role> maps) {
        return SurfaceShader.of(Template.bundled("parallax"), Resolver.resolve(settings, maps, Host.RENDERER));
    }

    /** The same shader with one define changed by hand. A value of null removes it. */
    public static SurfaceShader redefined(SurfaceShader shader, String define, String value) {
        Map<String, String> defines = new TreeMap<>(shader.defines());
        defines.compute(define, (name, before) -> value);
        return new SurfaceShader(shader.template(), shader.technique(), defines, shader.open());
    }

    /** The true rays of the plain quad, with the heights that the settings name. */
    public static PixelRays quadRays(Settings settings, Size size) {
        return PixelRays.ofQuad(
                Resolver.resolve(settings, MaterialLoader.load(settings), Host.RENDERER), Camera.of(settings), size);
    }
}
