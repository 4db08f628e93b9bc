package org.parallaxkit.internal.export.scroll;

import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.image.GodotTextureEncoder;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollInputs;
import org.parallaxkit.internal.scroll.ScrollShader;
import org.parallaxkit.internal.scroll.SpriteTable;
import org.parallaxkit.internal.setting.ValueType;

/** A Godot 4 scene, with the script and the shader that draw its sprites. */
final class GodotScene {
    private static final Map<String, String> HINTS = Map.of(
            ScrollInputs.ATLAS.name(),
            " : source_color, filter_nearest;",
            ScrollInputs.TABLE.name(),
            " : filter_nearest;");

    private GodotScene() {}

    static void add(SceneExport export) {
        SpriteTable table = new SpriteTable(export.scene).withTrees();
        export.bundle.add(export.name + "_atlas.res", GodotTextureEncoder.encode(List.of(table.atlas())));
        export.bundle.add(
                export.name + "_table.res",
                GodotTextureEncoder.encodeImage(table.image().upsideDown()));

        ScrollShader shader = ScrollShader.ofScene(ScrollInputs.TOP_ROW_FIRST);
        ShaderText text = shader.expand("gdshader", "vertex", "fragment");
        export.bundle.add(
                "parallax_scene.gdshader",
                text.withVariables((variable, code) -> code.replace(";", HINTS.getOrDefault(variable.name(), ";"))
                                .replace("uniform sampler2D", "uniform highp sampler2D"))
                        .text());
        export.describe(shader, text);

        export.addFilled("parallax_scene.gd", "godot.gd", Map.of());
        export.addFilled(
                export.name + ".tscn",
                "godot.tscn",
                Map.of(
                        "cameraDown",
                        ValueType.plain(0
                                - export.scene.view().get(SceneSettings.CAMERA).get(1)),
                        "rotation",
                        ValueType.plain(Math.toRadians(0 - export.scene.view().get(SceneSettings.ROLL)))));
        export.bundle.addReadme(export.filled("godot.md", Map.of()));
    }
}
