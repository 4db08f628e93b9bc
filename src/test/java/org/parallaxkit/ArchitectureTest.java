package org.parallaxkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.io.TextFile;
import org.parallaxkit.shader.ParallaxShader;

class ArchitectureTest {
    /** Each package uses only those in the rows above its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("io"),
            List.of("setting", "image"),
            List.of("heightfield"),
            List.of("shader"),
            List.of("material", "mesh", "scroll"),
            List.of("preset", "generator"),
            List.of("export"),
            List.of("gl"),
            List.of("render"),
            List.of("measure"),
            List.of("viewer"),
            List.of("cli"));

    private static final int FIRST_WITH_GL = LAYERS.indexOf(List.of("gl"));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.parallaxkit");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "org.parallaxkit." + name).toArray(String[]::new);
    }

    private static Stream<String> rows(int from, int to) {
        return LAYERS.subList(from, to).stream().flatMap(List::stream);
    }

    @Test
    void packagesKeepToTheirLayers() {
        classes().should().resideInAnyPackage(packages(rows(0, LAYERS.size()))).check(CLASSES);
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                noClasses()
                        .that()
                        .resideInAPackage("org.parallaxkit." + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(rows(row, LAYERS.size()).filter(other -> !other.equals(name))))
                        .allowEmptyShould(true)
                        .check(CLASSES);
            }
        }
        noClasses()
                .that()
                .resideInAnyPackage(packages(rows(0, FIRST_WITH_GL)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl.opengl..", "org.lwjgl.glfw..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("org.parallaxkit.gl")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(rows(2, FIRST_WITH_GL)))
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        List<String> api = Pattern.compile("<include>(org/parallaxkit/.*)\\.java</include>")
                .matcher(TextFile.read(Path.of("pom.xml"), 1))
                .results()
                .map(match -> match.group(1).replace('/', '.'))
                .toList();
        assertThat(api).contains(ParallaxShader.class.getName());
        noClasses()
                .that()
                .haveNameMatching(String.join("|", api))
                .should()
                .transitivelyDependOnClassesThat()
                .haveNameMatching(
                        "(com.google.gson|org.tomlj|picocli|org.joml|org.lwjgl.(glfw|opengl|egl|assimp|nuklear|util.shaderc|util.spvc)).*")
                .check(CLASSES);
    }
}
