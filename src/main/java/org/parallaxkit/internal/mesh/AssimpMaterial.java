package org.parallaxkit.internal.mesh;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.assimp.Assimp.*;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.lwjgl.assimp.*;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.system.MemoryStack;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads one material of an OBJ or an FBX that Assimp has imported. */
final class AssimpMaterial implements ModelMaterial {
    /** A place for a map: Assimp's number for it, and a pattern for its keywords in an MTL file. */
    private record Slot(MapKind kind, int type, String keywords) {}

    /** Blender's exporters put roughness in the slot of shininess, and an OBJ's map_bump is often a normal map. */
    private static final List<Slot> SLOTS = List.of(
            new Slot(MapKind.ALBEDO, aiTextureType_BASE_COLOR, ""),
            new Slot(MapKind.ALBEDO, aiTextureType_DIFFUSE, "map_kd"),
            new Slot(MapKind.NORMAL, aiTextureType_NORMALS, "norm|map_kn|map_normal"),
            new Slot(MapKind.NORMAL, aiTextureType_NORMAL_CAMERA, ""),
            new Slot(MapKind.DISPLACEMENT, aiTextureType_DISPLACEMENT, "(map_)?disp"),
            new Slot(MapKind.BUMP, aiTextureType_HEIGHT, "(map_)?bump"),
            new Slot(MapKind.ROUGHNESS, aiTextureType_DIFFUSE_ROUGHNESS, "map_pr"),
            new Slot(MapKind.ROUGHNESS, aiTextureType_SHININESS, "map_ns"),
            new Slot(MapKind.METALLIC, aiTextureType_METALNESS, "map_pm"),
            new Slot(MapKind.OCCLUSION, aiTextureType_AMBIENT_OCCLUSION, ""),
            new Slot(MapKind.OCCLUSION, aiTextureType_LIGHTMAP, ""),
            new Slot(MapKind.OPACITY, aiTextureType_OPACITY, "map_d"),
            new Slot(MapKind.EMISSION, aiTextureType_EMISSION_COLOR, ""),
            new Slot(MapKind.EMISSION, aiTextureType_EMISSIVE, "map_ke|map_emissive"));

    private final AIScene scene;
    private final AIMaterial material;
    private final FileStamp model;
    private final Optional<MaterialLibraries> libraries;

    /** @param libraries empty unless the model is an OBJ */
    AssimpMaterial(AIScene scene, int index, FileStamp model, Optional<MaterialLibraries> libraries) {
        this.scene = scene;
        this.material = AIMaterial.create(requireNonNull(scene.mMaterials()).get(index));
        this.model = model;
        this.libraries = libraries;
    }

