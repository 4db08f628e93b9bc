package org.parallaxkit.internal.shader;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.mesh.UvPlacement;

/**
 * The texts of one variant under one set of defines. The renderer compiles the same text that export writes.
 *
 * @param open the defines whose conditionals stay in the text, for the engine's own preprocessor
 */
public record SurfaceShader(Template template, Technique technique, Map<String, String> defines, Set<String> open) {
    private static final String CONVENTIONS = "hosts/conventions.glsl";
    private static final String HORIZONS = "shadows/horizon-map.glsl";
    private static final String INCLUDE_WITH_DATA = "parallax-data.glsl";

    /** What the parallax-only include offers to the shader around it. */
    private static final Set<String> INCLUDE_ENTRIES =
            Set.of("parallaxUv", "parallaxTrace", "parallaxShadow", "parallaxOpenSky");

    /** Released includes had these functions too. They stay for shaders that call them, though the tracer does not. */
    private static final String[] ALSO_OFFERED = {
        "parallaxHeightAt", "parallaxTexelHeight", "parallaxHeightUnder", "parallaxFirstHit"
    };

    /** All functions of an include that a shader around it may call. */
    public static final Set<String> INCLUDE_FUNCTIONS =
            Stream.concat(INCLUDE_ENTRIES.stream(), Stream.of(ALSO_OFFERED)).collect(Collectors.toUnmodifiableSet());

    public static SurfaceShader of(Template template, ShaderConfig config) {
        if (config.blending().hasLayers() && !template.has("tracing/layers.glsl")) {
            throw new UsageException(
                    "the template of --shader-dir has no tracing/layers.glsl; copy shaders/parallax again to draw layers");
        }
        // The first release's template has no folders, and a file for each variant of its day.
        boolean isInFirstLayout =
                template.has("tracer.glsl") && config.technique().compareTo(Technique.EXACT) <= 0;
        if (!template.has(config.technique().file()) && template.has("parallax.frag") && !isInFirstLayout) {
            throw new UsageException("the template of --shader-dir has no "
                    + config.technique().file() + "; copy shaders/parallax again to use " + config.technique());
        }
        if (!takesValues(template) && needsValues(config)) {
            throw new UsageException(
                    "the template of --shader-dir has no " + CONVENTIONS
                            + "; copy shaders/parallax again to export a plugin, or to use factors, a uv offset, a depth in metres or two wrap modes");
        }
        if (!template.has(HORIZONS) && template.has("parallax.frag") && needsLaterFiles(config)) {
            throw new UsageException(
                    "the template of --shader-dir has no " + HORIZONS
                            + "; copy shaders/parallax again to export a plugin, or to use horizon shadows, no-repeat, water, the tiling of layers or --show occlusion");
        }
        return new SurfaceShader(
                template,
                config.technique(),
                Define.valuesIn(config),
                config.host().switches().stream().map(Switch::macro).collect(toSet()));
    }

    /** Whether a template has the uniforms for a material's factors and placement, which a copy from an earlier release lacks. */
    public static boolean takesValues(Template template) {
        return template.has(CONVENTIONS) || !template.has("parallax.frag");
    }

    /** Whether the shader needs a part of the template that the third release lacked. */
    private static boolean needsLaterFiles(ShaderConfig config) {
        return config.shadows().mode() == ShadowMode.HORIZON
                || config.host().has(Host.Trait.PLUGIN)
                || config.blending().hasCopies()
                || config.water().isPresent()
                || config.blending().hasOwnTilings()
                || config.host().output() == ShaderOutput.OCCLUSION;
    }

    private static boolean needsValues(ShaderConfig config) {
        ShaderConfig.SurfaceValues surface = config.surface();
        return config.host().has(Host.Trait.PLUGIN)
                || !surface.factors().equals(ShaderConfig.Factors.NONE)
                || surface.depthMetres() > 0
                || (config.mapping().uvRect().isEmpty()
                        && !surface.placement().offset().equals(UvPlacement.NONE.offset()))
                || config.material().wrap().u() != config.material().wrap().v();
    }

    public ShaderText vertex() {
        return expand("parallax.vert", Set.of("main"));
    }

    public ShaderText fragment() {
        return expand("parallax.frag", Set.of("main"));
    }

    public Stages stages() {
        return new Stages(vertex(), fragment(), SurfaceInputs.ORDER);
    }

    /** The shaders of the viewer's ball or wall, which are lit as the surface is. */
    public Stages prop(String name) {
        return new Stages(expand(name + ".vert", Set.of("main")), expand(name + ".frag", Set.of("main")));
    }

    /** The parallax alone, for a user's own shader, which supplies the lookups. */
    public ShaderText include() {
        Map<String, String> plain = new TreeMap<>(defines);
        plain.remove(Define.DATA.macro());
        return new SurfaceShader(template, technique, plain, open)
                .expand("parallax.glsl", INCLUDE_ENTRIES, ALSO_OFFERED);
    }

    /** The form of the include whose lookups take a value of the caller's type. Inverting the heights is up to those. */
    public ShaderText includeWithData() {
        Map<String, String> withData = new TreeMap<>(defines);
        withData.put(Define.DATA.macro(), "");
        withData.remove(Define.INVERT_HEIGHT.macro());
        withData.remove(Define.DEPTH_MAP.macro());
        return new SurfaceShader(
                        template.has(INCLUDE_WITH_DATA) ? template : Template.bundled("parallax"),
                        technique,
                        withData,
                        open)
                .expand(INCLUDE_WITH_DATA, INCLUDE_ENTRIES, ALSO_OFFERED);
    }

    /** One of the template's files for an engine, cut down to what its entry points use. */
    public ShaderText host(String file, String... entries) {
        return expand("hosts/" + file, Set.of(entries));
    }

    /** The same for a file that a user's own code includes. */
    public ShaderText hostInclude(String file, String... entries) {
        return expand("hosts/" + file, Set.of(entries), ALSO_OFFERED);
    }

    /** The function bakeTexel() and its uniforms, with which a plugin bakes an envelope map or a horizon map on the GPU. */
    public static ShaderText bake(Template template, BakeKind kind) {
        return template.expand("hosts/bake-" + kind + ".glsl", Map.of(), Map.of(), Set.of("bakeTexel"));
    }

    /** The files that the template includes and does not hold, by their paths. */
    public Map<String, String> generatedFiles() {
        Map<String, String> files = new HashMap<>(SurfaceInputs.ALL.includes());
        files.put("generated/technique.glsl", "#include \"" + technique.file() + "\"\n");
        files.put("generated/options.glsl", Define.options(defines));
        return files;
    }

    private ShaderText expand(String file, Set<String> entries, String... extras) {
        return SurfaceInputs.ALL.describe(
                template.leavingOpen(open).expand(file, defines, generatedFiles(), entries, extras),
                List.of("Parallax mapping, " + technique + ": " + technique.summary() + ".", Licence.LINE),
                defines.keySet());
    }
}
