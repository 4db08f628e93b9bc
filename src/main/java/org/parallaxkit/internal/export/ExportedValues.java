package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.parallaxkit.internal.config.MaterialDefaults;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.ModelImporter;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;

/** The values that an export writes into the engine's material. */
public record ExportedValues(ExportRequest request) {

    /** By name, the values of those of a shader's uniforms that belong to the material. */
    public Map<String, List<Double>> of(List<Variable> uniforms) {
        Predicate<String> declared = uniforms.stream().map(Variable::name).collect(toSet())::contains;
        MaterialValues material = new MaterialValues(
                request.config(),
                meshBounds(),
                () -> ownMesh().map(Mesh::uvExtent).orElse(Mesh.UvBounds.UNIT));
        return Uniform.values(SurfaceInputs.OF_SURFACE, material, declared);
    }

    /** Where a silhouette ends, in the mesh's own uvs. */
    public Mesh.UvBounds meshBounds() {
        return request.config().mapping().silhouette()
                ? ownMesh().map(Mesh::bounds).orElse(Mesh.UvBounds.UNIT)
                : Mesh.UvBounds.UNIT;
    }

    /** Whether the material is that of a glTF model, whose uvs run down the picture. */
    public boolean uvsRunDown() {
        return request.material()
                .sources()
                .model()
                .filter(file -> FileNames.extension(file.toString()).matches("gltf|glb"))
                .isPresent();
    }

    /** The user's own mesh, if there is one. Our built-in shapes are not those of an engine. */
    Optional<Mesh> ownMesh() {
        Settings settings = request.settings();
        UvPlacement ofModel = MaterialDefaults.placementOfModel(settings, request.material());
        if (!settings.has(ViewSettings.MESH) || !ofModel.equals(UvPlacement.NONE)) {
            return request.material().traits().mesh().map(mesh -> mesh.before(ofModel));
        }
        return settings.find(ViewSettings.MESH)
                .filter(mesh -> ViewSettings.shape(settings).isEmpty())
                .map(mesh -> ModelImporter.read(mesh.path()).merged());
    }
}
