package org.parallaxkit.internal.export.target;

import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.Feature;
import org.parallaxkit.internal.export.PlainMaterial;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.shader.SurfaceShader;

/** The complete shaders under libGDX's attribute names, a material file, and the class that binds them. */
public final class LibgdxTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for libGDX

            1. Move `ParallaxKitShader.java` into your sources, and give it your package line.
            1. Copy the rest to `assets/{{name}}/`. The material is `{{variant}}.json`, and its shaders are `{{variant}}.vert` and `{{variant}}.frag`.
            1. Turn on GL 3. On the desktop, call `config.setOpenGLEmulation(GLEmulation.GL32, 3, 3)`. On Android, set `config.useGL30 = true`.
            1. Draw with the shader:

                   Shader shader = new ParallaxKitShader(Gdx.files.internal("{{name}}/{{variant}}.json"));
                   modelBatch.render(instance, environment, shader);

               The mesh needs positions, normals and texture coordinates. It may be skinned, with up to four bones for each vertex. The shader uses
               the environment's ambient colour, its shadow map, and up to nine directional and point lights. It does not use spot lights.
            """;

    private static final Map<String, String> ATTRIBUTES =
            Map.of("aPosition", "a_position", "aNormal", "a_normal", "aTangent", "a_tangent", "aUv", "a_texCoord0");

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "shaders and a Shader class for libGDX's ModelBatch",
                TargetProfile.Language.ENGINE_GLSL,
                Host.of(Trait.ENGINE, Trait.LIBGDX),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.BIN, TextureFormat.BIN),
                List.of(
                        UnsupportedFeature.partly(Feature.SELF_SHADOWS, "all but spot lights"),
                        UnsupportedFeature.SLAB_SIDES),
                "run in libGDX 1.13 on the desktop",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        // The class picks the version line, which differs between desktop and mobile.
        Stages stages = shader.stages()
                .map(text -> text.withVersion("// ParallaxKitShader puts the version line here.")
                        .renamed(ATTRIBUTES));
        bundle.add(request.variant() + ".vert", stages.vertex().text());
        bundle.add(request.variant() + ".frag", stages.fragment().text());
        PlainMaterial.add(request, bundle, shader);
        bundle.add("ParallaxKitShader.java", Boilerplate.file("ParallaxKitShader.java.txt", request, Map.of()));
    }
}
