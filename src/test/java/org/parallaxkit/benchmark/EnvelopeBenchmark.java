package org.parallaxkit.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture2;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.Samples;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.EnvelopeFrames;
import org.parallaxkit.testing.Given;

/** What is asked of envelope beyond its cost: the lit picture, large maps, the bake, changed maps, and layers. */
final class EnvelopeBenchmark {
    private static final int ROUNDS = 7;
    private static final int TRUE_SAMPLES = 32;
    private static final String MIPS = "no-lod=false variant=envelope ";

    private EnvelopeBenchmark() {}

    static void run() {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            litPictures(offscreen);
            sizes(offscreen);
            layers(offscreen);
            changedMaps(offscreen);
        }
    }

    private static void litPictures(OffscreenRenderer offscreen) {
        List<String> specs = List.of("envelope", "envelope:step-pixels=1", "occlusion:steps=64", "occlusion:steps=16");
        Benchmarks.heading(
                "The lit picture's root mean square error, over that of exact",
                Stream.concat(Stream.of("map"), specs.stream()).toArray(String[]::new));
        for (Path material : Benchmarks.materials()) {
            for (int width : List.of(1024, 2048)) {
                List<Settings> views =
                        Views.of(Given.settings("no-lod=false samples=1 environment=none anisotropy=1 material="
                                + material + " height-map=" + Benchmarks.heights(material, width)));
                List<Image> truths = views.stream()
                        .map(view -> picture(offscreen, view, "variant=exact no-lod samples=" + TRUE_SAMPLES))
                        .toList();
                ToDoubleFunction<String> error = spec -> Math.sqrt(IntStream.range(0, views.size())
                        .mapToDouble(i ->
                                squaredDifference(picture(offscreen, views.get(i), "variant=" + spec), truths.get(i)))
                        .sum());
                double exact = error.applyAsDouble("exact");
                Benchmarks.row(Stream.concat(
                                Stream.of(material.getFileName() + " " + width),
                                specs.stream().map(spec -> error.applyAsDouble(spec) / exact))
                        .toArray());
            }
        }
    }

    private static Image picture(OffscreenRenderer offscreen, Settings view, String flags) {
        return offscreen.picture(Given.settings(flags).over(view), Show.LIT, Size.DEFAULT);
    }

    private static double squaredDifference(Image one, Image other) {
        return IntStream.range(0, one.bytes().length)
                .mapToDouble(i -> Math.pow((one.bytes()[i] & 0xFF) - (other.bytes()[i] & 0xFF), 2))
                .sum();
    }

    /** The time of the first of two variants over that of the second, and the reads of the first in lockstep. */
    private static List<Double> costs(OffscreenRenderer offscreen, Settings settings, String first, String second) {
        List<Measurement> both = new VariantMeter(offscreen, Views.of(settings), Size.DEFAULT, Tolerance.ONE_TEXEL)
                .measure(List.of(VariantSpec.parse(first), VariantSpec.parse(second)), share -> {});
        return List.of(both.get(0).ms() / both.get(1).ms(), both.get(0).reads().lockstep());
    }

    private static void sizes(OffscreenRenderer offscreen) {
        Benchmarks.heading(
                "Larger maps",
                "map",
                "time over occlusion:steps=16",
                "lockstep",
                "bake in seconds, first",
                "median of later ones");
        for (Path material : Benchmarks.materials()) {
            for (int width : List.of(2048, 4096)) {
                Settings settings = Given.settings(MIPS + "height-map=" + Benchmarks.heights(material, width));
                HeightField field = offscreen.material(settings).heights();
                double[] seconds = new double[ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    long start = System.nanoTime();
                    BakedMap.bake(field, BakeKind.ENVELOPE);
                    seconds[round] = (System.nanoTime() - start) / 1e9;
                }
                List<Double> costs = costs(offscreen, settings, "envelope", "occlusion:steps=16");
                Benchmarks.row(
                        material.getFileName() + " " + width,
                        costs.get(0),
                        costs.get(1),
                        seconds[0],
                        Arrays.stream(seconds).skip(1).sorted().toArray()[ROUNDS / 2]);
            }
        }
    }

    private static void layers(OffscreenRenderer offscreen) {
        Benchmarks.heading("Two layers under the pattern, 1024 wide", "base", "time over edge's", "lockstep");
        List<Path> materials = Benchmarks.materials();
        for (int base = 0; base < materials.size(); base++) {
            Settings blend = Given.settings(
                    MIPS + "splat-map=pattern height-map=" + Benchmarks.heights(materials.get(base), 1024) + " layer="
                            + Benchmarks.heights(materials.get((base + 1) % materials.size()), 1024));
            List<Double> costs = costs(offscreen, blend, "envelope", "edge");
            Benchmarks.row(materials.get(base).getFileName(), costs.get(0), costs.get(1));
        }
    }

    private static void changedMaps(OffscreenRenderer offscreen) {
        Map<String, UnaryOperator<List<Image>>> changes = new LinkedHashMap<>();
        changes.put("as baked", levels -> levels);
        // llvmpipe rounds a filtered 8-bit texture to 8 bits, which a GPU does not. It filters 16 bits in floats.
        changes.put(
                "filtered in floats",
                levels -> levels.stream()
                        .map(level -> Image.of(level.width(), level.height(), 3, SampleType.SHORT, level::get))
                        .toList());
        changes.put("halved", levels -> levels.subList(1, levels.size()));
        changes.put("ASTC 4x4", levels -> compressed(levels, texture -> KTX.ktxTexture2_CompressAstc(texture, 60)));
        changes.put("BC7", levels -> compressed(levels, EnvelopeBenchmark::compressToBc7));
        Benchmarks.heading(
                "Pixels off with the map changed, 1024 wide",
                Stream.concat(Stream.of("map"), changes.keySet().stream()).toArray(String[]::new));
        for (Path material : Benchmarks.materials()) {
            List<Settings> views = Views.of(Given.settings(MIPS + "height-map=" + Benchmarks.heights(material, 1024)));
            List<Image> baked = EnvelopeFrames.levels(offscreen, views.get(0));
            Benchmarks.row(Stream.concat(
                            Stream.of(material.getFileName()),
                            changes.values().stream().map(change -> {
                                List<Image> levels = change.apply(baked);
                                return Measurement.percent(views.stream()
                                        .mapToDouble(view -> EnvelopeFrames.offShare(
                                                offscreen, view, Size.DEFAULT, levels, text -> text))
                                        .average()
                                        .orElseThrow());
                            }))
                    .toArray());
        }
    }

    /** Khronos's library reaches BC7 by way of UASTC, so an encoder of BC7 alone may do better. */
    private static int compressToBc7(ktxTexture2 texture) {
        try (ktxBasisParams options = ktxBasisParams.calloc()) {
            options.structSize(ktxBasisParams.SIZEOF)
                    .codec(KTX.KTX_BASIS_CODEC_UASTC_LDR_4x4)
                    .uastcFlags(KTX.KTX_PACK_UASTC_LEVEL_DEFAULT)
                    .threadCount(2);
            return KTX.ktxTexture2_CompressBasisEx(texture, options)
                    | KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_BC7_RGBA, 0);
        }
    }

    /** Each level as it reads after compression. The smallest ones, which no standard view reads, are left alone. */
    private static List<Image> compressed(List<Image> levels, ToIntFunction<ktxTexture2> encode) {
        return levels.stream()
                .map(level -> {
                    if (level.height() < 16) {
                        return level;
                    }
                    Image decoded = ImageDecoder.decode(Samples.ktx2(
                            Benchmarks.scratch("level.ktx2"),
                            Image.of(level.width(), level.height(), 4, SampleType.BYTE, level::rgba),
                            encode));
                    return Image.of(level.width(), level.height(), 3, SampleType.BYTE, decoded::rgba);
                })
                .toList();
    }
}
