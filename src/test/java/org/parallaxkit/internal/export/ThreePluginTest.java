package org.parallaxkit.internal.export;

import org.junit.jupiter.api.Test;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class ThreePluginTest extends PluginParity {
    @Override
    ExportTarget target() {
        return ExportTarget.THREE;
    }

    @Override
    void probe(String colour) {
        Parity.replace(
                root.resolve("shader.js"),
                "let fragment = shader.fragmentShader",
                "let fragment = shader.fragmentShader.replace('#include <dithering_fragment>', 'gl_FragColor.rgb = "
                        + colour.replace("HIT", "reliefHit.traced.uv") + ";')");
    }

    @Override
    void draw() throws Exception {
        Browser.run(root, "three-plugin.html");
    }

    @Test
    void theDemoBakesItsFootprintsAsTheyAreMadeInTheOldestVersionToo() throws Exception {
        Cli.run("export", "--plugin", "--target=three", "-o", folder).succeeded();
        Parity.replace(folder.resolve("footprints.html"), "  setInterval(takeStep, 400);", """
                const { finish, save } = await import('/report.js');
                for (const name of ['demo0', 'demo1']) {
                  renderer.render(scene, camera);
                  await save(name, renderer.domElement);
                  for (let i = 0; i < 8; i++) takeStep();
                }
                await finish();""");
        Browser.run(folder, "footprints.html", "three-oldest");
        assertFootprintsAppear(
                ImageDecoder.decode(folder.resolve("demo0/frame.png")),
                ImageDecoder.decode(folder.resolve("demo1/frame.png")));
    }
}
