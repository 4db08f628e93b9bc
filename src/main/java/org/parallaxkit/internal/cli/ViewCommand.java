package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.viewer.workbench.PresetSource;
import org.parallaxkit.internal.viewer.workbench.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "view", description = "Open a material in a window. With no display, save a sheet of all variants.")
final class ViewCommand extends MaterialCommand {
    private static final Size SHEET_CELL = new Size(560, 420);

    /** Head-on, every variant looks much the same. */
    private static final Settings SHEET_VIEW = Settings.NONE
            .with(ViewSettings.YAW, 25.0)
            .with(ViewSettings.PITCH, 45.0)
            .with(ViewSettings.DISTANCE, 2.2);

    @Option(names = "--size", paramLabel = "WxH", description = "The window's size (default: 1280x720)")
    private Size size = Size.DEFAULT;

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        warn(List.of());
        if (Viewer.run(
                flags.template(),
                new PresetSource(
                        flags.presetFile(),
                        () -> flags.presetFile().isPresent()
                                ? flags.settings(material)
                                : flags.settings(material)
                                        .over(Settings.NONE
                                                .with(ShaderSettings.VARIANT, Technique.ENVELOPE)
                                                .with(ShaderSettings.SHADOWS, ShadowMode.HORIZON)
                                                .asDefaults())),
                size,
                this::print,
                this::remark)) {
            return;
        }
        try (OffscreenRenderer offscreen = offscreen()) {
            List<Settings> cells = everyVariant(settings.over(SHEET_VIEW));
            Image sheet = offscreen.sheet(cells, Show.LIT, SHEET_CELL);
            warn(acrossVariants(cells.stream()
                    .map(cell -> offscreen.unbaked(cell).ignored(cell, ShaderOutput.COLOUR))
                    .toList()));
            Path file = FileNames.unused("parallax-variants", "png");
            AtomicFile.write(file, ImageEncoder.png(sheet));
            print("no display, so a sheet of all variants is saved as " + file.toAbsolutePath());
        }
    }
}
