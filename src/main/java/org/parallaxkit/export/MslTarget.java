package org.parallaxkit.export;

import static java.util.stream.Collectors.joining;

import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.Stages;
import org.parallaxkit.shader.SurfaceShader;

/** Metal Shading Language, which SPIRV-Cross makes of the Vulkan shaders. */
final class MslTarget implements Exporter {
    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = VulkanTarget.shader(job);
        PlainMaterial.add(job, bundle, shader, slot -> slot.addPng(job, bundle, ""));
        Stages stages = shader.stages(Dialect.GLSL_450);
        SpirV.of(stages).forEach((stage, words) -> {
            // SPIRV-Cross drops comments, so the header on what to bind is carried over.
            String header = (stage.equals("vert") ? stages.vertex() : stages.fragment())
                    .text()
                    .lines()
                    .skip(2)
                    .takeWhile(line -> line.startsWith("//"))
                    .collect(joining("\n", "", "\n\n"));
            bundle.add(job.shaderName() + "." + stage + ".metal", header + SpirV.toMetal(words, stage));
        });
    }
}
