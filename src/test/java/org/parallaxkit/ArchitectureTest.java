package org.parallaxkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.export.Target;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.material.Material;
import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.MapRole;
import org.parallaxkit.shader.Pass;
import org.parallaxkit.shader.Shadows;
import org.parallaxkit.shader.Variant;

class ArchitectureTest {
    private static final String INTERNAL = "org.parallaxkit.internal.";

    /** The rows of the table in the docs. Each internal package uses only those in the rows above its own. */
    private static final List<List<String>> LAYERS = TextFile.read(Path.of("docs/architecture.md"), 1)
            .replaceFirst("(?s).*## Packages(.*?)\n## .*", "$1")
            .lines()
            .filter(line -> line.startsWith("| `"))
            .map(line -> List.of(line.substring(3, line.indexOf("` |")).split("`, `", -1)))
            .toList();

    private static final int FIRST_WITH_GL = LAYERS.indexOf(List.of("gl"));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.parallaxkit");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> INTERNAL + name).toArray(String[]::new);
    }

    private static Stream<String> rows(int from, int to) {
        return LAYERS.subList(from, to).stream().flatMap(List::stream);
    }

    @Test
    void packagesKeepToTheirLayers() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + "*..")
                .should()
                .resideInAnyPackage(packages(rows(0, LAYERS.size())))
                .check(CLASSES);
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                noClasses()
                        .that()
                        .resideInAPackage(INTERNAL + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(rows(row, LAYERS.size()).filter(other -> !other.equals(name))))
                        .check(CLASSES);
            }
        }
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "gl")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(rows(LAYERS.indexOf(List.of("setting", "image")) + 1, FIRST_WITH_GL)))
                .check(CLASSES);
    }

    @Test
    void theLibraryNeedsNoGlAndNoCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(rows(FIRST_WITH_GL, LAYERS.size())))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of(packages(rows(FIRST_WITH_GL, LAYERS.size()))),
                                Stream.of("picocli..", "org.lwjgl.(glfw|opengl|egl|nuklear).."))
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    /**
     * The released signatures of Material name MapRole, which shares a package with ParallaxShader, whose signatures name
     * Material. Neither can move without breaking compiled programs, so that one use of an enum is let through.
     */
    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.parallaxkit.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(Material.class, MapRole.class)
                .check(CLASSES);
    }

    @Test
    void eachPublicEnumHasTheConstantsOfTheOneBeneathIt() {
        Map.of(
                        Variant.class,
                        Technique.class,
                        Target.class,
                        ExportTarget.class,
                        MapRole.class,
                        Role.class,
                        Shadows.class,
                        ShadowMode.class,
                        Pass.class,
                        RenderPass.class,
                        Dialect.class,
                        GlslVersion.class)
                .forEach((promised, own) -> assertThat(namesOf(promised)).isEqualTo(namesOf(own)));
    }

    private static List<String> namesOf(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> constant.name())
                .toList();
    }

    @Test
    void noTwoFilesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }
}
