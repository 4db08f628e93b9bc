package org.parallaxkit.export;

import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.preset.NamedFiles;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.material.Material;
import org.parallaxkit.shader.ParallaxShader;

/**
 * Writes what {@code parallax export} writes, with no GL context. It is immutable: each option returns a new export.
 *
 * <pre>{@code
 * Material material = Material.load(Path.of("Bricks066.zip"));
 * ParallaxShader shader = ParallaxShader.of(Variant.EXACT).strength(0.03).shadows(Shadows.SOFT);
 * Export export = Export.of(material, shader, Target.GODOT);
 * export.writeTo(Path.of("game/materials/bricks"));
 * export.shortfalls().forEach(System.out::println);
 * }</pre>
 */
public final class Export {
    private final ExportRequest request;
    private final ExportTarget target;
    private final boolean force;

    private Export(ExportRequest request, ExportTarget target, boolean force) {
        this.target = target;
        this.request = request;
        this.force = force;
    }

    /** Returns the export of a lit shader. The material decides which maps it reads, and how they wrap. */
    public static Export of(Material material, ParallaxShader shader, Target target) {
        return new Export(
                ExportTarget.valueOf(target.name())
                        .request(
                                Template.bundled("parallax"),
                                material.loaded(),
                                shader.settings(),
                                shader.pass(),
                                share -> {}),
                ExportTarget.valueOf(target.name()),
                false);
    }

    /** Sets whether files that someone else made or edited may be replaced. The material's own files never are. */
    public Export force(boolean on) {
        return new Export(request, target, on);
    }

    /** Returns a line for each feature in use that the target cannot carry. */
    public List<String> shortfalls() {
        return request.profile().shortfalls(request.config());
    }

    /** Returns a line for each option of the shader that has no effect on this material and target, with the reason. */
    public List<String> warnings() {
        return IgnoredSetting.warnings(request.config().ignored());
    }

    /**
     * Writes each file atomically, baking on the way if the variant needs that, and a manifest that lists them.
     *
     * @return the files that were written, without the manifest
     * @throws ParallaxException before anything is written, if that would replace one of the material's files, or one that is not an unedited export
     */
    public List<Path> writeTo(Path folder) {
        target.checkPass(request.config().host().pass());
        InputFiles inputs = InputFiles.of(request.material().files()).and(NamedFiles.in(request.settings()));
        return OutputFolder.write(folder, Bundle.of(List.of(request)), inputs, force, share -> {})
                .files();
    }
}
