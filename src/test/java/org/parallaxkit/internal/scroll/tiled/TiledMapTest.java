package org.parallaxkit.internal.scroll.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.SceneFrames;

/** Maps as Tiled draws and scrolls them. */
class TiledMapTest {
    private static final Map<String, String> NO_DISPLAY = Map.of("QT_QPA_PLATFORM", "offscreen");
    private static final Settings WITH_BORDER =
            Settings.NONE.with(SceneSettings.SIZE, Uniform.numbers(MapMaker.WIDTH, MapMaker.HEIGHT));
    private static final String TILESET =
            "<tileset firstgid='1' tilewidth='6' tileheight='4'><image source='red.png'/></tileset>";

    @TempDir
    Path folder;

    private Image rasterized(Path map, int milliseconds) {
        Run.of(
                        folder,
                        NO_DISPLAY,
                        "tmxrasterizer",
                        "--no-smoothing",
                        "--advance-animations",
                        milliseconds,
                        map,
                        "tiled.png")
                .succeeded();
        Image image = ImageDecoder.decode(folder.resolve("tiled.png"));
        return Image.of(
                image.width(),
                image.height(),
                3,
                SampleType.BYTE,
                (x, y, c) -> image.rgba(x, y, c) * image.rgba(x, y, 3));
    }

    private static Image draw(Path map, double seconds) {
        return SceneFrames.draw(TiledMap.read(map, WITH_BORDER, FactorProperties.NONE), seconds);
    }

    /** Blending and tinting round to 8 bits at other points in Qt, and layers lie six deep. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 130", "3, 370", "4, 800", "5, 0", "6, 200"})
    void atTheParallaxOriginAFrameIsTmxrasterizers(long seed, int milliseconds) {
        Path map = new MapMaker(folder, seed, "csv", false).write();

        assertThat(SceneFrames.differing(draw(map, milliseconds / 1000.0), rasterized(map, milliseconds), 4))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv", "base64", "zlib", "gzip", "zstd"})
    void everyEncodingDrawsTheSameFiniteOrNotAndAsTiledSavesItInJson(String encoding) {
        byte[] expected =
                draw(new MapMaker(folder, 7, "csv", false).write(), 0.2).bytes();
        for (boolean infinite : List.of(false, true)) {
            Path map = new MapMaker(folder, 7, encoding, infinite).write();
            Run.of(
                            folder,
                            Map.of("QT_QPA_PLATFORM", "offscreen", "HOME", folder.toString()),
                            "tiled",
                            "--export-map",
                            "json",
                            map,
                            folder.resolve("level.tmj"))
                    .succeeded();

            assertThat(draw(map, 0.2).bytes()).isEqualTo(expected);
            assertThat(draw(folder.resolve("level.tmj"), 0.2).bytes()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pixel", "scaled"})
    void aConvertedMapDrawsTheSameAnywhere(String mode) {
        Path map = new MapMaker(folder.resolve("it's here"), 8, "zlib", true).write();
        Path scene = folder.resolve("out/scene.toml");
        Cli.run("scroll", map, "--size=200x150", "-o", scene).succeeded();
        Settings moved = Given.of(SceneSettings.OF_SCENE, "size=200,150", "camera=131.3,-20.6", "mode=" + mode);

        assertThat(SceneFrames.draw(SceneReader.read(scene).with(moved), 0.2).bytes())
                .isEqualTo(SceneFrames.draw(TiledMap.read(map, moved, FactorProperties.NONE), 0.2)
                        .bytes());
    }

    @Test
    void convertingReplacesOnlyItsOwnUneditedFile() throws IOException {
        Object[] convert = {"scroll", new MapMaker(folder, 8, "csv", false).write(), "-o", folder.resolve("scene.toml")
        };
        Cli.run(convert).succeeded();
        Cli.run(convert).succeeded();
        Files.writeString(folder.resolve("scene.toml"), "# mine\n", StandardOpenOption.APPEND);

        assertThat(Cli.run(convert).err()).contains("scene.toml", "--force");
        assertThat(folder.resolve("scene.toml")).content().endsWith("# mine\n");
    }

    private Path map(String attributes, String body) {
        Maps.save(folder.resolve("red.png"), Image.of(6, 4, 3, SampleType.BYTE, (x, y, c) -> c == 0 ? 1 : 0));
        AtomicFile.write(
                folder.resolve("a.tmx"),
                "<map width='20' height='25' tilewidth='6' tileheight='4' " + attributes + ">\n" + TILESET + "\n" + body
                        + "</map>");
        return folder.resolve("a.tmx");
    }

    /** The top-left corner of the red tile in a view of 120 by 100, with y down. */
    private static List<Integer> cornerOfRed(Path map, String... view) {
        Image frame = SceneFrames.draw(
                        TiledMap.read(map, Given.of(SceneSettings.OF_SCENE, view), FactorProperties.NONE), 0)
                .upsideDown();
        int first = IntStream.range(0, 120 * 100)
                .filter(i -> frame.get(i % 120, i / 120, 0) == 1)
                .findFirst()
                .orElseThrow();
        return List.of(first % 120, first / 120);
    }

