package org.parallaxkit.internal.mesh;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.assimp.Assimp.*;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.lwjgl.assimp.*;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.system.MemoryStack;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MaterialDescription;

/** Reads one material of a scene that Assimp has imported. */
final class AssimpMaterial {
    /** Blender's FBX exporter puts roughness in the slot of shininess, and an OBJ's map_bump is often a normal map. */
    private static final List<Map.Entry<Integer, MapKind>> SLOTS = List.of(
            Map.entry(aiTextureType_BASE_COLOR, MapKind.ALBEDO), Map.entry(aiTextureType_DIFFUSE, MapKind.ALBEDO),
            Map.entry(aiTextureType_NORMALS, MapKind.NORMAL), Map.entry(aiTextureType_NORMAL_CAMERA, MapKind.NORMAL),
            Map.entry(aiTextureType_DISPLACEMENT, MapKind.DISPLACEMENT), Map.entry(aiTextureType_HEIGHT, MapKind.BUMP),
            Map.entry(aiTextureType_DIFFUSE_ROUGHNESS, MapKind.ROUGHNESS),
                    Map.entry(aiTextureType_SHININESS, MapKind.ROUGHNESS),
            Map.entry(aiTextureType_METALNESS, MapKind.METALLIC),
                    Map.entry(aiTextureType_AMBIENT_OCCLUSION, MapKind.OCCLUSION),
            Map.entry(aiTextureType_LIGHTMAP, MapKind.OCCLUSION), Map.entry(aiTextureType_OPACITY, MapKind.OPACITY),
            Map.entry(aiTextureType_EMISSION_COLOR, MapKind.EMISSION),
                    Map.entry(aiTextureType_EMISSIVE, MapKind.EMISSION));

    private final AIScene scene;
    private final AIMaterial material;
    private final boolean isGltf;

    AssimpMaterial(AIScene scene, int index, boolean isGltf) {
        this.scene = scene;
        this.material = AIMaterial.create(requireNonNull(scene.mMaterials()).get(index));
        this.isGltf = isGltf;
    }

    String name() {
        return text(AI_MATKEY_NAME, aiTextureType_NONE).orElse("");
    }

