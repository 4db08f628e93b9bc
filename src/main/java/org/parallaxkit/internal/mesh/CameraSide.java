package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;

/** A side that a model can be seen from, with the angles of a camera that shows it at a slant. */
public enum CameraSide {
    FRONT(0, 0, 1, 0, 0),
    TOP(0, 1, 0, 0, 35),
    RIGHT(1, 0, 0, 55, 0),
    LEFT(-1, 0, 0, -55, 0),
    BACK(0, 0, -1, 180, 0),
    BOTTOM(0, -1, 0, 0, -35);

    /** A side is passed over for a later one that shows this many times as much. */
    private static final double MUCH_LARGER = 4;

    private final int x;
    private final int y;
    private final int z;
    private final double yaw;
    private final double pitch;

    CameraSide(int x, int y, int z, double yaw, double pitch) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.yaw = yaw;
        this.pitch = pitch;
    }

    public double yaw() {
        return yaw;
    }

    public double pitch() {
        return pitch;
    }

    /** The front, unless it shows little but an edge, as of a floor, or little but back faces. */
    public static CameraSide firstSeenOf(List<Mesh> meshes) {
        double[] areas = new double[values().length];
        List<CameraSide> sides = List.of(values());
        for (Mesh mesh : meshes) {
            for (int first = 0; first < mesh.indices().length; first += 3) {
                Vector3f corner = positionAt(mesh, first);
                Vector3f area = positionAt(mesh, first + 1)
                        .sub(corner)
                        .cross(positionAt(mesh, first + 2).sub(corner));
                for (int i = 0; i < areas.length; i++) {
                    areas[i] += Math.max(0, area.dot(sides.get(i).x, sides.get(i).y, sides.get(i).z));
                }
            }
        }
        double enough = Arrays.stream(areas).max().orElseThrow() / MUCH_LARGER;
        return sides.stream()
                .filter(side -> areas[sides.indexOf(side)] >= enough)
                .findFirst()
                .orElse(FRONT);
    }

    private static Vector3f positionAt(Mesh mesh, int corner) {
        int at = mesh.indices()[corner] * Mesh.STRIDE;
        return new Vector3f(mesh.vertices()[at], mesh.vertices()[at + 1], mesh.vertices()[at + 2]);
    }
}
