package org.parallaxkit.internal.config;

import static org.parallaxkit.internal.config.ShaderSettings.BIAS;
import static org.parallaxkit.internal.config.ShaderSettings.ISLANDS;
import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.OFFSET_LIMITING;
import static org.parallaxkit.internal.config.ShaderSettings.SEARCH_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.SHADOWS;
import static org.parallaxkit.internal.config.ShaderSettings.SILHOUETTE;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.SUPERSAMPLE;
import static org.parallaxkit.internal.config.ShaderSettings.TANGENTS;
import static org.parallaxkit.internal.config.ShaderSettings.UV_RECT;
import static org.parallaxkit.internal.config.ShaderSettings.VARIANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/**
 * Settles the settings, the material and the host into one {@link ShaderConfig}. Wherever one of them overrules a
 * setting, that is decided here, and the reason is kept for a warning.
 */
public final class Resolver {
    /** Beyond this, the fine grain of a normal map turns to noise. */
    private static final double MOST_NORMAL_SCALE = 3;

    /** The width of the viewer's quad, in metres. */
    private static final double QUAD_WIDTH = 2;

    /** The level that a plugin's material has when its water is first turned on. */
    private static final double USUAL_WATER_LEVEL = 0.4;

    private final Settings given;
    private final MaterialFacts material;
    private final UvPlacement ofModel;
    private final Host host;
    private final List<IgnoredSetting> ignored = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private Resolver(Settings given, MaterialFacts material, UvPlacement ofModel, Host host) {
        this.host = host;
        this.ofModel = ofModel;
        boolean isPlugin = host.has(Trait.PLUGIN);
        this.given = isPlugin ? PluginLimits.apply(given, host, ignored::add) : given;
        this.material = isPlugin ? material.without(Role.DETAIL) : material;
    }

    /**
     * Resolves the settings for a material and a host.
     *
     * @throws UsageException if the settings cannot draw this material
     */
    public static ShaderConfig resolve(Settings given, LoadedMaterial material, Host host) {
        Settings settings = MaterialDefaults.apply(given, material);
        // Our renderer draws a mesh whose uvs have the model's placement in them already.
        UvPlacement ofModel =
                host.has(Trait.RENDERER) ? UvPlacement.NONE : MaterialDefaults.placementOfModel(given, material);
        Resolver resolver = new Resolver(settings, MaterialFacts.of(material), ofModel, host);
        resolver.ignored.addAll(UnusedMapSettings.of(given, material));
        if (host.has(Trait.PLUGIN)) {
            resolver.notices.addAll(PluginLimits.notices(settings, material, host));
        }
        return resolver.resolve();
    }

    /** The same with no material at hand, for one that will have the given maps. */
    public static ShaderConfig resolve(Settings given, Set<Role> maps, Host host) {
        return new Resolver(given, MaterialFacts.assumed(given, maps), UvPlacement.NONE, host).resolve();
    }

    /** The settings under which a material has to be loaded for a host. */
    public static Settings forLoading(Settings given, Host host) {
        Settings forced = Settings.NONE;
        if (host.has(Trait.PLUGIN)) {
            forced = forced.with(MaterialSettings.FILTER, FilterChoice.LINEAR);
        }
        if (host.has(Trait.SHIFTS_UV_ONLY)) {
            forced = forced.with(MaterialSettings.MULTIPLY_FACTORS, true);
        }
        return PartSettings.changed(
                forced.asDefaults().over(given),
                own -> own.without(host.has(Trait.PLUGIN) ? List.of(MaterialSettings.FILTER) : List.of()));
    }

    /** The technique that draws a material. One without heights needs none. */
    public static Technique techniqueFor(Settings given, LoadedMaterial material) {
        return MaterialFacts.of(material).isFlat() ? Technique.NONE : given.get(VARIANT);
    }

