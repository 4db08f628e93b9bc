package org.parallaxkit.internal.material.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** The texture sets of Minecraft's Bedrock edition. Each layer is the name of an image without its extension, or one colour. */
final class BedrockFormat implements MaterialFormat {
    private static final String ENDING = ".texture_set.json";
    private static final String SET = "minecraft:texture_set";
    private static final Pattern TRAILING_COMMA =
            Pattern.compile(",((?:\\s++|//[^\\n]*+|/\\*[^*]*+\\*/){0,100}+[}\\]])");
    private static final List<String> MER =
            List.of("metalness_emissive_roughness", "metalness_emissive_roughness_subsurface");

    @Override
    public List<String> endings() {
        return List.of(ENDING);
    }

    @Override
    public List<Entry> materialsIn(MaterialFile file) {
        String name = FileTree.nameIn(file.path());
        return List.of(new Entry(name.substring(0, name.length() - ENDING.length()), "", out -> read(file, out)));
    }

    @Override
    public boolean mayNameImages(String text) {
        return text.contains(SET);
    }

    private static void read(MaterialFile file, DescriptionBuilder out) {
        JsonObject set = setIn(file);
        out.guessAlbedoAlpha();
        layer(file, set.get("color"), MapKind.ALBEDO, out)
                .ifPresent(colour -> out.factor(Role.ALBEDO, MapFactor.ofSrgb(colour, 1)));
        layer(file, set.get("heightmap"), MapKind.HEIGHT, out);
        layer(file, set.get("normal"), MapKind.NORMAL_DX, out);
        if (set.has("heightmap") && out.has(Role.HEIGHT)) {
            out.declareHeights(false);
        }
        if (out.has(Role.NORMAL)) {
            out.declareNormals(NormalConvention.DIRECTX, false);
        }
        MER.stream()
                .filter(set::has)
                .findFirst()
                .flatMap(key -> layer(file, set.get(key), MapKind.MER, out))
                .ifPresent(values -> {
                    out.factor(Role.METALLIC, MapFactor.times(values.get(0)));
                    out.factor(Role.ROUGHNESS, MapFactor.times(values.get(2)));
                    if (values.get(1) > 0
                            && set.has("color")
                            && layer(file, set.get("color"), MapKind.EMISSION, out)
                                    .isEmpty()) {
                        out.factor(Role.EMISSION, MapFactor.times(values.get(1)));
                    }
                });
        if (set.has(MER.get(1))) {
            out.leaveOut("its subsurface scattering");
        }
    }

    private static JsonObject setIn(MaterialFile file) {
        try {
            // The game allows comments, and so does this parser. A comma before a closing bracket is taken out for it.
            if (JsonParser.parseString(TRAILING_COMMA.matcher(file.text()).replaceAll("$1")) instanceof JsonObject root
                    && root.get(SET) instanceof JsonObject set) {
                return set;
            }
        } catch (JsonParseException e) {
            Matcher place = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
            throw file.error("is not valid JSON" + (place.find() ? " in " + place.group() : "") + "; mend it there");
        }
        throw file.error("has no " + SET);
    }

    /** Takes a layer that is an image as a map. For one that is a colour, it returns the values from 0 to 1. */
    private static Optional<List<Double>> layer(
            MaterialFile file, @Nullable JsonElement layer, MapKind kind, DescriptionBuilder out) {
        if (layer instanceof JsonArray values) {
            return Optional.of(MaterialFile.numbers(values.toString()).stream()
                            .map(value -> value / 255)
                            .toList())
                    .filter(found -> found.size() >= 3);
        }
        String text = layer instanceof JsonPrimitive primitive ? primitive.getAsString() : "";
        if (text.matches("#(\\p{XDigit}{2}){3,4}")) {
            // A colour of eight digits starts with its alpha.
            int colour = HexFormat.fromHexDigits(text.substring(1));
            return Optional.of(Stream.of(16, 8, 0)
                    .map(shift -> (colour >> shift & 0xFF) / 255.0)
                    .toList());
        }
        if (!text.isEmpty()) {
            out.map(
                    text,
                    file.tree().image(FileTree.resolve(file.path(), text)).flatMap(file.tree()::open),
                    kind,
                    OptionalInt.empty());
        }
        return Optional.empty();
    }
}
