package org.parallaxkit.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;

/**
 * The model of {@link RadeonBenchmark} for envelope under no-repeat. In each turn of the loop, a tile runs the read of a copy
 * if any of its pixels needs that copy, and the hashes if any of its pixels has left its triangle too far behind.
 */
final class CopiesModel {
    private static final String STEP = "vec3 clearance = vec3(at.z);";

    /** A frame holds four bits for each of this many turns. Any later turn is taken to need all three copies and the hashes. */
    private static final int TURNS = 18;

    private static final String RECORDER = """
            int fetchCount = 0;
            int turns = 0;
            ivec3 needs = ivec3(0);
            void mark(vec4 needed) {
                if (turns < 18) needs[turns / 6] |= int(dot(needed, vec4(1.0, 2.0, 4.0, 8.0))) << 4 * (turns % 6);
                turns++;
            }""";

    private static final String MARK = """
            mark(vec4(sign(copies.weights), any(lessThan(parallaxBarycentric(ray.near, at.xy), vec3(PARALLAX_TRIANGLE_REACH)))));
            """;

    private CopiesModel() {}

    /** The sum over the views, for every fifth tile. */
    static double cost(OffscreenRenderer offscreen, List<Settings> views) {
        List<RadeonCompiler.Block> blocks = RadeonCompiler.compile(
                        offscreen
                                .renderer()
                                .shader(offscreen.assets(views.get(0)), views.get(0), ShaderOutput.UV)
                                .stages()
                                .in(GlslVersion.GLSL_450)
                                .fragment()
                                .text(),
                        true)
                .blocks();
        int end = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).loopsTo() >= 0)
                .max()
                .orElseThrow();
        List<RadeonCompiler.Block> loop = blocks.subList(blocks.get(end).loopsTo(), end + 1);
        // The three reads come in the order of their copies, and the hashes are by far the longest block.
        List<RadeonCompiler.Block> optional = Stream.concat(
                        loop.stream().filter(block -> block.reads() > 0),
                        Stream.of(Collections.max(loop, Comparator.comparingInt(RadeonCompiler.Block::vector))))
                .toList();
        assertThat(optional).hasSize(4);
        int once = RadeonBenchmark.vector(blocks) - RadeonBenchmark.vector(loop);
        int always = RadeonBenchmark.vector(loop) - RadeonBenchmark.vector(optional);
        double cost = 0;
        for (Settings view : views) {
            Image frame = record(offscreen, view);
            int columns = frame.width() / 8;
            for (int tile = 0; tile < columns * frame.height() / 4; tile += 5) {
                int[] needs = needsOf(frame, (tile + tile / columns) % columns * 8, tile / columns * 4);
                cost += needs.length == 0 ? 0 : once;
                for (int need : needs) {
                    List<RadeonCompiler.Block> run = IntStream.range(0, 4)
                            .filter(bit -> (need >> bit & 1) == 1)
                            .mapToObj(optional::get)
                            .toList();
                    cost += RadeonBenchmark.turn(
                            Stream.concat(Stream.of(new RadeonCompiler.Block(always, 0, -1)), run.stream())
                                    .toList());
                }
            }
        }
        return cost;
    }

    /** For each turn of a tile, what any of its pixels needs. */
    private static int[] needsOf(Image frame, int left, int bottom) {
        int[] needs = new int[0];
        for (int pixel = 0; pixel < 32; pixel++) {
            int x = left + pixel % 8;
            int y = bottom + pixel / 8;
            int turns = (int) frame.get(x, y, 3);
            needs = Arrays.copyOf(needs, Math.max(needs.length, turns));
            for (int turn = 0; turn < turns; turn++) {
                needs[turn] |= turn < TURNS ? ((int) frame.get(x, y, turn / 6) >> (4 * (turn % 6))) & 15 : 15;
            }
        }
        return needs;
    }

    private static Image record(OffscreenRenderer offscreen, Settings view) {
        SurfaceShader shader = offscreen.renderer().shader(offscreen.assets(view), view, ShaderOutput.FETCHES);
        assertThat(shader.fragment().text()).contains(STEP);
        String fragment = shader.fragment()
                .text()
                .replace("int fetchCount = 0;", RECORDER)
                .replace(STEP, MARK + STEP)
                .replace("vec4(vec3(float(fetchCount)), 1.0)", "vec4(needs, turns)");
        try (Program program = new Program(new Program.Stage(shader.vertex().text()), new Program.Stage(fragment));
                Framebuffer target = Renderer.rawTarget(Size.DEFAULT)) {
            target.begin(0, 0, 0, 0);
            offscreen
                    .renderer()
                    .bind(offscreen.assets(view), view, program, Size.DEFAULT)
                    .run();
            return target.read(4);
        }
    }
}