    private Optional<String> text(String key, int slot) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString text = AIString.calloc(stack);
            return aiGetMaterialString(material, key, slot, 0, text) == aiReturn_SUCCESS
                    ? Optional.of(text.dataString()).filter(found -> !found.isBlank())
                    : Optional.empty();
        }
    }

    private Optional<List<Float>> numbers(String key, int slot, int count) {
        float[] values = new float[count];
        return aiGetMaterialFloatArray(material, key, slot, 0, values, new int[] {count}) == aiReturn_SUCCESS
                ? Optional.of(IntStream.range(0, count).mapToObj(i -> values[i]).toList())
                : Optional.empty();
    }

    private Optional<List<Float>> numbers(String key, int count) {
        return numbers(key, aiTextureType_NONE, count);
    }

    private int leadingSlot() {
        return SLOTS.stream()
                .map(Map.Entry::getKey)
                .filter(slot -> text(_AI_MATKEY_TEXTURE_BASE, slot).isPresent())
                .findFirst()
                .orElse(aiTextureType_DIFFUSE);
    }

    /** The set of uvs that the material's first map reads. */
    int uvSet() {
        return numbers(_AI_MATKEY_UVWSRC_BASE, leadingSlot(), 1)
                .map(set -> Math.floorMod(Math.round(set.get(0)), AI_MAX_NUMBER_OF_TEXTURECOORDS))
                .orElse(0);
    }

    /** The transform of the material's first map, which serves them all. Assimp's translation is turned back into glTF's offset. */
    Matrix3x2f uvTransform() {
        return numbers(_AI_MATKEY_UVTRANSFORM_BASE, leadingSlot(), 5)
                .map(values -> {
                    float scaleU = values.get(2);
                    float scaleV = values.get(3);
                    float sin = (float) Math.sin(-values.get(4));
                    float cos = (float) Math.cos(values.get(4));
                    float offsetU = values.get(0) - scaleU / 2 * (1 + sin - cos);
                    float offsetV = scaleV / 2 * (sin + cos - 1) + 1 - scaleV - values.get(1);
                    return new Matrix3x2f()
                            .translate(offsetU, 1 - offsetV)
                            .rotate(-values.get(4))
                            .scale(scaleU, scaleV)
                            .translate(0, -1);
                })
                .orElseGet(Matrix3x2f::new);
    }

    MaterialDescription read(String name, Path model, FileStamp stamp, List<String> lostLibraries) {
        DescriptionBuilder described = new DescriptionBuilder(name, model.toString());
        described.searchIn(FileNames.folderOf(model));
        described.searchIn(model.resolveSibling("textures"));
        lostLibraries.forEach(library -> described.map(library, Optional.empty(), MapKind.UNUSED, OptionalInt.empty()));
        // A glTF has a slot for every map but the height.
        if (!isGltf) {
            described.seekByName(Role.values());
            described.ignoreFactorsOfMaps();
        }
        // Outside glTF, an albedo's alpha is a cutout only where the opacity slot names the same file.
        boolean alphaCuts = text(_AI_MATKEY_TEXTURE_BASE, aiTextureType_OPACITY)
                .filter(file ->
                        text(_AI_MATKEY_TEXTURE_BASE, aiTextureType_DIFFUSE).equals(Optional.of(file)))
                .isPresent();
        Set<MapKind> filled = alphaCuts ? EnumSet.of(MapKind.OPACITY) : EnumSet.noneOf(MapKind.class);
        for (Map.Entry<Integer, MapKind> slot : SLOTS) {
            MapKind kind = isGltf ? slot.getValue().inGltf() : slot.getValue();
            text(_AI_MATKEY_TEXTURE_BASE, slot.getKey())
                    .filter(unused -> filled.add(kind))
                    .ifPresent(reference -> {
                        Optional<ImageFile> file = embedded(reference, model, stamp)
                                .or(() -> TexturePaths.find(model, isGltf ? GltfFile.unescaped(reference) : reference)
                                        .map(ImageFile::of));
                        described.map(
                                reference,
                                file,
                                isGltf
                                        ? kind
                                        : kind.refinedBy(file.map(ImageFile::shortName)
                                                .orElse(TexturePaths.lastPart(reference))),
                                OptionalInt.empty());
                    });
        }
        described.cutout(text(AI_MATKEY_GLTF_ALPHAMODE, aiTextureType_NONE)
                .map(mode -> mode.equals("OPAQUE")
                        ? 0
                        : numbers(AI_MATKEY_GLTF_ALPHACUTOFF, 1)
                                .map(value -> Double.parseDouble(value.get(0).toString()))
                                .orElse(0.5))
                .orElse(alphaCuts ? 0.5 : 0));
        factors()
                .forEach((role, values) -> described.factor(
                        role,
                        MapFactor.times(values.stream()
                                .mapToDouble(value -> value > 0 ? Math.min(1, value) : 0)
                                .toArray())));
        described.twoSided(isTwoSided());
        return described.build();
    }

    private boolean isTwoSided() {
        int[] flag = new int[1];
        aiGetMaterialIntegerArray(material, AI_MATKEY_TWOSIDED, aiTextureType_NONE, 0, flag, new int[] {1});
        return flag[0] != 0;
    }

    private Map<Role, List<Float>> factors() {
        Map<Role, List<Float>> factors = new EnumMap<>(Role.class);
        numbers(AI_MATKEY_COLOR_DIFFUSE, 3).ifPresent(colour -> factors.put(Role.ALBEDO, colour));
        numbers(AI_MATKEY_COLOR_EMISSIVE, 3).ifPresent(colour -> factors.put(Role.EMISSION, colour));
        numbers(AI_MATKEY_METALLIC_FACTOR, 1).ifPresent(value -> factors.put(Role.METALLIC, value));
        numbers(AI_MATKEY_ROUGHNESS_FACTOR, 1)
                .filter(value -> isGltf || value.get(0) > 0)
                .ifPresent(value -> factors.put(Role.ROUGHNESS, value));
        // Assimp gives a glTF material of specular and glossiness the default of 1 for metal.
        if (isGltf && numbers(AI_MATKEY_GLOSSINESS_FACTOR, 1).isPresent()) {
            factors.keySet().removeAll(Set.of(Role.METALLIC, Role.ROUGHNESS));
        }
        return factors;
    }

    private Optional<ImageFile> embedded(String reference, Path model, FileStamp stamp) {
        for (int i = 0; i < scene.mNumTextures(); i++) {
            AITexture texture =
                    AITexture.create(requireNonNull(scene.mTextures()).get(i));
            String name = TexturePaths.lastPart(texture.mFilename().dataString());
            // A height of 0 marks the bytes of a file, as opposed to texels.
            if ((reference.equals("*" + i) || name.equals(TexturePaths.lastPart(reference)))
                    && texture.mHeight() == 0) {
                byte[] bytes = new byte[texture.mWidth()];
                texture.pcDataCompressed().get(bytes);
                return Optional.of(new ImageFile(
                        model + "#" + i + "/" + (name.isEmpty() ? "image " + i : name),
                        bytes.length,
                        stamp,
                        () -> new ByteArrayInputStream(bytes)));
            }
        }
        return Optional.empty();
    }
}
