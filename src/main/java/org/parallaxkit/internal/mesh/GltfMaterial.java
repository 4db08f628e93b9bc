package org.parallaxkit.internal.mesh;

import static org.parallaxkit.internal.mesh.GltfFile.each;
import static org.parallaxkit.internal.mesh.GltfFile.extension;
import static org.parallaxkit.internal.mesh.GltfFile.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.mesh.MapPlacement.Addressing;

/** Reads a material from a glTF's JSON. Each property of the specification is either described or named as left out. */
final class GltfMaterial implements ModelMaterial {
    private static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    private static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";

    // A sampler's modes are OpenGL's numbers.
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final Map<Integer, Addressing> ADDRESSING =
            Map.of(33071, Addressing.CLAMP, 33648, Addressing.MIRROR);

    private final GltfFile file;
    private final JsonObject material;
    private final Map<Role, MapPlacement> placements = new LinkedHashMap<>();
    private final Set<Integer> filters = new LinkedHashSet<>();

    /** @param material empty for the specification's default one */
    GltfMaterial(GltfFile file, JsonObject material) {
        this.file = file;
        this.material = material;
    }

    @Override
    public String name() {
        return text(material, "name", "");
    }

    @Override
    public Map<Role, MapPlacement> describe(DescriptionBuilder described) {
        JsonObject metallic = child(material, "pbrMetallicRoughness");
        Optional<JsonObject> specular = extension(material, SPECULAR_GLOSSINESS);
        JsonObject surface = specular.orElse(metallic);
        String colour = specular.isPresent() ? "diffuse" : "baseColor";
        double[] tint = shares(surface, colour + "Factor", 1, 1, 1, 1);
        map(described, child(surface, colour + "Texture"), MapKind.ALBEDO, OptionalInt.empty());
        described.factor(Role.ALBEDO, MapFactor.times(Arrays.copyOf(tint, 3)));

        map(described, child(material, "normalTexture"), MapKind.NORMAL, OptionalInt.empty());
        described.normalScale(real(child(material, "normalTexture"), "scale", 1));

        if (specular.isPresent()) {
            map(described, child(surface, "specularGlossinessTexture"), MapKind.SMOOTHNESS, OptionalInt.of(3));
            double glossiness = share(real(surface, "glossinessFactor", 1));
            described.factor(
                    Role.ROUGHNESS,
                    described.has(Role.ROUGHNESS)
                            ? MapFactor.between(1 - glossiness, 1)
                            : MapFactor.times(1 - glossiness));
            described.leaveOut("its specular colour");
        } else {
            map(described, child(surface, "metallicRoughnessTexture"), MapKind.METALLIC_ROUGHNESS, OptionalInt.empty());
            described.factor(Role.METALLIC, MapFactor.times(share(real(surface, "metallicFactor", 1))));
            described.factor(Role.ROUGHNESS, MapFactor.times(share(real(surface, "roughnessFactor", 1))));
        }

        map(described, child(material, "occlusionTexture"), MapKind.RED_OCCLUSION, OptionalInt.empty());
        described.factor(
                Role.OCCLUSION,
                MapFactor.between(1 - share(real(child(material, "occlusionTexture"), "strength", 1)), 1));

        map(described, child(material, "emissiveTexture"), MapKind.EMISSION, OptionalInt.empty());
        double brightness = extension(material, EMISSIVE_STRENGTH)
                .map(own -> real(own, "emissiveStrength", 1))
                .orElse(1.0);
        described.factor(
                Role.EMISSION,
                MapFactor.times(Arrays.stream(shares(material, "emissiveFactor", 0, 0, 0))
                        .map(value -> value * brightness)
                        .toArray()));

        describeAlpha(described, tint[3]);
        describeFilter(described);
        described.twoSided(
                material.has("doubleSided") && material.get("doubleSided").getAsBoolean());
        child(material, "extensions").keySet().stream()
                .filter(name -> !name.equals(SPECULAR_GLOSSINESS) && !name.equals(EMISSIVE_STRENGTH))
                .forEach(name -> described.leaveOut("its extension " + name));
        if (extension(file.json(), "KHR_materials_variants").isPresent()) {
            described.leaveOut("the materials that KHR_materials_variants may put in its place");
        }
        return placements;
    }

