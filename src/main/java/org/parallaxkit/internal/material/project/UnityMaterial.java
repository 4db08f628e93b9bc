package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads the slots and values of one Unity material as its shader does. */
final class UnityMaterial {
    private static final String BUILT_IN = "0000000000000000f000000000000000";
    private static final Set<String> URP_SHADERS =
            Set.of("933532a4fcc9baf4fa0491de14d08ed7", "8d2bb70cbf9db8d4da26e15b26e74248");
    private static final String HDRP_LIT = "6e4ae4064600d784cac1e41a9e6f2e59";

    /** The numbers of the built-in shaders: Standard with specular, with metallic and with roughness, and two older ones with parallax. */
    private static final int SPECULAR_SETUP = 45;

    private static final int STANDARD = 46;
    private static final int ROUGHNESS_SETUP = 47;
    private static final Set<Integer> LEGACY_PARALLAX = Set.of(8, 9);

    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int ALPHA = 3;

    private final MaterialFile file;
    private final DescriptionBuilder out;
    private final UnityProperties properties;
    private final Set<String> handled = new HashSet<>();

    /** The number of its built-in shader, or 0. */
    private final int builtIn;

    private final boolean isCustom;

    /** The text of a shader of the project's own; empty for any other. */
    private final String source;

    private final ShaderUsage usage;

    /** The slot whose tiling serves all maps. */
    private String leading = "";

    private enum Pipeline {
        BUILT_IN,
        URP,
        HDRP
    }

    UnityMaterial(MaterialFile file, DescriptionBuilder out) {
        this.file = file;
        this.out = out;
        properties = new UnityProperties(file);
        builtIn = properties.shaderGuid().equals(BUILT_IN) ? properties.shaderFileId() : 0;
        isCustom = builtIn == 0
                && !URP_SHADERS.contains(properties.shaderGuid())
                && !properties.shaderGuid().equals(HDRP_LIT);
        source = isCustom
                ? file.project()
                        .unity()
                        .pathOf(properties.shaderGuid())
                        .map(file.tree()::textOrNothing)
                        .orElse("")
                : "";
        usage = new ShaderUsage(source);
    }

    void read() {
        if (isCustom) {
            keepPropertiesOfShader();
            usage.channelsOf(properties.filledSlots()).stream()
                    .filter(channel -> LikelySlots.isWanted(channel.kind(), out))
                    .forEach(channel -> slot(channel.slot(), channel.kind(), OptionalInt.of(channel.index())));
        }
        Pipeline pipeline = pipeline();
        String albedo = switch (pipeline) {
            case BUILT_IN -> "_MainTex";
            case URP -> "_BaseMap";
            case HDRP -> "_BaseColorMap";
        };
        // A shader of the project's own may have its heights in the main slot.
        if (!isCustom || likelyKind(albedo).filter(MapKind::isPlainHeight).isEmpty()) {
            slot(albedo, MapKind.ALBEDO, OptionalInt.empty());
        }
        if (builtIn != 0 && !isStandard() && !LEGACY_PARALLAX.contains(builtIn)) {
            out.leaveOut("how its built-in shader differs from Standard, whose slots were read");
        }
        if (pipeline == Pipeline.HDRP) {
            readHdrp();
        } else {
            readStandard(pipeline == Pipeline.URP, albedo);
        }
        (pipeline == Pipeline.BUILT_IN && !isCustom
                        ? properties.colour("_Color")
                        : properties.colour("_BaseColor", "_Color"))
                .ifPresent(colour -> out.factor(Role.ALBEDO, MapFactor.ofSrgb(colour, 1)));
        // A slot whose name says nothing must not take the albedo's place from one whose name does.
        for (String slot : properties.filledSlots().stream()
                .sorted(Comparator.comparing(each -> likelyKind(each).equals(Optional.of(MapKind.BARE))))
                .toList()) {
            if (!handled.contains(slot)
                    && !(isCustom && likelySlot(slot))
                    && handled.stream()
                            .noneMatch(used -> properties.guidIn(used).equals(properties.guidIn(slot)))) {
                out.leaveOut("its texture " + slot);
            }
        }
        readPlacement(isCustom && !leading.isEmpty() ? leading : albedo);
    }

