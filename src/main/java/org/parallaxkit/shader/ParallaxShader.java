package org.parallaxkit.shader;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.Internal;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.material.Material;

/**
 * Builds the source of one variant, with no GL context. It is immutable: each option returns a new builder.
 *
 * <pre>{@code
 * ShaderSource source = ParallaxShader.of(Variant.RELIEF).steps(24).searchSteps(4).source(Dialect.GLSL_330);
 * }</pre>
 *
 * <p>To draw a material with it, bind the material's maps and these values:
 *
 * <pre>{@code
 * ParallaxShader shader = ParallaxShader.of(Variant.CONE).strength(0.04).material(material);
 * shader.uniforms(material).forEach((name, value) -> setUniform(program, name, value));
 * }</pre>
 *
 * <p>Options can be set in any order. {@link #warnings} names each one that has no effect. A value out of range throws a {@link ParallaxException}.
 */
public final class ParallaxShader {
    private final Settings settings;
    private final Set<Role> maps;
    private final Optional<LoadedMaterial> material;
    private final RenderPass pass;
    private final List<String> presetRemarks;

    private ParallaxShader(
            Settings settings,
            Set<Role> maps,
            Optional<LoadedMaterial> material,
            RenderPass pass,
            List<String> presetRemarks) {
        this.settings = settings;
        this.maps = maps;
        this.material = material;
        this.pass = pass;
        this.presetRemarks = presetRemarks;
    }

    /** Returns a variant with its default options. It reads heights from the red channel. Unlike the command line, it starts from strength 0.05, plain normals and no tone mapping; {@code set("strength", "auto")} lets the material choose. */
    public static ParallaxShader of(Variant variant) {
        return of(
                Presets.FORMAT_1_DEFAULTS
                        .only(Catalog.OF_SHADER)
                        .with(ShaderSettings.VARIANT, Technique.valueOf(variant.name())),
                List.of());
    }

    /** Returns the shader that a preset file describes, as {@code parallax tune} writes one. Its maps are left to {@link Material#ofPreset}. */
    public static ParallaxShader ofPreset(Path file) {
        List<String> remarks = new ArrayList<>();
        Settings preset = Presets.read(file, remarks::add);
        return of(
                preset.only(List.of(MaterialSettings.WRAP, MaterialSettings.FILTER))
                        .over(preset.without(MaterialSettings.ALL)),
                remarks);
    }

    private static ParallaxShader of(Settings settings, List<String> presetRemarks) {
        return new ParallaxShader(settings, Set.of(), Optional.empty(), RenderPass.FORWARD, presetRemarks);
    }

    /** Sets the depth from white to black, in widths of one tile, 0 to 1. It is a uniform, and leaves the source alone. */
    public ParallaxShader strength(double strength) {
        return with(SurfaceSettings.STRENGTH, OptionalDouble.of(strength));
    }

    /**
     * Sets any setting of the technique, the shader's features or the surface, as in {@code set("tiling", "2,3")}.
     *
     * @param name the command line's flag without its dashes
     * @param value as it would be typed after that flag
     */
    public ParallaxShader set(String name, String value) {
        Settings changed = Catalog.parse(Catalog.OF_SHADER, Map.of(name, value)).over(settings);
        Catalog.unusableIn(changed).ifPresent(conflict -> {
            throw new ParallaxException(conflict.message());
        });
        return new ParallaxShader(changed, maps, material, pass, presetRemarks);
    }

    /** Sets what the complete fragment shader writes. */
    public ParallaxShader pass(Pass written) {
        return new ParallaxShader(settings, maps, material, RenderPass.valueOf(written.name()), presetRemarks);
    }

    /** Sets the steps from the top of the relief to its floor, 1 to 4096. */
    public ParallaxShader steps(int steps) {
        return with(ShaderSettings.STEPS, steps);
    }

    /** Sets the steps when looking straight on, which rise to {@link #steps} along the surface; 0 keeps them fixed. */
    public ParallaxShader minSteps(int steps) {
        return with(ShaderSettings.MIN_STEPS, steps);
    }

    /** Sets the extra reads inside the step that crossed the surface, 0 to 64. */
    public ParallaxShader searchSteps(int steps) {
        return with(ShaderSettings.SEARCH_STEPS, steps);
    }

    /** Sets the height that lies in the polygon's plane, 0 to 1. */
    public ParallaxShader midlevel(double height) {
        return with(ShaderSettings.MIDLEVEL, height);
    }

