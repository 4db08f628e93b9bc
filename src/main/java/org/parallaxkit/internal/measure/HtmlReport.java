package org.parallaxkit.internal.measure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.render.FalseColour;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/** A page that needs no other file: the plot, the table, and for each variant a crop and a heat map of its error. */
public final class HtmlReport {
    private static final int CROP_WIDTH = 240;
    private static final int CROP_HEIGHT = 135;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>%s: parallax variants</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #dde1e6; background: #14161a; max-width: 1000px; margin: 2em auto; padding: 0 1em }
            svg text { fill: #aab1ba; font-size: 12px } .grid { stroke: #2c3038 } .leader { stroke: #4a505a; stroke-dasharray: 2 3 }
            .best circle, .best text { fill: #ffb454 } .beaten circle { fill: #7d8793 }
            table { border-collapse: collapse; width: 100%%; font-variant-numeric: tabular-nums }
            td, th { padding: .25em .7em; text-align: right; border-bottom: 1px solid #2c3038 } td:first-child, th:first-child { text-align: left }
            figure { margin: 1.5em 0 } img { width: 49.5%% } img.crop { image-rendering: pixelated }
            </style>
            <h1>%1$s</h1>
            <p>%s.</p>
            %s
            <p>Orange: no other variant is both faster and as right. Times hold for this renderer alone; texture reads hold anywhere.</p>
            <table>
            %s
            </table>
            <h2>At pitch %s</h2>
            <p>Left, the part of the frame where the variants go wrong most. Right, the error: grey is within one texel, and
            purple to yellow is 1 to 32 texels and more.</p>
            %s
            </html>
            """;

    private HtmlReport() {}

    public static String of(VariantMeter meter, List<Measurement> measurements, String legend) {
        Settings view = meter.views().get(meter.views().size() - 1);
        List<Settings> frames = measurements.stream()
                .map(measurement -> meter.in(measurement.settings(), view))
                .toList();
        int width = Math.min(CROP_WIDTH, meter.size().width());
        int height = Math.min(CROP_HEIGHT, meter.size().height());
        double[] scores = new double[meter.size().width() * meter.size().height()];
        List<String> heatMaps = new ArrayList<>();
        for (Settings frame : frames) {
            Image errors = meter.errors(frame);
            Arrays.setAll(
                    scores,
                    i -> scores[i]
                            + (errors.get(i % errors.width(), i / errors.width(), 0) > 1 ? 1 : 0)
                            + errors.get(i % errors.width(), i / errors.width(), 3));
            heatMaps.add(dataUri(FalseColour.of(Show.ERROR, errors)));
        }
        int corner = busiestWindow(scores, meter.size(), width, height);
        StringBuilder figures = new StringBuilder();
        for (int i = 0; i < frames.size(); i++) {
            Image lit = meter.picture(frames.get(i));
            Image crop = Image.of(
                    width,
                    height,
                    3,
                    SampleType.BYTE,
                    (x, y, channel) -> lit.get(corner % lit.width() + x, corner / lit.width() + y, channel));
            figures.append(String.format(
                    "<figure><figcaption>%s</figcaption><img class=\"crop\" alt=\"crop\" src=\"%s\"> <img alt=\"error\" src=\"%s\"></figure>%n",
                    measurements.get(i).spec(), dataUri(crop), heatMaps.get(i)));
        }
        return PAGE.formatted(
                Markup.escape(meter.material().name()),
                Markup.escape(Summary.conditions(meter) + ".\n" + legend).replace("\n", "<br>"),
                Plot.of(measurements),
                table(Summary.rows(meter, measurements)),
                view.text(ViewSettings.PITCH),
                figures);
    }

    /** The index of the bottom-left pixel of the window with the highest sum of scores. */
    private static int busiestWindow(double[] scores, Size size, int width, int height) {
        int best = 0;
        double bestSum = -1;
        for (int bottom = 0; bottom + height <= size.height(); bottom += 1 + height / 4) {
            for (int left = 0; left + width <= size.width(); left += 1 + width / 4) {
                int corner = bottom * size.width() + left;
                double sum = IntStream.range(0, width * height)
                        .mapToDouble(i -> scores[corner + i / width * size.width() + i % width])
                        .sum();
                if (sum > bestSum) {
                    bestSum = sum;
                    best = corner;
                }
            }
        }
        return best;
    }

    private static String table(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).stream()
                        .map(cell -> (i == 0 ? "<th>" : "<td>") + cell)
                        .collect(joining("", "<tr>", "")))
                .collect(joining("\n"));
    }

    private static String dataUri(Image image) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(ImageEncoder.png(image));
    }
}
