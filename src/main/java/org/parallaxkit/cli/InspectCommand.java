package org.parallaxkit.cli;

import org.parallaxkit.io.UsageException;
import org.parallaxkit.material.Inspection;
import org.parallaxkit.material.MaterialLoader;
import org.parallaxkit.material.MaterialSettings;
import org.parallaxkit.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Say which maps a material has, and what is wrong with them.")
final class InspectCommand extends MaterialCommand {
    @Option(names = "--json", description = "Print JSON instead of text")
    private boolean json;

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        if (MaterialSettings.files().stream().noneMatch(settings::has)) {
            throw new UsageException("inspect takes a MATERIAL: a folder, a zip, or any one file of a set");
        }
        Inspection inspection = new Inspection(MaterialLoader.load(settings), settings);
        print(json ? inspection.json() : inspection.text());
    }
}