    /** The baked maps that our renderer needs to draw a material. This refuses no settings, as resolving them may. */
    public static List<Bake> bakesFor(Settings given, LoadedMaterial material) {
        Settings surface = MaterialDefaults.apply(given, material);
        return MaterialFacts.of(material).isFlat()
                ? List.of()
                : ShaderConfig.bakesFor(
                        given.get(VARIANT),
                        given.get(SHADOWS),
                        given.find(UV_RECT).filter(rect -> !given.get(ShaderSettings.TRIPLANAR)),
                        material.roles().contains(Role.OPACITY)
                                        && !MaterialFacts.of(material).isDecal()
                                ? surface.get(SurfaceSettings.ALPHA_CUTOFF)
                                : 0,
                        surface.get(SurfaceSettings.OPACITY));
    }

    /** Why a blend of layers cannot be drawn under some settings, if it cannot. */
    public static Optional<Message> objectionToLayers(Settings settings) {
        if (!settings.get(VARIANT).tracesLayers()) {
            return Optional.of(Message.of(
                    settings.get(VARIANT) + " cannot trace a blend of layers; use ",
                    VARIANT.advice(Technique.EDGE),
                    ", which is near exact, or envelope"));
        }
        if (settings.get(ShaderSettings.TRIPLANAR)
                || settings.has(UV_RECT)
                || settings.get(MaterialSettings.FILTER) == FilterChoice.NEAREST) {
            return Optional.of(
                    Message.of(
                            "layers tile smoothly across the mesh's uvs, so triplanar, uv-rect and filter nearest cannot go with them"));
        }
        return Optional.empty();
    }

    private ShaderConfig resolve() {
        host.unused().forEach((setting, reason) -> ignoreIf(true, reason, setting));
        ignoreScene();
        ShaderConfig.Tracing tracing = tracing();
        ShaderConfig.SelfShadows shadows = shadows(tracing.technique());
        boolean decal = decal();
        boolean hasCopies =
                noRepeat(tracing.technique(), decal, given.has(UV_RECT) && !given.get(ShaderSettings.TRIPLANAR));
        ShaderConfig.Mapping mapping = mapping(tracing.technique(), decal, hasCopies);
        if (shadows.mode() == ShadowMode.HORIZON && mapping.islands()) {
            notices.add(
                    "horizon shadows are baked across the whole sheet, so one uv island may shadow the border of another");
        }
        ShaderConfig.SurfaceValues surface = surface(mapping);
        ShaderConfig.Water water = water(tracing.technique());
        ShaderConfig.Display display = display(mapping);
        Blending blending = blending(surface.strength(), tracing.technique(), hasCopies);
        return new ShaderConfig(
                tracing,
                shadows,
                mapping,
                surface,
                water,
                display,
                blending,
                material,
                host,
                List.copyOf(ignored),
                List.copyOf(notices));
    }

    /** Notes that some settings have no effect if a condition holds, and returns that condition. */
    private boolean ignoreIf(boolean condition, String reason, Setting<?>... settings) {
        return ignoreIf(condition, reason, List.of(settings));
    }

    private boolean ignoreIf(boolean condition, Message reason, Setting<?> setting) {
        if (condition) {
            ignored.addAll(IgnoredSetting.among(given, List.of(setting), reason));
        }
        return condition;
    }

    private boolean ignoreIf(boolean condition, String reason, List<Setting<?>> settings) {
        if (condition) {
            ignored.addAll(IgnoredSetting.among(given, settings, reason));
        }
        return condition;
    }

    private void ignoreScene() {
        List<Setting<?>> scene = new ArrayList<>(ViewSettings.ALL);
        if (!host.has(Trait.ENGINE)) {
            // The ball makes a complete shader read a shadow map.
            scene.remove(ViewSettings.BALL);
        }
        if (!material.layers().isEmpty() || (hasOwnMesh() && (given.get(ISLANDS) || given.get(SILHOUETTE)))) {
            // The splat map, the islands and the bounds follow from the mesh.
            scene.remove(ViewSettings.MESH);
        }
        ignoreIf(
                !host.has(Trait.RENDERER),
                "an exported shader takes its mesh, camera and lights from your scene",
                scene);
        ignoreIf(host.has(Trait.RENDERER) && !material.isDecal(), "only a decal lies on a wall", ViewSettings.WALL);
        ignoreIf(given.has(ViewSettings.LIGHT_POS), "light-pos places the light", ViewSettings.LIGHT_DIR);
    }

