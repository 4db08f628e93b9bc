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
            # {{name}} with {{variant}} parallax, in GLSL 330

            1. Compile `{{shader}}.vert` and `{{shader}}.frag`, which are a complete shader. Their headers list what to bind.
            1. Set the textures and the uniforms from `{{shader}}.json`, which lists each texture with its sampler settings, and each value.
            1. Upload each picture with its bottom row first, and keep a height map at 16 bits. The baked map of `edge`, `cone` or `exact` must
               arrive unchanged: as linear RGBA8, uncompressed, not premultiplied, and not scaled to a power of two.
            1. To add parallax to a shader of your own instead, include `{{shader}}.glsl`. Its header shows the call.
               `{{shader}}-data.glsl` is the same, and also hands a value of your own type to each height lookup.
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
