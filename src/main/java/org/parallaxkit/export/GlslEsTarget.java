package org.parallaxkit.export;

import java.util.List;
import java.util.Map;
import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.SurfaceShader;

/** GLSL ES 3.00. Browsers cut PNGs to 8 bits and may premultiply them, so the data goes in files of its own, with a loader. */
final class GlslEsTarget implements Exporter {
    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = job.converted().with("PARALLAX_SPLIT_HEIGHT", "");
        PlainMaterial.addGlsl(job, bundle, shader, Dialect.GLSL_ES_300);
        PlainMaterial.add(job, bundle, shader, slot -> DataFile.add(job, bundle, slot, false));
        for (String script : List.of("parallax-data.js", "parallax-webgl.js")) {
            bundle.add(script, Boilerplate.fill(script, job, Map.of()));
        }
    }
}
