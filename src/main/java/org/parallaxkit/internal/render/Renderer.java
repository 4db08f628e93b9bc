package org.parallaxkit.internal.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_CCW;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CW;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Geometry;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.glsl.Input;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.heightfield.Blend;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.layers.SplatMap;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.SceneView;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.IslandMap;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** Draws a material on a mesh. It needs a current GL context, and keeps on the GPU what the last frames used. */
public final class Renderer implements AutoCloseable {
    static final float[] BACKDROP = {0.11f, 0.12f, 0.14f};
    private static final int MSAA_SAMPLES = 4;
    private static final int PROGRAMS_KEPT = 32;
    private static final List<Input> SAMPLERS = SurfaceInputs.ALL.uniforms().stream()
            .filter(input -> input.type().components() == 0)
            .toList();

    private final Template template;
    private final GlObjectCache<SurfaceShader, Program> programs =
            new GlObjectCache<>(PROGRAMS_KEPT, shader -> compile(shader.stages()), Program::close);

    private final GlObjectCache<SurfaceShader, Ball> ball = new GlObjectCache<>(1, Ball::new, Ball::close);
    private final GlObjectCache<SurfaceShader, Prop> wall =
            new GlObjectCache<>(1, shader -> Prop.of(shader, "wall", Shape.QUAD), Prop::close);

    private final GpuAssets resident = new GpuAssets();

    public Renderer(Template template) {
        this.template = template;
    }

    static Program compile(Stages stages) {
        return new Program(
                new Program.Stage(stages.vertex().text(), stages.vertex()::locate),
                new Program.Stage(stages.fragment().text(), stages.fragment()::locate));
    }

    /** Sets those of the uniforms that the program in use has. */
    static <S> void set(Program program, List<Uniform<S>> uniforms, S source) {
        Uniform.values(uniforms, source, program::has).forEach(program::set);
    }

    /** Each declared sampler has a texture unit of its own. */
    static int unitOf(Input sampler) {
        return SAMPLERS.indexOf(sampler);
    }

    static Geometry upload(Mesh mesh) {
        return new Geometry(mesh.vertices(), SurfaceInputs.ALL.layout(), mesh.indices());
    }

    /** Has the template's files read again. */
    public void recompile() {
        programs.close();
        ball.close();
        wall.close();
    }

    /** The program of a shader, which stays the renderer's own. */
    Program program(SurfaceShader shader) {
        return programs.of(shader);
    }

    /** The shader for the first part under some settings. */
    public SurfaceShader shader(Assets assets, Settings settings, ShaderOutput output, Host.Trait... more) {
        return SurfaceShader.of(
                template,
                assets.parts()
                        .get(0)
                        .config(settings, hostFor(assets).showing(output).with(more)));
    }

    private static Host hostFor(Assets assets) {
        return Host.RENDERER
                .withIf(assets.environment().isPresent(), Host.Trait.ENVIRONMENT)
                .withIf(!Texture.hasAnisotropy(), Host.Trait.NO_ANISOTROPIC_SAMPLER);
    }

    /** Takes one short step towards having the assets on the GPU, so that frames can be drawn between the steps. Returns whether it is done. */
    public boolean uploadStep(Assets assets) {
        return resident.uploadStep(assets);
    }

    /** A frame for the eye: 8-bit sRGB, with the other views coloured so that they can be read. */
    public Image picture(Assets assets, Settings settings, Show show, Size size) {
        if (show != Show.LIT) {
            return FalseColour.of(show, raw(assets, settings, show, size));
        }
        return lit(assets, settings, part -> shader(part, settings, show.output()), size);
    }

    private Image lit(Assets assets, Settings settings, Function<Assets, SurfaceShader> shaderOf, Size size) {
        int samples = settings.get(ViewSettings.SAMPLES);
        try (Framebuffer target =
                new Framebuffer(size.width(), size.height(), SampleType.BYTE, samples == 1 ? MSAA_SAMPLES : 0)) {
            Function<Vector2d, Image> frame = offset -> {
                Vector2d jitter = offset.mul(2).div(size.width(), size.height());
                target.begin(BACKDROP[0], BACKDROP[1], BACKDROP[2], 1);
                // A supersampled silhouette gives its coverage as alpha.
                glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
                drawParts(assets, false, settings, shaderOf, size, jitter);
                glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
                if (settings.has(ViewSettings.BALL)) {
                    ball(assets, settings)
                            .draw(
                                    view(assets, settings, size, jitter),
                                    program -> setLighting(program, assets, settings));
                }
                if (settings.get(ViewSettings.WALL)
                        && assets.config(settings).mapping().decal()) {
                    wall.of(propShader(assets, settings))
                            .draw(
                                    view(assets, settings, size, jitter),
                                    program -> setLighting(program, assets, settings));
                }
                glEnable(GL_BLEND);
                glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
                glDepthMask(false);
                try {
                    drawParts(assets, true, settings, shaderOf, size, jitter);
                } finally {
                    glDepthMask(true);
                    glDisable(GL_BLEND);
                }
                return target.read(3);
            };
            return samples == 1 ? frame.apply(new Vector2d()) : Antialiasing.mean(samples, frame);
        }
    }

