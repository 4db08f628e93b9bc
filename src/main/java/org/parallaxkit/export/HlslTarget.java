package org.parallaxkit.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.ImageEncoder;
import org.parallaxkit.io.Digest;
import org.parallaxkit.shader.Hlsl;
import org.parallaxkit.shader.MapRole;
import org.parallaxkit.shader.SurfaceShader;

/** The tracer as an HLSL include for material graphs, with textures and Unity's import settings for them. */
final class HlslTarget implements Exporter {
    @Override
    public void add(Job job, Bundle bundle) {
        SurfaceShader shader = job.hosted();
        String guard = "PARALLAX_KIT_INCLUDED";
        bundle.add(
                job.stem() + ".hlsl",
                "#ifndef " + guard + "\n#define " + guard + "\n\n"
                        + Hlsl.of(shader.host("node.hlsl", "Parallax_float", "ParallaxUnreal")) + "\n#endif\n");
        for (Slot slot : Slot.all(job)) {
            String file = slot.addPng(job, bundle, "");
            bundle.add(file + ".meta", unityImport(job, slot, file));
            if (slot.uniform().equals(MapRole.NORMAL.uniform())) {
                bundle.add(
                        slot.stem() + "_directx.png",
                        () -> ImageEncoder.png(greenDown(slot.image().get())));
            }
        }
        bundle.describe(
                job.stem(),
                Map.of(
                        "HeightMap",
                        "Texture2D",
                        "Sampler",
                        "SamplerState",
                        "BakedMap",
                        "Texture2D",
                        "MapSize",
                        "float2",
                        "Strength",
                        "float",
                        "Aspect",
                        "float",
                        "Bounds",
                        "float4"),
                shader.defines());
    }

    @Override
    public Map<String, String> readme(Job job) {
        Map<String, String> blanks = new HashMap<>();
        Map<String, List<Double>> values =
                job.values(Set.of("uMapSize", "uStrength", "uBounds", "uTiling", "uUvOffset"));
        values.forEach((name, value) -> blanks.put(name, Job.literal(value, ", ")));
        List<Double> tiling = requireNonNull(values.get("uTiling"));
        List<Double> offset = values.getOrDefault("uUvOffset", List.of(0.0, 0.0));
        blanks.put("offset", Job.literal(offset, ", "));
        blanks.put("offsetFromTop", Job.literal(List.of(offset.get(0), 1 - tiling.get(1) - offset.get(1)), ", "));
        HeightField heights = job.material().heights();
        blanks.put(
                "aspect",
                Job.literal(List.of(heights.width() * tiling.get(1) / (heights.height() * tiling.get(0))), ""));
        blanks.put(
                "baked",
                job.variant()
                        .bakedMap()
                        .map(kind -> "`" + job.name() + "_" + kind + ".png`")
                        .orElse("any texture; this variant does not read it"));
        return blanks;
    }

    private static Image greenDown(Image normals) {
        return Image.of(
                normals.width(),
                normals.height(),
                3,
                normals.type(),
                (x, y, channel) -> channel == 1 ? 1 - normals.get(x, y, 1) : normals.get(x, y, channel));
    }

    private static String unityImport(Job job, Slot slot, String file) {
        boolean baked = slot.kind() == Slot.Kind.BAKED;
        return Boilerplate.fill(
                "unity.meta",
                job,
                Map.of(
                        "guid",
                                Digest.hexOf(("parallax-kit/" + file).getBytes(UTF_8))
                                        .substring(0, 32),
                        "mipmaps", baked ? "0" : "1",
                        "srgb", slot.kind() == Slot.Kind.COLOUR ? "1" : "0",
                        "filter", baked ? "0" : "2",
                        "wrap", slot.repeats() ? "0" : "1",
                        "type", slot.uniform().equals(MapRole.NORMAL.uniform()) ? "1" : "0",
                        // Unity's numbers for RGBA32, R16, and a format of its own choice.
                        "format", baked ? "4" : slot.isData() ? "9" : "-1",
                        "compression", slot.isData() ? "0" : "1"));
    }
}
