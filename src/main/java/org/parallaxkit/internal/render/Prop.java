package org.parallaxkit.internal.render;

import java.util.function.Consumer;
import org.parallaxkit.internal.gl.Geometry;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.scene.SceneView;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A plain object beside the relief, with shaders of its own. */
record Prop(Program program, Geometry geometry) implements AutoCloseable {
    static Prop of(SurfaceShader shader, String name, Shape shape) {
        return new Prop(Renderer.compile(shader.prop(name)), Renderer.upload(shape.mesh(1)));
    }

    void draw(SceneView view, Consumer<Program> setLighting) {
        program.use();
        setLighting.accept(program);
        Renderer.set(program, SurfaceInputs.OF_SCENE, view);
        geometry.draw();
    }

    @Override
    public void close() {
        program.close();
        geometry.close();
    }
}
