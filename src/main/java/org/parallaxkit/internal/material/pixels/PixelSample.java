package org.parallaxkit.internal.material.pixels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Statistics of an image's RGBA, from a fixed number of its pixels. */
public final class PixelSample {
    public static final int ALPHA = 3;

    /** Lossy compression leaves grey this far from neutral. */
    private static final double TINT = 0.025;

    /** The 5 and 6 bits of block compression leave grey this far from neutral. */
    private static final double ROUNDING = 0.011;

    /** A channel whose values span less than this holds nothing. */
    private static final double LEAST_SPAN = 0.015;

    private final List<float[]> pixels = new ArrayList<>();

    public PixelSample(Image image) {
        SampleGrid.over(image.width(), image.height(), (x, y) -> {
            float[] pixel = {image.rgba(x, y, 0), image.rgba(x, y, 1), image.rgba(x, y, 2), image.rgba(x, y, ALPHA)};
            if (Float.isFinite(pixel[0] + pixel[1] + pixel[2] + pixel[ALPHA])) {
                pixels.add(pixel);
            }
        });
    }

    private PixelSample(List<float[]> kept) {
        pixels.addAll(kept);
    }

    /** The sample less the pixels that pass a test. */
    PixelSample without(Predicate<float[]> test) {
        return new PixelSample(pixels.stream().filter(test.negate()).toList());
    }

    public double mean(ToDoubleFunction<float[]> measure) {
        return pixels.stream().mapToDouble(measure).average().orElse(0);
    }

    public double share(Predicate<float[]> test) {
        return mean(pixel -> test.test(pixel) ? 1 : 0);
    }

    public boolean varies(int channel) {
        DoubleSummaryStatistics values =
                pixels.stream().mapToDouble(pixel -> pixel[channel]).summaryStatistics();
        return values.getMax() - values.getMin() > LEAST_SPAN;
    }

    /** Those of red, green and blue that vary. */
    public List<Integer> varyingColours() {
        return IntStream.range(0, ALPHA).filter(this::varies).boxed().toList();
    }

    public boolean isGrey() {
        return chroma() < TINT;
    }

    /** Whether it was made as a grey picture, which a photograph of something grey is not. */
    public boolean isColourless() {
        return chroma() < ROUNDING;
    }

    private double chroma() {
        return mean(pixel -> brightest(pixel) - Math.min(pixel[0], Math.min(pixel[1], pixel[2])));
    }

    /** Whether the colours are one picture under a tint, as in a height map that was saved with a colour profile. */
    public boolean isTinted() {
        return IntStream.of(0, 2).allMatch(other -> {
            Correlation withGreen = new Correlation();
            pixels.forEach(pixel -> withGreen.add(pixel[1], pixel[other]));
            return withGreen.value() > 0.998;
        });
    }

    public static float brightest(float[] pixel) {
        return Math.max(pixel[0], Math.max(pixel[1], pixel[2]));
    }
}
