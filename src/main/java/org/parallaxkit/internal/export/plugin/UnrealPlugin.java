package org.parallaxkit.internal.export.plugin;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.UnrealFiles;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.internal.shader.TextureBinding;

/** A script for Unreal's editor that builds a master material for each set of switches, and an instance for each material. */
record UnrealPlugin() implements Plugin {
    static final String MASTER = "Parallax";

    /** What the master's own plain textures are called. */
    private static final String PLACEHOLDER = "Default";

    @Override
    public TargetProfile profile() {
        return ExportTarget.UNREAL
                .exporter()
                .profile()
                .withHost(host -> host.asPlugin(Switch.CUTOUT, Switch.TWO_SIDED, Switch.SOFT_SHADOWS));
    }

    @Override
    public String marker() {
        return MASTER + ".py";
    }

    @Override
    public Set<String> reservedNames() {
        return Set.of(PLACEHOLDER);
    }

    @Override
    public List<Setting<?>> sharedSettings() {
        return Stream.<Setting<?>>concat(
                        Stream.of(ShaderSettings.STEP_PIXELS, ShaderSettings.TWO_SIDED),
                        Switch.offered().stream().map(Switch::setting))
                .toList();
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        ShaderText text = UnrealFiles.hostOf(shader(request.template(), Settings.NONE));
        JsonObject instance = addParameters(request, text, bundle);
        instance.add("state", UnrealFiles.stateOf(request.config()));
        instance.addProperty("format", MATERIAL_FORMAT);
        bundle.remember(instance);
    }

    @Override
    public void addShared(PluginContents contents, Bundle bundle) {
        SurfaceShader shader = shader(contents.template(), Settings.NONE);
        ShaderText text = UnrealFiles.hostOf(shader);
        Settings flags = contents.settings().only(sharedSettings());
        ExportRequest placeholder = ExportRequest.of(
                this,
                contents.template(),
                LoadedMaterial.level(PLACEHOLDER, uniform(1, 1)),
                flags,
                RenderPass.FORWARD,
                share -> {});
        JsonObject settings = addParameters(placeholder, text, bundle);
        UnrealScript earlier = UnrealScript.in(contents.folder(), marker());
        // Artists make instances of the first master too, so the export of a further material leaves its switches
        // alone.
        JsonObject state = contents.added().stream()
                .findFirst()
                .map(first -> earlier.state().orElse(first.details().getAsJsonObject("state")))
                .orElseGet(() -> UnrealFiles.stateOf(sharedConfig(flags)));
        settings.asMap().putAll(state.asMap());
        settings.addProperty("folder", "Plugin");
        settings.addProperty("updates", true);
        SortedMap<String, JsonObject> instances = earlier.instances();
        contents.added().forEach(material -> instances.put(material.name(), material.details()));
        settings.add("instances", new Gson().toJsonTree(instances));
        SelfCheck check = new SelfCheck();
        settings.add("check", addPictures(check, placeholder, bundle));
        UnrealFiles.addNodeAndScript(
                text, MASTER, settings, Boilerplate.ofPlugin("unreal/self_check.py", check.blanks("(%s)")), bundle);
        bundle.describe(MASTER, Bundle.typesOf(Bundle.ownUniforms(text)), shader.defines(), text);
        bundle.add("README.md", Boilerplate.ofPlugin("unreal/README.md", Map.of()));
    }

    /** The picture of uvs takes the albedo's pin, and is imported as data so that its values stay as they are. */
    private static JsonObject addPictures(SelfCheck check, ExportRequest request, Bundle bundle) {
        JsonObject parameters = new JsonObject();
        parameters.add("textures", new JsonObject());
        TextureBinding uvs = TextureBinding.of(Role.ALBEDO.uniform(), TextureBinding.Content.MESH_DATA, "");
        Stream.of(
                        new ExportedTexture(
                                SurfaceInputs.ENVELOPE_MAP,
                                PLACEHOLDER + "_check_relief",
                                Wrapping.REPEAT,
                                false,
                                1,
                                Map.of(),
                                check::envelopes),
                        new ExportedTexture(
                                uvs, PLACEHOLDER + "_check_uvs", Wrapping.REPEAT, false, 1, Map.of(), check::uvs))
                .forEach(texture -> UnrealFiles.addTexture(parameters, request, texture, bundle));
        return parameters;
    }

    /** The master has pins for a horizon map under any switches, so a material without one gets a white picture. */
    private static JsonObject addParameters(ExportRequest request, ShaderText text, Bundle bundle) {
        JsonObject parameters = UnrealFiles.addParameters(withEveryMap(request), Bundle.ownUniforms(text), bundle);
        if (!request.has(Switch.HORIZON_SHADOWS)) {
            Stream.of(SurfaceInputs.AXIS_HORIZONS, SurfaceInputs.DIAGONAL_HORIZONS)
                    .map(binding -> new ExportedTexture(
                            binding,
                            request.name() + "_no_horizon",
                            Wrapping.REPEAT,
                            false,
                            1,
                            Map.of(),
                            () -> uniform(4, 1)))
                    .forEach(texture -> UnrealFiles.addTexture(parameters, request, texture, bundle));
        }
        return parameters;
    }

    /** The master reads every map, so those that a material lacks are plain. */
    private static ExportRequest withEveryMap(ExportRequest request) {
        ShaderConfig.SurfaceValues surface = request.config().surface();
        Map<Role, Image> plain = new EnumMap<>(Map.of(
                Role.ALBEDO, uniform(3, 0.5f),
                Role.ROUGHNESS, uniform(1, (float) surface.roughness()),
                Role.METALLIC, uniform(1, 0),
                Role.OCCLUSION, uniform(1, 1),
                Role.OPACITY, uniform(1, 1),
                Role.EMISSION, uniform(3, 0)));
        plain.keySet().removeAll(request.material().roles());
        return new ExportRequest(
                request.exporter(),
                request.template(),
                request.material().withMaps(plain),
                request.settings(),
                request.config(),
                request.baker());
    }

    /** Block compression needs four texels each way. */
    private static Image uniform(int channels, float value) {
        return Image.of(4, 4, channels, SampleType.BYTE, (x, y, channel) -> value);
    }
}