    @Override
    public String name() {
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

    @Override
    public Map<Role, MapPlacement> describe(DescriptionBuilder described) {
        libraries.ifPresent(own -> own.describe(described));
        described.seekByName(Role.values());
        described.ignoreFactorsOfMaps();
        Map<MapKind, Slot> filled = new LinkedHashMap<>();
        SLOTS.stream().filter(slot -> reference(slot).isPresent()).forEach(slot -> filled.putIfAbsent(slot.kind, slot));
        // An albedo's alpha is a cutout only where the opacity slot names the same file.
        if (filled.containsKey(MapKind.OPACITY)
                && filled.containsKey(MapKind.ALBEDO)
                && reference(filled.get(MapKind.OPACITY)).equals(reference(filled.get(MapKind.ALBEDO)))) {
            filled.remove(MapKind.OPACITY);
            described.cutout(0.5);
        }
        Map<Role, MapPlacement> placements = new LinkedHashMap<>();
        filled.values().forEach(slot -> describeMap(described, slot, placements));
        factors()
                .forEach((role, values) -> described.factor(
                        role,
                        MapFactor.times(values.stream()
                                .mapToDouble(value -> value > 0 ? Math.min(1, value) : 0)
                                .toArray())));
        described.twoSided(isTwoSided());
        leaveOutTheRest(described);
        return placements;
    }

    private Map<String, MtlMap> statements() {
        return libraries.map(own -> own.mapsOf(name())).orElse(Map.of());
    }

    private Optional<MtlMap> statement(Slot slot) {
        return statements().entrySet().stream()
                .filter(map -> map.getKey().matches(slot.keywords))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Assimp's word stands where ours finds no statement, as for a material whose name is in a legacy code page. */
    private Optional<String> reference(Slot slot) {
        return statement(slot).map(MtlMap::reference).or(() -> text(_AI_MATKEY_TEXTURE_BASE, slot.type));
    }

    private void describeMap(DescriptionBuilder described, Slot slot, Map<Role, MapPlacement> placements) {
        String reference = reference(slot).orElseThrow();
        Optional<MtlMap> statement = statement(slot);
        Optional<ImageFile> file = embedded(reference)
                .or(() -> TexturePaths.find(model.path(), reference).map(ImageFile::of));
        MapKind kind = slot.kind.refinedBy(file.map(ImageFile::shortName).orElse(TexturePaths.lastPart(reference)));
        boolean isOneValue = Stream.of(Role.ALBEDO, Role.NORMAL, Role.EMISSION).noneMatch(kind::fills);
        described.map(
                reference,
                file,
                kind,
                statement.filter(unused -> isOneValue).map(MtlMap::channel).orElse(OptionalInt.empty()));
        ModelMaterial.place(placements, kind, statement.map(MtlMap::placement).orElseGet(() -> placement(slot)));
        statement.ifPresent(map -> {
            map.ignored().forEach(option -> described.leaveOut("the option " + option + " of " + reference));
            if (kind.fills(Role.NORMAL)) {
                described.normalScale(map.bumpMultiplier());
            } else if (kind.fills(Role.HEIGHT)) {
                described.heightScale(map.bumpMultiplier());
            }
        });
    }

    private MapPlacement placement(Slot slot) {
        return MapPlacement.of(
                numbers(_AI_MATKEY_UVWSRC_BASE, slot.type, 1)
                        .map(set -> Math.round(set.get(0)))
                        .orElse(0),
                numbers(_AI_MATKEY_UVTRANSFORM_BASE, slot.type, 5)
                        .map(values -> new Matrix3x2d()
                                .translate(values.get(0), values.get(1))
                                .rotate(-values.get(4))
                                .scale(values.get(2), values.get(3)))
                        .orElseGet(Matrix3x2d::new),
                MapPlacement.Addressing.REPEAT);
    }

    private void leaveOutTheRest(DescriptionBuilder described) {
        Set<String> drawn =
                SLOTS.stream().flatMap(slot -> reference(slot).stream()).collect(Collectors.toSet());
        Stream.concat(
                        statements().values().stream().map(MtlMap::reference),
                        libraries.isPresent()
                                ? Stream.<String>empty()
                                : Stream.of(aiTextureType_SPECULAR, aiTextureType_AMBIENT, aiTextureType_REFLECTION)
                                        .flatMap(type -> text(_AI_MATKEY_TEXTURE_BASE, type).stream()))
                .filter(reference -> !drawn.contains(reference))
                .forEach(reference -> described.leaveOut("its map " + TexturePaths.lastPart(reference)));
        if (numbers(AI_MATKEY_OPACITY, 1).filter(opacity -> opacity.get(0) < 1).isPresent()) {
            described.leaveOut("its overall transparency");
        }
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
                .filter(value -> value.get(0) > 0)
                .ifPresent(value -> factors.put(Role.ROUGHNESS, value));

        return factors;
    }

    private Optional<ImageFile> embedded(String reference) {
        for (int i = 0; i < scene.mNumTextures(); i++) {
            AITexture texture =
                    AITexture.create(requireNonNull(scene.mTextures()).get(i));
            String name = TexturePaths.lastPart(texture.mFilename().dataString());
            // A height of 0 marks the bytes of a file, as opposed to texels.
            if ((reference.equals("*" + i) || name.equals(TexturePaths.lastPart(reference)))
                    && texture.mHeight() == 0) {
                return Optional.of(ImageFile.embedded(
                        model.path() + "#" + i + "/" + (name.isEmpty() ? "image " + i : name),
                        model,
                        texture.pcDataCompressed()));
            }
        }
        return Optional.empty();
    }
}
