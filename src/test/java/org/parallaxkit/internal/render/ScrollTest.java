package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Instances;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollInputs;
import org.parallaxkit.internal.scroll.ScrollMode;
import org.parallaxkit.internal.scroll.ScrollShader;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.scroll.ScrollProjection;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.SceneFrames;

/** Drawn sprites against the formula. Scenes have a 90 degree view, so the focal length is half the height. */
class ScrollTest extends Drawing {
    /** Where a colour is in a frame. */
    private record Box(int left, int bottom, int width, int height, int pixels) {
        double centreX() {
            return left + width / 2.0;
        }

        double centreY() {
            return bottom + height / 2.0;
        }
    }

    /** Every texel has its own red and green; blue is full. */
    private static Image numbered(int width, int height) {
        return Image.of(
                width,
                height,
                3,
                SampleType.BYTE,
                (x, y, c) -> c == 0 ? (x + 1) * 8 / 255f : c == 1 ? (y + 1) * 8 / 255f : 1);
    }

    @BeforeEach
    void savePictures() {
        Maps.save(folder.resolve("red.png"), Image.of(20, 12, 3, SampleType.BYTE, (x, y, c) -> c == 0 ? 1 : 0));
        Maps.save(folder.resolve("green.png"), Image.of(7, 5, 3, SampleType.BYTE, (x, y, c) -> c == 1 ? 1 : 0));
        Maps.save(folder.resolve("odd.png"), numbered(7, 5));
        Maps.save(folder.resolve("even.png"), numbered(8, 6));
    }

    /** Each sprite is its picture's name and position, then any other keys, separated by semicolons. */
    private Image draw(String top, double cameraX, double cameraY, double seconds, String... sprites) {
        StringBuilder text = new StringBuilder("fov = 90\ncamera = [" + cameraX + ", " + cameraY + "]\n"
                + (top.contains("size") ? "" : "size = [160, 100]\n") + top + "\n");
        for (String sprite : sprites) {
            text.append(sprite.replaceFirst("(\\w+) ([^;]+)", "[[sprite]]\nimage = '$1.png'\nposition = [$2]"))
                    .append('\n');
        }
        AtomicFile.write(folder.resolve("scene.toml"), text.toString().replace(';', '\n'));
        Scene scene = SceneReader.read(folder.resolve("scene.toml"));
        try (ScrollRenderer renderer = new ScrollRenderer(scene)) {
            return renderer.draw(scene.view(), seconds).read(3);
        }
    }

    private static Box find(Image frame, int channel) {
        int[] found = IntStream.range(0, frame.width() * frame.height())
                .filter(i -> frame.get(i % frame.width(), i / frame.width(), channel) == 1)
                .toArray();
        IntSummaryStatistics xs =
                Arrays.stream(found).map(i -> i % frame.width()).summaryStatistics();
        IntSummaryStatistics ys =
                Arrays.stream(found).map(i -> i / frame.width()).summaryStatistics();
        return new Box(
                xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1, found.length);
    }

    /** The column and row of the numbered texel at a pixel. */
    private static List<Integer> texelAt(Image frame, int x, int y) {
        return List.of(Math.round(frame.get(x, y, 0) * 255 / 8) - 1, Math.round(frame.get(x, y, 1) * 255 / 8) - 1);
    }

