package org.parallaxkit.internal.material.pixels;

import java.util.Set;
import java.util.stream.IntStream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Makes a height field of one channel of an image, without losing precision. */
public final class Heights {
    private static final float GREY_LEVEL = 1f / 255;

    private static final Set<Float> NO_DATA_MARKS = Set.of(-9999f, -32767f, -32768f, -99999f, -999999f);

    private Heights() {}

    public static HeightField of(Image stored, int channel, String name, Settings settings, Remarks remarks) {
        Image image = stored.type() == SampleType.FLOAT ? withoutMarks(stored, channel, name, remarks) : stored;
        if (channel == 3 && !image.hasAlpha()) {
            throw new AdvisingException(Message.of(
                    name + " has no alpha channel to take the height from; choose another with ",
                    MaterialSettings.HEIGHT_CHANNEL.advice()));
        }
        boolean isFloat = image.type() == SampleType.FLOAT;
        boolean stretch = settings.find(MaterialSettings.NORMALIZE_HEIGHT).orElse(false);
        ValueRange range = isFloat || stretch ? ValueRange.of(image, channel) : new ValueRange(0, 1);
        if (range.span() < 0) {
            throw new ParallaxException(name + " holds no finite height; save it again");
        }
        if (range.low() < 0 || range.high() > 1) {
            remarks.note(name + " has heights from " + range + "; rescaled them to 0 to 1");
            stretch = true;
        }
        float low = stretch ? range.low() : 0;
        double span = stretch && range.span() > 0 ? (double) range.high() - low : 1;
        // 8-bit heights are widened, exactly, because drivers filter 8-bit textures in 8 bits.
        boolean ready = !stretch && image.type() == SampleType.SHORT && image.channels() == 1;
        Image heights = ready
                ? image
                : Image.of(
                        image.width(),
                        image.height(),
                        1,
                        isFloat ? SampleType.FLOAT : SampleType.SHORT,
                        (x, y, unused) -> {
                            float value = image.rgba(x, y, channel);
                            return Float.isFinite(value) ? (float) (((double) value - low) / span) : value > 0 ? 1 : 0;
                        });
        HeightField field = new HeightField(heights, settings.get(MaterialSettings.WRAP), Filter.LINEAR);
        int radius = settings.get(MaterialSettings.SMOOTH_HEIGHT);
        return radius == 0 ? field : levelled(field, radius, (float) (GREY_LEVEL / span));
    }

    /** The heights of a range, spread from black to white. A level map becomes white. */
    public static HeightField stretched(HeightField field, ValueRange range) {
        return like(field, (x, y, unused) -> range.span() > 0 ? (field.texel(x, y) - range.low()) / range.span() : 1);
    }

    /** Turns a customary mark for "no data" into NaN, where it lies below all the heights. */
    private static Image withoutMarks(Image floats, int channel, String name, Remarks remarks) {
        float low = ValueRange.of(floats, channel).low();
        boolean marked = low < -1e30 || NO_DATA_MARKS.contains(low);
        Image image = marked
                ? Image.of(
                        floats.width(),
                        floats.height(),
                        floats.channels(),
                        SampleType.FLOAT,
                        (x, y, c) -> floats.get(x, y, c) == low ? Float.NaN : floats.get(x, y, c))
                : floats;
        long missing = IntStream.range(0, image.height())
                .parallel()
                .mapToLong(y -> IntStream.range(0, image.width())
                        .filter(x -> Float.isNaN(image.rgba(x, y, channel)))
                        .count())
                .sum();
        if (missing > 0) {
            remarks.note(name + " has no data for " + missing + " of its texels; laid them at the lowest height");
        }
        return image;
    }

    /** A box blur that moves no height by more than {@code limit}, so that edges stay sharp. */
    private static HeightField levelled(HeightField field, int radius, float limit) {
        HeightField across = blurred(field, radius, 1, 0);
        HeightField both = blurred(across, radius, 0, 1);
        return like(
                field,
                (x, y, unused) ->
                        Math.max(field.texel(x, y) - limit, Math.min(field.texel(x, y) + limit, both.texel(x, y))));
    }

    private static HeightField blurred(HeightField field, int radius, int stepX, int stepY) {
        return like(field, (x, y, unused) -> {
            float sum = 0;
            for (int i = -radius; i <= radius; i++) {
                sum += field.texel(x + i * stepX, y + i * stepY);
            }
            return sum / (2 * radius + 1);
        });
    }

    private static HeightField like(HeightField field, Image.Samples samples) {
        return new HeightField(
                Image.of(field.width(), field.height(), 1, field.image().type(), samples),
                field.wrapping(),
                Filter.LINEAR);
    }
}
