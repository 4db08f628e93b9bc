package org.parallaxkit.internal.export.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedMaterial;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Writes a plugin and some of its materials into a folder that may hold others already. */
public record PluginFolder(ExportTarget target, Path folder, boolean force, Optional<GodotDemo> demo) {
    /**
     * Writes the shared files and the materials.
     *
     * @param settings what the user gave for all materials
     * @param areNamed whether the user chose the materials' names, which are then never changed
     */
    public OutputFolder.Written write(
            Template template,
            Settings settings,
            List<ExportRequest> materials,
            boolean areNamed,
            InputFiles inputs,
            DoubleConsumer progress) {
        Plugin plugin = Plugin.of(target, folder);
        Optional<Path> apart = plugin.sharedFolder();
        OutputFolder.Written shared = apart.map(root -> new PluginFolder(target, root, force, Optional.empty())
                        .write(template, settings, List.of(), false, inputs, share -> {})
                        .and(new OutputFolder.Written(
                                List.of(),
                                List.of("the plugin itself went into " + root
                                        + ", because the engine looks for it at the root of the project"))))
                .orElse(new OutputFolder.Written(List.of(), List.of()));
        if (apart.isPresent() && materials.isEmpty()) {
            return shared;
        }
        return shared.and(OutputFolder.use(folder, force, output -> {
            refuseOtherPlugin(output);
            List<ExportedMaterial> wanted = materials.stream()
                    .map(material -> ExportedMaterial.of(material, folder))
                    .toList();
            List<ExportedMaterial> named =
                    new MaterialNames(folder, output.materials(), plugin.reservedNames()).choose(wanted, areNamed);
            Bundle bundle = new Bundle();
            List<ExportedMaterial> added = new ArrayList<>();
            List<String> remarks = new ArrayList<>();
            for (int i = 0; i < materials.size(); i++) {
                ExportedMaterial material = named.get(i);
                if (named.indexOf(material) == i) {
                    ExportRequest request = materials.get(i);
                    Bundle own = new Bundle();
                    plugin.add(request.with(request.material().named(material.name()), request.settings()), own);
                    added.add(bundle.addMaterial(material, own));
                }
                if (!material.name().equals(material.wantedName())) {
                    remarks.add(material.describeSource(folder) + " is called " + material.name() + " here, because "
                            + material.wantedName() + " is taken; --name chooses another name");
                }
            }
            if (apart.isEmpty()) {
                plugin.addShared(new PluginContents(template, settings, output, added), bundle);
            }
            demo.ifPresent(project -> project.addTo(bundle));
            return output.write(bundle, bundle.make(progress), inputs)
                    .and(new OutputFolder.Written(List.of(), remarks));
        }));
    }

    private void refuseOtherPlugin(OutputFolder output) {
        Plugin.all(folder).forEach((other, plugin) -> {
            if (other != target && output.hasExported(plugin.marker())) {
                throw new ParallaxException("wrote nothing, because " + folder + " holds the plugin for " + other
                        + "; choose another folder for " + target);
            }
        });
    }
}
