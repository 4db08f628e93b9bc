package org.parallaxkit.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.heightfield.Blend;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Given;

/**
 * A model of the time on a Radeon. The pixels of an 8 by 4 tile take each loop's turns in step, and a turn costs its
 * vector instructions or 16 for each read, whichever is more. Caches and latency are left out.
 */
final class RadeonBenchmark {
    private static final List<String> SPECS = List.of(
            "occlusion:steps=16", "occlusion:steps=64", "envelope:step-pixels=1", "envelope", "edge", "cone", "exact");
    private static final int READ_COST = 16;

    /** A frame holds one bit for each of this many reads: 1 for heights, and 0 for cones. */
    private static final int READS_PER_FRAME = 72;

    private static final String RECORDER = """
            int fetchCount = 0;
            uniform int uFirst;
            ivec3 kinds = ivec3(0);
            void mark() { int i = fetchCount - 1 - uFirst; if (i >= 0 && i < 72) kinds[i / 24] |= 1 << (i % 24); }""";

    record Model(long registers, double cost) {}

    /**
     * @param pixels each one's reads in order, as h for heights and c for the cones of all its layers
     * @param layers how many have weight at any of its pixels
     */
    private record Tile(List<StringBuilder> pixels, long layers) {}

    private RadeonBenchmark() {}

    /** The cost is the sum of the views. */
    static Model model(OffscreenRenderer offscreen, List<Settings> views) {
        RadeonCompiler.Compiled compiled = RadeonCompiler.compile(
                offscreen.renderer().shader(offscreen.assets(views.get(0)), views.get(0), ShaderOutput.UV));
        return new Model(
                compiled.registers(),
                views.stream()
                        .mapToDouble(view -> cost(offscreen, compiled, view))
                        .sum());
    }

    /** The cost of a compiled shader whose loops are those of the view's own trace. */
    static double cost(OffscreenRenderer offscreen, RadeonCompiler.Compiled compiled, Settings view) {
        return tiles(offscreen, view).stream()
                .mapToDouble(tile -> cost(compiled.blocks(), tile))
                .sum();
    }

