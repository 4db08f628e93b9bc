package org.parallaxkit.internal.scroll;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.io.ParallaxException;

/**
 * A scene as the shaders read it: its atlas, and a table of RGBA floats that {@code table.glsl} describes. Sprites are
 * numbered in the order of drawing.
 */
public final class SpriteTable {
    /** The version of the table's layout, which is its first number. */
    private static final int FORMAT = 1;

    private static final int WIDTH = 4096;
    /** A float counts texels exactly this far. */
    private static final int MAX_TEXELS = 1 << 24;

    private static final int HEADER_TEXELS = 2;
    private static final int SPRITE_TEXELS = 2;

    private final Scene scene;
    private final List<Sprite> sprites;
    private final Atlas atlas;
    private float[] floats = new float[0];
    private int end;

    public SpriteTable(Scene scene) {
        this(scene, scene.inDrawOrder());
    }

    /** For a caller that has put the sprites in the order of drawing already. */
    public SpriteTable(Scene scene, List<Sprite> sprites) {
        this.scene = scene;
        this.sprites = sprites;
        IdentityHashMap<SpriteStyle, Integer> styles = new IdentityHashMap<>();
        Set<Animation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        atlas = new Atlas(
                scene.file(),
                sprites.stream()
                        .map(sprite -> sprite.style().animation())
                        .filter(seen::add)
                        .flatMap(animation -> animation.frames().stream())
                        .map(Animation.Frame::picture)
                        .distinct()
                        .toList());

        reserve(HEADER_TEXELS + SPRITE_TEXELS * sprites.size());
        put(0, FORMAT, sprites.size(), foregroundStart());
        Map<Motion, Integer> motions = new HashMap<>();
        IdentityHashMap<Animation, Integer> animations = new IdentityHashMap<>();
        for (int i = 0; i < sprites.size(); i++) {
            Sprite sprite = sprites.get(i);
            int motion = motions.computeIfAbsent(sprite.motion(), unused -> addMotion(sprite));
            int style = styles.computeIfAbsent(
                    sprite.style(), own -> addLook(own, animations.computeIfAbsent(own.animation(), this::addFrames)));
            put(HEADER_TEXELS + SPRITE_TEXELS * i, sprite.position().split());
            put(
                    HEADER_TEXELS + SPRITE_TEXELS * i + 1,
                    sprite.offset().x(),
                    sprite.offset().y(),
                    motion,
                    style);
        }
    }

    /** The foreground is all that is drawn after the last sprite at or behind z = 0. */
    private int foregroundStart() {
        int start = sprites.size();
        while (start > 0 && sprites.get(start - 1).motion().z() < 0) {
            start--;
        }
        return start;
    }

    /** A sprite without an offset snaps by its corner. Offsets are measured from a position that snaps by itself. */
    private int addMotion(Sprite anchor) {
        Motion motion = anchor.motion();
        Xy extent = anchor.offset().equals(Xy.ZERO) ? anchor.style().extent() : Xy.ZERO;
        int at = reserve(3);
        put(at, anchor.position().split());
        put(at + 1, extent.x(), extent.y(), motion.z());
        put(
                at + 2,
                motion.speed().x(),
                motion.speed().y(),
                motion.drift().x(),
                motion.drift().y());
        return at;
    }

    private int addLook(SpriteStyle style, int firstFrame) {
        Animation animation = style.animation();
        Xy turn = Xy.direction(style.rotation());
        int at = reserve(4);
        put(at, style.signedScale(0), style.signedScale(1), turn.x(), turn.y());
        put(at + 1, style.tint().stream().mapToDouble(Double::doubleValue).toArray());
        put(at + 2, style.extent().x(), style.extent().y(), style.period(0), style.period(1));
        put(at + 3, firstFrame, animation.frames().size(), animation.ticksPerSecond(), (double) animation.ticks());
        return at;
    }

    private int addFrames(Animation animation) {
        int at = reserve(2 * animation.frames().size());
        int ticks = 0;
        for (int i = 0; i < animation.frames().size(); i++) {
            Animation.Frame frame = animation.frames().get(i);
            ticks += frame.ticks();
            put(at + 2 * i, atlas.regionOf(frame.picture()));
            put(at + 2 * i + 1, ticks);
        }
        return at;
    }

    /** Returns the first of so many new texels. */
    private int reserve(int texels) {
        if (texels > MAX_TEXELS - end) {
            throw new ParallaxException(scene.file() + " is over the limit of a table of " + MAX_TEXELS
                    + " texels; use fewer sprites, or have more of them share a depth and a look");
        }
        end += texels;
        if (4 * end > floats.length) {
            floats = Arrays.copyOf(floats, 4 * Math.min(end + end / 4, MAX_TEXELS));
        }
        return end - texels;
    }

    private void put(int texel, double... values) {
        for (int i = 0; i < values.length; i++) {
            floats[4 * texel + i] = (float) values[i];
        }
    }

    /** Appends a tree for each mode, with which an engine finds the sprites in view. The header gives their texels. */
    public SpriteTable withTrees() {
        for (ScrollMode mode : ScrollMode.values()) {
            float[] tree = new SpriteTree(
                            sprites,
                            mode,
                            SceneSettings.projection(scene.view()).focalLength())
                    .floats();
            int at = reserve((tree.length + 3) / 4);
            System.arraycopy(tree, 0, floats, 4 * at, tree.length);
            floats[mode == ScrollMode.PIXEL ? 4 : 5] = at;
        }
        return this;
    }

    public Image atlas() {
        return atlas.image();
    }

    public Image image() {
        Image image = new Image(WIDTH, (end + WIDTH - 1) / WIDTH, 4, SampleType.FLOAT);
        ByteBuffer.wrap(image.bytes())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .put(floats, 0, 4 * end);
        return image;
    }
}
