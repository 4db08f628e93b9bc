package org.parallaxkit.internal.export.target;

import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.PlainMaterial;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.MapEncoding;

/** GLSL 330, as the viewer compiles it. The shader can read the set's own height file as well as ours. */
public final class GlslTarget implements Exporter {
    private static final String README = """
            # {{name}}, {{variant}}, GLSL 330

            - `{{shader}}.vert` and `{{shader}}.frag` are complete. Their headers list what to bind.
            - `{{shader}}.glsl` is the parallax alone, for your own shader. Its header shows the call.
              `{{shader}}-data.glsl` is the same with lookups that take a value of your own type.
            - `{{shader}}.json` is the material: each texture with its sampler settings, and the uniforms' values.

            Upload each picture bottom row first. Keep the height map at 16 bits. A baked map must arrive bit for bit: RGBA8,
            linear, uncompressed, not premultiplied, and not scaled to a power of two.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "GLSL 330: a complete pair of shaders, and the parallax alone as an include",
                TargetProfile.Language.GLSL_330,
                Host.of(Trait.STORED_HEIGHTS),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(),
                "run on llvmpipe; the viewer draws this very text under `--environment none`",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        PlainMaterial.addGlsl(request, bundle, request.shader());
        PlainMaterial.add(
                request,
                bundle,
                request.shader(),
                texture -> texture.is(Role.HEIGHT) && !request.material().isBlend()
                        ? texture.changed(
                                "",
                                heights -> asStored(heights, request.material().encoding()))
                        : texture);
    }

    /** The heights in the channel, and the way up, that the shader expects. */
    private static Image asStored(Image heights, MapEncoding encoding) {
        int channels = encoding.heightChannel() == HeightChannel.R
                ? 1
                : Math.max(3, encoding.heightChannel().index() + 1);
        return Image.of(
                heights.width(),
                heights.height(),
                channels,
                heights.type(),
                (x, y, channel) -> encoding.heightInverted() ? 1 - heights.get(x, y, 0) : heights.get(x, y, 0));
    }
}
