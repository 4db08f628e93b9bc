package org.parallaxkit.cli;

import java.util.List;
import org.parallaxkit.export.BakedFiles;
import org.parallaxkit.export.Bundle;
import org.parallaxkit.export.GlslTarget;
import org.parallaxkit.export.ScrollFiles;
import org.parallaxkit.heightfield.BakeCache;
import org.parallaxkit.material.Material;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.Pass;
import org.parallaxkit.shader.ShaderSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the shader as GLSL 330.")
final class ExportCommand extends MaterialCommand {
    @Mixin
    private OutputFolderFlags output = new OutputFolderFlags();

    @Option(names = "--all", description = "Write every variant, and the 2D scroll shaders")
    private boolean all;

    @Option(names = "--scroll", description = "Write the 2D scroll shaders too")
    private boolean scroll;

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        Material loaded = load(settings);
        Bundle bundle = new Bundle();
        for (Settings each : all ? everyVariant(settings) : List.of(settings)) {
            GlslTarget.add(bundle, flags.template(), loaded, each, Pass.FORWARD);
            each.get(ShaderSettings.VARIANT)
                    .bakedMap()
                    .ifPresent(kind -> BakedFiles.add(
                            bundle, loaded, BakeCache.standard().get(loaded.heights(), kind, progress("baking"))));
        }
        if (all || scroll) {
            ScrollFiles.add(bundle);
        }
        output.write(bundle).forEach(file -> print("wrote " + file));
    }
}
