package org.parallaxkit.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.material.Material;
import org.parallaxkit.testing.Run;

class ParallaxShaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void everyDialectCompilesWithEveryOption(Dialect dialect) {
        for (Variant variant : List.of(Variant.RELIEF, Variant.EXACT)) {
            ShaderSource source = ParallaxShader.of(variant)
                    .steps(24)
                    .minSteps(8)
                    .searchSteps(4)
                    .midlevel(0.5)
                    .bias(0.1)
                    .wrap(Wrap.CLAMP)
                    .shadows(Shadows.SOFT)
                    .depthOffset(true)
                    .silhouette(true)
                    .maps(EnumSet.allOf(MapRole.class))
                    .source(dialect);
            AtomicFile.write(folder.resolve("a.vert"), source.vertex());
            AtomicFile.write(folder.resolve("a.frag"), source.fragment());
            Run.of(folder, "glslangValidator", dialect == Dialect.GLSL_450 ? "-V" : "-t", "-l", "a.vert", "a.frag")
                    .succeeded();
            assertThat(source.fragment())
                    .contains("gl_FragDepth", "uDetailMap", "PARALLAX_MIDLEVEL 0.5", "PARALLAX_BIAS 0.1");
            assertThat(source.include()).contains("float parallaxShadow(");
        }
    }

    @Test
    void optionsReachTheDefinesAndLeaveTheBuilderAlone() {
        ParallaxShader relief = ParallaxShader.of(Variant.RELIEF);
        assertThat(relief.steps(24).searchSteps(4).source(Dialect.GLSL_330).include())
                .contains("RAYMARCHING_STEPS 24", "SEARCH_STEPS 4");
        assertThat(relief.source(Dialect.GLSL_330).include()).contains("RAYMARCHING_STEPS 10");
        assertThatThrownBy(() -> relief.steps(0))
                .isInstanceOf(ParallaxException.class)
                .hasMessageContaining("steps 0 is out of range");
    }

    @Test
    void aShaderThatIsFittedToAMaterialWrapsAndFiltersAsItDoes() {
        Material material = Material.load(
                Path.of("src/test/resources/format-1/slab"), Map.of("wrap", "clamp", "filter", "nearest"));
        ParallaxShader shader = ParallaxShader.of(Variant.EXACT);
        assertThat(shader.material(material).source(Dialect.GLSL_330))
                .isEqualTo(shader.maps(material.roles())
                        .wrap(Wrap.CLAMP)
                        .filter(Filter.NEAREST)
                        .source(Dialect.GLSL_330))
                .isNotEqualTo(shader.maps(material.roles()).source(Dialect.GLSL_330));
        assertThat(shader.material(material).warnings()).isEmpty();
        assertThat(shader.wrap(Wrap.REPEAT).material(material).warnings())
                .containsExactly("wrap has no effect, because the material was loaded with wrap clamp");
    }

    @Test
    void optionsThatContradictEachOtherWarnInEitherOrder() {
        ParallaxShader first = ParallaxShader.of(Variant.EDGE).silhouette(true).set("triplanar", "true");
        ParallaxShader second =
                ParallaxShader.of(Variant.EDGE).set("triplanar", "true").silhouette(true);
        assertThat(first.source(Dialect.GLSL_330)).isEqualTo(second.source(Dialect.GLSL_330));
        assertThat(first.warnings())
                .isEqualTo(second.warnings())
                .singleElement()
                .asString()
                .startsWith("silhouette has no effect");
    }
}