    /** Sets what is added to the view vector's z, 0 to 1, which flattens the relief at shallow angles. */
    public ParallaxShader bias(double bias) {
        return with(ShaderSettings.BIAS, bias);
    }

    /** Sets what lies beyond the maps' edges. It must be what a baked map was made with. */
    public ParallaxShader wrap(Wrap wrap) {
        return with(MaterialSettings.WRAP, Wrapping.of(wrap));
    }

    /** Sets what the surface is between texel centres. Under nearest, every variant reads the height map, and the other maps are best magnified with nearest filtering. */
    public ParallaxShader filter(Filter filter) {
        return with(MaterialSettings.FILTER, FilterChoice.valueOf(filter.name()));
    }

    /** Sets the relief's shadows on itself. */
    public ParallaxShader shadows(Shadows shadows) {
        return with(ShaderSettings.SHADOWS, ShadowMode.valueOf(shadows.name()));
    }

    /** Sets whether the hit's depth is written, so that objects sink into the relief. */
    public ParallaxShader depthOffset(boolean on) {
        return with(ShaderSettings.DEPTH_OFFSET, on);
    }

    /** Sets whether rays that leave the surface are clipped, so that its edges show the relief's profile. */
    public ParallaxShader silhouette(boolean on) {
        return with(ShaderSettings.SILHOUETTE, on);
    }

    /**
     * Fits the shader to a material: the maps that it has, how they wrap and filter, and what a model's file says of
     * it. This takes the place of {@link #maps}, {@link #wrap} and {@link #filter}. Of a blend, the base is taken.
     */
    public ParallaxShader material(Material drawn) {
        return new ParallaxShader(
                settings, maps, Optional.of(drawn.loaded().layersOrSelf().get(0)), pass, presetRemarks);
    }

    /**
     * Sets the maps that the complete shader reads, for textures that are not loaded as a {@link Material}. Albedo,
     * normal and height are read in any case. Set {@link #wrap} and {@link #filter} to match those textures.
     */
    public ParallaxShader maps(Set<MapRole> roles) {
        Set<Role> read = roles.stream().map(role -> Role.valueOf(role.name())).collect(toSet());
        return new ParallaxShader(settings, read, Optional.empty(), pass, presetRemarks);
    }

    /** Returns a line for each option that has no effect, with the reason, and for anything notable in a preset. */
    public List<String> warnings() {
        return Stream.concat(
                        presetRemarks.stream(),
                        IgnoredSetting.warnings(resolve(Host.of()).ignored()).stream())
                .toList();
    }

    private ShaderConfig resolve(Host host) {
        return material.map(drawn -> Resolver.resolve(settings, drawn, host.in(pass)))
                .orElseGet(() -> Resolver.resolve(settings, maps, host.in(pass)));
    }

    /** Returns the source. */
    public ShaderSource source(Dialect dialect) {
        Host host = Host.of().withIf(dialect == Dialect.GLSL_450, Host.Trait.DEPTH_ZERO_TO_ONE);
        SurfaceShader shader = SurfaceShader.of(Template.bundled("parallax"), resolve(host));
        Stages stages = shader.stages().in(GlslVersion.valueOf(dialect.name()));
        return new ShaderSource(
                stages.vertex().text(),
                stages.fragment().text(),
                shader.include().text());
    }

    /**
     * Returns, by name, the value of each uniform that belongs to the material: a float or a vector. The source may not
     * use them all. The camera's and the light's are the caller's to set; the headers of the source list them.
     */
    public Map<String, float[]> uniforms(Material material) {
        Map<String, float[]> values = new TreeMap<>();
        Uniform.values(
                        SurfaceInputs.OF_MATERIAL,
                        MaterialValues.exported(material(material).resolve(Host.of())),
                        name -> true)
                .forEach((name, numbers) -> {
                    float[] floats = new float[numbers.size()];
                    IntStream.range(0, floats.length)
                            .forEach(i -> floats[i] = numbers.get(i).floatValue());
                    values.put(name, floats);
                });
        return Collections.unmodifiableMap(values);
    }

    /**
     * All that has been set.
     *
     * @hidden
     */
    @Internal
    public Settings settings() {
        return settings;
    }

    /**
     * The pass that the shader is for.
     *
     * @hidden
     */
    @Internal
    public RenderPass pass() {
        return pass;
    }

    private <T> ParallaxShader with(Setting<T> setting, T value) {
        return new ParallaxShader(settings.with(setting, value), maps, material, pass, presetRemarks);
    }
}
