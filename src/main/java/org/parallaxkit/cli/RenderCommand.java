package org.parallaxkit.cli;

import java.nio.file.Path;
import org.parallaxkit.image.ImageEncoder;
import org.parallaxkit.io.AtomicFile;
import org.parallaxkit.render.Show;
import org.parallaxkit.render.Size;
import org.parallaxkit.render.Studio;
import org.parallaxkit.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Draw one frame to a PNG, or to a PFM of raw floats. Needs no display.")
final class RenderCommand extends MaterialCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png or a .pfm")
    private Path output = Path.of("");

    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size (default: 1280x720)")
    private Size size = Size.DEFAULT;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "lit (default), uv, normal, height, shadow, fetches or error")
    private Show show = Show.LIT;

    @Override
    public void run() {
        String extension = OutputFile.extension(output, "png", "pfm");
        Settings settings = flags.settings(material);
        try (Studio studio = studio(settings)) {
            OutputFile.refuseInput(output, studio.assets(settings).material());
            AtomicFile.write(
                    output,
                    extension.equals("pfm")
                            ? ImageEncoder.pfm(studio.raw(settings, show, size))
                            : ImageEncoder.png(studio.picture(settings, show, size)));
        }
        print("wrote " + output);
    }
}