    private void keepPropertiesOfShader() {
        Set<String> words = Pattern.compile("\\w+")
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .collect(toSet());
        properties.keepOnly(name -> source.isEmpty() || words.contains(name) || name.matches("_?(Sample)?Texture2D.*"));
    }

    /** The tiling that a shader of the project's own has as a value. All its values that were not read get a notice. */
    private List<Double> ownTiling() {
        Map<String, List<Double>> values = properties.numbers();
        Optional<String> tiling = usage.tilingAmong(values.keySet());
        usage.leaveOutRest(
                values.keySet().stream()
                        .filter(name ->
                                !source.isEmpty() && !properties.wasRead(name) && !tiling.equals(Optional.of(name)))
                        .toList(),
                out);
        return tiling.map(values::get).orElse(List.of(1.0));
    }

    private boolean isStandard() {
        return builtIn >= SPECULAR_SETUP && builtIn <= ROUGHNESS_SETUP;
    }

    private Pipeline pipeline() {
        if (builtIn != 0) {
            return Pipeline.BUILT_IN;
        }
        if (URP_SHADERS.contains(properties.shaderGuid())) {
            return Pipeline.URP;
        }
        if (properties.shaderGuid().equals(HDRP_LIT) || isFilled("_BaseColorMap")) {
            return Pipeline.HDRP;
        }
        return isFilled("_BaseMap") || (properties.has("_BaseMap") && !isFilled("_MainTex"))
                ? Pipeline.URP
                : Pipeline.BUILT_IN;
    }

    /** The Standard shader and URP's Lit differ only in some names. */
    private void readStandard(boolean isUrp, String albedo) {
        normals("_BumpMap");
        out.normalScale(properties.number("_BumpScale", 1));
        if (slot("_ParallaxMap", MapKind.HEIGHT, OptionalInt.of(LEGACY_PARALLAX.contains(builtIn) ? ALPHA : GREEN))) {
            declareHeights();
            // The shift from black to white is this value times the view's slope, in the tiled uvs.
            // A shader that tessellates counts it in the scene's units instead.
            out.depth(source.contains("tessellate:") ? 0 : properties.number("_Parallax", 0));
        }
        if (slot("_OcclusionMap", MapKind.OCCLUSION, OptionalInt.of(GREEN))) {
            out.factor(Role.OCCLUSION, MapFactor.between(1 - properties.number("_OcclusionStrength", 1), 1));
        }
        if (slot("_DetailAlbedoMap", MapKind.DETAIL, OptionalInt.empty())) {
            YamlNode scale = properties.texture("_DetailAlbedoMap").get("m_Scale");
            out.tiling(
                    SurfaceSettings.DETAIL_TILING,
                    scale.get("x").number(1),
                    scale.get("y").number(1));
        }
        // The older built-in shaders are not physically based, and their materials' values for it are stale.
        if (builtIn == 0 || isStandard()) {
            readMetalAndGloss(isUrp, albedo);
        }
        handled.add("_EmissionMap");
        if (properties.hasKeyword("_EMISSION")) {
            emission("_EmissionMap", "_EmissionColor");
        }
        double mode = isUrp
                ? (properties.number("_Surface", 0) > 0 ? 2 : properties.number("_AlphaClip", 0))
                : properties.number("_Mode", 0);
        transparency(
                mode == 1 || (!isUrp && builtIn != STANDARD && !properties.has("_Mode") && properties.has("_Cutoff")),
                mode > 1,
                "_Cutoff");
        out.twoSided(builtIn == 0 && properties.number("_Cull", 2) == 0);
    }

