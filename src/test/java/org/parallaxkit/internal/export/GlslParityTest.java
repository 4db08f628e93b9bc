package org.parallaxkit.internal.export;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector2d;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Geometry;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.scene.SceneView;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

/** The exported pair of shaders, with the textures and values that its JSON material names. */
@UnderAll
class GlslParityTest extends CompleteShaderParity {
    @Override
    ExportTarget target() {
        return ExportTarget.GLSL;
    }

    @Override
    void draw(Path root, Stage stage) {
        for (Stage.Shot shot : stage.shots()) {
            try (Geometry quad = new Geometry(
                    stage.vertices(shot, false), SurfaceInputs.ALL.layout(), new int[] {0, 1, 2, 2, 1, 3})) {
                draw(root.resolve(shot.folder()), shot, stage, quad);
            }
        }
    }

    private static void draw(Path folder, Stage.Shot shot, Stage stage, Geometry quad) {
        Function<String, String> text = extension -> TextFile.read(folder.resolve(shot.variant() + extension), 1);
        JsonObject material = JsonParser.parseString(text.apply(".json")).getAsJsonObject();
        Map<String, Texture> textures = new LinkedHashMap<>();
        material.getAsJsonObject("textures").asMap().forEach((uniform, entry) -> {
            String says = entry.toString();
            textures.put(
                    uniform,
                    new Texture(
                            List.of(ImageDecoder.decode(folder.resolve(
                                    entry.getAsJsonObject().get("file").getAsString()))),
                            says.contains("\"srgb\""),
                            says.contains("\"magnify\"")
                                    ? Texture.Filter.SHARP
                                    : says.contains("\"nearest\"") ? Texture.Filter.NEAREST : Texture.Filter.TRILINEAR,
                            Parity.wrapOf(entry.getAsJsonObject()),
                            Runnable::run));
        });
        try (Program program =
                        new Program(new Program.Stage(text.apply(".vert")), new Program.Stage(text.apply(".frag")));
                Framebuffer frame = new Framebuffer(stage.width(), stage.height(), SampleType.BYTE, 0)) {
            program.use();
            List<String> units = List.copyOf(textures.keySet());
            textures.forEach((uniform, texture) -> program.set(uniform, texture, units.indexOf(uniform)));
            material.getAsJsonObject("uniforms")
                    .asMap()
                    .forEach((uniform, value) -> program.set(uniform, new Gson().fromJson(value, double[].class)));
            SceneView view =
                    new SceneView(Given.settings(Stage.VIEW), Stage.SIZE.aspect(), Optional.empty(), new Vector2d());
            Uniform.values(SurfaceInputs.OF_SCENE, view, program::has).forEach(program::set);
            stage.placed(shot, view.viewProjection()).forEach(program::set);
            frame.begin(0, 0, 0, 1);
            quad.draw();
            Maps.save(folder.resolve("frame.png"), frame.read(3));
        } finally {
            textures.values().forEach(Texture::close);
        }
    }
}