    private boolean hasOwnMesh() {
        return ViewSettings.shape(given).isEmpty();
    }

    private ShaderConfig.Tracing tracing() {
        boolean isFlat = ignoreIf(material.isFlat(), "there is no height map", ShaderSettings.TECHNIQUE);
        Technique technique = isFlat && !host.has(Trait.PLUGIN) ? Technique.NONE : given.get(VARIANT);
        List<Setting<?>> tunable = ShaderSettings.tunable(technique);
        Settings own = ShaderSettings.effective(given.with(VARIANT, technique));
        ignoreIf(
                true,
                tunable.isEmpty()
                        ? "the variant " + technique + " has no settings"
                        : "the variant " + technique + " takes only "
                                + Spelling.joined(
                                        tunable.stream().map(Setting::name).toList()),
                ShaderSettings.OF_VARIANT.stream()
                        .filter(setting -> !tunable.contains(setting))
                        .toList());
        boolean stepsAreFixed = ignoreIf(
                own.get(MIN_STEPS) >= own.get(STEPS),
                "it is not below steps, which is " + own.get(STEPS) + "; raise steps above it",
                MIN_STEPS);
        ignoreIf(own.get(OFFSET_LIMITING), "offset-limiting takes its place", BIAS);
        boolean hasColumns = ignoreIf(
                material.filter() == Filter.NEAREST,
                "pixel art is traced from column to column",
                ShaderSettings.STEP_PIXELS,
                ShaderSettings.FULL_HEIGHTS);
        boolean isBlend = ignoreIf(
                !material.layers().isEmpty(), "a blend has no room for another sampler", ShaderSettings.FULL_HEIGHTS);
        boolean noLod =
                ignoreIf(given.get(ShaderSettings.NO_LOD), "no-lod turns the fade off", ShaderSettings.FADE_PIXELS);
        return new ShaderConfig.Tracing(
                technique,
                own.get(STEPS),
                stepsAreFixed ? 0 : own.get(MIN_STEPS),
                tunable.contains(SEARCH_STEPS) ? own.get(SEARCH_STEPS) : 0,
                own.get(ShaderSettings.ITERATIONS),
                own.get(ShaderSettings.STEP_PIXELS),
                own.get(ShaderSettings.FULL_HEIGHTS) && !hasColumns && !isBlend,
                own.get(ShaderSettings.MIDLEVEL),
                own.get(BIAS),
                own.get(OFFSET_LIMITING),
                !noLod,
                given.get(ShaderSettings.FADE_PIXELS));
    }

    private ShaderConfig.SelfShadows shadows(Technique technique) {
        boolean hasNone = ignoreIf(material.isFlat(), "there is no height map", SHADOWS)
                || ignoreIf(
                        host.pass() != RenderPass.FORWARD, "the " + host.pass() + " pass does no lighting", SHADOWS);
        ShadowMode mode = hasNone ? ShadowMode.OFF : given.get(SHADOWS);
        ignoreIf(mode == ShadowMode.OFF, "shadows are off", ShaderSettings.SHADOW_STEPS, ShaderSettings.LIGHT_RADIUS);
        ignoreIf(mode == ShadowMode.HARD, "hard shadows have a light of no size", ShaderSettings.LIGHT_RADIUS);
        ignoreIf(mode == ShadowMode.HORIZON, "horizon shadows trace no ray", ShaderSettings.SHADOW_STEPS);
        ignoreIf(mode != ShadowMode.HORIZON, "it needs horizon shadows", ShaderSettings.HORIZON_OCCLUSION);
        boolean isMapped = ignoreIfMapped(Role.OCCLUSION, ShaderSettings.HORIZON_OCCLUSION);
        ignoreIf(
                technique.bakedMap().isPresent(),
                technique + " traces its shadows through its baked map",
                ShaderSettings.SHADOW_STEPS);
        return new ShaderConfig.SelfShadows(
                mode,
                given.get(ShaderSettings.SHADOW_STEPS),
                given.get(ShaderSettings.LIGHT_RADIUS),
                // A plugin that reads the user's maps sees for itself whether one of them is an occlusion map.
                isMapped && !host.has(Trait.USER_MAPS) ? 0 : given.get(ShaderSettings.HORIZON_OCCLUSION));
    }

