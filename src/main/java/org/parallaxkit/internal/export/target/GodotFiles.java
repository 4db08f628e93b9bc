package org.parallaxkit.internal.export.target;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;

/** Writes Godot's shaders and materials, for the plain export and the plugin. */
public final class GodotFiles {
    /** Godot takes these in sRGB, and gives the shader whichever space its renderer works in. */
    private static final Set<String> COLOURS = Set.of("uTint", "uEmissionTint");

    private final List<String> resources = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();

    /** The template's entry points for Godot. */
    public static ShaderText hostOf(SurfaceShader shader) {
        return shader.host("godot.gdshader", "vertex", "fragment", "light");
    }

    /** The shader in Godot's language, with the hints of each sampler and the default of each other uniform. */
    public static String shader(ShaderText text, UnaryOperator<String> samplerHints, Map<String, List<Double>> values) {
        return text.withVariables((variable, code) -> {
                    String name = variable.name();
                    List<Double> value = values.get(name);
                    if (variable.type().equals("sampler2D")) {
                        return code.replace(";", " : " + samplerHints.apply(name) + ";");
                    }
                    if (value != null) {
                        String hint = COLOURS.contains(name)
                                ? " : source_color"
                                : name.equals("uStrength") ? " : hint_range(0.0, 1.0, 0.001)" : "";
                        return code.replace(
                                ";",
                                hint + " = " + literal("vec", COLOURS.contains(name) ? Srgb.encoded(value) : value)
                                        + ";");
                    }
                    // PI is built in.
                    return name.equals("PI") ? "" : code;
                })
                .text()
                // Godot's preprocessor allows no space after a hash.
                .replaceAll("(?m)^# ", "#");
    }

    private static String literal(String vector, List<Double> value) {
        return value.size() == 1
                ? FloatLiterals.of(value, "")
                : vector + value.size() + "(" + FloatLiterals.of(value, ", ") + ")";
    }

    /** Sets a property of the material to another file. A relative path lets the folder lie anywhere in a project. */
    public void setResource(String property, String type, String id, String path) {
        resources.add("[ext_resource type=\"" + type + "\" path=\""
                + path.replace("\\", "\\\\").replace("\"", "\\\"") + "\" id=\"" + id + "\"]");
        set(property, "ExtResource(\"" + id + "\")");
    }

    /** Sets a property to a literal of Godot's, a whole number or a flag. */
    public void set(String property, Object value) {
        properties.add(property + " = " + value);
    }

    /** Sets a property to a number or a vector. */
    public void setNumbers(String property, List<Double> value) {
        set(property, literal("Vector", value));
    }

    /** Sets a property to a linear colour, with or without its alpha. */
    public void setColour(String property, List<Double> linear) {
        set(property, "Color(" + FloatLiterals.of(Srgb.encoded(linear), ", ") + (linear.size() == 3 ? ", 1.0)" : ")"));
    }

    /** Sets one of the shader's uniforms. */
    void setUniform(String name, List<Double> value) {
        if (COLOURS.contains(name)) {
            setColour("shader_parameter/" + name, value);
        } else {
            setNumbers("shader_parameter/" + name, value);
        }
    }

    /** The text of the material's file. */
    public String material(Optional<String> scriptClass) {
        return "[gd_resource type=\"ShaderMaterial\""
                + scriptClass.map(name -> " script_class=\"" + name + "\"").orElse("") + " format=3]\n\n"
                + String.join("\n", resources) + "\n\n[resource]\n" + String.join("\n", properties) + "\n";
    }
}
