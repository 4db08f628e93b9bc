package org.parallaxkit.internal.export;

import java.nio.file.Path;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class WebGlParityTest extends CompleteShaderParity {
    @Override
    ExportTarget target() {
        return ExportTarget.GLSL_ES;
    }

    @Override
    void draw(Path root, Stage stage) throws Exception {
        Browser.run(root, "webgl.html");
    }
}
