package org.parallaxkit.internal.cli;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.inspect.Inspection;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Say which maps a material has, and what is wrong with them.")
final class InspectCommand extends MaterialCommand {
    @Option(names = "--json", description = "Print JSON instead of text")
    private boolean json;

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        if (!MaterialSettings.nameFiles(settings)) {
            throw new UsageException(
                    "inspect takes a MATERIAL: a folder, a zip, any one file of a set, an engine's material, or a model");
        }
        List<LoadedPart> parts = new MaterialLoader(MaterialLoader.WHOLE.sizes(), true).read(settings);
        warn(ignoredInLoading(parts, settings, List.of(SurfaceSettings.STRENGTH), "inspect only reads the maps"));
        List<Inspection> inspections = parts.stream()
                .flatMap(part -> part.material().layersOrSelf().stream()
                        .map(each -> new Inspection(each, PartSettings.of(settings, part.name()))))
                .toList();
        JsonObject root = inspections.get(0).json();
        if (parts.get(0).mesh().isPresent()) {
            root.add("parts", new JsonArray());
            for (int i = 0; i < parts.size(); i++) {
                JsonObject part = inspections.get(i).json();
                part.addProperty("part", parts.get(i).name());
                root.getAsJsonArray("parts").add(part);
            }
        }
        if (inspections.size() > parts.size()) {
            root.add("layers", new JsonArray());
            inspections.stream()
                    .skip(1)
                    .forEach(layer -> root.getAsJsonArray("layers").add(layer.json()));
        }
        print(
                json
                        ? Json.text(root).strip()
                        : inspections.stream().map(Inspection::text).collect(joining("\n\n")));
    }
}