    /** Tiled moves a layer by (1 - factor) times the way from the parallax origin to the view's centre. */
    @ParameterizedTest
    @CsvSource({"1, 1", "0.5, 0.5", "0.25, 1", "0, 0", "0, 0.75", "1.5, 0.5", "-0.5, -1"})
    void aLayerScrollsByItsFactorsTimesThoseOfItsGroup(double x, double y) {
        Path map = map(
                "parallaxoriginx='40' parallaxoriginy='30'",
                "<group parallaxx='0.5' parallaxy='2'><objectgroup parallaxx='" + 2 * x + "' parallaxy='" + y / 2
                        + "'><object gid='1' x='50' y='34'/></objectgroup></group>");

        for (String fov : List.of("fov=60", "fov=20")) {
            assertThat(cornerOfRed(map, "camera=64,-14", fov))
                    .containsExactly((int) (70 - 24 * x), (int) (50 + 16 * y));
        }
    }

    @Test
    void anObjectsOwnZLiftsItOutOfItsLayerAndLeavesTheOrder() {
        String lifted =
                "<objectgroup parallaxx='0.1'><object gid='1' x='10' y='4'><properties><property name='z' type='float' value='-25'/></properties></object></objectgroup>";

        assertThat(cornerOfRed(map("", lifted), "camera=0,0", "fov=90")).containsExactly(70, 50);
        assertThat(cornerOfRed(map("", lifted), "camera=8,-3", "fov=90")).containsExactly(54, 44);
        Scene covered = TiledMap.read(
                map("", lifted + "<objectgroup tintcolor='#000000'><object gid='1' x='10' y='4'/></objectgroup>"),
                Given.of(SceneSettings.OF_SCENE, "camera=0,0", "fov=90"),
                FactorProperties.NONE);
        assertThat(SceneFrames.draw(covered, 0).bytes()).containsOnly(0);
    }

    @Test
    void aTemplateBringsItsOwnTilesetAndAnInstanceOverridesIt() {
        AtomicFile.write(
                folder.resolve("parts/set.tsj"),
                "{\"type\": \"tileset\", \"tilewidth\": 6, \"tileheight\": 4, \"image\": \"../red.png\"}");
        AtomicFile.write(
                folder.resolve("parts/box.tx"),
                "<template><tileset firstgid='5' source='set.tsj'/><object gid='5' width='12' height='20'/></template>");

        assertThat(cornerOfRed(map("", "<objectgroup><object template='parts/box.tx' x='10' y='40'/></objectgroup>")))
                .containsExactly(10, 20);
        assertThat(cornerOfRed(map(
                        "", "<objectgroup><object template='parts/box.tx' x='10' y='40' height='8'/></objectgroup>")))
                .containsExactly(10, 32);
    }

    @Test
    void anInfiniteMapOpensOnItsTilesWhereverTheyAre() {
        Path map = map(
                "infinite='1'",
                "<layer><data encoding='csv'><chunk x='-500' y='-900' width='2' height='1'>0,1</chunk></data></layer>");

        assertThat(cornerOfRed(map, "camera=-3000,3600")).containsExactly(66, 50);
        assertThat(cornerOfRed(map)).containsExactly(57, 48);
    }

