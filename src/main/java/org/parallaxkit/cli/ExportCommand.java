package org.parallaxkit.cli;

import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.export.Bundle;
import org.parallaxkit.export.GlslTarget;
import org.parallaxkit.export.OutputFolder;
import org.parallaxkit.image.ImageDecoder;
import org.parallaxkit.material.Material;
import org.parallaxkit.material.MaterialLoader;
import org.parallaxkit.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the shader as GLSL 330.")
final class ExportCommand extends MaterialCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write into")
    private Path output = Path.of("");

    @Option(names = "--all", description = "Write every variant")
    private boolean all;

    @Option(names = "--force", description = "Replace files that you made or edited")
    private boolean force;

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        Material loaded = MaterialLoader.load(settings, ImageDecoder.MAX_SIDE);
        loaded.remarks().forEach(this::remark);
        Bundle bundle = new Bundle();
        (all ? everyVariant(settings) : List.of(settings))
                .forEach(each -> GlslTarget.add(bundle, flags.template(), loaded, each));
        OutputFolder.write(output, bundle, force).forEach(file -> print("wrote " + file));
    }
}
