package org.parallaxkit.export;

import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.Stages;
import org.parallaxkit.shader.SurfaceShader;

/** GLSL 450 for Vulkan, with its SPIR-V. */
final class VulkanTarget implements Exporter {
    /** Vulkan and Metal both take a picture's top row first. */
    static SurfaceShader shader(Job job) {
        return job.converted().with("PARALLAX_TOP_DOWN", "");
    }

    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = shader(job);
        Stages stages = PlainMaterial.addGlsl(job, bundle, shader, Dialect.GLSL_450);
        PlainMaterial.add(job, bundle, shader, slot -> slot.addPng(job, bundle, ""));
        SpirV.of(stages).forEach((stage, words) -> bundle.add(job.shaderName() + "." + stage + ".spv", words));
    }
}
