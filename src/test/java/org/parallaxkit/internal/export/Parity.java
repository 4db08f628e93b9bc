package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Exports a lopsided material, has a host draw the exported files, and compares its frames with our renderer's. */
abstract class Parity extends Drawing {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;

    /** The heights are this many times as fine as the other maps, so that one texel hides little, and smaller mip levels are read. */
    private static final int FINER = 8;

    /** The probe writes the hit's column plus its row, both of which fall along each ray, as three digits of base 16, in levels so far apart that a host's sRGB round trip cannot blur them. */
    static final String PROBE =
            "((64.0 + 12.0 * floor(16.0 * fract(fract(3.0 * HIT.x + 2.0 * HIT.y) * vec3(1.0, 16.0, 256.0)))) / 255.0)";

    private static final List<String> TRACED = Stream.concat(
                    Arrays.stream(Technique.values()).map(variant -> "no-lod search-steps=7 variant=" + variant),
                    Stream.of(
                            "no-lod variant=cone invert-height tiling=2,3",
                            "variant=envelope",
                            "variant=envelope:full-heights invert-height",
                            "variant=occlusion:steps=32",
                            "no-lod variant=secant no-repeat repeat-grid=3,2",
                            "variant=edge:iterations=512"))
            .toList();
    private static final String STRIPED = "variant=exact roughness-map=STRIPES";
    static final String SHADOWED = "variant=exact shadows=hard";
    static final String HORIZONS = "variant=exact shadows=horizon occlusion-map=none";
    private static final String WET =
            "variant=envelope no-repeat repeat-grid=0,5 water=0.45 shadows=horizon tiling=1.5";
    private static final String TINTED = "variant=exact tint=1,0.8,0.65 roughness-range=0.3,1 occlusion-range=0.5,1";
    private static final String CUT = "variant=relief silhouette tangents=screen opacity-map=OPACITY detail-map=grid";
    private static final String PROJECTED = "variant=occlusion triplanar tiling=1.5";
    private static final String ATLAS = "variant=cone wrap=clamp uv-rect=0.25,0.125,1,0.875 shadows=soft";

    private static final String COLUMNS =
            "variant=cone filter=nearest tiling=0.5 no-lod shadows=hard two-sided emission-map=OPACITY emission=0.05";

    /** Each host gives its quad the vertex colour (u, v, 0), as COLOURED has it. */
    private static final String BY_VERTEX = "layer=DUNES layer=SLABS mesh=COLOURED";

    private static final String BY_SPLAT_MAP =
            "layer=DUNES layer=SLABS layer=DUNES splat-map=pattern tiling=2 base-depth=0.9";

    /** A case that starts with this is drawn 5 km from the origin, and compared with our frame at the origin. */
    private static final String FAR = "FAR ";

    private static final String LEANING = "variant=exact tangents=screen mesh=LEANING";

    /** The host draws its plain quad, whose uvs are those of the two strips. */
    private static final String ISLANDS = "variant=occlusion islands mesh=STRIPS";

    /** This is exported with another tiling and strength, which are then edited in the engine's material. */
    private static final String EDITED = "variant=relief silhouette tangents=screen derive-normals tiling=2.5";

    private Path root;
    private Stage stage;
    private final Map<String, Stage.Shot> shots = new LinkedHashMap<>();

    abstract ExportTarget target();

    /** Edits an export so that it draws {@code colour}, a GLSL expression in which HIT stands for the hit's uv, unlit. */
    abstract void probe(Path folder, Stage.Shot shot, String colour);

    abstract void draw(Path root, Stage stage) throws Exception;

    /** The flags of the further shots that a subclass's tests look at. */
    Map<Stage.Scene, String> otherScenes() {
        return Map.of();
    }

    boolean carriesTriplanar() {
        return true;
    }

    /** Whether the host is lit by all of the material's maps, as opposed to a graph that the test has to supply. */
    boolean readsMaterial() {
        return true;
    }

    /** How a texture of a JSON material wraps. */
    static Wrapping wrapOf(JsonObject texture) {
        return Wrapping.repeating(
                texture.get("wrap").getAsString().equals("repeat"),
                texture.get(texture.has("wrap_v") ? "wrap_v" : "wrap")
                        .getAsString()
                        .equals("repeat"));
    }

    static void replace(Path file, String from, String to) {
        String text = TextFile.read(file, 1);
        assertThat(text).contains(from);
        AtomicFile.write(file, text.replace(from, to));
    }

