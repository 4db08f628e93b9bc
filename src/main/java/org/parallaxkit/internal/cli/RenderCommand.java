package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.GifEncoder;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Turntable;
import org.parallaxkit.internal.render.VisibleDetail;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Draw a frame, a turntable animation or a comparison sheet to a file. Needs no display.")
final class RenderCommand extends MaterialCommand {
    private static final Size SMALL = new Size(640, 360);
    private static final Setting<Integer> FRAMES = Setting.whole("frames", 2, 2000, 75, "");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png, a .pfm of raw floats, or a .gif for a turntable")
    private Path output = Path.of("");

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The frame's size (default: 1280x720; in a turntable or a sheet, 640x360)")
    private @Nullable Size size;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "lit (default), uv, normal, height, shadow, fetches or error")
    private Show show = Show.LIT;

    @Option(names = "--sheet", description = "Draw each --variant, or all of them, side by side with labels")
    private boolean sheet;

    @Option(names = "--frames", paramLabel = "N", description = "Frames in a turntable, at 25 a second (default: 75)")
    private String frames = Settings.NONE.text(FRAMES);

    @Override
    public void run() {
        String extension =
                sheet ? OutputFile.extension(output, "png", "gif") : OutputFile.extension(output, "png", "pfm", "gif");
        int count = FRAMES.parse(frames, Path.of(""));
        Size frame = Objects.requireNonNullElse(size, sheet || extension.equals("gif") ? SMALL : Size.DEFAULT);
        Settings settings = flags.settings(material);
        List<Settings> cells = !sheet
                ? List.of(settings)
                : flags.specs().isEmpty() ? everyVariant(settings) : flags.perVariant(material);
        if ((long) cells.size() * frame.width() * frame.height() > (long) Size.MAX_SIDE * Size.MAX_SIDE) {
            throw new UsageException("a sheet of " + cells.size() + " frames of " + frame + " is over the limit of "
                    + Size.MAX_SIDE + "x" + Size.MAX_SIDE + " pixels; choose a smaller --size");
        }
        try (OffscreenRenderer offscreen = new OffscreenRenderer(
                flags.template(),
                this::remark,
                progress("baking"),
                List.of(settings),
                show == Show.LIT && extension.equals("png")
                        ? VisibleDetail.width(settings, frame)
                        : ImageDecoder.MAX_SIDE)) {
            Assets assets = offscreen.assets(settings);
            inputs(settings, assets.allFiles()).refuse(output);
            warn(acrossVariants(cells.stream()
                    .map(cell -> assets.ignored(cell, show.output()))
                    .toList()));
            cells.stream()
                    .flatMap(cell -> assets.notices(cell).stream())
                    .distinct()
                    .forEach(this::remark);
            if (!sheet && show == Show.LIT && !assets.material().isFlat()) {
                remarkOnDefaultVariant();
            }
            DoubleConsumer progress = progress("rendering");
            AtomicFile.write(output, out -> {
                switch (extension) {
                    case "pfm" -> out.write(ImageEncoder.pfm(offscreen.raw(settings, show, frame)));
                    case "gif" ->
                        GifEncoder.write(out, count, index -> {
                            progress.accept((index + 1.0) / count);
                            return picture(
                                    offscreen,
                                    cells.stream()
                                            .map(cell -> Turntable.at(
                                                            offscreen
                                                                    .assets(cell)
                                                                    .settings(cell),
                                                            (double) index / count)
                                                    .over(cell))
                                            .toList(),
                                    frame);
                        });
                    default -> {
                        Image picture = picture(offscreen, cells, frame);
                        if (show == Show.LIT && Renderer.isEmpty(picture)) {
                            remark(
                                    "warning: nothing is in the frame; the camera may see the mesh from behind or edge-on, or all of it is cut out; try another --yaw, --pitch or --distance");
                        }
                        out.write(ImageEncoder.png(picture));
                    }
                }
            });
        }
        print("wrote " + output);
    }

    private Image picture(OffscreenRenderer offscreen, List<Settings> cells, Size frame) {
        return sheet ? offscreen.sheet(cells, show, frame) : offscreen.picture(cells.get(0), show, frame);
    }
}