    private ShaderConfig.Mapping mapping(Technique technique, boolean decal, boolean hasCopies) {
        boolean triplanar = ignoreIf(
                given.get(ShaderSettings.TRIPLANAR) && !host.has(Trait.NO_TRIPLANAR),
                "triplanar maps have no edges, no atlas tile and no tangents",
                SILHOUETTE,
                UV_RECT,
                TANGENTS);
        boolean silhouette = !ignoreIf(material.isFlat(), "there is no height map", SILHOUETTE)
                && !triplanar
                && given.get(SILHOUETTE);
        Optional<List<Double>> uvRect = given.find(UV_RECT).filter(rect -> !triplanar);
        boolean meshTangents = !triplanar && given.get(TANGENTS) == Tangents.MESH;
        boolean twoSided = given.get(ShaderSettings.TWO_SIDED);
        ignoreIf(
                host.has(Trait.ENGINE_LIGHTING),
                "the engine transforms the vertices itself",
                ShaderSettings.SCALED_BATCHING);
        return new ShaderConfig.Mapping(
                triplanar,
                meshTangents,
                uvRect,
                silhouette,
                // A curved outline stands out on one side of the mesh only.
                silhouette && meshTangents && !twoSided && technique.family().traces() && !host.has(Trait.NO_CURVATURE),
                twoSided,
                material.has(Role.OPACITY) && (triplanar || !host.has(Trait.ENGINE_CUTOUT)),
                islands(triplanar || uvRect.isPresent()),
                decal,
                material.isSprite()
                        && !host.has(Trait.PLUGIN)
                        && !decal
                        && given.get(SurfaceSettings.ALPHA_CUTOFF) > 0
                        && material.layers().isEmpty()
                        && !triplanar
                        && !hasCopies
                        && uvRect.isEmpty(),
                given.get(ShaderSettings.SCALED_BATCHING));
    }

    private boolean decal() {
        boolean decal = material.isDecal()
                && !ignoreIf(!material.layers().isEmpty(), "a blend of layers has no opacity", MaterialSettings.DECAL)
                && !ignoreIf(
                        host.pass() != RenderPass.FORWARD,
                        "the " + host.pass() + " pass does no blending",
                        MaterialSettings.DECAL);
        ignoreIf(
                given.get(MaterialSettings.DECAL) && !material.isDecal(),
                "the material was not loaded as one; in a model, the decals are the parts that have an opacity map",
                MaterialSettings.DECAL);
        return decal;
    }

    private boolean noRepeat(Technique technique, boolean isDecal, boolean isAtlasTile) {
        Setting<Boolean> setting = ShaderSettings.NO_REPEAT;
        boolean noRepeat = !ignoreIf(isDecal || isAtlasTile, "a decal or an atlas tile is shown once", setting)
                && !ignoreIf(
                        !material.wrap().equals(Wrapping.REPEAT),
                        Message.of("the maps are clamped; use ", MaterialSettings.WRAP.advice(Wrapping.REPEAT)),
                        setting)
                && !ignoreIf(material.filter() == Filter.NEAREST, "the columns of pixel art cannot be blended", setting)
                && !ignoreIf(
                        technique.walksTexelGrid(),
                        Message.of(
                                technique + " cannot trace shifted copies; use ", VARIANT.advice(Technique.ENVELOPE)),
                        setting)
                && given.get(setting);
        ignoreIf(!noRepeat, "it needs no-repeat", ShaderSettings.REPEAT_GRID);
        return noRepeat;
    }

