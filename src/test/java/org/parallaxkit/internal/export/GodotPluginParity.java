package org.parallaxkit.internal.export;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.GodotProject;

/** The plugin in one of Godot's renderers. */
abstract class GodotPluginParity extends PluginParity {
    abstract GodotProject.Renderer renderer();

    @Override
    ExportTarget target() {
        return ExportTarget.GODOT;
    }

    @Override
    void probe(String colour) {
        Path shader = root.resolve("addons/parallax_kit/parallax.gdshaderinc");
        Parity.replace(
                shader,
                "ALBEDO = shading.albedo;",
                GodotParity.unlit(colour.replace("HIT", "(hit.traced.uv - uUvOffset)")));
        AtomicFile.write(shader, "render_mode unshaded;\n" + TextFile.read(shader, 1));
    }

    @Override
    void draw() throws Exception {
        new GodotProject(root).with("plugin.gd").imported().run(renderer());
    }

    @Test
    void theDemoBakesItsFootprintsAsTheyAreMade() {
        assertFootprintsAppear(frame("demo0"), frame("demo1"));
    }
}