    @ParameterizedTest
    @CsvSource({"pixel, 0", "scaled, 0", "pixel, 1e7", "scaled, -1e7"})
    void positionsAndSizesMatchTheFormulaNearTheOriginAndTenMillionOut(String mode, double origin) {
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < 25; i++) {
            double z = random.nextDouble(-20, 150);
            double k = 50 / (50 + z);
            int zoom = 1 + i % 2;
            double cameraX = origin + random.nextDouble(-5000, 5000);
            double cameraY = origin + random.nextDouble(-50, 50);
            double dx = random.nextDouble(-20, 20) / k;
            double dy = random.nextDouble(-12, 12) / k;
            Box box = find(
                    draw(
                            "mode = '" + mode + "'; zoom = " + zoom,
                            cameraX,
                            cameraY,
                            0,
                            "red " + (cameraX + dx) + ", " + (cameraY + dy) + ", " + z),
                    0);
            double size = zoom * (mode.equals("pixel") ? 1 : k);
            assertThat((double) box.left).isCloseTo(80 + zoom * k * dx - 10 * size, within(0.502));
            assertThat((double) box.bottom).isCloseTo(50 + zoom * k * dy - 6 * size, within(0.502));
            assertThat((double) box.width).isCloseTo(20 * size, within(0.502));
            assertThat((double) box.height).isCloseTo(12 * size, within(0.502));
            assertThat(box.pixels).as("a full rectangle, not skewed").isEqualTo(box.width * box.height);
        }
    }

    @ParameterizedTest
    @CsvSource({"odd, 7, 5, 160, 100", "odd, 7, 5, 161, 101", "even, 8, 6, 160, 100", "even, 8, 6, 161, 101"})
    void pixelModeCopiesTexelsExactlyUnderAFractionalCamera(
            String picture, int width, int height, int viewWidth, int viewHeight) {
        for (double camera = 0; camera < 2; camera += 0.25) {
            Image frame = draw(
                    "size = [" + viewWidth + ", " + viewHeight + "]",
                    camera,
                    -camera,
                    0,
                    picture + " 3, 2, " + (camera % 0.5 == 0 ? 0 : 37));
            Box box = find(frame, 2);
            assertThat(box.pixels).isEqualTo(width * height);
            for (int i = 0; i < box.pixels; i++) {
                assertThat(texelAt(frame, box.left + i % width, box.bottom + i / width))
                        .containsExactly(i % width, i / width);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pixel", "scaled"})
    void spritesAtOneDepthKeepTheirDistanceFarFromTheirAnchorToo(String mode) {
        Set<List<Integer>> arrangements = new HashSet<>();
        for (double camera = 10_000_000; camera < 10_000_012; camera += 0.7) {
            Image frame = draw(
                    "mode = '" + mode + "'",
                    camera,
                    0,
                    0,
                    "odd 0, 0, 33",
                    "red 10000000.3, 0, 33",
                    "green 10000041.4, 0, 33");
            assertThat(find(frame, 0).centreX()).isCloseTo(80 + 50 / 83.0 * (10_000_000.3 - camera), within(1.0));
            arrangements.add(
                    List.of(find(frame, 1).left - find(frame, 0).left, find(frame, 0).width, find(frame, 1).width));
        }
        assertThat(arrangements).hasSize(1);
    }

    @Test
    void tilesThatTouchLeaveNoGapWhenScaled() {
        String[] tiles = IntStream.range(-3, 4)
                .mapToObj(i -> "red " + 20 * i + ", 0, 23")
                .toArray(String[]::new);
        Box box = find(draw("mode = 'scaled'", 1.3, 0, 0, tiles), 0);
        assertThat(box.pixels).isEqualTo(box.width * box.height);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, -777.5, 1e7 + 0.5, -9e7})
    void repeatsHaveNoGapsAndDoNotRunOut(double camera) {
        Image frame = draw("", camera, camera, 0, "odd 0, 0, 0; repeat = 'xy'");
        long left = (long) Math.floor(80 - camera - 3.5 + 0.5);
        long bottom = (long) Math.floor(50 - camera - 2.5 + 0.5);
        for (int i = 0; i < 160 * 100; i++) {
            assertThat(texelAt(frame, i % 160, i / 160))
                    .containsExactly(Math.floorMod(i % 160 - left, 7), Math.floorMod(i / 160 - bottom, 5));
        }
        assertThat(find(draw("mode = 'scaled'", camera, camera, 0, "odd 0, 0, 29; repeat = 'xy'", "red 0, 0, -60"), 2)
                        .pixels)
                .isEqualTo(160 * 100);
        assertThat(find(draw("", camera, 0, 0, "odd 0, 0, 29; repeat = 'x'; gap = 9"), 2).pixels)
                .isEqualTo(10 * 7 * 5);
    }

    @Test
    void aDistantRepeatCreepsEvenlyTenMillionPixelsOut() {
        for (int step = 0; step < 8; step++) {
            int before = texelAt(draw("", 1e7 + 4 * step, 0, 0, "odd 0, 0, 150; repeat = 'x'"), 80, 50)
                    .get(0);
            int after = texelAt(draw("", 1e7 + 4 * step + 4, 0, 0, "odd 0, 0, 150; repeat = 'x'"), 80, 50)
                    .get(0);
            assertThat(Math.floorMod(after - before, 7)).isEqualTo(1);
        }
    }

    @Test
    void zoomingLeavesEveryDepthCentredWhereItWas() {
        for (double zoom : new double[] {0.5, 1, 3}) {
            Image frame = draw("zoom = " + zoom, 500, -300, 0, "red 500, -300, 400", "green 500, -300, -30");
            assertThat(List.of(find(frame, 0).centreX(), find(frame, 1).centreX()))
                    .allMatch(x -> Math.abs(x - 80) <= 0.5);
            assertThat(List.of(find(frame, 0).centreY(), find(frame, 1).centreY()))
                    .allMatch(y -> Math.abs(y - 50) <= 0.5);
        }
    }

    @Test
    void neighboursInTheAtlasNeverBleedIn() {
        for (int angle = 0; angle < 90; angle += 13) {
            Image frame = draw(
                    "mode = 'scaled'",
                    0.37,
                    0.61,
                    0,
                    "green 0, 0, 9; scale = 7.3; rotation = " + angle,
                    "red 900, 0, 0",
                    "odd 900, 0, 0",
                    "even 900, 0, 0");
            assertThat(IntStream.range(0, frame.bytes().length)
                            .filter(i -> i % 3 != 1)
                            .map(i -> frame.bytes()[i]))
                    .containsOnly(0);
            assertThat((double) find(frame, 1).pixels).isCloseTo(35 * Math.pow(7.3 * 50 / 59, 2), withinPercentage(3));
        }
    }

    @Test
    void aSourceRectangleIsCountedFromTheSheetsTopLeft() {
        Image frame = draw("", 0, 0, 0, "even 0, 0, 0; source = [3, 1, 4, 2]");
        Box box = find(frame, 2);

        assertThat(List.of(box.width, box.height)).containsExactly(4, 2);
        assertThat(texelAt(frame, box.left, box.bottom)).containsExactly(3, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "speed = [0.5, 1] | 40 | 20 | 0 | 70 | 40",
                "speed = 0 | 1e7 | -9e6 | 0 | 80 | 50",
                "speed = [-1, 0] | 40 | 20 | 0 | 100 | 50",
                "drift = [12, -4] | 0 | 0 | 2.5 | 95 | 45",
                "offset = [30, 8] | 40 | 0 | 0 | 90 | 58"
            })
    void speedDriftAndOffsetMoveASpriteThatDistanceSlowsByHalf(
            String keys, double x, double y, double seconds, double centreX, double centreY) {
        Box box = find(draw("", x, y, seconds, "red 0, 0, 50; " + keys), 0);

        assertThat(List.of(box.centreX(), box.centreY())).containsExactly(centreX, centreY);
    }

    /** The sine and cosine of this angle are 3/5 and 4/5, so the camera's place is a whole number of repeats along the strip. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 700, -70_000})
    void aRotatedRepeatRunsAlongItsOwnAxis(double along) {
        double angle = Math.atan2(3, 4);
        Image frame = draw(
                "",
                0.8 * along,
                0.6 * along,
                0,
                "odd 0.5, 0, 0; scale = 5; repeat = 'x'; rotation = " + Math.toDegrees(angle));

        // The box around one copy is 43 by 41, and its corner snaps, which puts its centre at (80.5, 50.5).
        for (int i = 0; i < 160 * 100; i++) {
            int x = i % 160 - 80;
            int y = i / 160 - 50;
            double column = (0.8 * x + 0.6 * y) / 5 + 3.5;
            double row = (0.8 * y - 0.6 * x) / 5 + 2.5;
            assertThat(texelAt(frame, i % 160, i / 160))
                    .isEqualTo(
                            row < 0 || row > 5
                                    ? List.of(-1, -1)
                                    : List.of(Math.floorMod((int) Math.floor(column), 7), (int) row));
        }
    }

    @ParameterizedTest
    @CsvSource({"pixel, 1", "pixel, 2.5", "scaled, 0.4"})
    void pointsDrawWhatQuadsDo(String mode, double zoom) {
        Scene scene = SceneReader.read(SceneFrames.busy(folder, 3));
        try (ScrollRenderer mixed = new ScrollRenderer(scene);
                ScrollRenderer quads = ScrollRenderer.ofQuads(scene)) {
            for (double x = -900; x < 900; x += 333.3) {
                Settings view =
                        Given.of(SceneSettings.OF_SCENE, "mode=" + mode, "zoom=" + zoom, "camera=" + x + ",7.7");

                assertThat(mixed.draw(view, 1.3).read(3).bytes())
                        .isEqualTo(quads.draw(view, 1.3).read(3).bytes());
            }
        }
    }

    /** The picture is 8 by 6, in two frames; the sprite is its own anchor. */
    @ParameterizedTest
    @EnumSource(ScrollMode.class)
    void theShadersForAGamesOwnSpritesDrawWhatASceneDoes(ScrollMode mode) {
        Image expected = draw(
                "mode = '" + ValueType.nameOf(mode) + "'",
                4100.3,
                2,
                0.15,
                "even 4111, 9, 20; frames = 2; scale = 3; flip = 'x'; rotation = 90; repeat = 'y'; gap = 2");
        try (Program program = Renderer.compile(ScrollShader.ofSprites(mode).stages());
                Instances sprite = new Instances(ScrollInputs.OF_SPRITES.layout());
                Texture atlas = new Texture(numbered(8, 6), false, Texture.Filter.NEAREST, false);
                Framebuffer frame = new Framebuffer(160, 100, SampleType.BYTE, 0)) {
            sprite.fill(new float[] {
                4096, 0, 15, 9, 4096, 0, 15, 9, 18, 12, 18, 12, -3, 3, 0, 1, 0, 0, 4, 6, 2, 2, 10, 20, 1, 1, 1, 1, 0, 8
            });
            frame.begin(0, 0, 0, 1);
            program.use();
            program.set(ScrollInputs.ATLAS.name(), atlas, 0);
            Renderer.set(
                    program,
                    ScrollInputs.OF_FRAME,
                    new ScrollInputs.Frame(ScrollProjection.of(160, 100, 90).withCamera(4100.3, 2), mode, 0.15));
            sprite.drawQuads(0, 1);

            assertThat(find(expected, 2).width).isGreaterThan(150);
            assertThat(frame.read(3).bytes()).isEqualTo(expected.bytes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-50", "-50.5", "-4000"})
    void aSpriteAtOrBehindTheCameraIsNotDrawn(String z) {
        assertThat(draw("", 0, 0, 0, "red 0, 0, " + z, "odd 0, 0, " + z + "; repeat = 'xy'")
                        .bytes())
                .containsOnly(0);
    }

    @Test
    void nearerSpritesBlendOverFartherOnesAndTiesGoByTheFile() {
        Image frame = draw(
                "background = '#0000FF'",
                0,
                0,
                0,
                "green 0, 0, 1; tint = '#FFFFFF40'",
                "red 0, 0, 9; tint = '#80FFFF80'");
        assertThat(new float[] {frame.get(80, 50, 0), frame.get(80, 50, 1), frame.get(80, 50, 2)})
                .containsExactly(new float[] {0.1875f, 0.25f, 0.375f}, within(0.01f));
        assertThat(draw("", 0, 0, 0, "red 0, 0, 5", "green 0, 0, 5").get(80, 50, 1))
                .isEqualTo(1);
        assertThat(draw("", 0, 0, 0, "green 0, 0, 5", "red 0, 0, 5").get(80, 50, 1))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "odd 0, 0, 0; flip = 'x' | 0 | 7 | 6 | 0", "odd 0, 0, 0; flip = 'y'; scale = 2 | 0 | 14 | 0 | 4",
                        "odd 0, 0, 0; rotation = 90 | 0 | 5 | 0 | 4",
                "even 0, 0, 0; frames = 4; rows = 2 | 0.15 | 4 | 4 | 3",
                        "even 0, 0, 0; frames = 4; rows = 2 | 0.25 | 4 | 0 | 0",
                        "even 0, 0, 0; frames = 3; rows = 2 | 0.35 | 4 | 0 | 3"
            })
    void flipsTurnsAndFramesPutTheRightTexelInTheCorner(String sprite, double seconds, int width, int column, int row) {
        Image frame = draw("", 0, 0, seconds, sprite);
        Box box = find(frame, 2);
        assertThat(box.width).isEqualTo(width);
        assertThat(texelAt(frame, box.left, box.bottom)).containsExactly(column, row);
    }

    /** The turned frame is compared with a larger upright one, whose field of view keeps the focal length. */
    @ParameterizedTest
    @CsvSource({"90, 0", "180, 0", "-90, 0", "30, 0.01", "-137, 0.01"})
    void aRolledCameraShowsTheUprightPictureTurned(double roll, double allowed) {
        Scene scene = SceneReader.read(SceneFrames.busy(folder, 3));
        Settings upright = Given.of(
                SceneSettings.OF_SCENE,
                "size=260,260",
                "fov=" + Math.toDegrees(2 * Math.atan(130.0 / 60)),
                "camera=40.25,7.25");
        Settings turned =
                Given.of(SceneSettings.OF_SCENE, "size=200,120", "fov=90", "camera=40.25,7.25", "roll=" + roll);
        try (ScrollRenderer renderer = new ScrollRenderer(scene)) {
            Image large = renderer.draw(upright.over(scene.view()), 0).read(3);
            double cos = Math.cos(Math.toRadians(roll));
            double sin = Math.sin(Math.toRadians(roll));
            Image expected = Image.of(
                    200,
                    120,
                    3,
                    SampleType.BYTE,
                    (x, y, c) -> large.get(
                            (int) (130 + cos * (x - 99.5) - sin * (y - 59.5)),
                            (int) (130 + sin * (x - 99.5) + cos * (y - 59.5)),
                            c));
            assertThat(SceneFrames.differing(
                                    renderer.draw(turned.over(scene.view()), 0).read(3), expected, 0)
                            / 24_000.0)
                    .isLessThanOrEqualTo(allowed);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 17, 45, 133.3})
    void tilesLeaveNoGapsUnderARolledCamera(double roll) {
        String[] tiles = IntStream.range(0, 40 * 50)
                .mapToObj(i -> "green " + 7 * (i % 40 - 20) + ", " + 5 * (i / 40 - 25) + ", 0")
                .toArray(String[]::new);
        assertThat(find(draw("roll = " + roll, 3.3, -1.7, 0, tiles), 1).pixels).isEqualTo(160 * 100);
    }
}
