package org.parallaxkit.internal.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.export.plugin.PluginRequest;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.setting.Settings;

/** The work of {@code export --plugin}. */
record PluginExport(ExportCommand command, ExportTarget target, OutputFolderFlags output) {
    /** {@code materials} has the settings of each material that was named, and {@code shared} those for all. */
    void run(Settings shared, List<Settings> materials) {
        Plugin plugin = Plugin.of(target);
        if (!shared.get(LayerSettings.LAYERS).isEmpty()) {
            throw new UsageException("a plugin takes no layers; export a blend without --plugin");
        }
        List<ExportRequest> requests = new ArrayList<>();
        List<LoadedPart> loaded = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Settings settings : materials) {
            for (LoadedPart part : command.loadForExport(forPlugin(settings))) {
                LoadedMaterial material = part.material();
                loaded.add(part);
                if (material.roles().contains(Role.DETAIL)) {
                    command.remark("a plugin has no detail map, so that of " + material.name() + " is left out");
                }
                requests.add(target.request(
                        command.flags.template(),
                        material.named(FileNames.distinct(Markup.identifier(material.name()), taken)),
                        forPlugin(PartSettings.of(settings, part.name())),
                        RenderPass.FORWARD,
                        command.progress("baking")));
            }
        }
        Bundle bundle = new Bundle();
        plugin.add(new PluginRequest(command.flags.template(), forPlugin(shared), requests, output.folder()), bundle);
        output.write("", bundle, command.inputs(shared, MaterialCommand.filesOf(loaded)), command.progress("writing"))
                .forEach(file -> command.print("wrote " + file));
        requests.stream()
                .flatMap(request -> request.profile().shortfalls(request.config()).stream())
                .distinct()
                .forEach(line -> command.remark(target + ": " + line));
        warn(shared, requests);
    }

    private static Settings forPlugin(Settings settings) {
        return Settings.NONE
                .with(ShaderSettings.VARIANT, Technique.ENVELOPE)
                .with(MaterialSettings.FILTER, FilterChoice.LINEAR)
                .with(ShaderSettings.ISLANDS, false)
                .asDefaults()
                .over(settings.without(PluginRequest.FIXED));
    }

    private void warn(Settings shared, List<ExportRequest> requests) {
        List<IgnoredSetting> ignored = new ArrayList<>(IgnoredSetting.among(
                shared.get(ShaderSettings.VARIANT) == Technique.ENVELOPE
                        ? shared.without(List.of(ShaderSettings.VARIANT))
                        : shared,
                PluginRequest.FIXED,
                "a plugin has one shader, on envelope, with a few switches"));
        if (requests.isEmpty() && target != ExportTarget.UNREAL) {
            ignored.addAll(
                    IgnoredSetting.among(shared.without(PluginRequest.FIXED), Catalog.ALL, "no material is named"));
        } else if (!requests.isEmpty()) {
            ignored.addAll(IgnoredSetting.across(
                    requests.stream().map(request -> request.config().ignored()).toList(),
                    Collections.nCopies(requests.size(), Settings.NONE)));
        }
        command.warn(ignored);
        if (shared.get(ShaderSettings.SHADOWS) == ShadowMode.SOFT && target != ExportTarget.UNREAL) {
            command.remark("a plugin's shadows are hard");
        }
    }
}
