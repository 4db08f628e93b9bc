package org.parallaxkit.export;

import org.parallaxkit.material.Material;
import org.parallaxkit.preset.Catalog;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.Pass;
import org.parallaxkit.shader.ShaderSettings;
import org.parallaxkit.shader.SurfaceShader;
import org.parallaxkit.shader.Template;

/** GLSL 330: a complete pair of shaders, and the parallax alone as an include. */
public final class GlslTarget {
    private GlslTarget() {}

    public static void add(Bundle bundle, Template template, Material material, Settings settings, Pass pass) {
        SurfaceShader shader = Catalog.shader(template, material, settings).forPass(pass);
        String name = settings.get(ShaderSettings.VARIANT).toString();
        bundle.addProgram(name, shader.vertex(), shader.fragment(), shader.defines());
        bundle.add(name + ".glsl", shader.include().text());
    }
}
