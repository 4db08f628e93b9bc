package org.parallaxkit.internal.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.testing.Given;

class ParserTest {
    @TempDir
    Path folder;

    private String hlsl(String glsl) {
        AtomicFile.write(folder.resolve("a.glsl"), glsl);
        return HlslTranslator.translate(Template.in(folder).expand("a.glsl", Map.of(), Map.of(), Set.of("f")));
    }

    private static ShaderText fragment(String flags) {
        return Given.shader(Given.settings(flags), EnumSet.allOf(Role.class)).fragment();
    }

    private static List<Node> functions(ShaderText text) {
        return Declarations.split(text.lines()).stream()
                .filter(declaration -> declaration.kind() == Declaration.Kind.FUNCTION)
                .map(Parser::parse)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void theTreeKeepsEveryCharacter(Technique variant) {
        ShaderText text = fragment("variant=" + variant + " shadows=soft silhouette supersample");
        assertThat(functions(text))
                .hasSizeGreaterThan(20)
                .allMatch(function -> text.text().contains(function.text()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"supersample silhouette shadows=soft", "supersample triplanar", "tangents=screen variant=exact"})
    void noDerivativeIsTakenWhereOnlySomePixelsReachIt(String flags) {
        Set<String> deriving = new HashSet<>(Set.of("dFdx", "dFdy", "fwidth", "texture"));
        Predicate<Node> derives = node -> node.all(Node.Kind.CALL)
                .anyMatch(call -> deriving.contains(call.parts().get(0).text()));
        for (Node function : functions(fragment(flags))) {
            Stream<Node> shortCircuits = function.all(Node.Kind.BINARY)
                    .filter(node -> node.children().stream()
                            .anyMatch(child -> child.text().matches("&&|\\|\\|")));
            Stream<Node> branches = Stream.of(Node.Kind.IF, Node.Kind.CONDITIONAL, Node.Kind.FOR)
                    .flatMap(function::all);
            Stream<Node> guarded = Stream.concat(
                    Stream.concat(shortCircuits, branches)
                            .flatMap(node -> node.parts().stream().skip(1)),
                    Stream.of(Node.Kind.WHILE, Node.Kind.DO).flatMap(function::all));
            assertThat(guarded.filter(derives).map(Node::text)).isEmpty();
            if (derives.test(function)) {
                deriving.add(function.parts().get(0).parts().get(1).text());
            }
        }
        assertThat(deriving).contains("main");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atan(max(a, b), c) + atan(max(a, b))  | atan2(max(a, b), c) + atan(max(a, b))
            mix(a.mix, fract, 1e-3) /* vec2 mix */ | lerp(a.mix, fract, 1e-3) /* vec2 mix */
            vec3(a + 1.0) * vec2(b).x             | (float3)(a + 1.0) * ((float2)(b)).x
            mod(a - b, 2.0)                       | ((a - b) - 2.0 * floor((a - b) / 2.0))
            any(lessThan(ivec2(a, b), c))         | any((int2(a, b) < c))
            point.line + lerp                     | point_.line_ + lerp_
            """)
    void expressionsAreTranslatedByTheirStructure(String glsl, String expected) {
        assertThat(hlsl("float f() { return " + glsl + "; }")).isEqualTo("float f() { return " + expected + "; }\n");
    }

    @Test
    void theMapsAreHandedDownToEveryFunctionThatReachesThem() {
        assertThat(hlsl("""
                const float K = 1.0;
                float read() { return maps.a; }
                float twice(float x) {
                return read() + abs(x); }
                float f() { ParallaxMaps maps; return twice(K); }
                """)).isEqualTo("""
                static const float K = 1.0;
                float read(ParallaxMaps maps) { return maps.a; }
                float twice(ParallaxMaps maps, float x) {
                return read(maps) + abs(x); }
                float f() { ParallaxMaps maps; return twice(maps, K); }
                """);
    }

    @ParameterizedTest
    @CsvSource({"mat2 m;, mat2", "S(1.0);, constructor S()", "a = (b;, expected ')'"})
    void whatCannotBeTranslatedIsRefusedByItsLine(String statement, String cause) {
        assertThatThrownBy(() -> hlsl(
                        "struct S { float a; };\nvoid f() {\n" + statement + (cause.contains("'") ? ")" : "") + "\n}"))
                .hasMessageContaining("a.glsl:3:")
                .hasMessageContaining(cause);
    }
}
