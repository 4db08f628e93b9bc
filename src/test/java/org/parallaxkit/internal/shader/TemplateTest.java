package org.parallaxkit.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.testing.Given;

class TemplateTest {
    @Test
    void aVariantsTextHoldsItsOwnCodeAlone() {
        assertThat(include("offset-limiting"))
                .contains("#define PARALLAX_OFFSET_LIMITING")
                .doesNotContain("for (", "RAYMARCHING");
        assertThat(include("steep"))
                .contains("#define PARALLAX_RAYMARCHING_STEPS 10")
                .doesNotContain("Bisect", "Interpolate", "Secant", "#include");
        assertThat(include("occlusion:search-steps=4"))
                .contains("#define PARALLAX_RAYMARCHING_INTERPOLATE")
                .doesNotContain("Bisect");
        assertThat(include("relief:search-steps=7"))
                .contains("#define PARALLAX_RAYMARCHING_SEARCH_STEPS 7")
                .doesNotContain("Interpolate");
    }

    @Test
    void searchStepsWinOverInterpolation() {
        SurfaceShader both = Given.redefined(shader("relief"), "PARALLAX_RAYMARCHING_INTERPOLATE", "");
        assertThat(both.include().text())
                .containsSubsequence(
                        "#if PARALLAX_RAYMARCHING_SEARCH_STEPS > 0",
                        "return parallaxBisect",
                        "#elif",
                        "return parallaxInterpolate");
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void noVariantReadsATextureWithImplicitDerivatives(Technique variant) {
        assertThat(shader(variant.toString()).fragment().text())
                .contains("textureGrad(")
                .doesNotContain("texture(");
    }

    private static SurfaceShader shader(String spec) {
        return Given.shader(VariantSpec.parse(spec), Set.of());
    }

    private static String include(String spec) {
        return shader(spec).include().text();
    }

    @Test
    void theMeshHasAFloatForEachOneThatTheAttributesTake() {
        assertThat(SurfaceInputs.ALL.layout().stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .isEqualTo(Mesh.STRIDE);
    }

    @Test
    void heightsAreReadStraightFromTheHookAndTheMethodIsExplainedOnItsFunction() {
        assertThat(shader("edge").fragment().text())
                .contains("return at.z - parallaxHeight(at.xy, ray.lod);")
                .containsPattern("Dummer 2006.*(\n//.*)+\nfloat parallaxEdge\\(")
                .doesNotContain("parallaxHeightAt", "parallaxFirstHit");
    }

    /** The header lists the defines that chose the code, and says that they are fixed. */
    @ParameterizedTest
    @EnumSource(Technique.class)
    void noOtherCommentCitesADefineThatTheFileLacks(Technique variant) {
        for (String flags : List.of(
                "", " shadows=soft silhouette supersample invert-height", " filter=nearest shadows=hard triplanar")) {
            SurfaceShader shader =
                    Given.shader(Given.settings("variant=" + variant + flags), EnumSet.allOf(Role.class));
            for (ShaderText text :
                    List.of(shader.vertex(), shader.fragment(), shader.include(), shader.includeWithData())) {
                String code = text.text().replaceAll("//.*", "");
                Pattern.compile("PARALLAX_\\w+")
                        .matcher(text.text().replace(text.header(), ""))
                        .results()
                        .forEach(name ->
                                assertThat(code).as("%s%s", variant, flags).contains(name.group()));
            }
        }
    }
}