    @BeforeAll
    void exportAndDraw(@TempDir Path temporary) throws Exception {
        root = temporary;
        Image hills = Maps.hills(WIDTH, HEIGHT);
        // A block gives the relief walls, which show any loss of precision in the baked map.
        Maps.save(
                root.resolve("set/my wall_height.png"),
                Image.of(FINER * WIDTH, FINER * HEIGHT, 1, SampleType.SHORT, (x, y, c) -> {
                    double u = (x + 0.5) / (FINER * WIDTH);
                    double v = (y + 0.5) / (FINER * HEIGHT);
                    double block = Math.min(
                            Math.min(u * WIDTH - 60, 75 - u * WIDTH), Math.min(v * HEIGHT - 8, 20 - v * HEIGHT));
                    return (float) Math.max(Maps.bilinear(hills, u, v), 0.97 * Math.min(1, block));
                }));
        Maps.save(
                root.resolve("set/my wall_normal.png"),
                new HeightField(
                                ImageDecoder.decode(root.resolve("set/my wall_height.png"))
                                        .shrunk(2 * WIDTH, 2 * HEIGHT),
                                Wrap.REPEAT)
                        .normalMap(0.1));
        Maps.save(
                root.resolve("stripes.png"),
                Image.of(WIDTH, HEIGHT, 1, SampleType.BYTE, (x, y, c) -> y / 8 % 2 == 0 ? 0.35f : 1));
        Maps.save(
                root.resolve("set/my wall_albedo.png"),
                Image.of(
                        WIDTH,
                        HEIGHT,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> c == 0 && y > 40 ? 0.9f : c == 2 && x > 30 ? 0.8f : 0.6f));
        Maps.save(
                root.resolve("set/my wall_roughness.png"),
                Image.of(WIDTH, HEIGHT, 1, SampleType.BYTE, (x, y, c) -> 0.6f + 0.003f * x));
        Maps.save(
                root.resolve("set/my wall_ao.png"),
                Image.of(WIDTH, HEIGHT, 1, SampleType.BYTE, (x, y, c) -> 0.5f + 0.5f * hills.get(x, y, 0)));
        Maps.save(
                root.resolve("holes.png"),
                Image.of(WIDTH, HEIGHT, 1, SampleType.BYTE, (x, y, c) -> Math.hypot(x - 25, y - 45) < 12 ? 0 : 1));

        Maps.save(
                root.resolve("fading.png"),
                Image.of(
                        WIDTH,
                        HEIGHT,
                        1,
                        SampleType.BYTE,
                        (x, y, c) -> x < WIDTH / 3 ? 0 : x < 2 * WIDTH / 3 ? 0.3f : 1));
        saveLayers();
        saveMeshes();
        for (String flags : traced().toList()) {
            Stage.Shot shot = export(flags, flags, sceneOf(flags));
            probe(root.resolve(shot.folder()), shot, PROBE);
        }
        lit().filter(flags -> !flags.equals(EDITED)).forEach(flags -> export(flags, flags, sceneOf(flags)));
        if (readsMaterial()) {
            exportAndEdit();
        }
        otherScenes().forEach((scene, flags) -> export(scene.name(), flags, scene));
        stage = Stage.of((double) HEIGHT / WIDTH, List.copyOf(shots.values()));
        stage.write(root);
        draw(root, stage);
    }

    private static Stage.Scene sceneOf(String flags) {
        return flags.startsWith(FAR)
                ? Stage.Scene.FAR
                : flags.equals(LEANING) ? Stage.Scene.LEANING : Stage.Scene.PLAIN;
    }

