package org.parallaxkit.internal.export.plugin;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.SwitchedText;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A plugin's one shader: the template under envelope, with its switches left to the engine. */
record SharedShader(Template template, ExportTarget target) {
    /** The uniforms that no material of a plugin changes. The bounds are those of a mesh whose uvs run from 0 to 1. */
    private static final Map<String, String> CONSTANTS = Map.of(
            "uBounds", "vec4(0.0, 0.0, 1.0, 1.0)",
            "uBoundsPlacement", "vec4(1.0, 1.0, 0.0, 0.0)",
            "uNormalStrengths", "vec2(0.0)");

    /**
     * The text for every set of some switches.
     *
     * @param alwaysOn switches that are on in all of them
     * @param write gives the target's text of one set
     */
    String text(List<Switch> switches, Set<Switch> alwaysOn, Function<SurfaceShader, String> write) {
        SortedMap<Integer, String> texts = new ConcurrentSkipListMap<>();
        IntStream.range(0, 1 << switches.size()).parallel().forEach(bits -> {
            Set<Switch> on = switches.stream()
                    .filter(each -> (bits >> switches.indexOf(each) & 1) == 1)
                    .collect(Collectors.toCollection(() -> new HashSet<>(alwaysOn)));
            // The header lists what an engine has to bind, which a plugin does by itself.
            texts.put(bits, write.apply(under(on)).replaceFirst("//\n// Bind:\n(//.*\n)*", ""));
        });
        return SwitchedText.join(switches.stream().map(Switch::macro).toList(), texts);
    }

    /** Projected maps have no edges, so triplanar wins over the silhouette. */
    SurfaceShader under(Set<Switch> on) {
        Settings settings = Settings.NONE
                .with(ShaderSettings.VARIANT, Technique.ENVELOPE)
                .with(ShaderSettings.SHADOWS, on.contains(Switch.SHADOWS) ? ShadowMode.HARD : ShadowMode.OFF)
                .with(ShaderSettings.DEPTH_OFFSET, on.contains(Switch.DEPTH_OFFSET))
                .with(ShaderSettings.SILHOUETTE, on.contains(Switch.SILHOUETTE) && !on.contains(Switch.TRIPLANAR))
                .with(ShaderSettings.TRIPLANAR, on.contains(Switch.TRIPLANAR))
                .with(ShaderSettings.TWO_SIDED, on.contains(Switch.TWO_SIDED));
        Set<Role> maps = EnumSet.complementOf(
                on.contains(Switch.CUTOUT) ? EnumSet.of(Role.DETAIL) : EnumSet.of(Role.DETAIL, Role.OPACITY));
        return SurfaceShader.of(
                template,
                Resolver.resolve(
                        settings,
                        maps,
                        target.exporter().profile().hostIn(RenderPass.FORWARD).with(Host.Trait.PLUGIN)));
    }

    static ShaderText withConstants(ShaderText text) {
        return text.withVariables((variable, code) -> CONSTANTS.containsKey(variable.name())
                ? "const " + variable.type() + " " + variable.name() + " = " + CONSTANTS.get(variable.name()) + ";"
                : code);
    }

    /** The function bakeTexel() and its uniforms. */
    String bake() {
        return template.expand("hosts/bake.glsl", Map.of(), Map.of(), Set.of("bakeTexel"))
                .text();
    }
}