    private void readMetalAndGloss(boolean isUrp, String albedo) {
        boolean isSpecular = builtIn == SPECULAR_SETUP || (isUrp && properties.number("_WorkflowMode", 1) == 0);
        String packed = isSpecular ? "_SpecGlossMap" : "_MetallicGlossMap";
        if (isSpecular) {
            out.leaveOut("its specular colour");
        } else if (!slot(packed, MapKind.METALLIC, OptionalInt.of(RED)) && properties.has("_Metallic")) {
            // The Standard shader marks its slider as sRGB, and URP's Lit does not.
            double slider = properties.number("_Metallic", 0);
            out.factor(Role.METALLIC, MapFactor.times(isUrp ? slider : Srgb.decode((float) slider)));
        }
        if (builtIn == ROUGHNESS_SETUP) {
            if (!slot("_SpecGlossMap", MapKind.ROUGHNESS, OptionalInt.of(RED))) {
                out.factor(Role.ROUGHNESS, MapFactor.times(properties.number("_Glossiness", 0.5)));
            }
            return;
        }
        String plain = isUrp || !properties.has("_Glossiness") ? "_Smoothness" : "_Glossiness";
        boolean hasMap = slot(
                properties.number("_SmoothnessTextureChannel", 0) == 1 ? albedo : packed,
                MapKind.SMOOTHNESS,
                OptionalInt.of(ALPHA));
        if (hasMap) {
            out.factor(
                    Role.ROUGHNESS,
                    MapFactor.between(1 - properties.number(isUrp ? "_Smoothness" : "_GlossMapScale", 1), 1));
        } else if (properties.has(plain)
                && (builtIn != 0 || properties.filledSlots().stream().noneMatch(this::isLikelyRoughness))) {
            out.factor(Role.ROUGHNESS, MapFactor.times(1 - properties.number(plain, 0.5)));
        }
    }

    private boolean isLikelyRoughness(String slot) {
        return LikelySlots.kindOf(slot, "")
                        .filter(kind -> kind.fills(Role.ROUGHNESS))
                        .isPresent()
                && !handled.contains(slot);
    }

    private void readHdrp() {
        normals("_NormalMap");
        out.normalScale(properties.number("_NormalScale", 1));
        if (slot("_MaskMap", MapKind.METALLIC, OptionalInt.of(RED))) {
            slot("_MaskMap", MapKind.OCCLUSION, OptionalInt.of(GREEN));
            slot("_MaskMap", MapKind.SMOOTHNESS, OptionalInt.of(ALPHA));
            out.factor(
                    Role.METALLIC,
                    MapFactor.between(
                            properties.number("_MetallicRemapMin", 0),
                            properties.number("_MetallicRemapMax", properties.number("_Metallic", 1))));
            out.factor(
                    Role.OCCLUSION,
                    MapFactor.between(properties.number("_AORemapMin", 0), properties.number("_AORemapMax", 1)));
            out.factor(
                    Role.ROUGHNESS,
                    MapFactor.between(
                            1 - properties.number("_SmoothnessRemapMax", 1),
                            1 - properties.number("_SmoothnessRemapMin", 0)));
        } else {
            out.factor(Role.METALLIC, MapFactor.times(properties.number("_Metallic", 0)));
            out.factor(Role.ROUGHNESS, MapFactor.times(1 - properties.number("_Smoothness", 0.5)));
        }
        // Mode 2 is pixel displacement. Its amplitude is in metres, on a surface of the given length.
        if (slot("_HeightMap", MapKind.HEIGHT, OptionalInt.of(RED)) && properties.number("_DisplacementMode", 0) == 2) {
            declareHeights();
            YamlNode scale = properties.texture("_BaseColorMap").get("m_Scale");
            double u = Math.abs(scale.get("x").number(1));
            double locked = properties.number("_DisplacementLockTilingScale", 1) > 0
                    ? 2 / (u + Math.abs(scale.get("y").number(1)))
                    : 1;
            out.depth(Math.abs(properties.number("_HeightAmplitude", properties.number("_HeightPoMAmplitude", 2) / 100))
                    * u
                    * locked
                    / properties.number("_PPDPrimitiveLength", 1));
        }
        emission("_EmissiveColorMap", "_EmissiveColor");
        transparency(
                properties.number("_AlphaCutoffEnable", 0) > 0,
                properties.number("_SurfaceType", 0) > 0,
                "_AlphaCutoff");
        out.twoSided(properties.number("_DoubleSidedEnable", 0) > 0);
    }

    private void emission(String slot, String colour) {
        handled.add(slot);
        properties.colour(colour).filter(light -> Collections.max(light) > 0).ifPresent(light -> {
            if (slot(slot, MapKind.EMISSION, OptionalInt.empty()) || !isFilled(slot)) {
                out.factor(Role.EMISSION, new MapFactor(light, 0));
            }
        });
    }

