package org.parallaxkit.internal.material.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads one material of an id Tech script. The engines of the family each have their own words, which do not clash. */
record IdTechMaterial(MaterialFile file, DescriptionBuilder out) {
    /** The words that name a map. All of these engines read normal maps with green pointing down. */
    private static final Map<String, MapKind> KINDS = Map.ofEntries(
            Map.entry("diffusemap", MapKind.ALBEDO),
            Map.entry("basecolormap", MapKind.ALBEDO),
            Map.entry("bumpmap", MapKind.NORMAL_DX),
            Map.entry("normalmap", MapKind.NORMAL_DX),
            Map.entry("normalheightmap", MapKind.NORMAL_HEIGHT),
            Map.entry("normalparallaxmap", MapKind.NORMAL_HEIGHT),
            Map.entry("bumpparallaxmap", MapKind.NORMAL_HEIGHT),
            Map.entry("heightmap", MapKind.HEIGHT),
            Map.entry("parallaxmap", MapKind.HEIGHT),
            Map.entry("glowmap", MapKind.EMISSION),
            Map.entry("physicalmap", MapKind.ORM),
            Map.entry("rmaomap", MapKind.RMA),
            Map.entry("specularmap", MapKind.UNUSED));

    /** The depth that DarkPlaces multiplies by a material's own scale, in tile widths. */
    private static final double DARKPLACES_DEPTH = 0.04;

    void read(IdTechScript.Definition definition) {
        // DarkPlaces and ioquake3 find further maps by the endings of their names.
        out.seekByName(Role.NORMAL, Role.EMISSION);
        definition.stages().forEach(this::readMaps);
        if (out.has(Role.HEIGHT)) {
            out.declareHeights(false);
        }
        // The heirs of Quake 3 differ in the direction of green, so their pixels decide unless the script does.
        if (out.has(Role.NORMAL) && FileNames.extension(file.path()).equals("mtr")) {
            out.declareNormals(NormalConvention.DIRECTX, false);
        }
        definition.stages().stream().flatMap(List::stream).forEach(this::readValue);
    }

    private void readMaps(List<List<String>> stage) {
        for (List<String> line : stage) {
            String word = wordAt(line, 0);
            if (KINDS.containsKey(word)) {
                images(line, KINDS.get(word));
            } else if (word.equals("material")) {
                // Qfusion lists the colour, then the normals.
                images(line.subList(0, Math.min(2, line.size())), MapKind.ALBEDO);
                images(line.subList(Math.min(1, line.size()), Math.min(3, line.size())), MapKind.NORMAL_DX);
            } else if (word.matches("(clamp|anim)?map") && !wordAt(line, 1).matches("[$_*].*")) {
                MapKind kind = kindOf(stage);
                // An animation gives its rate and then its frames, of which the first is taken.
                if (images(word.equals("animmap") ? line.subList(1, Math.min(3, line.size())) : line, kind)
                        && kind == MapKind.ALBEDO) {
                    stage.forEach(this::readPlacement);
                }
            }
        }
        if (stage.stream().anyMatch(line -> KINDS.get(wordAt(line, 0)) == MapKind.ALBEDO)) {
            stage.forEach(this::readPlacement);
        }
    }

    /** What the plain map of a stage holds. It is the colour unless the stage names another kind, adds light or reflects. */
    private static MapKind kindOf(List<List<String>> stage) {
        for (List<String> line : stage) {
            String words = String.join(" ", line).toLowerCase(Locale.ROOT).replace(" ,", "");
            if (words.matches("(stage|blend) \\w+") && KINDS.containsKey(wordAt(line, 1))) {
                return requireNonNull(KINDS.get(wordAt(line, 1)));
            }
            if (words.matches("(tc|tex)gen (environment|reflect).*")) {
                return MapKind.UNUSED;
            }
        }
        return stage.stream()
                        .anyMatch(line -> String.join(" ", line)
                                .replace(" ,", "")
                                .matches("(?i)blend(func)? (add|gl_one gl_one)"))
                ? MapKind.EMISSION
                : MapKind.ALBEDO;
    }

