package org.parallaxkit.internal.export.plugin;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;

/** What is installed once in an engine's project. As an exporter, it adds one material that uses it. */
public interface Plugin extends Exporter {
    /** The version in each package's manifest. */
    String VERSION = "0.1.0";

    /** The version of the materials that are made with a plugin. One that carries no version has this one. */
    int MATERIAL_FORMAT = 1;

    /** The plugins for an output folder, by their targets. */
    static Map<ExportTarget, Plugin> all(Path folder) {
        return new EnumMap<>(Map.of(
                ExportTarget.GODOT,
                new GodotPlugin(folder),
                ExportTarget.THREE,
                new ThreePlugin(),
                ExportTarget.UNITY,
                new UnityPlugin(folder),
                ExportTarget.UNREAL,
                new UnrealPlugin()));
    }

    /** The plugin of a target. It refuses a target that has none. */
    static Plugin of(ExportTarget target, Path folder) {
        return Optional.ofNullable(all(folder).get(target))
                .orElseThrow(() -> new UsageException(
                        target + " has no plugin; --plugin takes --target godot, three, unity or unreal"));
    }

    /** One of its own files, by which a folder that holds it is known. */
    String marker();

    /** Adds the files that all materials share. */
    void addShared(PluginContents contents, Bundle bundle);

    /** The folder that the shared files have to lie in, if that is not the output folder. */
    default Optional<Path> sharedFolder() {
        return Optional.empty();
    }

    /** The names that its own files take from the materials. */
    default Set<String> reservedNames() {
        return Set.of();
    }

    /** The settings that change its shared files when no material is named. */
    default List<Setting<?>> sharedSettings() {
        return List.of();
    }

    /** Its one shader, which reads every map and leaves the switches of its host open. */
    default SurfaceShader shader(Template template, Settings fixed) {
        return SurfaceShader.of(template, sharedConfig(fixed));
    }

    /** The configuration of that shader, whose values are the defaults of a material. */
    default ShaderConfig sharedConfig(Settings fixed) {
        return Resolver.resolve(
                fixed, EnumSet.complementOf(EnumSet.of(Role.OPACITY)), profile().hostIn(RenderPass.FORWARD));
    }
}
