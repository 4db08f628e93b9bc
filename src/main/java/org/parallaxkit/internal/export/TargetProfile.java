package org.parallaxkit.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.glsl.GlslVersion;

/**
 * All that a target is, beside the code that writes its files.
 *
 * @param summary what the user gets, in one line
 * @param host what runs the shader, apart from what follows from the language and the textures
 * @param testedBy how it has been run, for the docs
 * @param readme the export's README, with the blanks that {@link Boilerplate} fills
 */
public record TargetProfile(
        String summary,
        Language language,
        Host host,
        TextureConventions textures,
        List<UnsupportedFeature> unsupported,
        String testedBy,
        String readme) {
    /** What a target's shader is written in. */
    public enum Language {
        GLSL_330("GLSL 330", GlslVersion.GLSL_330),
        GLSL_ES_300("GLSL ES 3.00", GlslVersion.GLSL_ES_300),
        GLSL_450("GLSL 450", GlslVersion.GLSL_450),
        /** GLSL whose version line the engine chooses. */
        ENGINE_GLSL("the engine's GLSL", GlslVersion.GLSL_330),
        GODOT("Godot's shading language", GlslVersion.GLSL_330),
        HLSL("HLSL", GlslVersion.GLSL_330),
        METAL("Metal", GlslVersion.GLSL_450),
        WGSL("WGSL", GlslVersion.GLSL_450);

        private final String title;
        private final GlslVersion source;

        Language(String title, GlslVersion source) {
            this.title = title;
            this.source = source;
        }

        public String title() {
            return title;
        }

        /** The GLSL that it is, or is translated from. */
        public GlslVersion source() {
            return source;
        }
    }

    /** The same target, with another host. */
    public TargetProfile withHost(UnaryOperator<Host> change) {
        return new TargetProfile(summary, language, change.apply(host), textures, unsupported, testedBy, readme);
    }

    /** Whether the 2D scroll shaders can be written beside this target's files. */
    public boolean carriesScroll() {
        return !host.has(Host.Trait.ENGINE) && (language == Language.GLSL_330 || language == Language.GLSL_ES_300);
    }

    /** A line for each way in which the export of a configuration differs from what the viewer shows. */
    public List<String> shortfalls(ShaderConfig config) {
        List<String> lines = new ArrayList<>(config.notices());
        unsupported.stream()
                .filter(each -> !each.notice().isEmpty() && each.feature().isUsedBy(config))
                .forEach(each -> lines.add(each.notice()));
        if (config.weighsByVertex()) {
            lines.add(
                    "the layers' weights are the mesh's vertex colours; --splat-map FILE, or --splat-map pattern, exports a map instead");
        }
        return lines;
    }

    /** What runs the shader in a pass, with the traits that follow from the language and the textures. */
    public Host hostIn(RenderPass pass) {
        return host.in(pass)
                .withIf(textures.topDown(), Host.Trait.TOP_DOWN)
                .withIf(textures.heights().splitsHeights(), Host.Trait.SPLIT_HEIGHTS)
                .withIf(
                        language.source() == GlslVersion.GLSL_450 && !host.has(Host.Trait.ENGINE),
                        Host.Trait.DEPTH_ZERO_TO_ONE);
    }
}
