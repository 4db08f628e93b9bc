package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.io.AtomicFile;

class PreprocessorTest {
    @TempDir
    Path folder;

    private ShaderText expanded(String text, Map<String, String> defines) {
        AtomicFile.write(folder.resolve("a.glsl"), text);
        return Template.in(folder).expand("a.glsl", defines, Map.of(), Set.of("main"));
    }

    private String expand(String text, Map<String, String> defines) {
        return expanded(text, defines).text();
    }

    @ParameterizedTest
    @CsvSource({
        "defined(A) && N > 2, true",
        "!defined A || N <= 2, false",
        "(N == 3) && !(M != 0), true",
        "M || N < 3, false",
        "N * 2 + 1 == 7 && N - 1 - 1 == 1 && -N < 0, true",
        "(N & 0x2) && 1 << N == 010 && 7 / N == 2u, true",
        "SUM * 2 == 5, true",
        "M != 0 && N / M > 1, false",
        "/* 0 && */ N /* == 0 */, true"
    })
    void conditionsAreResolved(String condition, boolean holds) {
        assertThat(expand("#if " + condition + "\nyes;\n#else\nno;\n#endif", Map.of("A", "", "N", "3", "SUM", "N + 1")))
                .isEqualTo(holds ? "yes;\n" : "no;\n");
    }

    @ParameterizedTest
    @CsvSource({
        "defined(OFF) || defined(S), defined(S)",
        "defined(ON) && !defined S, !defined(S)",
        "(defined(S) || defined(T)) && N > 2, defined(S) || defined(T)",
        "!(defined(S) && defined(ON)) && defined(T), !defined(S) && defined(T)"
    })
    void onlyTheOpenPartOfAConditionIsLeft(String condition, String rest) {
        AtomicFile.write(folder.resolve("a.glsl"), "#if " + condition + "\nyes;\n#endif");
        assertThat(Template.in(folder)
                        .leavingOpen(Set.of("S", "T"))
                        .expand("a.glsl", Map.of("ON", "", "N", "3"), Map.of(), Set.of("main"))
                        .text())
                .isEqualTo("#if " + rest + "\nyes;\n#endif\n");
    }

    @Test
    void aSwitchThatIsOnStaysASwitchAndOneThatIsOffLeavesNoTrace() {
        String text = "// Why.\n// #define S\n#if N > 0\na;\n#elif defined(S)\nb;\n#else\nc;\n#endif";
        assertThat(expand(text, Map.of("S", "")))
                .isEqualTo("// Why.\n#define S\n#if defined(S)\nb;\n#else\nc;\n#endif\n");
        assertThat(expand(text, Map.of())).isEqualTo("c;\n");
        assertThat(expand(text, Map.of("S", "", "N", "1"))).isEqualTo("a;\n");
    }

    @Test
    void undefEndsAMacroOfTheTemplateOrOfTheSettings() {
        String test = "#ifdef A\nyes;\n#else\nno;\n#endif";
        assertThat(expand("#define A\n#undef A\n" + test, Map.of())).isEqualTo("no;\n");
        assertThat(expand("#undef A\n" + test, Map.of("A", ""))).isEqualTo("no;\n");
        assertThat(expand("#if 0\n#undef A\n#endif\n" + test, Map.of("A", ""))).isEqualTo("yes;\n");
        String twice = "#define K 1\nint f() { return K; }\n#undef K\n#define K 2\nvoid main() { f() + K; }\n";
        assertThat(expand(twice, Map.of())).isEqualTo(twice);
    }

    @Test
    void aBlockCommentHidesDirectivesBracketsAndNames() {
        String main = "/* #if 0\n#include \"none\"\n{ unused(); */\nvoid main() { /* } */ used(); } /* // */\n";
        assertThat(expand("void used() {}\n/* Gone. */\nvoid unused() {}\n" + main, Map.of()))
                .isEqualTo("void used() {}\n" + main);
        assertThat(expand("/* a */ #if 0 /* b\nc */\nno;\n#endif // /*\nyes;", Map.of()))
                .isEqualTo("yes;\n");
    }