    private void describeAlpha(DescriptionBuilder described, double alpha) {
        switch (text(material, "alphaMode", "OPAQUE")) {
            case "MASK" -> {
                described.cutout(real(material, "alphaCutoff", 0.5));
                if (alpha < 1) {
                    described.factor(Role.OPACITY, MapFactor.times(alpha));
                }
            }
            case "BLEND" -> {
                described.blended();
                // As a cutout, glass would vanish altogether.
                if (alpha < 1) {
                    described.leaveOut("the alpha of its base colour factor");
                }
            }
            default -> {}
        }
    }

    /** All maps are filtered alike, as the first one that has a filter asks. */
    private void describeFilter(DescriptionBuilder described) {
        filters.stream()
                .findFirst()
                .ifPresent(filter -> described.set(
                        MaterialSettings.FILTER, filter == NEAREST ? FilterChoice.NEAREST : FilterChoice.LINEAR));
        if (filters.size() > 1) {
            described.leaveOut("the filters of its other maps, which differ from the first one's");
        }
    }

    private void map(DescriptionBuilder described, JsonObject use, MapKind kind, OptionalInt channel) {
        if (!use.has("index")) {
            return;
        }
        JsonObject texture = each(file.json(), "textures").get(number(use, "index", 0));
        int image = number(
                texture.has("source")
                        ? texture
                        : extension(
                                        texture,
                                        "EXT_texture_webp",
                                        "KHR_texture_basisu",
                                        "MSFT_texture_dds",
                                        "EXT_texture_avif")
                                .orElse(texture),
                "source",
                -1);
        if (image < 0) {
            described.leaveOut("a texture that names no image");
            return;
        }
        described.map(text(each(file.json(), "images").get(image), "uri", ""), file.image(image), kind, channel);
        JsonObject sampler = texture.has("sampler")
                ? each(file.json(), "samplers").get(number(texture, "sampler", 0))
                : new JsonObject();
        if (sampler.has("magFilter")) {
            filters.add(number(sampler, "magFilter", LINEAR));
        }
        if (Set.of(NEAREST, LINEAR).contains(number(sampler, "minFilter", 0))) {
            described.leaveOut("the minification filter without mipmaps that it asks for");
        }
        JsonObject moved = extension(use, "KHR_texture_transform").orElseGet(JsonObject::new);
        double[] offset = reals(moved, "offset", 0, 0);
        double[] scale = reals(moved, "scale", 1, 1);
        ModelMaterial.place(
                placements,
                kind,
                new MapPlacement(
                        number(moved, "texCoord", number(use, "texCoord", 0)),
                        // The file's v runs down, and the mesh's has been turned to run up.
                        new Matrix3x2d()
                                .translate(offset[0], 1 - offset[1])
                                .rotate(real(moved, "rotation", 0))
                                .scale(scale[0], scale[1])
                                .translate(0, -1),
                        Stream.of("wrapS", "wrapT")
                                .map(axis -> ADDRESSING.getOrDefault(number(sampler, axis, 0), Addressing.REPEAT))
                                .toList()));
    }

    private static JsonObject child(JsonObject parent, String key) {
        return parent.has(key) ? parent.getAsJsonObject(key) : new JsonObject();
    }

    private static String text(JsonObject parent, String key, String fallback) {
        return parent.has(key) ? parent.get(key).getAsString() : fallback;
    }

    private static double real(JsonObject parent, String key, double fallback) {
        return parent.has(key) ? parent.get(key).getAsDouble() : fallback;
    }

    private static double[] reals(JsonObject parent, String key, double... fallback) {
        JsonArray given = parent.has(key) ? parent.getAsJsonArray(key) : new JsonArray();
        return IntStream.range(0, fallback.length)
                .mapToDouble(i -> i < given.size() ? given.get(i).getAsDouble() : fallback[i])
                .toArray();
    }

    private static double[] shares(JsonObject parent, String key, double... fallback) {
        return Arrays.stream(reals(parent, key, fallback))
                .map(GltfMaterial::share)
                .toArray();
    }

    private static double share(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }
}