    private ShaderConfig.Water water(Technique technique) {
        boolean isPresent = !ignoreIf(material.isFlat(), "there is no height map", ShaderSettings.WATER)
                && !ignoreIf(technique == Technique.NONE, "the variant none reads no height", ShaderSettings.WATER)
                && !ignoreIf(
                        host.has(Trait.SHIFTS_UV_ONLY),
                        "the node only shifts the uv, and your graph does the rest",
                        ShaderSettings.WATER)
                && given.has(ShaderSettings.WATER);
        ignoreIf(!isPresent, "there is no water", ShaderSettings.WATER_TINT, ShaderSettings.VERTEX_WATER);
        ignoreIf(!host.has(Trait.PLUGIN), "only the plugins have it", ShaderSettings.VERTEX_WATER);
        return new ShaderConfig.Water(
                isPresent,
                given.find(ShaderSettings.WATER).orElse(USUAL_WATER_LEVEL),
                given.get(ShaderSettings.WATER_TINT),
                isPresent && host.has(Trait.PLUGIN) && given.get(ShaderSettings.VERTEX_WATER));
    }

    private boolean islands(boolean placesMapsItself) {
        return !ignoreIf(material.isFlat(), "there is no height map", ISLANDS)
                && !ignoreIf(placesMapsItself, "triplanar and uv-rect place the maps themselves", ISLANDS)
                && !ignoreIf(
                        !hasOwnMesh(),
                        Message.of(
                                "they are taken from a model, or from the file that ",
                                ViewSettings.MESH.advice(),
                                " names"),
                        ISLANDS)
                && !host.has(Trait.NO_ISLANDS)
                && given.get(ISLANDS);
    }

    private ShaderConfig.SurfaceValues surface(ShaderConfig.Mapping mapping) {
        ignoreIf(!material.has(Role.DETAIL), "there is no detail map", SurfaceSettings.DETAIL_TILING);
        ignoreIf(!material.has(Role.EMISSION), "there is no emission map", SurfaceSettings.EMISSION);
        ignoreIf(!material.has(Role.OPACITY), "there is no opacity map", SurfaceSettings.ALPHA_CUTOFF);
        ignoreIf(mapping.decal(), "a decal is blended, and not cut out", SurfaceSettings.ALPHA_CUTOFF);
        ignoreIfMapped(Role.ROUGHNESS, SurfaceSettings.ROUGHNESS);
        ignoreIf(
                material.filter() == Filter.NEAREST && !material.has(Role.DETAIL),
                "the maps have nearest filtering",
                SurfaceSettings.ANISOTROPY);
        UvPlacement placement = placement(mapping);
        double metres = ignoreIf(
                        host.has(Trait.SHIFTS_UV_ONLY),
                        "the node is not told the size of a tile",
                        SurfaceSettings.DEPTH_METRES)
                ? 0
                : given.get(SurfaceSettings.DEPTH_METRES);
        // The shader goes by the width of each tile. This is the strength that it arrives at on the viewer's quad.
        double strength = ignoreIf(metres > 0, "depth-metres takes its place", SurfaceSettings.STRENGTH)
                ? Math.min(1, metres * placement.tiling().get(0) / QUAD_WIDTH)
                : given.get(SurfaceSettings.STRENGTH).orElse(SurfaceSettings.USUAL_STRENGTH);
        // The viewer derives normals once for all strengths. An export derives them at its own, which keeps all 8 bits.
        double derivedAt = host.has(Trait.RENDERER) ? LoadedMaterial.NORMALS_DERIVED_AT : strength;
        UvPlacement ofUvs = mapping.triplanar() ? UvPlacement.NONE : ofModel;
        return new ShaderConfig.SurfaceValues(
                strength,
                metres,
                normalScale(material, strength, derivedAt),
                derivedAt,
                ofUvs.then(placement),
                ofUvs.then(new UvPlacement(given.get(SurfaceSettings.DETAIL_TILING), placement.offset()))
                        .tiling(),
                given.get(SurfaceSettings.ROUGHNESS),
                given.get(SurfaceSettings.EMISSION),
                given.get(SurfaceSettings.ALPHA_CUTOFF),
                given.get(SurfaceSettings.ANISOTROPY),
                factors());
    }