    /** Draws the parts that are decals, or the others. */
    private void drawParts(
            Assets assets,
            boolean decals,
            Settings settings,
            Function<Assets, SurfaceShader> shaderOf,
            Size size,
            Vector2d jitter) {
        resident.use(assets);
        for (Assets.Part each : assets.parts()) {
            Assets part = assets.with(List.of(each));
            if (part.config(settings).mapping().decal() == decals) {
                bind(part, settings, programs.of(shaderOf.apply(part)), size, jitter)
                        .run();
            }
        }
    }

    /** A frame of floats, one sample at each pixel's centre. Alpha is 1 where the surface is; elsewhere all is 0. */
    public Image raw(Assets assets, Settings settings, Show show, Size size) {
        if (show == Show.ERROR) {
            return truth(assets, settings, size).errors(raw(assets.alone(), settings, Show.UV, size));
        }
        return raw(assets, settings, part -> shader(part, settings, show.output()), size);
    }

    private Image raw(Assets assets, Settings settings, Function<Assets, SurfaceShader> shaderOf, Size size) {
        try (Framebuffer target = rawTarget(size)) {
            target.begin(0, 0, 0, 0);
            drawParts(assets, false, settings, shaderOf, size, new Vector2d());
            drawParts(assets, true, settings, shaderOf, size, new Vector2d());
            return target.read(4);
        }
    }

    /** What the pixels truly show, traced on the CPU. */
    public TrueFrame truth(Assets assets, Settings settings, Size size) {
        HeightField field = assets.material().heights();
        return new TrueFrame(
                field, new ExactTracer(assets.material().layerHeights()), rays(assets, settings, size), size);
    }

    /** The picture that the settings give with the truth's hits in place of the traced ones. */
    public Image picture(Assets assets, Settings settings, Show show, TrueFrame truth, Size size) {
        if (show == Show.ERROR) {
            return FalseColour.of(show, truth.errors(truth.uvs()));
        }
        SurfaceShader shader = shader(assets, settings, show.output(), Host.Trait.GIVEN_HITS);
        try (Texture hits = new Texture(truth.uvs(), false, Texture.Filter.NEAREST, false)) {
            programs.of(shader).use();
            programs.of(shader).set(SurfaceInputs.GIVEN_HITS.name(), hits, unitOf(SurfaceInputs.GIVEN_HITS));
            return show == Show.LIT
                    ? lit(assets.alone(), settings.with(ViewSettings.SAMPLES, 1), part -> shader, size)
                    : FalseColour.of(show, raw(assets.alone(), settings, part -> shader, size));
        }
    }

    /** Whether a lit picture shows nothing but the backdrop. */
    public static boolean isEmpty(Image picture) {
        return IntStream.range(0, 3 * picture.width() * picture.height())
                .allMatch(i ->
                        Math.abs(picture.get(i / 3 % picture.width(), i / 3 / picture.width(), i % 3) - BACKDROP[i % 3])
                                < 1 / 255f);
    }

    /** The true ray behind each pixel: for the plain quad from the camera alone, and otherwise from the mesh as it is drawn. */
    public PixelRays rays(Assets assets, Settings given, Size size) {
        Settings settings = assets.settings(given);
        ShaderConfig config = assets.config(given);
        PixelRays rays = bareRays(assets, settings, config, size);
        Blending blending = config.blending();
        if (blending.weights() == Blending.Weights.WHOLE) {
            Blend single = blending.at(1);
            return rays.through((x, y) -> single);
        }
        int layers = blending.layers().size();
        if (PixelRays.isPlainQuad(settings)) {
            SplatMap splat = assets.splatMap().orElseThrow();
            UvPlacement placement = config.surface().placement();
            double toPolygon = 1 - config.tracing().midlevel();
            return rays.through((x, y) -> {
                Ray ray = rays.at(x, y).orElseThrow();
                return blending.at(splat.weightsAt(
                        placement.invert(0, ray.uAt(toPolygon)), placement.invert(1, ray.vAt(toPolygon)), layers));
            });
        }
        Image weights = raw(assets.alone(), settings, part -> shader(part, settings, ShaderOutput.WEIGHTS), size);
        return rays.through((x, y) -> blending.at(SplatMap.weightsOf(channel -> weights.get(x, y, channel), layers)));
    }