    @Test
    void whatIsNotDrawnIsNamedOnceAndBareShapesAreNot() {
        Path map = map(
                "",
                "<objectgroup mode='multiply'><object name='sign'><text>a</text></object><object><text>b</text></object><object width='9' height='9'><ellipse/></object><object gid='77'/></objectgroup>");

        assertThat(Cli.run("scroll", map, "-o", folder.resolve("a.png"))
                        .succeeded()
                        .err()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.tmx:3", "multiply"),
                        line -> assertThat(line).contains("'sign' is text"),
                        line -> assertThat(line).contains("tile 77"));
        assertThat(ImageDecoder.decode(folder.resolve("a.png")).bytes()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "orientation='isometric' | <layer/> | is isometric",
                "x='' | <layer | not valid XML",
                "x='' | <layer width='2' height='2'><data encoding='csv'>1,1,1</data></layer> | 3 of the 4 cells",
                "x='' | <layer width='2' height='2'><data encoding='csv'>1,one,1,1</data></layer> | damaged data",
                "x='' | <layer width='2' height='2'><data encoding='base64' compression='zlib'>AAAA</data></layer> | damaged data",
                "x='' | <layer width='2' height='2'><data encoding='base64' compression='lz4'>AAAA</data></layer> | lz4",
                "x='' | <layer width='90000' height='90000'><data encoding='csv'>1</data></layer> | over the limit",
                "x='' | <imagelayer><image source='gone.png'/></imagelayer> | gone.png",
                "x='' | <objectgroup><object template='a.tmx'/></objectgroup> | not a Tiled template",
                "x='' | <objectgroup><object gid='1' x='NaN'/></objectgroup> | wrong x"
            })
    void aFaultIsOneLineThatNamesTheFile(String attributes, String body, String cause) {
        Run run = Cli.run("scroll", map(attributes, body), "-o", folder.resolve("a.png"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("a.tmx", cause).hasLineCount(1);
    }

    @Test
    void entitiesAndDeepNestingAreRefusedAndADtdIsNotRead() throws IOException {
        String plain = Files.readString(map("", "<objectgroup><object gid='1' x='3' y='4'/></objectgroup>"));
        Path file = folder.resolve("a.tmx");
        Files.writeString(folder.resolve("map.dtd"), "not a DTD");

        assertThat(cornerOfRed(Files.writeString(file, "<!DOCTYPE map SYSTEM 'map.dtd'>" + plain)))
                .containsExactly(3, 0);
        Files.writeString(file, "<!DOCTYPE map [<!ENTITY e SYSTEM 'map.dtd'>]>" + plain);
        assertThatThrownBy(() -> TiledMap.read(file, Settings.NONE, FactorProperties.NONE))
                .hasMessageContaining("entity");
        assertThatThrownBy(() -> TiledMap.read(map("", "<group>".repeat(9999)), Settings.NONE, FactorProperties.NONE))
                .hasMessageContaining("nested");
        Files.writeString(file, "{\"layers\": [".repeat(9999));
        assertThatThrownBy(() -> TiledMap.read(file, Settings.NONE, FactorProperties.NONE))
                .hasMessageContaining("nested");
    }

    @Test
    void onlyTheTilesInUseArePackedAndAPictureThatIsStillTooLargeIsNamed() {
        Maps.save(
                folder.resolve("wide.png"),
                Image.of(9000, 4, 3, SampleType.BYTE, (x, y, c) -> c == 0 && x >= 8994 ? 1 : 0));
        String tiles =
                "<tileset firstgid='2' tilewidth='6' tileheight='4'><image source='wide.png'/></tileset><layer width='2' height='1'><data encoding='csv'>2,1501</data></layer>";
        assertThat(cornerOfRed(map("", tiles))).containsExactly(6, 0);
        Cli.run("scroll", folder.resolve("a.tmx"), "-o", folder.resolve("a.toml"))
                .succeeded();
        Cli.run("scroll", folder.resolve("a.toml"), "-o", folder.resolve("a.png"))
                .succeeded();
        assertThat(Cli.run(
                                "scroll",
                                map("", "<imagelayer><image source='wide.png'/></imagelayer>"),
                                "-o",
                                folder.resolve("b.png"))
                        .err())
                .contains("wide.png", "9000x4", "8192");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parallax | parallax | parallax | 0.5 | 0.5",
                "factor_x | factor_y | factor_x | 0.5 | 0.25",
                "parallaxX | parallaxY | parallaxX | 0.5 | 0.25",
                "scroll_h | scroll_v | scroll_h,scroll_v | 0.5 | 0.25"
            })
    void factorsInCustomPropertiesAreRemarkedOnAndReadWhenNamed(
            String ofX, String ofY, String flag, double x, double y) {
        String object = "<object gid='1' x='50' y='34'/></objectgroup>";
        Object[] draw = {"scroll", folder.resolve("a.tmx"), "--camera=84,-30", "-o", folder.resolve("a.png")};
        map("", "<objectgroup parallaxx='" + x + "' parallaxy='" + y + "'>" + object);
        Cli.run(draw).succeeded();
        Image expected = ImageDecoder.decode(folder.resolve("a.png"));
        map(
                "",
                "<objectgroup><properties><property name='" + ofX + "' value='" + x + "'/><property name='" + ofY
                        + "' value='" + y + "'/></properties>" + object);
        assertThat(Cli.run(draw).succeeded().err()).contains("--factor-property " + ofX);
        assertThat(SceneFrames.differing(ImageDecoder.decode(folder.resolve("a.png")), expected, 0))
                .isPositive();
        assertThat(Cli.run(Stream.concat(Stream.of(draw), Stream.of("--factor-property=" + flag))
                                .toArray())
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(SceneFrames.differing(ImageDecoder.decode(folder.resolve("a.png")), expected, 0))
                .isZero();
    }

    @Test
    void aJsonMapMayHaveAGifTilesetAndWholeNumbersWrittenAsFloats() throws IOException {
        map("", "");
        Run.of(folder, "convert", "red.png", "red.gif").succeeded();
        assertThat(cornerOfRed(Files.writeString(folder.resolve("a.tmj"), """
        {"type": "map", "width": 20.0, "height": 25.0, "tilewidth": 6.0, "tileheight": 4e0,
         "tilesets": [{"firstgid": 1.0, "tilewidth": 6.0, "tileheight": 4.0, "image": "red.gif"}],
         "layers": [{"type": "tilelayer", "width": 2.0, "height": 1.0, "data": [0.0, 1.0]}]}
        """))).containsExactly(6, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"world.ldtk", "world.json"})
    void anLdtkProjectIsRefusedByName(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "{\"__header__\": {\"fileType\": \"LDtk Project JSON\"}}");
        assertThat(Cli.run("scroll", file, "-o", folder.resolve("a.png")).err()).contains(name + " is an LDtk project");
    }
}