    private UvPlacement placement(ShaderConfig.Mapping mapping) {
        if (ignoreIf(
                mapping.uvRect().isPresent(),
                "uv-rect shows its tile once",
                SurfaceSettings.TILING,
                SurfaceSettings.UV_OFFSET)) {
            List<Double> rect = mapping.uvRect().orElseThrow();
            return new UvPlacement(List.of(rect.get(2) - rect.get(0), rect.get(3) - rect.get(1)), rect.subList(0, 2));
        }
        boolean isProjected = ignoreIf(
                mapping.triplanar(), "triplanar maps are centred on the world's origin", SurfaceSettings.UV_OFFSET);
        return new UvPlacement(
                given.get(SurfaceSettings.TILING),
                isProjected ? UvPlacement.NONE.offset() : given.get(SurfaceSettings.UV_OFFSET));
    }

    private ShaderConfig.Factors factors() {
        if (ignoreIf(
                        !material.layers().isEmpty(),
                        "each layer of a blend has the factors of its own material",
                        SurfaceSettings.FACTORS)
                || ignoreIf(
                        host.has(Trait.SHIFTS_UV_ONLY),
                        "the node only shifts the uv, and your graph does the rest",
                        SurfaceSettings.FACTORS)) {
            return ShaderConfig.Factors.NONE;
        }
        Map<Role, Setting<?>> byMap = new TreeMap<>(SurfaceSettings.RANGES);
        byMap.putAll(Map.of(Role.OPACITY, SurfaceSettings.OPACITY, Role.EMISSION, SurfaceSettings.EMISSION_TINT));
        byMap.entrySet()
                .removeIf(factor -> !ignoreIf(
                        !material.has(factor.getKey()), "there is no " + factor.getKey() + " map", factor.getValue()));
        return ShaderConfig.Factors.of(given.without(byMap.values()));
    }

    /** Normals flatter than the relief would light slopes that lie in its shadows. Steeper ones are ordinary normal mapping, and are left. */
    private ShaderConfig.NormalScale normalScale(MaterialFacts maps, double strength, double derivedAt) {
        OptionalDouble chosen = given.get(SurfaceSettings.NORMAL_SCALE);
        if (!maps.has(Role.NORMAL)) {
            return new ShaderConfig.NormalScale(
                    (derivedAt > 0 ? strength / derivedAt : 1) * chosen.orElse(1), strength, 0);
        }
        if (chosen.isPresent() || maps.matchingStrength().isEmpty() || maps.filter() != Filter.LINEAR) {
            return new ShaderConfig.NormalScale(chosen.orElse(1), 0, 0);
        }
        double matching = maps.matchingStrength().getAsDouble();
        return new ShaderConfig.NormalScale(
                Math.max(1, Math.min(MOST_NORMAL_SCALE, Math.round(100 * strength / matching) / 100.0)),
                Math.max(strength, matching),
                matching);
    }