    private PixelRays bareRays(Assets assets, Settings settings, ShaderConfig config, Size size) {
        if (PixelRays.isPlainQuad(settings)) {
            return PixelRays.ofQuad(config, Camera.of(settings), size);
        }
        if (!PixelRays.areStraight(settings)) {
            throw new UsageException(
                    "there is no one straight ray to compare with under triplanar, or under silhouette on anything but the quad");
        }
        Settings unfaded = settings.with(ShaderSettings.NO_LOD, true);
        PixelRays rays =
                PixelRays.ofFrame(raw(assets.alone(), unfaded, part -> shader(part, unfaded, ShaderOutput.RAY), size));
        if (!config.isBounded()) {
            return rays;
        }
        List<Double> bounds = MaterialValues.on(assets.mesh(), config).bounds();
        return rays.within(new Mesh.UvBounds(bounds.get(0), bounds.get(1), bounds.get(2), bounds.get(3)));
    }

    public static Framebuffer rawTarget(Size size) {
        return new Framebuffer(size.width(), size.height(), SampleType.FLOAT, 0);
    }

    /** Returns what sets the state to draw the first part into the current target, and gives the bare draw call. */
    public Supplier<Runnable> drawing(Assets assets, Settings settings, Show show, Size size) {
        SurfaceShader shader = shader(assets, settings, show.output());
        return () -> bind(assets, settings, programs.of(shader), size);
    }

    /** Sets the state to draw the first part into the current target with any program that takes the template's inputs. Returns the bare draw call. */
    public Runnable bind(Assets assets, Settings settings, Program program, Size size) {
        resident.use(assets);
        return bind(assets, settings, program, size, new Vector2d());
    }

    private Runnable bind(Assets assets, Settings given, Program program, Size size, Vector2d jitter) {
        Settings settings = assets.settings(given);
        Assets.Part part = assets.parts().get(0);
        ShaderConfig config = assets.config(given);
        glEnable(GL_DEPTH_TEST);
        // A draw that is repeated for timing must shade its pixels again.
        glDepthFunc(GL_LEQUAL);
        if (config.mapping().twoSided()) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
        }
        // Filling a texture binds it, so that is done on a unit that no shader reads.
        glActiveTexture(GL_TEXTURE0 + SAMPLERS.size());
        Optional<Ball> caster = settings.find(ViewSettings.BALL).map(unused -> ball(assets, settings));
        Map<Input, Texture> baked = new HashMap<>();
        config.bakes().stream()
                .flatMap(bake -> requireNonNull(part.baked().get(bake)).stream())
                .forEach(map -> baked.put(map.texture().binding().input(), resident.of(map, Texture.class)));
        if (config.mapping().islands()) {
            baked.put(
                    SurfaceInputs.ISLAND_MAP.input(),
                    resident.of(new IslandMap(part.material(), part.mesh()), Texture.class));
        }
        MaterialTextures textures = resident.of(part.images(), MaterialTextures.class);
        Optional<Texture> splat = part.splatMap().map(map -> resident.of(map.image(), Texture.class));
        program.use();
        setLighting(program, assets, settings);
        textures.bind(program, config, part.mesh());
        baked.forEach((sampler, map) -> program.set(sampler.name(), map, unitOf(sampler)));
        splat.ifPresent(
                map -> program.set(SurfaceInputs.SPLAT_MAP.name(), map, unitOf(SurfaceInputs.SPLAT_MAP.input())));
        SceneView view = view(assets, settings, size, jitter);
        caster.ifPresent(each -> each.castShadow(view, program));
        set(program, SurfaceInputs.OF_SCENE, view);
        Geometry geometry = resident.of(part.mesh(), Geometry.class);
        // Mirroring a mesh turns its winding.
        int front = view.model().determinant() < 0 ? GL_CW : GL_CCW;
        return () -> {
            glFrontFace(front);
            geometry.draw();
            glFrontFace(GL_CCW);
        };
    }

    private static SceneView view(Assets assets, Settings settings, Size size, Vector2d jitter) {
        return new SceneView(assets.settings(settings), size.aspect(), assets.environment(), jitter);
    }

    private void setLighting(Program program, Assets assets, Settings settings) {
        program.set(
                SurfaceInputs.EXPOSURE.name(), assets.config(settings).display().exposure());
        assets.environment()
                .filter(unused -> program.has(SurfaceInputs.ENVIRONMENT.name()))
                .ifPresent(environment -> program.set(
                        SurfaceInputs.ENVIRONMENT.name(),
                        resident.of(environment, Texture.class),
                        unitOf(SurfaceInputs.ENVIRONMENT)));
    }

    private Ball ball(Assets assets, Settings settings) {
        return ball.of(propShader(assets, settings));
    }

    private SurfaceShader propShader(Assets assets, Settings settings) {
        return SurfaceShader.of(
                template, Resolver.resolve(settings.only(ShaderSettings.OUTPUT), Set.of(), hostFor(assets)));
    }

    @Override
    public void close() {
        programs.close();
        resident.close();
        ball.close();
    }
}
