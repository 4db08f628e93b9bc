package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pair of shaders as WGSL modules. In group 0, binding 0 holds the uniforms of both, and each texture has the next two,
 * for itself and for its sampler.
 */
public final class WgslStages {
    private static final String BLOCK = "uniforms";

    private final Stages stages;
    private final UniformBlock block;
    private final List<Variable> textures;

    public WgslStages(Stages stages) {
        this.stages = stages;
        block = new UniformBlock(stages);
        textures = stages.uniforms().stream().filter(UniformBlock::isSampler).toList();
    }

    /** Where each uniform lies in the buffer, in bytes. */
    public Map<String, Integer> offsets() {
        return block.offsets();
    }

    /** The binding of each texture and of each sampler that is used. */
    public Map<String, Integer> bindings() {
        String code = translate(stages.fragment());
        Map<String, Integer> bindings = new LinkedHashMap<>();
        for (Variable texture : textures) {
            int binding = 1 + 2 * textures.indexOf(texture);
            bindings.put(texture.name(), binding);
            if (code.contains(WgslNames.sampler(texture.name()))) {
                bindings.put(WgslNames.sampler(texture.name()), binding + 1);
            }
        }
        return bindings;
    }

    public String vertex() {
        List<Variable> attributes = stages.vertex().variables("in");
        Map<Variable, String> outputs = located(stages.vertex().variables("out"));
        outputs.put(builtIn("vec4", "gl_Position"), "@builtin(position)");
        Map<Variable, String> inputs = new LinkedHashMap<>();
        attributes.forEach(attribute ->
                inputs.put(attribute, "@location(" + stages.vertex().locationOf(attribute) + ")"));
        return module(stages.vertex(), "vertex", inputs, outputs);
    }

    public String fragment() {
        ShaderText text = stages.fragment();
        List<String> varyings =
                stages.vertex().variables("out").stream().map(Variable::name).toList();
        Map<Variable, String> inputs = new LinkedHashMap<>();
        text.variables("in").forEach(input -> inputs.put(input, "@location(" + varyings.indexOf(input.name()) + ")"));
        Map<Variable, String> outputs = located(text.variables("out"));
        if (text.text().contains("gl_FragCoord")) {
            inputs.put(builtIn("vec4", "gl_FragCoord"), "@builtin(position)");
        }
        if (text.text().contains("gl_FragDepth")) {
            outputs.put(builtIn("float", "gl_FragDepth"), "@builtin(frag_depth)");
        }
        return module(text, "fragment", inputs, outputs);
    }

    private static Variable builtIn(String type, String name) {
        return new Variable("", type, name, false, false);
    }

    private static Map<Variable, String> located(List<Variable> variables) {
        Map<Variable, String> places = new LinkedHashMap<>();
        variables.forEach(variable -> places.put(variable, "@location(" + variables.indexOf(variable) + ")"));
        return places;
    }

    private String translate(ShaderText text) {
        return WgslTranslator.translate(
                text,
                Set.of("main"),
                block.members().stream().collect(toMap(Variable::name, member -> BLOCK + "." + member.name())));
    }

    private String module(ShaderText text, String stage, Map<Variable, String> inputs, Map<Variable, String> outputs) {
        String code = translate(text);
        int header = code.indexOf("\n\n") + 2;
        String builtIns = Stream.concat(inputs.keySet().stream(), outputs.keySet().stream())
                .filter(variable -> variable.storage().isEmpty())
                .map(variable -> "var<private> " + field(variable) + ";\n")
                .collect(joining());
        return code.substring(0, header) + resources(text) + builtIns + code.substring(header)
                + struct("Input", inputs) + struct("Output", outputs)
                + "\n@" + stage + "\nfn parallax_" + stage.substring(0, 4) + "(input: Input) -> Output {\n"
                + inputs.keySet().stream()
                        .map(input -> "    " + input.name() + " = input." + input.name() + ";\n")
                        .collect(joining())
                + "    main();\n    return "
                + outputs.keySet().stream().map(Variable::name).collect(joining(", ", "Output(", ");\n}\n"));
    }

    private String resources(ShaderText text) {
        StringBuilder code = new StringBuilder("struct Uniforms {\n");
        block.members()
                .forEach(member -> code.append(
                        (member.type().equals("vec3") ? "    @size(16) " : "    ") + field(member) + ",\n"));
        code.append("}\n\n@group(0) @binding(0) var<uniform> " + BLOCK + ": Uniforms;\n");
        Map<String, Integer> bindings = bindings();
        for (Variable texture :
                text.variables("uniform").stream().filter(textures::contains).toList()) {
            String sampler = WgslNames.sampler(texture.name());
            code.append("@group(0) @binding(" + bindings.get(texture.name()) + ") var " + field(texture) + ";\n");
            if (bindings.containsKey(sampler)) {
                code.append("@group(0) @binding(" + bindings.get(sampler) + ") var " + sampler + ": "
                        + WgslNames.samplerType(texture.type()) + ";\n");
            }
        }
        return code + "\n";
    }

    private static String field(Variable variable) {
        return variable.name() + ": " + WgslNames.type(variable.type());
    }

    private static String struct(String name, Map<Variable, String> places) {
        return places.entrySet().stream()
                .map(each -> "    " + each.getValue() + " " + field(each.getKey()) + ",\n")
                .collect(joining("", "\nstruct " + name + " {\n", "}\n"));
    }
}