    static void run() {
        Benchmarks.heading(
                "The Radeon model with mips on, relative to " + SPECS.get(0),
                "shader",
                "registers",
                "1024 wide",
                "2048 wide");
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            double[][] logs = new double[SPECS.size()][2];
            long[] registers = new long[SPECS.size()];
            for (int column = 0; column < 2; column++) {
                for (Path material : Benchmarks.materials()) {
                    String maps = "height-map=" + Benchmarks.heights(material, 1024 << column) + " no-lod=false";
                    for (int row = 0; row < SPECS.size(); row++) {
                        List<Settings> views = Views.of(Given.settings(maps + " variant=" + SPECS.get(row)));
                        Model model = model(offscreen, views);
                        registers[row] = Math.max(registers[row], model.registers);
                        logs[row][column] +=
                                Math.log(model.cost) / Benchmarks.materials().size();
                    }
                }
            }
            IntStream.range(0, SPECS.size())
                    .forEach(row -> Benchmarks.row(Stream.concat(
                                    Stream.of(SPECS.get(row), registers[row]),
                                    IntStream.range(0, 2)
                                            .mapToObj(column -> Math.exp(logs[row][column] - logs[0][column])))
                            .toArray()));
        }
    }

    /** Every fifth tile. */
    private static List<Tile> tiles(OffscreenRenderer offscreen, Settings view) {
        SurfaceShader shader = offscreen.renderer().shader(offscreen.assets(view), view, ShaderOutput.FETCHES);
        String fragment = shader.fragment()
                .text()
                .replace("int fetchCount = 0;", RECORDER)
                .replace("vec4(vec3(float(fetchCount)), 1.0)", "vec4(kinds, fetchCount)")
                .replace("return readLevel(uHeightMap", "mark(); return readLevel(uHeightMap")
                .replace("return readLevel(uEnvelopeMap", "mark(); return readLevel(uEnvelopeMap")
                .replace("return bytes.xz", "mark(); return bytes.xz");
        if (fragment.contains("layerBlend")) {
            fragment = fragment.replace("mark(); ", "")
                    .replace("return data.lift + dot(", "mark(); return data.lift + dot(")
                    .replace("vec4 tips = data.lift", "recordFetch(); vec4 tips = data.lift")
                    .replaceFirst("recordFetch\\(\\);\\s*(float v =)", "$1");
        }
        assertThat(fragment).as("a read that is marked").contains("mark(); ");
        PixelRays rays = offscreen.renderer().rays(offscreen.assets(view), view, Size.DEFAULT);
        Map<Integer, Set<Integer>> weighted = new HashMap<>();
        Map<Integer, List<StringBuilder>> tiles = new HashMap<>();
        try (Program program = new Program(new Program.Stage(shader.vertex().text()), new Program.Stage(fragment));
                Framebuffer target = Renderer.rawTarget(Size.DEFAULT)) {
            for (int first = 0, most = 1; first < most; first += READS_PER_FRAME) {
                target.begin(0, 0, 0, 0);
                Runnable draw = offscreen.renderer().bind(offscreen.assets(view), view, program, Size.DEFAULT);
                program.setInt("uFirst", first);
                draw.run();
                Image frame = target.read(4);
                int columns = frame.width() / 8;
                for (int tile = 0; tile < columns * frame.height() / 4; tile += 5) {
                    List<StringBuilder> pixels = tiles.computeIfAbsent(
                            tile,
                            unused -> Stream.generate(StringBuilder::new)
                                    .limit(32)
                                    .toList());
                    for (int pixel = 0; pixel < 32; pixel++) {
                        int x = (tile + tile / columns) % columns * 8 + pixel % 8;
                        int y = tile / columns * 4 + pixel / 8;
                        if (first == 0 && frame.get(x, y, 3) > 0) {
                            List<Double> shares = rays.blendAt(x, y).terms().stream()
                                    .map(Blend.Term::share)
                                    .toList();
                            IntStream.range(0, shares.size())
                                    .filter(layer -> shares.get(layer) > 1e-6)
                                    .forEach(weighted.computeIfAbsent(tile, unused -> new HashSet<>())::add);
                        }
                        most = Math.max(most, (int) frame.get(x, y, 3));
                        for (int i = 0; i < Math.min(READS_PER_FRAME, frame.get(x, y, 3) - first); i++) {
                            pixels.get(pixel)
                                    .append((((int) frame.get(x, y, i / 24) >> (i % 24)) & 1) == 1 ? 'h' : 'c');
                        }
                    }
                }
            }
        }
        return weighted.keySet().stream()
                .map(tile -> new Tile(tiles.get(tile), weighted.get(tile).size()))
                .toList();
    }

    private static double cost(List<RadeonCompiler.Block> blocks, Tile tile) {
        List<List<RadeonCompiler.Block>> loops = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).loopsTo() >= 0)
                .mapToObj(i -> blocks.subList(blocks.get(i).loopsTo(), i + 1))
                .toList();
        int once = vector(blocks) - vector(loops.get(loops.size() - 1));
        ToDoubleFunction<List<StringBuilder>> looping;
        if (loops.size() == 3) {
            // An outer loop holds one over the cones and one over the heights.
            int between = vector(loops.get(2)) - vector(loops.get(0)) - vector(loops.get(1));
            looping = pixels -> inStep(
                    pixels,
                    "c+h*",
                    round -> between
                            + turn(withReads(loops.get(0), tile.layers)) * most(round, 'c')
                            + turn(loops.get(1)) * most(round, 'h'));
        } else {
            // One loop, of which a block that reads a cell's corners runs only where some pixel needs it.
            List<RadeonCompiler.Block> always =
                    loops.get(0).stream().filter(block -> block.reads() < 2).toList();
            looping = always.size() == loops.get(0).size()
                    ? pixels -> inStep(pixels, "h+", round -> turn(always) * most(round, 'h'))
                    : pixels -> inStep(pixels, "ch*", stop -> turn(most(stop, 'h') > 0 ? loops.get(0) : always));
        }
        return once + looping.applyAsDouble(tile.pixels);
    }

    /** The blocks of the loop over the cones that run: each layer with weight adds one that reads. */
    private static List<RadeonCompiler.Block> withReads(List<RadeonCompiler.Block> loop, long layers) {
        return Stream.concat(
                        loop.stream().filter(block -> block.reads() == 0),
                        loop.stream().filter(block -> block.reads() > 0).limit(layers))
                .toList();
    }

    /** Cuts each pixel's reads into pieces, and adds up the cost of all the first pieces, then of the second, and so on. */
    private static double inStep(List<StringBuilder> pixels, String piece, ToDoubleFunction<List<String>> cost) {
        Pattern pattern = Pattern.compile(piece);
        List<List<String>> pieces = pixels.stream()
                .map(pixel ->
                        pattern.matcher(pixel).results().map(MatchResult::group).toList())
                .toList();
        return IntStream.range(0, pieces.stream().mapToInt(List::size).max().orElseThrow())
                .mapToDouble(i -> cost.applyAsDouble(pieces.stream()
                        .filter(own -> i < own.size())
                        .map(own -> own.get(i))
                        .toList()))
                .sum();
    }

    private static double most(List<String> pieces, char kind) {
        return pieces.stream()
                .mapToDouble(piece -> piece.chars().filter(read -> read == kind).count())
                .max()
                .orElseThrow();
    }

    static int vector(List<RadeonCompiler.Block> blocks) {
        return blocks.stream().mapToInt(RadeonCompiler.Block::vector).sum();
    }

    static double turn(List<RadeonCompiler.Block> loop) {
        return Math.max(
                vector(loop),
                READ_COST * loop.stream().mapToInt(RadeonCompiler.Block::reads).sum());
    }
}
