package org.parallaxkit.internal.scroll;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.parallaxkit.scroll.ScrollProjection;

/**
 * Finds the sprites that may be in view, without visiting the others. Every sprite is in view over a box of camera
 * positions, whatever its depth, and this is a hierarchy of those boxes. It holds for one mode and one focal length.
 *
 * <p>The engines walk the same numbers: the count of nodes, the nodes in preorder, and the sprites of each leaf.
 */
public final class SpriteTree {
    // For each axis a node has five numbers: the box at time 0, how fast its ends move, and how far the camera has to
    // travel to move a sprite by one pixel. Then come the node after its subtree and, for a leaf, its range of sprites.
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int LOW_RATE = 2;
    private static final int HIGH_RATE = 3;
    private static final int TRAVEL = 4;
    private static final int AXIS = 5;
    private static final int NEXT = 2 * AXIS;
    private static final int FIRST = NEXT + 1;
    private static final int COUNT = NEXT + 2;
    private static final int NODE = NEXT + 3;

    private static final int LEAF_SPRITES = 64;
    /** How far snapping can move a sprite, in pixels. */
    private static final int SNAP = 2;
    /** A bound on the relative error of the shader's floats. */
    private static final double ROUNDING = 4e-7;
    /** A sprite that stands still on the screen is taken to move this slowly. */
    private static final double SLOWEST = 1e-12;

    private static final float ENDLESS = 1e30f;

    /** The numbers of both axes for each sprite. */
    private final float[] boxes;

    private final float[] sides;
    private final int[] order;
    private final float[] nodes;
    private int nodeCount;

    /** Sprites whose boxes are of one size and move alike. Each such group has a tree of its own. */
    private record Group(int travelX, int travelY, int rateX, int rateY) {}

