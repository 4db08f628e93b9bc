package org.parallaxkit.internal.material.project;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapKind;
import org.w3c.dom.Element;

/** MaterialX with the Standard Surface, OpenPBR, glTF and USD preview shaders, as libraries of textures ship it. */
final class MaterialXFormat implements MaterialFormat {
    /** Each role's input, under its names in those shaders. */
    private static final Map<Role, List<String>> INPUTS = new EnumMap<>(Map.of(
            Role.ALBEDO, List.of("base_color", "diffuseColor", "baseColor"),
            Role.NORMAL, List.of("normal", "geometry_normal"),
            Role.ROUGHNESS, List.of("specular_roughness", "roughness"),
            Role.METALLIC, List.of("metalness", "base_metalness", "metallic"),
            Role.OCCLUSION, List.of("occlusion"),
            Role.OPACITY, List.of("opacity", "geometry_opacity", "alpha"),
            Role.EMISSION, List.of("emission_color", "emissive", "emissiveColor"),
            Role.HEIGHT, List.of("displacement")));

    private static final int UDIM_TILES = 100;

    private static final List<String> OTHER_LAYERS = List.of(
            "coat",
            "coat_weight",
            "clearcoat",
            "transmission",
            "transmission_weight",
            "subsurface",
            "subsurface_weight",
            "sheen",
            "fuzz_weight");

    @Override
    public List<String> endings() {
        return List.of(".mtlx");
    }

    @Override
    public List<Entry> materialsIn(MaterialFile file) {
        Element root = MaterialXDocument.parse(file);
        List<Element> materials = materialsIn(root);
        if (materials.isEmpty()) {
            throw file.error("defines no material");
        }
        boolean includes = file.text().contains("xi:include");
        // Vendors give every file's one material the same name.
        return materials.stream()
                .map(material -> new Entry(
                        materials.size() == 1 ? file.stem() : material.getAttribute("name"),
                        material.getAttribute("name"),
                        out -> {
                            read(file, material, new MaterialXGraph(root, out), out);
                            if (includes) {
                                out.leaveOut("the files that it includes");
                            }
                        }))
                .toList();
    }

    /** The materials or, in a file that has none, the surface shaders. */
    private static List<Element> materialsIn(Element root) {
        List<Element> materials = MaterialXDocument.children(root).stream()
                .filter(child -> child.getTagName().matches("(surface)?material"))
                .toList();
        return materials.isEmpty()
                ? MaterialXDocument.children(root).stream()
                        .filter(child -> child.getAttribute("type").equals("surfaceshader")
                                && !child.getTagName().matches("nodedef|output"))
                        .toList()
                : materials;
    }

    @Override
    public boolean mayNameImages(String text) {
        return text.contains("filename");
    }

    private static void read(MaterialFile file, Element material, MaterialXGraph graph, DescriptionBuilder out) {
        // Up to version 1.37, a material holds its shader.
        Element shader = MaterialXDocument.child(material, "surfaceshader")
                .flatMap(graph::nodeAt)
                .or(() -> MaterialXDocument.children(material).stream()
                        .filter(child -> child.getTagName().equals("shaderref"))
                        .findFirst())
                .orElse(material);
        // Most of these shaders have no input for the occlusion, though the download has the map.
        out.seekByName(Role.OCCLUSION);
        // A displacement counts in the scene's units, which say nothing of a tile's width, so the strength is left to
        // us.
        graph.input(material, "displacementshader").ifPresent(value -> take(file, Role.HEIGHT, value, out));
        INPUTS.forEach((role, names) -> graph.input(shader, names.toArray(String[]::new))
                .map(value -> weighted(graph, shader, role, value))
                .ifPresent(value -> take(file, role, value, out)));
        OTHER_LAYERS.stream()
                .filter(layer -> graph.input(shader, layer)
                        .filter(value -> value.factor().peak() > 0)
                        .isPresent())
                .forEach(layer -> out.leaveOut("its " + layer));
    }

    /** The colour and the emission have a weight in an input of its own, which for the emission is 0 unless it is given. */
    private static MaterialXGraph.Value weighted(
            MaterialXGraph graph, Element shader, Role role, MaterialXGraph.Value value) {
        Optional<MaterialXGraph.Value> weight = switch (role) {
            case ALBEDO -> graph.input(shader, "base", "base_weight");
            case EMISSION ->
                graph.input(shader, "emission", "emissive_strength")
                        .or(() -> MaterialXDocument.child(shader, "emission_color")
                                .map(unweighted -> MaterialXGraph.Value.constant(List.of(
                                        graph.input(shader, "emission_luminance")
                                                        .filter(nits ->
                                                                nits.factor().peak() > 0)
                                                        .isPresent()
                                                ? 1.0
                                                : 0))));
            default -> Optional.empty();
        };
        return weight.map(found -> value.times(found.numbers())).orElse(value);
    }

    private static void take(MaterialFile file, Role role, MaterialXGraph.Value value, DescriptionBuilder out) {
        boolean hasMap = value.image()
                .filter(image -> !out.has(role)
                        && out.map(
                                image,
                                firstTile(file, image, out),
                                kindOf(role, value),
                                role.isColour() ? OptionalInt.empty() : value.channel()))
                .isPresent();
        if (hasMap && role == Role.ALBEDO) {
            out.tiling(
                    SurfaceSettings.TILING,
                    value.placement().get(0),
                    value.placement().get(1));
            out.offset(value.placement().get(2), value.placement().get(3));
        }
        if (hasMap && role == Role.HEIGHT) {
            out.declareHeights(value.factor().scale().get(0) < 0);
        }
        if (hasMap && role == Role.NORMAL && !value.isBump()) {
            List<Double> signs = value.factor().scale();
            out.declareNormals(
                    signs.get(1 % signs.size()) < 0 ? NormalConvention.DIRECTX : NormalConvention.OPENGL,
                    signs.get(0) < 0);
        }
        if (role != Role.HEIGHT
                && role != Role.NORMAL
                && (hasMap || (value.image().isEmpty() && role != Role.OPACITY))) {
            out.factor(role, value.factor());
        }
    }

    /** A name with a token such as UDIM stands for a set of tiles, of which the lowest that is there is taken. */
    private static Optional<ImageFile> firstTile(MaterialFile file, String name, DescriptionBuilder out) {
        if (!name.contains("<UDIM>") && !name.contains("<UVTILE>")) {
            return file.image(name);
        }
        out.leaveOut("its UDIM tiles after the first");
        return IntStream.range(0, UDIM_TILES)
                .mapToObj(tile -> name.replace("<UDIM>", Integer.toString(1001 + tile))
                        .replace("<UVTILE>", "u" + (tile % 10 + 1) + "_v" + (tile / 10 + 1)))
                .flatMap(each -> file.image(each).stream())
                .findFirst();
    }

    private static MapKind kindOf(Role role, MaterialXGraph.Value value) {
        return value.isBump() ? MapKind.BUMP : MapKind.valueOf(role.name());
    }
}
