package org.parallaxkit.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.parallaxkit.internal.gl.Instances;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollInputs;
import org.parallaxkit.internal.scroll.ScrollMode;
import org.parallaxkit.internal.scroll.Sprite;
import org.parallaxkit.internal.scroll.SpriteTree;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.scroll.ScrollProjection;

/** The sprites that a view may show, on the GPU, in runs that are drawn by one call each. */
final class VisibleSprites implements AutoCloseable {
    /** Fewer sprites than this are not worth a change of program. */
    private static final int SHORTEST_RUN_OF_POINTS = 64;

    private final double largestPoint;
    private final Instances instances = new Instances(ScrollInputs.OF_SCENE.layout());
    private final GlObjectCache<Lens, CompletableFuture<SpriteTree>> trees;
    private final List<Run> runs = new ArrayList<>();
    private List<Object> shown = List.of();
    private int[] leaves = new int[0];

    private record Lens(ScrollMode mode, double focalLength) {}

    /** Sprites that follow each other. A small sprite is a point, which takes one vertex instead of four. */
    record Run(int first, int count, boolean points) {}

    /** The tree for the scene's own view is built on another thread, while the caller uploads the sprites. */
    VisibleSprites(List<Sprite> sprites, Settings view, double largestPoint) {
        this.largestPoint = largestPoint;
        trees = new GlObjectCache<>(
                1,
                lens -> CompletableFuture.supplyAsync(() -> new SpriteTree(sprites, lens.mode, lens.focalLength)),
                tree -> {});
        var unused = trees.of(new Lens(
                view.get(SceneSettings.MODE), SceneSettings.projection(view).focalLength()));
    }

    List<Run> in(ScrollProjection view, ScrollMode mode, double seconds) {
        Lens lens = new Lens(mode, view.focalLength());
        SpriteTree tree = trees.of(lens).join();
        int[] found = tree.leavesIn(view, seconds);
        // A point cannot turn with the camera.
        double pointLimit = view.roll() == 0 ? largestPoint : 0;
        List<Object> wanted = List.of(lens, view.zoom(), pointLimit);
        if (!Arrays.equals(found, leaves) || !shown.equals(wanted)) {
            leaves = found;
            shown = wanted;
            int[] visible = tree.spritesOf(found);
            float[] numbers = new float[visible.length];
            for (int i = 0; i < visible.length; i++) {
                numbers[i] = visible[i];
            }
            instances.fill(numbers);
            divide(visible, tree, view.zoom(), pointLimit);
        }
        return runs;
    }

    private void divide(int[] visible, SpriteTree tree, double zoom, double pointLimit) {
        runs.clear();
        int drawn = 0;
        int small = 0;
        for (int i = 0; i <= visible.length; i++) {
            // Snapping and turning add up to three pixels.
            if (i < visible.length && zoom * tree.sideOf(visible[i]) + 3 <= pointLimit) {
                continue;
            }
            if (i - small >= SHORTEST_RUN_OF_POINTS) {
                add(drawn, small, false);
                add(small, i, true);
                drawn = i;
            }
            small = i + 1;
        }
        add(drawn, visible.length, false);
    }

    private void add(int from, int to, boolean points) {
        if (to > from) {
            runs.add(new Run(from, to - from, points));
        }
    }

    void draw(Run run) {
        if (run.points) {
            instances.drawPoints(run.first, run.count);
        } else {
            instances.drawQuads(run.first, run.count);
        }
    }

    @Override
    public void close() {
        instances.close();
    }
}
