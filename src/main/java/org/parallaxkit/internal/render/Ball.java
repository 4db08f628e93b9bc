package org.parallaxkit.internal.render;

import java.util.function.Consumer;
import org.parallaxkit.internal.gl.DepthMap;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.scene.SceneView;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A plain sphere that stands in the relief and casts its shadow on it through a shadow map, as any object would. */
final class Ball implements AutoCloseable {
    private static final int SHADOW_MAP_SIDE = 512;

    private final Prop sphere;
    private final DepthMap shadowMap;

    Ball(SurfaceShader shader) {
        sphere = Prop.of(shader, "ball", Shape.SPHERE);
        shadowMap = new DepthMap(SHADOW_MAP_SIDE);
    }

    void draw(SceneView view, Consumer<Program> setLighting) {
        sphere.draw(view, setLighting);
    }

    /** Draws the shadow map, and gives it to the relief's program, which is left in use. */
    void castShadow(SceneView view, Program relief) {
        Program program = sphere.program();
        program.use();
        Renderer.set(program, SurfaceInputs.OF_SCENE, view);
        program.set(SurfaceInputs.VIEW_PROJECTION.name(), view.shadowMatrix());
        shadowMap.fill(sphere.geometry()::draw);
        relief.use();
        int unit = Renderer.unitOf(SurfaceInputs.SHADOW_MAP);
        shadowMap.bind(unit);
        relief.setInt(SurfaceInputs.SHADOW_MAP.name(), unit);
    }

    @Override
    public void close() {

        sphere.close();
        shadowMap.close();
    }
}