    private ShaderConfig.Display display(ShaderConfig.Mapping mapping) {
        ignoreIf(
                host.has(Trait.ENGINE_LIGHTING),
                "the engine does its own tone mapping, exposure and encoding",
                ShaderSettings.OUTPUT);
        ignoreIf(
                host.pass() != RenderPass.FORWARD,
                "the " + host.pass() + " pass does no lighting",
                ShaderSettings.OUTPUT);
        boolean isDrawnHere =
                ignoreIf(host.has(Trait.RENDERER), "it is for exported shaders", ShaderSettings.LINEAR_OUTPUT);
        boolean isUnlit = ignoreIf(
                host.output() != ShaderOutput.COLOUR,
                "no lit picture is drawn",
                ShaderSettings.TONEMAP,
                ShaderSettings.EXPOSURE,
                SUPERSAMPLE,
                ViewSettings.SAMPLES,
                SurfaceSettings.ROUGHNESS,
                SurfaceSettings.EMISSION,
                SurfaceSettings.DETAIL_TILING);
        ignoreIf(
                isUnlit,
                "no lit picture is drawn",
                SurfaceSettings.FACTORS.stream()
                        .filter(factor -> !factor.equals(SurfaceSettings.OPACITY))
                        .toList());
        ignoreIf(mapping.decal(), "the surface under a decal would hide its depth", ShaderSettings.DEPTH_OFFSET);
        return new ShaderConfig.Display(
                given.get(ShaderSettings.TONEMAP),
                given.get(ShaderSettings.EXPOSURE),
                !isDrawnHere && given.get(ShaderSettings.LINEAR_OUTPUT),
                !isUnlit && !host.has(Trait.GIVEN_HITS) && given.get(SUPERSAMPLE),
                // A depth pass that did not write the hit's depth would be of no use.
                (given.get(ShaderSettings.DEPTH_OFFSET) && !mapping.decal()) || host.pass() == RenderPass.DEPTH,
                given.has(ViewSettings.BALL) && !host.has(Trait.ENGINE));
    }

    private Blending blending(double strength, Technique technique, boolean hasCopies) {
        boolean isAlone = ignoreIf(material.layers().isEmpty(), "there are no layers", LayerSettings.ALL);
        objectionToLayers(given).filter(objection -> !isAlone).ifPresent(objection -> {
            throw new UsageException(objection);
        });
        Settings levels = isAlone ? Settings.NONE : given;
        List<Blending.Layer> layers = new ArrayList<>();
        for (MaterialFacts layer : material.layersOrSelf()) {
            Settings level = LayerSettings.levelOf(levels, layers.size());
            double depth = level.get(LayerSettings.DEPTH);
            List<Double> tiling = tilingOf(layer, layers.size(), level.get(LayerSettings.TILING), technique);
            layers.add(new Blending.Layer(
                    depth,
                    level.get(LayerSettings.OFFSET),
                    normalScale(layer, strength * depth * tiling.get(0), LoadedMaterial.NORMALS_DERIVED_AT),
                    layer.has(Role.ROUGHNESS) ? 1 : given.get(SurfaceSettings.ROUGHNESS),
                    layer.has(Role.OCCLUSION),
                    tiling));
        }
        Blending.Weights weights = host.has(Trait.SPLAT_MAP) || LayerSettings.hasSplatMap(given)
                ? Blending.Weights.SPLAT_MAP
                : Blending.Weights.VERTEX_COLOURS;
        return new Blending(
                List.copyOf(layers),
                isAlone ? Blending.Weights.WHOLE : weights,
                given.get(LayerSettings.SHARPNESS),
                hasCopies,
                given.find(ShaderSettings.REPEAT_GRID).orElse(material.jointGrid()));
    }

    /** A layer's repeats in one tile of the base. It keeps its own proportions, unless it is to be stretched. */
    private List<Double> tilingOf(MaterialFacts layer, int index, double across, Technique technique) {
        double up = given.get(LayerSettings.STRETCH)
                ? across
                : across * (material.layersOrSelf().get(0).shape() / layer.shape());
        if (technique.walksTexelGrid() && (across != 1 || up != 1)) {
            notices.add("layer " + index + " is stretched over the base's tile, because " + technique
                    + " needs one grid of texels; envelope gives each layer its own tiling and proportions");
            return List.of(1.0, 1.0);
        }
        return List.of(across, up);
    }

    /** Returns whether every layer has a map that takes the place of a setting. */
    private boolean ignoreIfMapped(Role role, Setting<?> setting) {
        return ignoreIf(
                material.layersOrSelf().stream().allMatch(each -> each.has(role)),
                Message.of(
                        "the " + ValueType.nameOf(role) + " map takes its place; ",
                        MaterialSettings.mapOf(role).advice(MaterialSettings.NO_MAP),
                        " leaves that out"),
                setting);
    }
}
