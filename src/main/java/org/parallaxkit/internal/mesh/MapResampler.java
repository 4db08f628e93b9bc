package org.parallaxkit.internal.mesh;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Bilinear;
import org.parallaxkit.internal.mesh.MapPlacement.Addressing;

/**
 * Redraws a map over one tile of other uvs.
 *
 * @param toTile from the mesh's uvs to those of the tile
 * @param otherUvs empty if the map and the tile use the same set of the mesh's uvs
 */
record MapResampler(MapPlacement placement, Matrix3x2dc toTile, Optional<OtherUvs> otherUvs) {
    /** A map grows up to this side, and beyond it loses detail. */
    private static final int LARGEST_SIDE = 4096;

    private static final int PROBE_SIDE = 512;

    /** Triangles whose boxes cover the tile more often than this are taken to overlap, because drawing them all would take too long. */
    private static final double MOST_OVERDRAW = 32;

    /** The two sets of uvs, at the same corners. */
    record OtherUvs(CornerUvs ofTile, CornerUvs ofMap) {}

    /** Gives the map's uv at a texel of the tile. */
    @FunctionalInterface
    private interface Lookup {
        Vector2d at(int x, int y);
    }

    /** Whether each point of the tile stands for one point of the map. It does not where the tile's uvs overlap and the map's do not. */
    boolean isUnambiguous() {
        OtherUvs uvs = otherUvs.orElseThrow();
        if (uvs.ofTile
                        .triangles()
                        .mapToDouble(first -> uvs.ofTile.boxArea(first, toTile))
                        .sum()
                > MOST_OVERDRAW) {
            return false;
        }
        Lookup lookup = lookup(PROBE_SIDE, PROBE_SIDE);
        double allowed = 0.03 * Math.max(1, density(uvs));
        double astray = uvs.ofTile
                .triangles()
                .filter(first -> {
                    Vector2d centre = uvs.ofTile.centre(first, toTile).mul(PROBE_SIDE);
                    return lookup.at((int) centre.x, (int) centre.y)
                                    .distance(uvs.ofMap.centre(first, placement.transform()))
                            > allowed;
                })
                .mapToDouble(first -> uvs.ofTile.area(first, toTile))
                .sum();
        return astray <= 0.1 * areaOf(uvs.ofTile, toTile);
    }

    private static double areaOf(CornerUvs uvs, Matrix3x2dc transform) {
        return uvs.triangles().mapToDouble(first -> uvs.area(first, transform)).sum();
    }

    /** How many widths of the map lie across the tile, on average. */
    private double density(OtherUvs uvs) {
        return Math.sqrt(areaOf(uvs.ofMap, placement.transform()) / Math.max(1e-9, areaOf(uvs.ofTile, toTile)));
    }

    private Matrix3x2d tileToMap() {
        return placement.transform().mul(toTile.invert(new Matrix3x2d()), new Matrix3x2d());
    }

    private Lookup lookup(int width, int height) {
        if (otherUvs.isEmpty()) {
            Matrix3x2d toMap = tileToMap();
            return (x, y) -> toMap.transformPosition(new Vector2d((x + 0.5) / width, (y + 0.5) / height));
        }
        OtherUvs uvs = otherUvs.get();
        Image drawn = UvRaster.draw(
                uvs.ofTile.count(),
                corner -> uvs.ofTile.at(corner, toTile),
                (corner, axis) -> uvs.ofMap.at(corner, placement.transform()).get(axis),
                new Image(width, height, 2, SampleType.FLOAT));
        return (x, y) -> {
            int column = Addressing.CLAMP.apply(x, width);
            int row = Addressing.CLAMP.apply(y, height);
            return new Vector2d(drawn.get(column, row, 0), drawn.get(column, row, 1));
        };
    }

    /** How many of the map's texels lie along an axis of the tile. */
    private double texelsAlong(int axis, Image map) {
        return otherUvs.map(uvs -> Math.max(1, density(uvs)) * Math.max(map.width(), map.height()))
                .orElseGet(() -> tileToMap()
                        .transformDirection(new Vector2d().setComponent(axis, 1))
                        .mul(map.width(), map.height())
                        .length());
    }

    /** @param isNormals whether red and green are a direction, which turns and mirrors with the map */
    Image resampled(Image map, boolean isNormals) {
        int side = Math.max(map.width(), map.height());
        double share = Math.min(1, Math.max(LARGEST_SIDE, side) / Math.max(texelsAlong(0, map), texelsAlong(1, map)));
        // A map that the tile magnifies keeps enough texels to show where its own lie.
        int width = (int) Math.max(Math.min(side, 256), Math.round(share * texelsAlong(0, map)));
        int height = (int) Math.max(Math.min(side, 256), Math.round(share * texelsAlong(1, map)));
        Image source = map.within((int) Math.ceil(share * side));
        Lookup lookup = lookup(width, height);
        IntBinaryOperator wrapU = placement.wraps().get(0)::apply;
        IntBinaryOperator wrapV = placement.wraps().get(1)::apply;
        return Image.of(width, height, map.channels(), map.type(), (x, y, channel) -> {
            Vector2d uv = lookup.at(x, y);
            if (!isNormals || map.isGrey() || channel > 1) {
                return (float) Bilinear.at(source, uv.x, uv.y, channel, wrapU, wrapV);
            }
            Vector2d tilt = new Vector2d(
                            Bilinear.at(source, uv.x, uv.y, 0, wrapU, wrapV),
                            Bilinear.at(source, uv.x, uv.y, 1, wrapU, wrapV))
                    .sub(0.5, 0.5)
                    .mul(handedness(uv, 0), handedness(uv, 1));
            Vector2d axis = lookup.at(x + 1 - channel, y + channel).sub(lookup.at(x - 1 + channel, y - channel));
            return (float) (0.5 + (axis.length() > 0 ? tilt.dot(axis.normalize()) : tilt.get(channel)));
        });
    }

    private int handedness(Vector2d uv, int axis) {
        return placement.wraps().get(axis) == Addressing.MIRROR
                        && Math.floorMod((long) Math.floor(uv.get(axis)), 2) == 1
                ? -1
                : 1;
    }
}
