package org.parallaxkit.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/** Hard shadows on the plain quad, traced on the CPU. */
public final class TrueShadows {
    private TrueShadows() {}

    /** A light 20 degrees above the surface, from the left and a little above. */
    public static final String LOW_LIGHT = "light-dir=-0.8138,0.4698,0.342";

    /** The share of covered pixels whose shadow is on the wrong side of a half. */
    public static double wrongShare(OffscreenRenderer offscreen, Settings settings, Size size) {
        HeightField field = offscreen.material(settings).heights();
        ExactTracer tracer = new ExactTracer(field);
        PixelRays rays = Given.quadRays(settings, size);
        Image shadow = offscreen.raw(settings, Show.SHADOW, size);
        return IntStream.range(0, size.width() * size.height())
                .parallel()
                .filter(i -> shadow.get(i % size.width(), i / size.width(), 3) > 0)
                .mapToDouble(i -> {
                    Ray view = rays.at(i % size.width(), i / size.width()).orElseThrow();
                    boolean lit =
                            tracer.firstHit(toLight(field, settings, view, tracer.firstHit(view))) == ExactTracer.MISS;
                    return lit == (shadow.get(i % size.width(), i / size.width(), 0) > 0.5) ? 0 : 1;
                })
                .average()
                .orElseThrow();
    }

    private static Ray toLight(HeightField field, Settings settings, Ray view, double t) {
        double depth = 2 * settings.get(SurfaceSettings.STRENGTH).orElseThrow();
        double shape = (double) field.height() / field.width();
        List<Double> light = settings.find(ViewSettings.LIGHT_POS).orElse(settings.get(ViewSettings.LIGHT_DIR));
        Vector3d along = new Vector3d(light.get(0), light.get(1), light.get(2));
        if (settings.has(ViewSettings.LIGHT_POS)) {
            along.sub(2 * view.uAt(t) - 1, (2 * view.vAt(t) - 1) * shape, depth * (view.heightAt(t) - 1));
        } else {
            along.mul(depth / along.z);
        }
        return new Ray(
                view.uAt(t), view.vAt(t), view.heightAt(t) + 1e-9, along.x / 2, along.y / 2 / shape, along.z / depth);
    }
}
