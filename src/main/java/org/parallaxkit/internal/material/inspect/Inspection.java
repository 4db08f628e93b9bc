package org.parallaxkit.internal.material.inspect;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.material.HeightAdvice;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MapEncoding;
import org.parallaxkit.internal.material.pixels.SampleGrid;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** What was found in a texture set and what is wrong with it, each fault with the flag that mends it. */
public final class Inspection {
    /** Heights that span less of black to white than this waste most of a march's steps. */
    private static final double LEAST_RANGE = 0.5;

    /** Terraces show once this share of the sloping surface climbs no more than a grey level in a texel. */
    private static final double TERRACED = 0.25;

    private static final int MOST_LISTED = 8;

    /** The values that a material's own file may give. */
    private static final List<Setting<?>> SHOWN = Stream.<Setting<?>>concat(
                    Stream.of(
                            SurfaceSettings.TILING,
                            SurfaceSettings.UV_OFFSET,
                            SurfaceSettings.MIDLEVEL,
                            SurfaceSettings.TINT,
                            SurfaceSettings.NORMAL_SCALE,
                            SurfaceSettings.ROUGHNESS,
                            SurfaceSettings.EMISSION_TINT,
                            SurfaceSettings.ALPHA_CUTOFF),
                    new TreeMap<>(SurfaceSettings.RANGES).values().stream())
            .toList();

    private final LoadedMaterial material;
    private final MapEncoding encoding;
    private final double strength;
    private final HeightField stored;
    private final ValueRange range;
    private final Settings surface;
    private final List<String> warnings;

    public Inspection(LoadedMaterial material, Settings settings) {
        this.material = material;
        encoding = material.encoding();
        strength =
                settings.get(SurfaceSettings.STRENGTH).orElse(material.traits().strength());
        stored = encoding.stretch().map(MapEncoding.Stretch::before).orElse(material.heights());
        range = ValueRange.of(stored.image(), 0);
        surface = material.traits().surface();
        warnings = new ArrayList<>(material.remarks().warnings());
        checkRange();
        checkTerraces();
        checkSeams();
        checkAgreement();
    }