    @Test
    void declarationsAreFoundHoweverTheyAreLaidOut() {
        ShaderText text = expanded("""
                uniform  highp float a, b; uniform vec2 unused; uniform
                    vec3 c;
                #define TWICE(x) \\
                    (2.0 * helper(x))
                highp float
                helper (float x)
                {
                    return x;
                }
                void main() { TWICE(b) + c; }
                """, Map.of());
        assertThat(text.variables("uniform")).extracting(Variable::name).containsExactly("a", "b", "c");
        assertThat(text.text()).contains("#define TWICE(x)     (2.0 * helper(x))\n", "helper (float x)");
    }

    @Test
    void whatOnlyTheCompilerKnowsIsLeftToIt() {
        String text = "#ifdef GL_ES\n#define LOW\n#endif\n#if defined(LOW)\na;\n#endif\n# if ENGINE > 1\nb;\n# endif\n";
        assertThat(expand(text, Map.of())).isEqualTo(text);
        assertThat(expand("#  ifdef PARALLAX_X\na;\n#  else\nb;\n#endif", Map.of("PARALLAX_X", "")))
                .isEqualTo("a;\n");
    }

    @Test
    void aFileWithPragmaOnceIsIncludedOnce() {
        AtomicFile.write(folder.resolve("b.glsl"), "#pragma once\nb;");
        assertThat(expand("#include \"b.glsl\"\n#include \"b.glsl\"", Map.of())).isEqualTo("b;\n");
    }

    @Test
    void aDefaultThatHasChosenCodeIsNoLongerOffered() {
        String options = Stream.of("N 0", "M 2", "F f", "K 1")
                .map(define -> "#ifndef " + define.charAt(0) + "\n#define " + define + "\n#endif\n")
                .collect(joining());
        String text = options + "void f() {}\nvoid unused() {\n#if K > 1\n#endif\n}\n"
                + "void main() {\n#if N > 0\na;\n#endif\n#if M > 0\nb;\n#endif\nF(N, K);\n}";
        ShaderText result = expanded(text, Map.of());
        assertThat(result.tunableDefines()).containsExactly("K", "M");
        assertThat(result.fixedDefines()).containsExactly("F", "N");
        assertThat(result.text()).contains("#define F f", "#if M > 0").doesNotContain("#ifndef F", "#ifndef N");
    }

    @ParameterizedTest
    @CsvSource({
        "'#if A', has no #endif",
        "'#endif', no #if",
        "'void main() {', never closed",
        "'}', closes nothing",
        "'/* open', comment is never closed",
        "'#if (A', ends early",
        "'#if 1.5', not a whole number",
        "'#if 1 / 0', divides by zero",
        "'#if F(1)', cannot expand F()",
        "'#if defined(GL_ES) && A', two nested #ifs",
        "'#undef', takes a name",
        "'#error mine', #error mine",
        "'#include <a.glsl>', double quotes",
        "'#include \"a.glsl\"', includes itself",
        "'#include \"b.glsl\"', b.glsl"
    })
    void whatCannotBeExpandedIsRefusedByItsLine(String directive, String cause) {
        assertThatThrownBy(() -> expand("#define F(x) x\n" + directive, Map.of("A", "1")))
                .hasMessageContaining("a.glsl:2:")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:3(7): error", "0(3) : error", "ERROR: 0:3: error"})
    void theLogsOfAllDriversAreLocated(String log) {
        assertThat(expanded("#if 0\n#endif\na; /*\n*/\nb;", Map.of()).locate(log))
                .isEqualTo(folder.resolve("a.glsl") + ":5: error");
    }

    @Test
    void theTemplatesOwnMacrosAreWrittenOutAndLeaveNoTrace() {
        String text = """
                // Why.
                #define PARALLAX_PAIR(first, second) second, first
                #define PARALLAX_NOTHING(code)
                #define OTHER(x) x
                void main() {
                    PARALLAX_NOTHING(f(1, 2);) // gone
                    f(PARALLAX_PAIR(g(1, 2), PARALLAX_PAIR(a, OTHER(b))));
                }
                """;
        assertThat(expand(text, Map.of()))
                .isEqualTo("#define OTHER(x) x\nvoid main() {\n    f(OTHER(b), a, g(1, 2));\n}\n");
        assertThatThrownBy(() -> expand("#define PARALLAX_A(x) x\nPARALLAX_A(1, 2);", Map.of()))
                .hasMessageContaining("a.glsl:2: PARALLAX_A takes (x)");
        assertThatThrownBy(() -> expand("#define PARALLAX_A(x) PARALLAX_A(x)\nPARALLAX_A(1);", Map.of()))
                .hasMessageContaining("calls itself");
    }
}
