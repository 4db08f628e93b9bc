package org.parallaxkit.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.image.DdsEncoder;
import org.parallaxkit.shader.ShaderText;
import org.parallaxkit.shader.SurfaceShader;

/** A Godot 4 spatial shader and its material. The textures are DDS, which Godot loads as they are, with no import step to cut or compress them. */
final class GodotTarget implements Exporter {
    /** The Compatibility renderer leaves colour textures in sRGB until after the fragment function. */
    private static final String MID_GREY = "(OUTPUT_IS_SRGB ? 0.5 : 0.216)";

    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = job.hosted()
                .with("PARALLAX_TOP_DOWN", "")
                .with("PARALLAX_SPLIT_HEIGHT", "")
                .with("PARALLAX_MID_GREY", MID_GREY);
        ShaderText text = shader.host("godot.gdshader", "fragment", "light");
        List<Slot> slots = Slot.readBy(job, text.uniforms().keySet());
        Map<String, List<Double>> values = job.values(text.uniforms().keySet());

        Map<String, String> endings = new HashMap<>();
        slots.forEach(slot -> endings.put(slot.uniform(), " : " + hints(slot) + ";"));
        values.forEach((name, value) -> endings.put(
                name,
                (name.equals("uStrength") ? " : hint_range(0.0, 1.0, 0.001)" : "") + " = " + literal("vec", value)
                        + ";"));
        bundle.add(
                job.stem() + ".gdshader",
                text.map(line -> line.startsWith("uniform ")
                                ? line.replace(";", requireNonNull(endings.get(line.split("[ ;]", -1)[2])))
                                : line)
                        .text()
                        // PI is built in.
                        .replaceFirst("const float PI = .*\n\n", ""));

        slots.forEach(slot -> bundle.add(
                slot.stem() + ".dds",
                () -> DdsEncoder.encode(slot.levels(), "Parallax Kit format=" + BakedMap.FORMAT)));
        bundle.add(job.stem() + ".tres", material(job, slots, values));
        bundle.describe(job.stem(), text.uniforms(), shader.defines());
    }

    private static String hints(Slot slot) {
        return (slot.kind() == Slot.Kind.COLOUR ? "source_color, " : "")
                + (slot.kind() == Slot.Kind.BAKED ? "filter_nearest" : "filter_linear_mipmap")
                + (slot.repeats() ? ", repeat_enable" : ", repeat_disable");
    }

    private static String literal(String vector, List<Double> value) {
        return value.size() == 1
                ? Job.literal(value, "")
                : vector + value.size() + "(" + Job.literal(value, ", ") + ")";
    }

    /** Its paths are relative, so the folder can lie anywhere in a project. */
    private static String material(Job job, List<Slot> slots, Map<String, List<Double>> values) {
        List<String> lines = new ArrayList<>(List.of(
                "[gd_resource type=\"ShaderMaterial\" format=3]",
                "",
                "[ext_resource type=\"Shader\" path=\"" + job.stem() + ".gdshader\" id=\"shader\"]"));
        slots.forEach(slot -> lines.add(
                "[ext_resource type=\"Texture2D\" path=\"" + slot.stem() + ".dds\" id=\"" + slot.uniform() + "\"]"));
        lines.addAll(List.of("", "[resource]", "shader = ExtResource(\"shader\")"));
        slots.forEach(
                slot -> lines.add("shader_parameter/" + slot.uniform() + " = ExtResource(\"" + slot.uniform() + "\")"));
        values.forEach((name, value) -> lines.add("shader_parameter/" + name + " = " + literal("Vector", value)));
        return String.join("\n", lines) + "\n";
    }
}
