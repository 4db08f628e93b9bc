package org.parallaxkit.internal.material.layers;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Bilinear;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.VertexColours;
import org.parallaxkit.internal.setting.Settings;

/**
 * The weights of layers 1 to 3 across a mesh.
 *
 * @param image 16-bit RGB, since drivers filter 8 bits coarsely
 * @param painted the dabs that are in it
 */
public record SplatMap(Image image, List<LayerSettings.Dab> painted) {
    private static final int MAX_SIDE = 8192;
    private static final int GENERATED_SIDE = 512;
    /** How far one dab takes the weights at its centre towards its layer. */
    private static final double FLOW = 0.3;
    /** A weight that the brush has worn this low is gone, so that its layer costs nothing there. */
    private static final double LEAST_WEIGHT = 0.01;

    /** The named map or else, to paint on, the mesh's vertex colours or the pattern; with all paint on it. */
    public static SplatMap of(Settings settings, Supplier<Optional<Mesh>> mesh, int layers) {
        Image start = settings.find(LayerSettings.SPLAT_MAP)
                .map(named -> named.text().equals(LayerSettings.PATTERN.text()) && !named.exists()
                        ? pattern()
                        : read(named.path()))
                .or(() -> mesh.get()
                        .filter(Mesh::hasColours)
                        .map(coloured -> VertexColours.inUvSpace(coloured, GENERATED_SIDE)))
                .orElseGet(SplatMap::pattern);
        return new SplatMap(start, List.of())
                .continued(settings.get(LayerSettings.PAINT), layers)
                .orElseThrow();
    }

    private static Image read(Path file) {
        Image image = ImageDecoder.decode(file).within(MAX_SIDE);
        return Image.of(image.width(), image.height(), 3, SampleType.SHORT, image::rgba);
    }

    /** Patches with soft edges, from waves that repeat so that a closed mesh shows no seam. */
    private static Image pattern() {
        return Image.of(GENERATED_SIDE, GENERATED_SIDE, 3, SampleType.SHORT, (x, y, channel) -> {
            double u = 2 * Math.PI * (x + 0.5) / GENERATED_SIDE;
            double v = 2 * Math.PI * (y + 0.5) / GENERATED_SIDE;
            double weight = patch(u, v, channel);
            for (int over = channel + 1; over < 3; over++) {
                weight *= 1 - patch(u, v, over);
            }
            return (float) weight;
        });
    }

    private static double patch(double u, double v, int layer) {
        double wave = 0.7 * StrictMath.sin(u + 2.4 * layer + 0.9 * StrictMath.sin(v + 1.3 * layer))
                + 0.3 * StrictMath.sin(2 * v - u + 4.1 * layer)
                + 0.12 * StrictMath.sin(3 * u + 4 * v);
        return smooth(layer == 0 ? 0.5 + wave / 1.1 : (wave - 0.35) / 0.55);
    }

    private static double smooth(double share) {
        double within = Math.max(0, Math.min(1, share));
        return within * within * (3 - 2 * within);
    }

    /** The map with the rest of some dabs on it; empty unless they begin with those that it has. */
    public Optional<SplatMap> continued(List<LayerSettings.Dab> dabs, int layers) {
        if (dabs.size() < painted.size() || !dabs.subList(0, painted.size()).equals(painted)) {
            return Optional.empty();
        }
        if (dabs.size() == painted.size()) {
            return Optional.of(this);
        }
        Image copy = new Image(image.width(), image.height(), 3, SampleType.SHORT);
        ByteBuffer.wrap(copy.bytes()).put(image.bytes());
        dabs.subList(painted.size(), dabs.size()).forEach(dab -> paint(copy, dab, layers));
        return Optional.of(new SplatMap(copy, dabs));
    }

    private static void paint(Image map, LayerSettings.Dab dab, int layers) {
        for (int y = (int) Math.max(0, (dab.v() - dab.radius()) * map.height());
                y < Math.min(map.height(), (dab.v() + dab.radius()) * map.height());
                y++) {
            for (int x = (int) Math.max(0, (dab.u() - dab.radius()) * map.width());
                    x < Math.min(map.width(), (dab.u() + dab.radius()) * map.width());
                    x++) {
                double amount = FLOW
                        * smooth(1
                                - Vector2d.distance((x + 0.5) / map.width(), (y + 0.5) / map.height(), dab.u(), dab.v())
                                        / dab.radius());
                if (amount > 0) {
                    paint(map, x, y, dab.layer(), amount, layers);
                }
            }
        }
    }

    private static void paint(Image map, int x, int y, int layer, double amount, int layers) {
        double[] weights = weightsOf(channel -> map.get(x, y, channel), layers);
        double others = 0;
        for (int i = 0; i < layers; i++) {
            weights[i] = i == layer || weights[i] < LEAST_WEIGHT ? 0 : weights[i] * (1 - amount);
            others += weights[i];
        }
        for (int i = 1; i < layers; i++) {
            map.set(x, y, i - 1, (float) (i == layer ? 1 - others : weights[i]));
        }
    }

    /** The weight of each layer, the base first, from a red, a green and a blue. */
    public static double[] weightsOf(IntToDoubleFunction colour, int layers) {
        double[] weights = new double[layers];
        double sum = 0;
        for (int i = 1; i < layers; i++) {
            weights[i] = colour.applyAsDouble(i - 1);
            sum += weights[i];
        }
        for (int i = 1; i < layers; i++) {
            weights[i] /= Math.max(1, sum);
        }
        weights[0] = Math.max(0, 1 - sum);
        return weights;
    }

    public double[] weightsAt(double u, double v, int layers) {
        return weightsOf(channel -> Bilinear.at(image, u, v, channel, Wrap.CLAMP::apply), layers);
    }

    /** As it is saved and exported. */
    public Image inBytes() {
        return Image.of(image.width(), image.height(), 3, SampleType.BYTE, image::get);
    }
}
