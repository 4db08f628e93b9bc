package org.parallaxkit.internal.export.scroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollMode;
import org.parallaxkit.internal.scroll.ScrollShader;
import org.parallaxkit.internal.scroll.SpriteTable;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.scroll.ScrollProjection;

/** A scene on its way to an engine: what all engines' files share. */
public final class SceneExport {
    private static final Map<ExportTarget, Consumer<SceneExport>> WRITERS = Map.of(
            ExportTarget.GODOT,
            GodotScene::add,
            ExportTarget.THREE,
            ThreeScene::add,
            ExportTarget.LIBGDX,
            LibgdxScene::add,
            ExportTarget.UNITY,
            UnitySprites::add);

    final Scene scene;
    final String name;
    final Bundle bundle = new Bundle();

    private SceneExport(Scene scene) {
        this.scene = scene;
        name = Markup.identifier(FileNames.withoutExtension(FileNames.of(scene.file())), "scene");
    }

    /** The targets that take a scene. */
    public static List<ExportTarget> targets() {
        return WRITERS.keySet().stream().sorted().toList();
    }

    public static Bundle of(Scene scene, ExportTarget target) {
        SceneExport export = new SceneExport(scene);
        requireNonNull(WRITERS.get(target)).accept(export);
        return export.bundle;
    }

    /** Adds the atlas as a PNG, and the table as it lies in memory: little-endian floats, from row 0 on. */
    void addPlainData() {
        SpriteTable table = new SpriteTable(scene).withTrees();
        bundle.add(name + "_atlas.png", ImageEncoder.png(table.atlas()));
        bundle.add(name + "_table.bin", table.image().bytes());
    }

    /** Lists a shader in the manifest. */
    void describe(ScrollShader shader, ShaderText... texts) {
        bundle.describe(
                shader.name(),
                Bundle.typesOf(Stream.of(texts)
                        .flatMap(text -> Bundle.ownUniforms(text).stream())
                        .toList()),
                shader.defines(),
                texts);
    }

    /** Adds a bundled text of {@code targets/scroll}. */
    void addFilled(String path, String boilerplate, Map<String, String> more) {
        bundle.add(path, filled(boilerplate, more));
    }

    String filled(String boilerplate, Map<String, String> more) {
        ScrollProjection view = SceneSettings.projection(scene.view());
        Map<String, String> blanks = new HashMap<>(more);
        blanks.putAll(Map.of(
                "name", name,
                "width", Integer.toString(view.width()),
                "height", Integer.toString(view.height()),
                "focalLength", ValueType.plain(view.focalLength()),
                "cameraX", ValueType.plain(view.camera().x()),
                "cameraY", ValueType.plain(view.camera().y()),
                "zoom", ValueType.plain(view.zoom()),
                "scaled", Boolean.toString(scene.view().get(SceneSettings.MODE) == ScrollMode.SCALED),
                "background",
                        scene.view().get(SceneSettings.BACKGROUND).stream()
                                .limit(3)
                                .map(ValueType::plain)
                                .collect(joining(", "))));
        blanks.put("roll", ValueType.plain(view.roll()));
        return Boilerplate.file("scroll/" + boilerplate, blanks);
    }
}
