package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.parallaxkit.io.ParallaxException;

/** Gives two stages what Vulkan asks for: one uniform block at binding 0, samplers from 1 up, and a location for each varying. */
final class VulkanLayout {
    private final UniformBlock block;
    private final List<Variable> samplers;
    private final List<String> varyings;

    VulkanLayout(Stages stages) {
        samplers = stages.uniforms().stream().filter(UniformBlock::isSampler).toList();
        block = new UniformBlock(stages);
        varyings = stages.vertex().variables("out").stream().map(Variable::name).toList();
    }

    ShaderText apply(ShaderText text) {
        Optional<Variable> firstMember = text.variables("uniform").stream()
                .filter(block.members()::contains)
                .findFirst();
        return text.withVersion("#version 450").withVariables((variable, code) -> switch (variable.storage()) {
            case "in", "out" ->
                variable.located()
                        ? code
                        : "layout(location = " + Math.max(0, varyings.indexOf(variable.name())) + ") " + code;
            case "uniform" -> {
                if (UniformBlock.isSampler(variable)) {
                    yield "layout(set = 0, binding = " + (1 + samplers.indexOf(variable)) + ") " + code;
                }
                if (!block.members().contains(variable)) {
                    throw new ParallaxException("cannot lay out " + variable.name()
                            + " for Vulkan; a uniform may be a float, an int, a vector of floats, a mat4 or a sampler");
                }
                yield firstMember.equals(Optional.of(variable)) ? declaration() : "";
            }
            default -> code;
        });
    }

    private String declaration() {
        return block.members().stream()
                .map(member -> "    layout(offset = " + block.offsets().get(member.name()) + ") " + member.type() + " "
                        + member.name() + ";\n")
                .collect(joining("", "layout(std140, set = 0, binding = 0) uniform Parallax {\n", "};"));
    }
}
