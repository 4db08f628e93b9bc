package org.parallaxkit.internal.glsl;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A vertex and a fragment shader that go together, in the template's GLSL 330. */
public record Stages(ShaderText vertex, ShaderText fragment, UniformOrder order) {
    private static final String ES_HEADER = """
            #version 300 es
            precision highp float;
            precision highp int;
            precision highp sampler2D;
            precision highp sampler2DShadow;""";

    public Stages(ShaderText vertex, ShaderText fragment) {
        this(vertex, fragment, UniformOrder.USUAL);
    }

    /** The uniforms of both, those of the vertex shader first. */
    public List<Variable> uniforms() {
        List<Variable> ofVertex = vertex.variables("uniform");
        return Stream.of(
                        ofVertex.stream()
                                .filter(uniform -> !order.placedByFragment().contains(uniform.name()))
                                .toList(),
                        fragment.variables("uniform"),
                        ofVertex)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public Stages in(GlslVersion dialect) {
        return switch (dialect) {
            case GLSL_330 -> this;
            case GLSL_ES_300 -> map(text -> text.withVersion(ES_HEADER));
            case GLSL_450 -> map(new VulkanLayout(this)::apply);
        };
    }

    public Stages map(UnaryOperator<ShaderText> rewrite) {
        return new Stages(rewrite.apply(vertex), rewrite.apply(fragment), order);
    }
}