    private void exportAndEdit() throws IOException {
        Stage.Shot shot = export(EDITED, EDITED.replace("2.5", "1.25 strength=0.0371"), Stage.Scene.PLAIN);
        try (Stream<Path> files = Files.walk(root.resolve(shot.folder()))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(json|tres|j3m|mat|js|py)"))
                    .toList()) {
                AtomicFile.write(
                        file,
                        TextFile.read(file, 1)
                                .replaceAll("(Tiling[^1]{1,30})1\\.25([^1]{1,20})1\\.25", "$1 2.5$2 2.5")
                                .replaceAll("(Strength\\b\\D{1,20})0\\.0371", "$1 0.1"));
            }
        }
    }

    private void saveMeshes() {
        String uvs = "vt 0 0;vt 1 0;vt 1 1;vt 0 1;vt 0 0.5;vt 1 0.5;";
        String corners = "v -3 -2 0;v 3 -2 0;v 3 2 0;v -3 2 0;";
        Map.of(
                        "leaning.obj", corners + uvs + "vn 0 -0.8 0.6;f 1/1/1 2/2/1 3/3/1 4/4/1;",
                        // A gap too thin to see parts the strips.
                        "strips.obj",
                                corners + "v -3 0 0;v 3 0 0;v -3 0.0002 0;v 3 0.0002 0;" + uvs
                                        + "f 1/1 2/2 6/6 5/5;f 7/5 8/6 3/3 4/4;")
                .forEach((name, text) -> Maps.saveLines(root.resolve(name), text));
    }

    /** Has another host draw some of the shots over their frames. */
    void redraw(Set<String> keys, ThrowingConsumer<Path> host) {
        Stage.of(stage.shape(), keys.stream().map(shots::get).toList()).write(root);
        host.accept(root);
    }

    Stream<String> traced() {
        // The node is given neither a position nor the mesh's normal, and has no port for islands.
        Stream<String> onMeshes = readsMaterial()
                ? Stream.of(
                        FAR + "no-lod variant=exact tangents=screen",
                        LEANING,
                        ISLANDS,
                        "no-lod variant=edge wrap=repeat,clamp tiling=1.5 uv-offset=-0.25,-0.2",
                        "no-lod variant=secant wrap=clamp,repeat tiling=1.5 uv-offset=-0.25,-0.2 depth-metres=0.15")
                : Stream.empty();
        return Stream.concat(
                Stream.concat(TRACED.stream(), onMeshes),
                ifLayered(
                        "no-lod variant=edge " + BY_SPLAT_MAP,
                        "no-lod variant=edge " + BY_VERTEX,
                        "variant=envelope " + BY_SPLAT_MAP,
                        "no-lod variant=secant layer=SLABS splat-map=pattern"));
    }

    private Stream<String> ifLayered(String... flags) {
        return readsMaterial() && target().exporter().carriesLayers() ? Stream.of(flags) : Stream.empty();
    }

    private void saveLayers() {
        // The dunes are square and the base is not, so they have a tiling of their own under every variant but edge.
        Image dunes = Maps.hills(WIDTH, WIDTH);
        Maps.save(
                root.resolve("dunes/height.png"),
                Image.of(WIDTH, WIDTH, 1, SampleType.SHORT, (x, y, c) -> dunes.get(y, x, 0)));
        Maps.save(root.resolve("dunes/albedo.png"), Maps.colour(0.9f, 0.7f, 0.5f));
        Maps.save(root.resolve("dunes/roughness.png"), Maps.flat(0.7f));
        Maps.save(root.resolve("slabs/height.png"), Image.of(WIDTH, HEIGHT, 1, SampleType.SHORT, (x, y, c) ->
                (float) Math.min(0.8, 2 * Math.abs(Math.sin(Math.PI * (x + y * 1.5) / 32)))));
        Maps.save(root.resolve("slabs/albedo.png"), Maps.colour(0.5f, 0.65f, 0.9f));
        AtomicFile.write(
                root.resolve("coloured.obj"),
                "v -3 -2 0 0 0 0;v 3 -2 0 1 0 0;v 3 2 0 1 1 0;v -3 2 0 0 1 0;vt 0 0;vt 1 0;vt 1 1;vt 0 1;f 1/1 2/2 3/3 4/4;"
                        .replace(';', '\n'));
    }

    Stream<String> lit() {
        return Stream.of(
                        Stream.of("variant=none", "variant=edge", "variant=exact"),
                        Stream.of(SHADOWED, "variant=secant shadows=soft", "variant=envelope shadows=hard", HORIZONS),
                        readsMaterial()
                                ? Stream.of(CUT, ATLAS, COLUMNS, STRIPED, EDITED, TINTED, WET)
                                : Stream.<String>empty(),
                        ifLayered(
                                "variant=edge shadows=hard " + BY_SPLAT_MAP,
                                "variant=envelope shadows=horizon no-repeat water=0.4 " + BY_SPLAT_MAP,
                                "variant=occlusion " + BY_VERTEX),
                        carriesTriplanar() ? Stream.of(PROJECTED, FAR + PROJECTED) : Stream.<String>empty())
                .flatMap(each -> each);
    }

    private String withScene(String flags) {
        return (flags.contains("strength=") ? Stage.VIEW.replaceFirst("strength=\\S+ ", "") : Stage.VIEW) + " material="
                + root.resolve("set") + " "
                + flags.replace(FAR, "")
                        .replace("LEANING", root.resolve("leaning.obj").toString())
                        .replace("STRIPS", root.resolve("strips.obj").toString())
                        .replace("FADING", root.resolve("fading.png").toString())
                        .replace("STRIPES", root.resolve("stripes.png").toString())
                        .replace("DUNES", root.resolve("dunes").toString())
                        .replace("SLABS", root.resolve("slabs").toString())
                        .replace("COLOURED", root.resolve("coloured.obj").toString())
                        .replace("OPACITY", root.resolve("holes.png").toString());
    }

    Stage.Shot export(String key, String flags, Stage.Scene scene) {
        String name = "shot" + shots.size();
        Cli.run(Stream.concat(
                                Stream.of("export", "--target", target(), "-o", root.resolve(name)),
                                Stream.of(withScene(flags).split(" ", -1))
                                        .map(flag -> ("--" + flag).replace("--material=", "")))
                        .toArray())
                .succeeded();
        Settings settings = Given.settings(withScene(flags));
        String variant = settings.text(ShaderSettings.VARIANT);
        shots.put(
                key,
                new Stage.Shot(
                        name,
                        variant,
                        Markup.identifier(offscreen.material(settings).name() + "_" + variant),
                        scene));
        return shots.get(key);
    }

    Image frame(String key) {
        return ImageDecoder.decode(root.resolve(shots.get(key).folder()).resolve("frame.png"));
    }

    Image ours(String flags, Show show) {
        return offscreen.raw(Given.settings(withScene(flags)), show, Stage.SIZE);
    }

    /** The share of the pixels that our frame covers which pass a test. */
    static double share(Image ours, BiPredicate<Integer, Integer> test) {
        int[] covered = covered(ours);
        assertThat(covered.length).isGreaterThan(10_000);
        return Arrays.stream(covered)
                        .filter(i -> test.test(i % ours.width(), i / ours.width()))
                        .count()
                / (double) covered.length;
    }

    private static int[] covered(Image ours) {
        return IntStream.range(0, ours.width() * ours.height())
                .filter(i -> ours.get(i % ours.width(), i / ours.width(), 3) > 0)
                .toArray();
    }

    static double decode(Image frame, int x, int y) {
        return IntStream.range(0, 3)
                .mapToDouble(c -> Math.round((frame.get(x, y, c) * 255 - 64) / 12) / Math.pow(16, c + 1))
                .sum();
    }

    private static double brightness(Image frame, int pixel) {
        return IntStream.range(0, 3)
                .mapToDouble(c -> frame.get(pixel % frame.width(), pixel / frame.width(), c))
                .sum();
    }

    static double correlation(Image theirs, Image ours) {
        int[] pixels = covered(ours);
        return Maps.correlation(
                Arrays.stream(pixels).mapToDouble(i -> brightness(theirs, i)).toArray(),
                Arrays.stream(pixels).mapToDouble(i -> brightness(ours, i)).toArray());
    }

    /**
     * In texels. Each host rounds the 8 bits of an envelope map's mip levels in its own way, so there a texel of the level
     * that is read counts as one. An island's wall moves by a whole texel where hosts differ slightly in their derivatives.
     */
    private static int toleranceOf(String flags) {
        if (flags.matches("variant=envelope( .*)?")) {
            return flags.contains("tiling=2") ? 4 : 2;
        }
        return flags.equals(ISLANDS) ? 2 : 1;
    }

    @ParameterizedTest
    @MethodSource("traced")
    void theHitIsWithinOneTexelOfOurs(String flags) {
        assertHitsAgree(frame(flags), flags);
    }

    void assertHitsAgree(Image theirs, String flags) {
        Image ours = ours(flags, Show.UV);
        double share = share(
                ours,
                (x, y) -> Math.abs(Math.IEEEremainder(
                                        decode(theirs, x, y) - 3 * ours.get(x, y, 0) - 2 * ours.get(x, y, 1), 1))
                                * FINER
                                * WIDTH
                                / 3
                        <= toleranceOf(flags));
        System.out.println("parity: " + target() + ", " + flags + ": " + Measurement.percent(1 - share) + " off");
        assertThat(share).isGreaterThanOrEqualTo(0.995);
    }

    @ParameterizedTest
    @MethodSource("lit")
    void theLitFrameLooksLikeOursAndIsLitFromTheSameSide(String flags) {
        Image theirs = frame(flags);
        Image ours = ours(flags, Show.LIT);
        double alike = correlation(theirs, ours);
        assertThat(alike).isGreaterThan(0.95);
        for (int channel : new int[] {0, 2}) {
            assertThat(tintSlope(theirs, ours, channel))
                    .as("the tint of channel %d, against ours", channel)
                    .isBetween(0.8, 1.25);
        }
        for (String mirrored : List.of("0.7,0.45,0.5", "-0.7,-0.45,0.5")) {
            assertThat(correlation(theirs, ours(flags + " light-dir=" + mirrored, Show.LIT)))
                    .isLessThan(alike - 0.2);
        }
        long drawn = IntStream.range(0, theirs.width() * theirs.height())
                .filter(i -> brightness(theirs, i) > 0)
                .count();
        assertThat((double) drawn).as("pixels drawn").isCloseTo(covered(ours).length, withinPercentage(1));
    }

    /** How a channel's ratio to green varies with ours. It is 1 whatever the light's colour, and far from that for swapped channels or a wrong gamma. */
    private static double tintSlope(Image theirs, Image ours, int channel) {
        int[] pixels = Arrays.stream(covered(ours))
                .filter(i -> Math.min(brightness(theirs, i), brightness(ours, i)) > 1.1)
                .toArray();
        Function<Image, double[]> tints = frame -> Arrays.stream(pixels)
                .mapToDouble(i -> Math.log((frame.get(i % frame.width(), i / frame.width(), channel) + 0.01)
                        / (frame.get(i % frame.width(), i / frame.width(), 1) + 0.01)))
                .toArray();
        double[] own = tints.apply(ours);
        double[] other = tints.apply(theirs);
        double mean = Arrays.stream(own).average().orElseThrow();
        return IntStream.range(0, own.length)
                        .mapToDouble(i -> (own[i] - mean) * other[i])
                        .sum()
                / Arrays.stream(own).map(tint -> (tint - mean) * (tint - mean)).sum();
    }

    @Test
    void anotherRoughnessMapMovesTheHighlightsAsItMovesOurs() {
        if (readsMaterial()) {
            Image plain = ours("variant=exact", Show.LIT);
            BiFunction<Image, Image, double[]> change = (after, before) -> Arrays.stream(covered(plain))
                    .mapToDouble(i -> brightness(after, i) - brightness(before, i))
                    .toArray();
            assertThat(Maps.correlation(
                            change.apply(frame(STRIPED), frame("variant=exact")),
                            change.apply(ours(STRIPED, Show.LIT), plain)))
                    .isGreaterThan(0.6);
        }
    }

    @Test
    void aTintChangesTheColourAsItChangesOurs() {
        if (readsMaterial()) {
            Image plain = ours("variant=exact", Show.LIT);
            assertThat(blueShare(frame(TINTED), plain) / blueShare(frame("variant=exact"), plain))
                    .isCloseTo(blueShare(ours(TINTED, Show.LIT), plain) / blueShare(plain, plain), within(0.04))
                    .isLessThan(0.9);
        }
    }

    /** The sum of a frame's blue over that of its red, where our frame is covered. */
    static double blueShare(Image frame, Image ours) {
        IntToDoubleFunction sum = channel -> Arrays.stream(covered(ours))
                .mapToDouble(i -> frame.get(i % frame.width(), i / frame.width(), channel))
                .sum();
        return sum.applyAsDouble(2) / sum.applyAsDouble(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {SHADOWED, HORIZONS})
    void shadowsDarkenWhatOursDo(String flags) {
        Image shadowed = frame(flags);
        Image plain = frame("variant=exact");
        Image ours = ours(flags, Show.LIT);
        Image oursPlain = ours("variant=exact", Show.LIT);
        int[] darkened = Arrays.stream(covered(ours))
                .filter(i -> brightness(oursPlain, i) - brightness(ours, i) > 0.3)
                .toArray();
        assertThat(darkened.length).isGreaterThan(200);
        assertThat(Arrays.stream(darkened)
                        .filter(i -> brightness(plain, i) - brightness(shadowed, i) > 0.1)
                        .count())
                .isGreaterThan((long) (0.95 * darkened.length));
    }
}
