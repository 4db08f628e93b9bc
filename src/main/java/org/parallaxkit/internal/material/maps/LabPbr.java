package org.parallaxkit.internal.material.maps;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.ValueRange;

/**
 * Reads Minecraft's LabPBR 1.3. The {@code _n} file holds the normal's x and y with y down, occlusion and height. The
 * {@code _s} file holds smoothness, reflectance, porosity and emission.
 */
public final class LabPbr {
    /** A reflectance from this value up names a metal. */
    private static final int FIRST_METAL = 230;

    /** The brightest emission; one more means none. */
    private static final float FULL_EMISSION = 254;

    private LabPbr() {}

    /** Whether the maps lie in a resource pack, or are named and filled as LabPBR's are. */
    public static boolean isDetected(Map<Role, DecodedMap> maps, Supplier<Optional<DecodedMap>> specular) {
        DecodedMap normal = maps.get(Role.NORMAL);
        DecodedMap albedo = maps.get(Role.ALBEDO);
        if (normal == null
                || !normal.name().endsWith("_n.png")
                || maps.containsKey(Role.HEIGHT)
                || (albedo != null && albedo.kind() != MapKind.BARE)) {
            return false;
        }
        if (normal.source().file().isInResourcePack()) {
            return true;
        }
        boolean blueIsZ = new PixelSample(normal.image())
                        .mean(pixel ->
                                Math.abs(Vector3d.length(2 * pixel[0] - 1, 2 * pixel[1] - 1, 2 * pixel[2] - 1) - 1))
                < 0.02;
        return specular.get()
                .map(map -> new PixelSample(map.image()))
                .map(pixels -> !pixels.isGrey()
                        && (!blueIsZ || pixels.share(pixel -> pixel[1] < 0.1 || isMetal(pixel[1])) > 0.95))
                .orElseGet(() -> albedo != null
                        && !blueIsZ
                        && normal.hasVaryingAlpha()
                        && new PixelSample(normal.image()).varies(2)
                        && normal.image().width() <= 128);
    }

    private static boolean isMetal(float reflectance) {
        return Math.round(reflectance * 255) >= FIRST_METAL;
    }

    /** The ordinary maps that the files hold. */
    public static Map<Role, DecodedMap> unpack(
            Map<Role, DecodedMap> named, Optional<DecodedMap> specular, Remarks remarks) {
        Map<Role, DecodedMap> maps = new EnumMap<>(Role.class);
        Set<String> strips = new TreeSet<>();
        named.forEach((role, map) -> maps.put(role, firstFrame(map, strips)));
        DecodedMap normal = maps.get(Role.NORMAL);
        if (normal != null) {
            remarks.note(Message.of(
                    normal.name() + " is read as Minecraft's LabPBR; ",
                    MaterialSettings.PACKING.advice(Packing.NONE),
                    " reads it as its name says"));
            maps.put(Role.NORMAL, part(normal, MapKind.NORMAL_DX, 2, normal.image()::rgba));
            maps.putIfAbsent(
                    Role.OCCLUSION,
                    part(
                            normal,
                            MapKind.OCCLUSION,
                            1,
                            (x, y, unused) -> normal.image().rgba(x, y, 2)));
            maps.putIfAbsent(Role.HEIGHT, part(normal, MapKind.NORMAL_HEIGHT, 4, normal.image()::rgba));
        }
        specular.map(map -> firstFrame(map, strips)).ifPresent(map -> {
            Image pixels = map.image();
            maps.putIfAbsent(Role.ROUGHNESS, part(map, MapKind.SMOOTHNESS, 1, pixels::rgba));
            maps.putIfAbsent(
                    Role.METALLIC,
                    part(map, MapKind.METALLIC, 1, (x, y, unused) -> isMetal(pixels.rgba(x, y, 1)) ? 1 : 0));
            DecodedMap emission = part(
                    map,
                    MapKind.MER,
                    1,
                    (x, y, unused) -> Math.round(pixels.rgba(x, y, PixelSample.ALPHA) * 255) % 255 / FULL_EMISSION);
            if (ValueRange.of(emission.image(), 0).high() > 0) {
                maps.putIfAbsent(Role.EMISSION, emission);
            }
        });
        if (!strips.isEmpty()) {
            remarks.note("took the first frame of the animation in " + String.join(", ", strips));
        }
        return maps;
    }

    private static DecodedMap part(DecodedMap map, MapKind kind, int channels, Image.Samples samples) {
        return new DecodedMap(
                map.source().as(kind),
                Image.of(
                        map.image().width(),
                        map.image().height(),
                        channels,
                        map.image().type(),
                        samples));
    }

    /** An animation is a column of square frames, with the first at the top. */
    private static DecodedMap firstFrame(DecodedMap map, Set<String> strips) {
        Image strip = map.image();
        int side = strip.width();
        if (strip.height() == side || strip.height() % side != 0) {
            return map;
        }
        strips.add(map.name());
        return new DecodedMap(
                map.source(),
                Image.of(
                        side,
                        side,
                        strip.channels(),
                        strip.type(),
                        (x, y, channel) -> strip.get(x, strip.height() - side + y, channel)));
    }
}