    public SpriteTree(List<Sprite> sprites, ScrollMode mode, double focalLength) {
        boxes = new float[2 * AXIS * sprites.size()];
        sides = new float[sprites.size()];
        IdentityHashMap<SpriteStyle, Xy> extents = new IdentityHashMap<>();
        Map<Group, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int i = 0; i < sprites.size(); i++) {
            Sprite sprite = sprites.get(i);
            if (focalLength + sprite.motion().z() > 0) {
                double k = focalLength / (focalLength + sprite.motion().z());
                Xy extent = extents.computeIfAbsent(sprite.style(), SpriteStyle::reach);
                double magnify = mode == ScrollMode.SCALED ? k : 1;
                sides[i] = (float) (magnify * extent.largest());
                for (int axis = 0; axis < 2; axis++) {
                    bound(AXIS * (2 * i + axis), sprite, axis, extent.get(axis), k, magnify);
                }
                groups.computeIfAbsent(groupOf(2 * AXIS * i), unused -> IntStream.builder())
                        .add(i);
            }
        }
        List<int[]> members =
                groups.values().stream().map(group -> group.build().toArray()).toList();
        order = members.stream().flatMapToInt(Arrays::stream).toArray();
        nodes = new float[NODE * (4 * order.length / LEAF_SPRITES + members.size())];
        int from = 0;
        for (int[] group : members) {
            build(from, from + group.length);
            from += group.length;
        }
    }

    private void bound(int at, Sprite sprite, int axis, double extent, double k, double magnify) {
        double speed = sprite.motion().speed().get(axis);
        double pace = Math.abs(k * speed) < SLOWEST ? SLOWEST : k * speed;
        double position = sprite.position().get(axis);
        double centred = (k * position + magnify * sprite.offset().get(axis)) / pace;
        double error = ROUNDING
                * (1 + k * k)
                * (Math.abs(position)
                        + Math.abs(speed * centred)
                        + Math.abs(sprite.offset().get(axis)));
        double half = Math.min((magnify * extent / 2 + error) / Math.abs(pace), ENDLESS);
        double rate = k * sprite.motion().drift().get(axis) / pace;
        boxes[at + LOW] = Math.nextDown((float) (centred - half));
        boxes[at + HIGH] = Math.nextUp((float) (centred + half));
        boxes[at + LOW_RATE] = (float) (rate - ROUNDING * Math.abs(rate));
        boxes[at + HIGH_RATE] = (float) (rate + ROUNDING * Math.abs(rate));
        boxes[at + TRAVEL] = Math.nextUp((float) (1 / Math.abs(pace)));
    }

    private Group groupOf(int at) {
        return new Group(
                octave(boxes[at + TRAVEL]),
                octave(boxes[at + AXIS + TRAVEL]),
                octave(boxes[at + LOW_RATE]),
                octave(boxes[at + AXIS + LOW_RATE]));
    }

    /** A float's sign and exponent. */
    private static int octave(float value) {
        return Float.floatToRawIntBits(value) >> 23;
    }

    /** Returns where the new node starts. */
    private int build(int from, int to) {
        int node = NODE * nodeCount++;
        if (to - from <= LEAF_SPRITES) {
            System.arraycopy(boxes, 2 * AXIS * order[from], nodes, node, 2 * AXIS);
            for (int i = from + 1; i < to; i++) {
                widen(node, boxes, 2 * AXIS * order[i]);
            }
            nodes[node + FIRST] = from;
            nodes[node + COUNT] = to - from;
        } else {
            int middle = (from + to) >>> 1;
            partition(from, to - 1, middle, spread(from, to, 0) >= spread(from, to, 1) ? 0 : 1);
            System.arraycopy(nodes, build(from, middle), nodes, node, 2 * AXIS);
            widen(node, nodes, build(middle, to));
        }
        nodes[node + NEXT] = nodeCount;
        return node;
    }

    private void widen(int node, float[] other, int at) {
        for (int i = 0; i < 2 * AXIS; i++) {
            boolean lower = i % AXIS == LOW || i % AXIS == LOW_RATE;
            nodes[node + i] =
                    lower ? Math.min(nodes[node + i], other[at + i]) : Math.max(nodes[node + i], other[at + i]);
        }
    }

    private float centre(int place, int axis) {
        int at = AXIS * (2 * order[place] + axis);
        return boxes[at + LOW] + boxes[at + HIGH];
    }

    /** How many pixels of the screen lie between the outermost of a sample of the sprites. */
    private float spread(int from, int to, int axis) {
        float low = ENDLESS;
        float high = -ENDLESS;
        for (int i = from; i < to; i += 1 + (to - from) / LEAF_SPRITES) {
            low = Math.min(low, centre(i, axis));
            high = Math.max(high, centre(i, axis));
        }
        return (high - low) / boxes[AXIS * (2 * order[from] + axis) + TRAVEL];
    }

    /** Hoare's selection: no sprite before {@code middle} has a larger centre than one after it. */
    private void partition(int first, int last, int middle, int axis) {
        float pivot = centre(middle, axis);
        int left = first;
        int right = last;
        for (int from = first, to = last; from < to; left = from, right = to, pivot = centre(middle, axis)) {
            while (left <= right) {
                while (centre(left, axis) < pivot) {
                    left++;
                }
                while (centre(right, axis) > pivot) {
                    right--;
                }
                if (left <= right) {
                    int held = order[left];
                    order[left++] = order[right];
                    order[right--] = held;
                }
            }
            from = right < middle ? left : from;
            to = middle < left ? right : to;
        }
    }

    /** The leaves that a view may show. They change less often than the view does. */
    public int[] leavesIn(ScrollProjection view, double seconds) {
        IntStream.Builder leaves = IntStream.builder();
        Xy box = new Xy(view.width(), view.height()).boxWhenTurned(view.roll());
        double halfWidth = (box.x() / 2 + SNAP) / view.zoom();
        double halfHeight = (box.y() / 2 + SNAP) / view.zoom();
        int index = 0;
        while (index < nodeCount) {
            int node = NODE * index;
            if (holds(node, view.camera().x(), halfWidth, seconds)
                    && holds(node + AXIS, view.camera().y(), halfHeight, seconds)) {
                if (nodes[node + COUNT] > 0) {
                    leaves.add(node);
                }
                index++;
            } else {
                index = (int) nodes[node + NEXT];
            }
        }
        return leaves.build().toArray();
    }

    private boolean holds(int at, double camera, double half, double seconds) {
        double slack = half * nodes[at + TRAVEL];
        return camera + slack >= nodes[at + LOW] + nodes[at + LOW_RATE] * seconds
                && camera - slack <= nodes[at + HIGH] + nodes[at + HIGH_RATE] * seconds;
    }

    /** The sprites of some leaves, in the order of drawing. */
    public int[] spritesOf(int[] leaves) {
        BitSet sprites = new BitSet(order.length);
        for (int leaf : leaves) {
            int first = (int) nodes[leaf + FIRST];
            for (int i = first; i < first + (int) nodes[leaf + COUNT]; i++) {
                sprites.set(order[i]);
            }
        }
        return sprites.stream().toArray();
    }

    /** The longer side of the box around all copies of a sprite, in pixels before zooming. */
    public float sideOf(int sprite) {
        return sides[sprite];
    }

    float[] floats() {
        FloatBuffer floats = FloatBuffer.allocate(1 + NODE * nodeCount + order.length)
                .put(nodeCount)
                .put(nodes, 0, NODE * nodeCount);
        Arrays.stream(order).forEach(floats::put);
        return floats.array();
    }
}