    /** Takes the images of a line, which may be a formula such as {@code addnormals(a_local, heightmap(a_h, 4))}. */
    private boolean images(List<String> line, MapKind kind) {
        boolean found = false;
        for (int i = 1; i < line.size(); i++) {
            String word = line.get(i);
            if (!wordAt(line, i + 1).equals("(") && !word.matches("[(),]|[-\\d.]+|[$_*].*")) {
                boolean isHeight =
                        wordAt(line, i - 1).equals("(") && wordAt(line, i - 2).matches("heightmap|displacemap");
                found |= image(word, isHeight ? MapKind.BUMP : kind);
            }
        }
        return found;
    }

    private boolean image(String reference, MapKind kind) {
        if (!LikelySlots.isWanted(kind, out)) {
            out.leaveOut("its map " + FileTree.nameIn(reference));
            return false;
        }
        // Paths count from the game's folder, in which the scripts have a folder of their own.
        String game = FileTree.folderOf(file.path()).replaceFirst("(?i)(^|/)(scripts|materials|shaders)/.*", "$1");
        return out.map(
                reference,
                file.imageAt(game + reference.replace('\\', '/')).flatMap(file.tree()::open),
                kind,
                OptionalInt.empty());
    }

    private void readPlacement(List<String> line) {
        String words = String.join(" ", line).toLowerCase(Locale.ROOT);
        List<Double> numbers = MaterialFile.numbers(words, words.contains("scale") ? 2 : 4);
        if (words.matches("(tcmod )?scale [-\\d., ]+") && numbers.size() == 2) {
            out.tiling(SurfaceSettings.TILING, numbers.get(0), numbers.get(1));
        } else if (words.matches("(tcmod|scroll|translate|rotate|animmap) .*")) {
            out.leaveOut("its animation");
        } else if (words.matches("clamp(map .*)?")) {
            out.set(MaterialSettings.WRAP, Wrapping.CLAMP);
        } else if (words.matches("alpha(func|test) .*")) {
            out.cutout(words.startsWith("alphatest") && !numbers.isEmpty() ? numbers.get(0) : 0.5);
        } else if (words.matches("blend(func)? (blend|gl_src_alpha[ ,]+gl_one_minus_src_alpha)")) {
            out.blended();
        } else if (words.matches("(rgbgen const|color) [-\\d.,() ]+") && numbers.size() >= 3) {
            out.factor(Role.ALBEDO, MapFactor.ofSrgb(numbers, 1));
        }
    }

    private void readValue(List<String> line) {
        // These lines have no commas between their numbers, so any is a decimal comma.
        List<Double> numbers = MaterialFile.numbers(String.join(" ", line), 0);
        switch (wordAt(line, 0)) {
            case "parallaxdepth", "depthscale" -> numbers.stream().findFirst().ifPresent(out::depth);
            case "normalscale" -> numbers.stream().skip(2).findFirst().ifPresent(out::depth);
            case "dpoffsetmapping" -> readOffsetMapping(line, numbers);
            case "normalformat" ->
                out.declareNormals(
                        wordAt(line, 2).startsWith("-") ? NormalConvention.DIRECTX : NormalConvention.OPENGL,
                        wordAt(line, 1).startsWith("-"));
            case "twosided" -> out.twoSided(true);
            case "cull" -> out.twoSided(wordAt(line, 1).matches("none|disable|twosided"));
            default -> {}
        }
    }

    /** The line gives a method and a scale, and then may give the height that lies in the polygon in one of four ways. */
    private void readOffsetMapping(List<String> line, List<Double> numbers) {
        if (wordAt(line, 1).matches("none|off|disable")) {
            out.leaveOut("its setting that turns parallax off");
            return;
        }
        out.depth(DARKPLACES_DEPTH * (numbers.isEmpty() ? 1 : numbers.get(0)));
        if (numbers.size() > 1) {
            out.midlevel(
                    switch (wordAt(line, 3)) {
                        case "bias" -> 1 - numbers.get(1);
                        case "match8" -> numbers.get(1) / 255;
                        case "match16" -> numbers.get(1) / 65535;
                        default -> numbers.get(1);
                    });
        }
    }

    private static String wordAt(List<String> line, int index) {
        return index >= 0 && index < line.size() ? line.get(index).toLowerCase(Locale.ROOT) : "";
    }
}
