package org.parallaxkit.internal.export;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

/** The exported class, compiled as Java 8, in a libGDX application under Xvfb. */
@UnderAll
class LibgdxParityTest extends ProjectParity {
    private static final Matrix4 TURN =
            new Matrix4().set(new Vector3(0.5f, 0, 0), new Quaternion().setFromAxisRad(Vector3.Y, 1));
    private static final long USAGE = Usage.Position | Usage.Normal | Usage.TextureCoordinates;

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        Path fragment = folder.resolve(shot.variant() + ".frag");
        replace(fragment, "allLights(hit, share, toEye)", colour.replace("HIT", "hit.traced.uv"));
        replace(fragment, "displayColour(pixel.colour)", "pixel.colour");
    }

    @Override
    ExportTarget target() {
        return ExportTarget.LIBGDX;
    }

    @Override
    void draw(Path root, Stage stage) {
        LibgdxProject.run(root, "shot0/ParallaxKitShader.java", LibgdxParityTest.class);
    }

    public static void main(String[] args) {
        Stage stage = Stage.read(Path.of(""));
        // Under GL 3, libGDX's own shaders need these lines.
        ShaderProgram.prependVertexCode = "#version 150\n#define attribute in\n#define varying out\n";
        ShaderProgram.prependFragmentCode =
                "#version 150\n#define varying in\n#define texture2D texture\n#define gl_FragColor colour\nout vec4 colour;\n";
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        stage.shots().forEach(shot -> shoot(stage, shot));
                        Gdx.app.exit();
                    }
                },
                LibgdxProject.window(stage.width(), stage.height()));
    }

    private static Shader shaderOf(Stage.Shot shot) {
        try {
            return Class.forName("ParallaxKitShader")
                    .asSubclass(Shader.class)
                    .getConstructor(FileHandle.class)
                    .newInstance(Gdx.files.internal(shot.folder() + "/" + shot.variant() + ".json"));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the exported class fails", e);
        }
    }

    private static Environment environment(Stage stage, Stage.Scene scene) {
        Environment environment = new Environment();
        environment.set(ColorAttribute.createAmbientLight(0.28f, 0.28f, 0.28f, 1));
        int count = scene == Stage.Scene.SEVERAL_LIGHTS ? 3 : 1;
        Color colour = new Color(1f / count, 1f / count, 1f / count, 1);
        for (int i = 0; i < count; i++) {
            Vector3 lamp = vector(stage.toLight()).scl(100);
            if (scene == Stage.Scene.LAMP || i == 2) {
                environment.add(new PointLight().set(colour, lamp, lamp.len2()));
            } else {
                environment.add(new DirectionalLight()
                        .set(colour, vector(stage.toLight()).scl(-1)));
            }
        }
        return environment;
    }

    /** The shadow light is marked as experimental, and is the only one that libGDX has. */
    @SuppressWarnings("deprecation")
    private static ShadowMap shadowOf(ModelInstance caster, Stage stage) {
        DirectionalShadowLight light = new DirectionalShadowLight(1024, 1024, 4, 4, 0.1f, 20);
        light.setDirection(vector(stage.toLight()).scl(-1).nor());
        ModelBatch depths = new ModelBatch(new DepthShaderProvider());
        light.begin(Vector3.Zero, Vector3.Z);
        depths.begin(light.getCamera());
        depths.render(caster);
        depths.end();
        light.end();
        return light;
    }

    private static ModelInstance sphere(float radius) {
        return new ModelInstance(
                new ModelBuilder().createSphere(2 * radius, 2 * radius, 2 * radius, 64, 32, new Material(), USAGE));
    }

    private static ModelInstance quad(float right, float top, float z, Vector3 normal, Material material) {
        return new ModelInstance(new ModelBuilder()
                .createRect(
                        -right, -top, z, right, -top, z, right, top, z, -right, top, z, normal.x, normal.y, normal.z,
                        material, USAGE));
    }

    /** The quad, modelled elsewhere, with the second of two bones to bring it to its place. */
    private static ModelInstance skinned(float top) {
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        MeshPartBuilder part = builder.part(
                "quad",
                GL20.GL_TRIANGLES,
                new VertexAttributes(
                        VertexAttribute.Position(),
                        VertexAttribute.Normal(),
                        VertexAttribute.TexCoords(0),
                        VertexAttribute.BoneWeight(0)),
                new Material());
        part.setVertexTransform(TURN.cpy().inv());
        part.vertex(
                -1, -top, 0, 0, 0, 1, 0, 1, 1, 1, 1, -top, 0, 0, 0, 1, 1, 1, 1, 1, 1, top, 0, 0, 0, 1, 1, 0, 1, 1, -1,
                top, 0, 0, 0, 1, 0, 0, 1, 1);
        part.rect((short) 0, (short) 1, (short) 2, (short) 3);
        ModelInstance instance = new ModelInstance(builder.end());
        instance.nodes.first().parts.first().bones = new Matrix4[] {new Matrix4(), TURN};
        return instance;
    }

    private static void shoot(Stage stage, Stage.Shot shot) {
        Shader shader = shaderOf(shot);
        PerspectiveCamera camera = new PerspectiveCamera((float) stage.fov(), stage.width(), stage.height());
        camera.position.set(vector(stage.eye()));
        camera.lookAt(0, 0, 0);
        camera.position.add(vector(shot.origin()));
        camera.up.set(Vector3.Y);
        camera.near = 0.1f;
        camera.update();
        Environment environment = environment(stage, shot.scene());
        float top = (float) stage.shape();
        ModelInstance ball = sphere(stage.ball().get(3).floatValue());
        ball.transform.setToTranslation(vector(stage.ball()));
        if (shot.scene() == Stage.Scene.CAST_SHADOW) {
            environment.shadowMap = shadowOf(ball, stage);
        }
        ScreenUtils.clear(Color.BLACK, true);
        ModelBatch batch = new ModelBatch();
        batch.begin(camera);
        if (shot.scene() == Stage.Scene.DECAL) {
            batch.render(quad(3, 3, 0, Vector3.Z, new Material(ColorAttribute.createDiffuse(Color.GREEN))));
            batch.flush();
        }
        ModelInstance surface = switch (shot.scene()) {
            case SPHERE -> sphere(1);
            case SKINNED -> skinned(top);
            default -> quad(1, top, 0, vector(shot.normal()), new Material());
        };
        surface.transform.setToTranslation(vector(shot.origin()));
        batch.render(surface, environment, shader);
        if (shot.scene() == Stage.Scene.CAST_SHADOW) {
            batch.render(ball, environment, shaderOf(stage.shots().get(0)));
        }
        if (shot.scene() == Stage.Scene.FLOOR) {
            batch.render(quad(
                    3,
                    3,
                    (float) -stage.floorDepth(),
                    Vector3.Z,
                    new Material(ColorAttribute.createDiffuse(Color.GREEN))));
        }
        batch.end();
        Image picture = new Image(stage.width(), stage.height(), 4, SampleType.BYTE);
        System.arraycopy(
                ScreenUtils.getFrameBufferPixels(0, 0, stage.width(), stage.height(), false),
                0,
                picture.bytes(),
                0,
                picture.bytes().length);
        Maps.save(Path.of(shot.folder(), "frame.png"), picture);
        shader.dispose();
    }

    private static Vector3 vector(List<Double> values) {
        return new Vector3(
                values.get(0).floatValue(),
                values.get(1).floatValue(),
                values.get(2).floatValue());
    }
}
