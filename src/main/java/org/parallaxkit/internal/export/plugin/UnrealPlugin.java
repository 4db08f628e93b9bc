package org.parallaxkit.internal.export.plugin;

import com.google.gson.JsonObject;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.UnrealTarget;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Settings;

/** A script for Unreal's editor that builds one master material, and an instance of it for each material. */
final class UnrealPlugin implements Plugin {
    private static final String MASTER = "Parallax";

    @Override
    public void add(PluginRequest request, Bundle bundle) {
        Set<Role> roles =
                EnumSet.of(Role.ALBEDO, Role.NORMAL, Role.ROUGHNESS, Role.METALLIC, Role.OCCLUSION, Role.EMISSION);
        request.materials().stream()
                .filter(Switch.CUTOUT::isOnIn)
                .findAny()
                .ifPresent(cutout -> roles.add(Role.OPACITY));
        // All instances share the master's code, so only the settings for all materials choose it.
        Settings shared = request.settings()
                .only(List.of(
                        ShaderSettings.SHADOWS,
                        ShaderSettings.DEPTH_OFFSET,
                        ShaderSettings.SILHOUETTE,
                        ShaderSettings.TRIPLANAR,
                        ShaderSettings.TWO_SIDED,
                        ShaderSettings.STEP_PIXELS,
                        ShaderSettings.VARIANT));
        LoadedMaterial sample = MaterialLoader.load(Settings.NONE);
        LoadedMaterial plain = new LoadedMaterial(
                "Default",
                new HeightField(uniform(1, 1), Wrap.REPEAT),
                Map.of(),
                sample.sources(),
                sample.encoding(),
                sample.traits(),
                new Remarks(),
                List.of());
        JsonObject instances = new JsonObject();
        for (ExportRequest material : request.materials()) {
            Settings own = shared.with(ShaderSettings.TWO_SIDED, shared.get(ShaderSettings.TWO_SIDED))
                    .over(material.settings().only(SurfaceSettings.ALL));
            JsonObject described = UnrealTarget.addNode(
                    completed(request, material.material(), roles, own, material.config()), MASTER, bundle);
            described.keySet().retainAll(Set.of("textures", "values"));
            instances.add(material.name(), described);
        }
        // The master's node comes last, and replaces those that were added with the instances.
        ShaderConfig defaults = Resolver.resolve(shared, roles, Host.of());
        UnrealTarget.addScript(
                UnrealTarget.addNode(completed(request, plain, roles, shared, defaults), MASTER, bundle),
                instances,
                "Plugin",
                true,
                bundle);
        bundle.addReadme(Boilerplate.file("plugins/unreal/README.md", Map.of()));
    }

    /** A material that has every map of the master. Those that it lacks are plain. */
    private static ExportRequest completed(
            PluginRequest request, LoadedMaterial material, Set<Role> roles, Settings settings, ShaderConfig config) {
        Map<Role, Image> maps = new EnumMap<>(Role.class);
        for (Role role : roles) {
            maps.put(role, material.map(role).orElseGet(() -> switch (role) {
                case NORMAL -> material.normalMap(config.surface().strength());
                case ROUGHNESS -> uniform(1, (float) config.surface().roughness());
                case METALLIC -> uniform(1, 0);
                case EMISSION -> uniform(3, 0);
                case ALBEDO -> uniform(3, 0.5f);
                default -> uniform(1, 1);
            }));
        }
        LoadedMaterial whole = new LoadedMaterial(
                material.name(),
                material.heights(),
                maps,
                material.sources(),
                material.encoding(),
                material.traits(),
                material.remarks(),
                List.of());
        return ExportTarget.UNREAL.request(
                request.template(),
                whole,
                settings.with(ShaderSettings.ISLANDS, false),
                RenderPass.FORWARD,
                share -> {});
    }

    /** Block compression needs four texels each way. */
    private static Image uniform(int channels, float value) {
        return Image.of(4, 4, channels, SampleType.BYTE, (x, y, channel) -> value);
    }
}
