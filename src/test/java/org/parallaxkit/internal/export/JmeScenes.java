package org.parallaxkit.internal.export;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.MorphControl;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.CenterQuad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowFilter;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.Image.Format;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scene of a shot, built from jMonkeyEngine's own parts. */
final class JmeScenes {
    private static final Transform TURN = new Transform(new Vector3f(0.5f, 0, 0), new Quaternion().fromAngles(0, 1, 0));

    private JmeScenes() {}

    static Vector3f vector(List<Double> values) {
        return new Vector3f(
                values.get(0).floatValue(),
                values.get(1).floatValue(),
                values.get(2).floatValue());
    }

    private static Material material(AssetManager assets, Stage.Shot shot) {
        assets.registerLocator(shot.folder(), FileLocator.class);
        return assets.loadMaterial("Materials/" + shot.stem() + ".j3m");
    }

    static Node build(Stage stage, Stage.Shot shot, ViewPort view) {
        AssetManager assets = new DesktopAssetManager(true);
        Node scene = new Node();
        Geometry surface = new Geometry("surface", mesh(stage, shot));
        surface.move(vector(shot.origin()));
        surface.setMaterial(material(assets, shot));
        surface.setQueueBucket(
                surface.getMaterial().isTransparent() ? RenderQueue.Bucket.Transparent : RenderQueue.Bucket.Opaque);
        surface.setShadowMode(RenderQueue.ShadowMode.Receive);
        scene.attachChild(surface);
        scene.setCullHint(Spatial.CullHint.Never);
        Vector3f toLight = vector(stage.toLight());
        ColorRGBA colour = ColorRGBA.White.mult(shot.scene() == Stage.Scene.SEVERAL_LIGHTS ? 1 / 3f : 1);
        DirectionalLight sun = new DirectionalLight(toLight.negate().normalize(), colour);
        PointLight lamp = new PointLight(toLight.mult(100), colour, 1e6f);
        scene.addLight(shot.scene() == Stage.Scene.LAMP ? lamp : sun);
        scene.addLight(
                shot.scene() == Stage.Scene.LIGHT_PROBE ? probe(0.25f) : new AmbientLight(ColorRGBA.White.mult(0.25f)));
        switch (shot.scene()) {
            case FLOOR, DECAL -> {
                Geometry floor = new Geometry("floor", new CenterQuad(6, 6));
                floor.setMaterial(new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md"));
                floor.getMaterial().setColor("Color", ColorRGBA.Green);
                scene.attachChild(
                        floor.move(0, 0, shot.scene() == Stage.Scene.DECAL ? 0 : (float) -stage.floorDepth()));
            }
            case SEVERAL_LIGHTS -> List.of(sun.clone(), lamp).forEach(scene::addLight);
            case CAST_SHADOW, SHADOW_PASSES -> {
                Geometry ball = new Geometry(
                        "ball", new Sphere(32, 32, stage.ball().get(3).floatValue()));
                ball.setMaterial(material(assets, stage.shots().get(0)));
                ball.setShadowMode(RenderQueue.ShadowMode.Cast);
                scene.attachChild(ball.move(vector(stage.ball())));
                view.addProcessor(shadows(assets, sun, shot.scene() == Stage.Scene.CAST_SHADOW));
            }
            case SKINNED -> skin(scene, surface);
            case MORPHED -> morph(scene, surface, (float) stage.shape());
            case GLTF -> {
                assets.registerLocator(".", FileLocator.class);
                surface.setMesh(((Node) assets.loadModel("quad.gltf"))
                        .descendantMatches(Geometry.class)
                        .get(0)
                        .getMesh());
                surface.setLocalScale(1, (float) stage.shape(), 1);
                surface.getMaterial().setBoolean("UvsRunDown", true);
            }
            default -> {}
        }
        scene.updateLogicalState(0);
        scene.updateGeometricState();
        return scene;
    }

    private static Mesh mesh(Stage stage, Stage.Shot shot) {
        Stage.Scene scene = shot.scene();
        if (scene == Stage.Scene.SPHERE) {
            Sphere sphere = new Sphere(32, 64, 1);
            sphere.setTextureMode(Sphere.TextureMode.Projected);
            return turned(sphere, new Transform(new Quaternion().fromAngles(-FastMath.HALF_PI, FastMath.HALF_PI, 0)));
        }
        Mesh quad = new CenterQuad(2, 2 * (float) stage.shape());
        IntStream.range(0, 4)
                .forEach(corner -> BufferUtils.setInBuffer(
                        vector(shot.normal()), quad.getFloatBuffer(VertexBuffer.Type.Normal), corner));
        return scene == Stage.Scene.SKINNED || scene == Stage.Scene.MORPHED ? turned(quad, TURN.invert()) : quad;
    }

    private static Mesh turned(Mesh mesh, Transform transform) {
        for (int i = 0; i < mesh.getVertexCount(); i++) {
            Vector3f value = new Vector3f();
            BufferUtils.populateFromBuffer(value, mesh.getFloatBuffer(VertexBuffer.Type.Position), i);
            BufferUtils.setInBuffer(
                    transform.transformVector(value, null), mesh.getFloatBuffer(VertexBuffer.Type.Position), i);
            BufferUtils.populateFromBuffer(value, mesh.getFloatBuffer(VertexBuffer.Type.Normal), i);
            BufferUtils.setInBuffer(
                    transform.getRotation().mult(value), mesh.getFloatBuffer(VertexBuffer.Type.Normal), i);
        }
        mesh.updateBound();
        return mesh;
    }

    private static void skin(Node scene, Geometry surface) {
        Mesh mesh = surface.getMesh();
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[16]);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        Joint joint = new Joint("joint");
        Armature armature = new Armature(new Joint[] {joint});
        armature.saveBindPose();
        joint.setLocalTransform(TURN);
        scene.addControl(new SkinningControl(armature));
    }

