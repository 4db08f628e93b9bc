package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.system.NanoTimer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image.Format;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** jMonkeyEngine's own asset manager, materials and renderer, in a process of their own and on a context with no window. */
@UnderAll
class JmeParityTest extends ProjectParity {
    @Override
    ExportTarget target() {
        return ExportTarget.JME;
    }

    /** The frame is sRGB, as the engine's default is, so the probe's levels go in decoded. */
    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        replace(
                folder.resolve("Shaders/" + shot.stem() + ".frag"),
                "surface.directLightContribution + surface.envLightContribution",
                "pow((" + colour.replace("HIT", "hit.traced.uv") + " + 0.055) / 1.055, vec3(2.4))");
    }

    @Override
    void draw(Path root, Stage stage) {
        Run.of(root, Run.java(JmeParityTest.class)).succeeded();
    }

    @Override
    List<Stage.Scene> movedScenes() {
        return List.of(Stage.Scene.SKINNED, Stage.Scene.MORPHED, Stage.Scene.GLTF);
    }

    @Override
    Map<Stage.Scene, String> otherScenes() {
        Map<Stage.Scene, String> scenes = super.otherScenes();
        scenes.putAll(Map.of(Stage.Scene.LIGHT_PROBE, "variant=exact", Stage.Scene.SHADOW_PASSES, SUNK));
        return scenes;
    }

    @Test
    void anEvenLightProbeLightsAsTheAmbientColourDoes() {
        assertSame(Stage.Scene.LIGHT_PROBE, "variant=exact");
    }

    @Test
    void theShadowPassesLayABallsShadowOnThePolygon() {
        assertShadow(Stage.Scene.SHADOW_PASSES, false);
    }

    public static void main(String[] args) {
        Stage stage = Stage.read(Path.of(""));
        try (GlContext unused = GlContext.headless()) {
            GLRenderer renderer = new GLRenderer(new LwjglGL(), new LwjglGLExt(), new LwjglGLFboGL3());
            renderer.initialize();
            renderer.setLinearizeSrgbImages(true);
            renderer.setMainFrameBufferSrgb(true);
            RenderManager manager = new RenderManager(renderer);
            manager.setTimer(new NanoTimer());
            manager.setSinglePassLightBatchSize(4);
            renderer.getStatistics().setEnabled(true);
            FrameBuffer frame = new FrameBuffer(stage.width(), stage.height(), 1);
            frame.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Format.Depth24));
            frame.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(
                    new com.jme3.texture.Texture2D(stage.width(), stage.height(), Format.RGBA8)));
            frame.getColorTarget().getTexture().getImage().setColorSpace(com.jme3.texture.image.ColorSpace.sRGB);
            frame.setSrgb(true);

            Camera camera = new Camera(stage.width(), stage.height());
            camera.setFrustumPerspective((float) stage.fov(), (float) stage.width() / stage.height(), 0.1f, 100);
            camera.lookAtDirection(JmeScenes.vector(stage.eye()).negate(), Vector3f.UNIT_Y);
            ViewPort view = manager.createMainView("parity", camera);
            view.setClearFlags(true, true, true);
            view.setOutputFrameBuffer(frame);
            for (Stage.Shot shot : stage.shots()) {
                camera.setLocation(JmeScenes.vector(stage.eye()).add(JmeScenes.vector(shot.origin())));
                view.clearScenes();
                view.clearProcessors();
                view.setOutputFrameBuffer(frame);
                view.attachScene(JmeScenes.build(stage, shot, view));
                // The first frame lets the controls choose how they move the mesh.
                manager.render(0, true);
                renderer.getStatistics().clearFrame();
                manager.render(0, true);
                int[] counts = new int[renderer.getStatistics().getLabels().length];
                renderer.getStatistics().getData(counts);
                if (shot.scene() == Stage.Scene.SEVERAL_LIGHTS) {
                    assertThat(counts[
                                    List.of(renderer.getStatistics().getLabels())
                                            .indexOf("Triangles")])
                            .as("the quad's triangles, drawn once")
                            .isEqualTo(2);
                }
                Image picture = new Image(stage.width(), stage.height(), 4, SampleType.BYTE);
                ByteBuffer pixels = BufferUtils.createByteBuffer(picture.bytes().length);
                renderer.readFrameBuffer(frame, pixels);
                pixels.get(0, picture.bytes());
                Maps.save(Path.of(shot.folder(), "frame.png"), picture);
            }
        }
    }
}
