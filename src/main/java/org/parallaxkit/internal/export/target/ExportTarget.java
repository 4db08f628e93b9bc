package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** An engine or a shading language that can be exported to.  */
@SuppressWarnings("ImmutableEnumChecker") // Exporters have no state.
public enum ExportTarget {
    GLSL(new GlslTarget()),
    GLSL_ES(new GlslEsTarget()),
    GODOT(new GodotTarget()),
    THREE(new ThreeTarget()),
    JME(new JmeTarget()),
    LIBGDX(new LibgdxTarget()),
    HLSL(new HlslTarget()),
    VULKAN(new VulkanTarget()),
    MSL(new MslTarget()),
    UNITY(new UnityTarget()),
    UNREAL(new UnrealTarget()),
    WGSL(new WgslTarget()),
    THREE_WEBGPU(new ThreeWebGpuTarget());

    private final Exporter exporter;

    ExportTarget(Exporter exporter) {
        this.exporter = exporter;
    }

    public Exporter exporter() {
        return exporter;
    }

    /** Returns the name used on the command line, such as {@code glsl-es}. */
    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }

    /** Refuses a pass that the target cannot be asked for. */
    public void checkPass(RenderPass pass) {
        if (pass != RenderPass.FORWARD && exporter.profile().host().has(Host.Trait.ENGINE)) {
            throw new UsageException(
                    this + " runs its passes itself; leave out --pass, and use --depth-offset for the hit's depth");
        }
    }

    /** Refuses to go on if the target takes no layers. */
    public void checkLayers() {
        if (!exporter.carriesLayers()) {
            throw new UsageException(this + " takes no layers; export a blend to "
                    + Arrays.stream(values())
                            .filter(other -> other.exporter.carriesLayers())
                            .map(ExportTarget::toString)
                            .collect(joining(", ")));
        }
    }

    /** A request that bakes through the user's cache, and tells {@code baking} the share done. */
    public ExportRequest request(
            Template template, LoadedMaterial material, Settings settings, RenderPass pass, DoubleConsumer baking) {
        if (material.isBlend()) {
            checkLayers();
        }
        return ExportRequest.of(exporter, template, material, settings, pass, baking);
    }
}