    private static void morph(Node scene, Geometry surface, float shape) {
        Mesh placed = new CenterQuad(2, 2 * shape);
        MorphTarget target = new MorphTarget();
        for (VertexBuffer.Type type : List.of(VertexBuffer.Type.Position, VertexBuffer.Type.Normal)) {
            FloatBuffer change = placed.getFloatBuffer(type);
            IntStream.range(0, change.limit())
                    .forEach(i -> change.put(
                            i,
                            change.get(i)
                                    - surface.getMesh().getFloatBuffer(type).get(i)));
            target.setBuffer(type, change);
        }
        surface.getMesh().addMorphTarget(target);
        surface.setMorphState(new float[] {1});
        scene.addControl(new MorphControl());
    }

    private static SceneProcessor shadows(AssetManager assets, DirectionalLight sun, boolean asFilter) {
        if (asFilter) {
            DirectionalLightShadowFilter filter = new DirectionalLightShadowFilter(assets, 1024, 1);
            filter.setLight(sun);
            filter.setShadowZExtend(6);
            FilterPostProcessor filters = new FilterPostProcessor(assets);
            filters.addFilter(filter);
            return filters;
        }
        DirectionalLightShadowRenderer renderer = new DirectionalLightShadowRenderer(assets, 1024, 1);
        renderer.setLight(sun);
        renderer.setShadowZExtend(6);
        return renderer;
    }

    /** Light of one level from all around. */
    private static LightProbe probe(float level) {
        byte[] face = new byte[4 * 4 * 4];
        Arrays.fill(face, (byte) (255 * level));
        ArrayList<ByteBuffer> faces = Stream.generate(() -> BufferUtils.createByteBuffer(face))
                .limit(6)
                .collect(Collectors.toCollection(ArrayList::new));
        LightProbe probe = new LightProbe();
        probe.setPrefilteredMap(new TextureCubeMap(
                new com.jme3.texture.Image(Format.RGBA8, 4, 4, 0, faces, new int[] {face.length}, ColorSpace.Linear)));
        Vector3f[] harmonics = Stream.generate(Vector3f::new).limit(9).toArray(Vector3f[]::new);
        harmonics[0].set(level, level, level);
        probe.setShCoeffs(harmonics);
        probe.getArea().setRadius(100);
        probe.setReady(true);
        return probe;
    }
}