    private void transparency(boolean isCutOut, boolean isBlended, String cutoff) {
        if (isBlended) {
            out.blended();
        } else if (isCutOut) {
            out.cutout(properties.number(cutoff, 0.5));
        }
    }

    /** One tiling serves all maps. The albedo's import settings give the wrap mode and the filter. */
    private void readPlacement(String albedo) {
        YamlNode main = properties.texture(albedo);
        List<Double> own = isCustom ? ownTiling() : List.of(1.0);
        out.tiling(
                SurfaceSettings.TILING,
                own.get(0) * main.get("m_Scale").get("x").number(1),
                own.get(1 % own.size()) * main.get("m_Scale").get("y").number(1));
        out.offset(
                main.get("m_Offset").get("x").number(0),
                main.get("m_Offset").get("y").number(0));
        Wrapping wrap =
                Wrapping.repeating(!isImported(albedo, "wrap(U|Mode): 1"), !isImported(albedo, "wrap(V|Mode): 1"));
        if (!wrap.equals(Wrapping.REPEAT)) {
            out.set(MaterialSettings.WRAP, wrap);
        }
        if (isImported(albedo, "wrap(U|V|Mode): [23]")) {
            out.leaveOut("the mirroring of its maps beyond their edges");
        }
        if (isImported(albedo, "filterMode: 0")) {
            out.set(MaterialSettings.FILTER, FilterChoice.NEAREST);
        }
    }

    /** Unity can make the normals from a grey picture, which is then a height map. */
    private void normals(String slot) {
        MapKind kind = isImported(slot, "convertToNormalMap: 1")
                ? MapKind.BUMP
                : isImported(slot, "flipGreenChannel: 1") ? MapKind.NORMAL_DX : MapKind.NORMAL;
        if (slot(slot, kind, kind == MapKind.BUMP ? OptionalInt.of(GREEN) : OptionalInt.empty())
                && kind != MapKind.BUMP) {
            out.declareNormals(kind == MapKind.NORMAL_DX ? NormalConvention.DIRECTX : NormalConvention.OPENGL, false);
        }
    }

    /** Unity's own shaders read white as highest. A project's shader may not. */
    private void declareHeights() {
        if (!isCustom) {
            out.declareHeights(false);
        }
    }

    /** Whether the .meta file of a slot's texture has a line. Those files are not all valid YAML. */
    private boolean isImported(String slot, String line) {
        return pathIn(slot)
                .filter(path -> Pattern.compile("(?m)^ +" + line + " *$")
                        .matcher(file.tree().textOrNothing(path + ".meta"))
                        .find())
                .isPresent();
    }

    private boolean likelySlot(String slot) {
        Optional<MapKind> kind = likelyKind(slot).filter(likely -> LikelySlots.isWanted(likely, out));
        if (kind.filter(likely -> likely.fills(Role.NORMAL) && !likely.namesAlpha())
                        .isPresent()
                && isImported(slot, "textureType: 1")) {
            normals(slot);
        } else {
            kind.ifPresent(likely -> slot(slot, likely, OptionalInt.empty()));
        }
        return kind.isPresent();
    }

    private Optional<MapKind> likelyKind(String slot) {
        return LikelySlots.kindOf(
                usage.titleOf(slot), pathIn(slot).map(FileTree::nameIn).orElse(""));
    }

    private boolean isFilled(String slot) {
        return !properties.guidIn(slot).isEmpty();
    }

    private Optional<String> pathIn(String slot) {
        return isFilled(slot) ? file.project().unity().pathOf(properties.guidIn(slot)) : Optional.empty();
    }

    /** Takes a slot's texture as a map, and returns whether there is one. */
    private boolean slot(String slot, MapKind kind, OptionalInt channel) {
        handled.add(slot);
        if (isFilled(slot) && (leading.isEmpty() || (kind.fills(Role.ALBEDO) && !out.has(Role.ALBEDO)))) {
            leading = slot;
        }
        return isFilled(slot)
                && out.map(
                        pathIn(slot).orElse("the texture of GUID " + properties.guidIn(slot) + " for " + slot),
                        pathIn(slot).flatMap(file.tree()::open),
                        kind,
                        channel);
    }
}
