package org.parallaxkit.export;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.parallaxkit.image.ImageEncoder;
import org.parallaxkit.shader.ShaderText;
import org.parallaxkit.shader.SurfaceShader;

/** A jMonkeyEngine material, laid out as an asset folder. Its image loaders cut PNGs to 8 bits, so the heights are a PFM of floats. */
final class JmeTarget implements Exporter {
    private static final Map<String, String> TYPES =
            Map.of("float", "Float", "vec2", "Vector2", "vec4", "Vector4", "sampler2D", "Texture2D");

    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = job.hosted();
        ShaderText text = shader.host("jme.frag", "main");
        Map<String, String> types = new TreeMap<>();
        text.uniforms().forEach((uniform, type) -> types.put(parameter(uniform), requireNonNull(TYPES.get(type))));

        StringBuilder parameters = new StringBuilder();
        StringBuilder values = new StringBuilder();
        for (Slot slot : Slot.readBy(job, text.uniforms().keySet())) {
            parameters.append("        Texture2D " + parameter(slot.uniform())
                    + (slot.kind() == Slot.Kind.COLOUR ? "\n" : " -LINEAR\n"));
            values.append("        " + parameter(slot.uniform()) + " : Flip " + sampling(slot) + " \""
                    + addTexture(job, bundle, slot) + "\"\n");
        }
        job.values(text.uniforms().keySet()).forEach((uniform, value) -> {
            parameters.append("        " + types.get(parameter(uniform)) + " " + parameter(uniform) + "\n");
            values.append("        " + parameter(uniform) + " : " + Job.literal(value, " ") + "\n");
        });

        bundle.add(
                "Shaders/" + job.stem() + ".frag",
                text.map(line -> line.replaceAll("\\bu([A-Z]\\w+)", "m_$1")).text());
        bundle.add(
                "MatDefs/" + job.stem() + ".j3md",
                Boilerplate.fill("jme.j3md", job, Map.of("parameters", parameters.toString())));
        bundle.add(
                "Materials/" + job.stem() + ".j3m",
                Boilerplate.fill("jme.j3m", job, Map.of("values", values.toString())));
        bundle.describe(job.stem(), types, shader.defines());
    }

    private static String parameter(String uniform) {
        return uniform.substring(1);
    }

    private static String sampling(Slot slot) {
        return (slot.kind() == Slot.Kind.BAKED ? "MinNearestNoMipMaps MagNearest" : "MinTrilinear MagBilinear")
                + (slot.repeats() ? " WrapRepeat" : " WrapEdgeClamp");
    }

    private static String addTexture(Job job, Bundle bundle, Slot slot) {
        if (slot.kind() != Slot.Kind.HEIGHT) {
            return slot.addPng(job, bundle, "Textures/");
        }
        String file = "Textures/" + slot.stem() + ".pfm";
        bundle.add(file, () -> ImageEncoder.pfm(slot.image().get()));
        return file;
    }
}