    private void checkRange() {
        if (material.isFlat()) {
            if (warnings.stream().noneMatch(warning -> warning.contains("has no height map"))) {
                warnings.add("there is no height map, so there is no relief"
                        + HeightAdvice.given(material.sources().maps().keySet()));
            }
        } else if (range.span() == 0) {
            warnings.add("the height map is flat, so there is no relief; try another --height-channel or --height-map");
        } else if (range.span() < LEAST_RANGE && encoding.stretch().isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the height range is mostly unused: %s is %.0f%% of it, so steps are wasted on empty space; use --normalize-height, with --strength times %.2g",
                    range,
                    100 * range.span(),
                    range.span()));
        }
    }

    /** Goes by the values, not the file, so that 8 bits saved again as 16 are caught too. */
    private void checkTerraces() {

        if (stored.filter() == Filter.NEAREST) {
            return;
        }
        int[] counts = new int[3];
        SampleGrid.over(stored.width(), stored.height(), (x, y) -> {
            float here = stored.texel(x, y) * 255;
            counts[0] += Math.abs(here - Math.round(here)) > 0.002 ? 1 : 0;
            int far = Math.max(4, stored.width() / 64);
            if (stored.texel(x + far, y) != stored.texel(x, y) || stored.texel(x, y + far) != stored.texel(x, y)) {
                counts[1]++;
                counts[2] += Math.max(
                                        Math.abs(stored.texel(x + 1, y) * 255 - here),
                                        Math.abs(stored.texel(x, y + 1) * 255 - here))
                                < 1.5
                        ? 1
                        : 0;
            }
        });
        double stepInTexels = strength
                / encoding.stretch().map(done -> (double) done.range().span()).orElse(1.0)
                * stored.width()
                / 255;
        if (counts[0] == 0 && counts[2] > TERRACED * counts[1] && levelsUsed() > 8) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the heights have only 8 bits, so gentle slopes are terraced, in steps %.2g texels tall at strength %s; use a 16-bit map, or --smooth-height 3",
                    stepInTexels,
                    ValueType.plain(strength)));
        }
    }

    /** A map of a few flat levels is drawn that way, and has lost nothing. */
    private int levelsUsed() {
        BitSet levels = new BitSet();
        SampleGrid.over(stored.width(), stored.height(), (x, y) -> levels.set(Math.round(stored.texel(x, y) * 255)));
        return levels.cardinality();
    }

    private void checkSeams() {
        Wrapping wrap = material.heights().wrapping();
        if (material.sources().model().isPresent() || material.traits().isSprite()) {
            return;
        }
        for (Role role : List.of(Role.HEIGHT, Role.ALBEDO, Role.NORMAL)) {
            material.map(role).ifPresent(image -> {
                String edges = Stream.of(
                                wrap.repeatsU() && Tiling.hasSeam(image, true) ? "left and right" : "",
                                wrap.repeatsV() && Tiling.hasSeam(image, false) ? "top and bottom" : "")
                        .filter(text -> !text.isEmpty())
                        .collect(joining(", and "));
                if (!edges.isEmpty()) {
                    warnings.add("the " + role + " map does not tile: there is a seam between its " + edges
                            + " edges; use --wrap clamp");
                }
            });
        }
    }

    private void checkAgreement() {
        encoding.slopes()
                .filter(slopes -> Math.max(Math.abs(slopes.red()), Math.abs(slopes.green())) < SlopeAgreement.CLEAR
                        && range.span() > 0)
                .ifPresent(
                        slopes -> warnings.add(
                                "the normal map hardly follows the heights, so its pixels cannot confirm its convention; if bumps are lit from below, set --normal-convention, or use --derive-normals"));
    }

    private Optional<Double> matchingStrength() {
        return encoding.slopes()
                .filter(slopes -> slopes.isClear() && slopes.strength() <= 1)
                .map(slopes -> new BigDecimal(slopes.strength())
                        .round(new MathContext(3))
                        .doubleValue());
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of(material.name()));
        material.sources()
                .maps()
                .forEach((role, origin) -> lines.add(String.format(
                        Locale.ROOT,
                        "  %-10s %s  %dx%d, %d-bit %s",
                        role,
                        origin.file(),
                        origin.header().width(),
                        origin.header().height(),
                        origin.header().bits(),
                        origin.header().format())));
        lines.add(
                material.isFlat()
                        ? "heights: none"
                        : "heights: " + range + " in channel " + ValueType.nameOf(encoding.heightChannel())
                                + (encoding.heightInverted() ? ", inverted" : ""));
        lines.add(encoding.slopes()
                .map(slopes -> String.format(
                        Locale.ROOT,
                        "normals: %s; red correlates at %.2f with the height's slopes, green at %.2f",
                        ValueType.nameOf(encoding.normalConvention()),
                        slopes.red(),
                        slopes.green()))
                .orElse(
                        material.map(Role.NORMAL).isPresent()
                                ? "normals: " + ValueType.nameOf(encoding.normalConvention())
                                : "normals: derived from the heights"));
        matchingStrength()
                .ifPresent(matching ->
                        lines.add("the height and normal maps agree at --strength " + ValueType.plain(matching)));
        lines.add("strength: " + ValueType.plain(strength));
        SHOWN.stream()
                .filter(setting -> surface.has(setting) && !surface.get(setting).equals(Settings.NONE.get(setting)))
                .forEach(setting -> lines.add(setting.name() + ": " + surface.text(setting)));
        material.sources().unused().get().entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach(
                        (reason, files) -> lines.add("unused: " + Spelling.listed(files, MOST_LISTED) + ": " + reason));
        material.remarks().notices().forEach(notice -> lines.add("notice: " + notice));
        warnings.forEach(warning -> lines.add("warning: " + warning));
        if (warnings.isEmpty()) {
            lines.add("nothing looks wrong");
        }
        return String.join("\n", lines);
    }

    public JsonObject json() {
        JsonObject maps = new JsonObject();
        material.sources().maps().forEach((role, origin) -> {
            JsonObject map = new JsonObject();
            map.addProperty("file", origin.file());
            map.addProperty("width", origin.header().width());
            map.addProperty("height", origin.header().height());
            map.addProperty("bits", origin.header().bits());
            map.addProperty("format", ValueType.nameOf(origin.header().format()));
            maps.add(role.toString(), map);
        });
        JsonObject root = new JsonObject();
        root.addProperty("name", material.name());
        root.add("maps", maps);
        root.addProperty("normal_convention", ValueType.nameOf(encoding.normalConvention()));
        root.addProperty("height_inverted", encoding.heightInverted());
        root.addProperty("height_channel", ValueType.nameOf(encoding.heightChannel()));
        root.add("height_range", new Gson().toJsonTree(List.of(range.low(), range.high())));
        root.addProperty(
                "red_correlation", encoding.slopes().map(SlopeAgreement::red).orElse(null));
        root.addProperty(
                "green_correlation",
                encoding.slopes().map(SlopeAgreement::green).orElse(null));
        root.addProperty("strength", strength);
        Stream.of(SurfaceSettings.TILING, SurfaceSettings.UV_OFFSET, SurfaceSettings.TINT)
                .forEach(setting ->
                        root.add(setting.name().replace('-', '_'), new Gson().toJsonTree(surface.get(setting))));
        root.addProperty("matching_strength", matchingStrength().orElse(null));
        root.addProperty("height_derived", encoding.heightDerived());
        root.addProperty("packing", ValueType.nameOf(encoding.packing()));
        root.addProperty("filter", ValueType.nameOf(material.heights().filter()));
        root.add("unused", new Gson().toJsonTree(material.sources().unused().get()));
        root.add("notices", new Gson().toJsonTree(material.remarks().notices()));
        root.add("warnings", new Gson().toJsonTree(warnings));
        return root;
    }
}
