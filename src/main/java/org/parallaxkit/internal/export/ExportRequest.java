package org.parallaxkit.internal.export;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.heightfield.BakeCache;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;

/**
 * One variant of one material, on its way to a target.
 *
 * @param settings what the user gave, from which {@code config} was resolved
 * @param baker makes a baked map
 */
public record ExportRequest(
        Exporter exporter,
        Template template,
        LoadedMaterial material,
        Settings settings,
        ShaderConfig config,
        Bake.Baker baker) {

    /** A request that bakes through the user's cache, and tells {@code baking} the share done. */
    public static ExportRequest of(
            Exporter exporter,
            Template template,
            LoadedMaterial material,
            Settings settings,
            RenderPass pass,
            DoubleConsumer baking) {
        return new ExportRequest(
                exporter,
                template,
                material,
                settings,
                Resolver.resolve(settings, material, exporter.profile().hostIn(pass)),
                BakeCache.standard().baker(baking));
    }

    /** The same request, for a material or settings that have been changed. */
    public ExportRequest with(LoadedMaterial other, Settings given) {
        return new ExportRequest(
                exporter, template, other, given, Resolver.resolve(given, other, config.host()), baker);
    }

    /** Whether the material has a switch on. */
    public boolean has(Switch wanted) {
        return wanted.isOnIn(config);
    }

    public TargetProfile profile() {
        return exporter.profile();
    }

    /** The same request for each variant, with its own first. */
    public List<ExportRequest> inEveryVariant() {
        return Stream.concat(Stream.of(variant()), Technique.usableWith(settings).stream())
                .distinct()
                .map(each -> resolved(settings.with(ShaderSettings.VARIANT, each), config.host()))
                .toList();
    }

    /** The same request, for a file of the export that another host runs. */
    public ExportRequest forHost(Host.Trait... more) {
        return resolved(settings, config.host().with(more));
    }

    private ExportRequest resolved(Settings given, Host host) {
        return new ExportRequest(exporter, template, material, given, Resolver.resolve(given, material, host), baker);
    }

    /** The material's name as files and code can carry it. */
    public String name() {
        return Markup.identifier(material.name());
    }

    /** What the files of this material in this variant are called. */
    public String stem() {
        return name() + "_" + variant().toString().replace('-', '_');
    }

    /** What complete shaders are called: the variant, and the pass unless it is the lit one. */
    public String shaderName() {
        RenderPass pass = config.host().pass();
        return variant() + (pass == RenderPass.FORWARD ? "" : "-" + pass);
    }

    public Technique variant() {
        return config.technique();
    }

    public SurfaceShader shader() {
        return SurfaceShader.of(template, config);
    }

    public ExportedTextures textures() {
        return new ExportedTextures(this);
    }

    public ExportedValues values() {
        return new ExportedValues(this);
    }
}
