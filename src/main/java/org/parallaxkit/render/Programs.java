package org.parallaxkit.render;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.parallaxkit.gl.Program;
import org.parallaxkit.shader.ShaderText;
import org.parallaxkit.shader.SurfaceShader;

/** The most recently used shaders, compiled. */
final class Programs implements AutoCloseable {
    private static final int KEPT = 32;

    private final Map<SurfaceShader, Program> compiled = new LinkedHashMap<>(KEPT, 0.75f, true);

    Program of(SurfaceShader shader) {
        Program program = compiled.computeIfAbsent(
                shader, unused -> new Program(stage(shader.vertex()), stage(shader.fragment())));
        if (compiled.size() > KEPT) {
            Iterator<Program> oldest = compiled.values().iterator();
            oldest.next().close();
            oldest.remove();
        }
        return program;
    }

    static Program.Stage stage(ShaderText text) {
        return new Program.Stage(text.text(), text::locate);
    }

    @Override
    public void close() {
        compiled.values().forEach(Program::close);
        compiled.clear();
    }
}
