package org.parallaxkit.scroll;

/**
 * Where a sprite at a 3D position appears in a 2D view. Units are pixels, y is up, and z is the distance behind the
 * plane that scrolls 1:1; negative is foreground. Screen positions run from the viewport's bottom-left corner.
 *
 * @param width of the viewport
 * @param height of the viewport
 * @param fov the vertical field of view in degrees, between 0 and 180
 * @param camera the point of the z = 0 plane at the viewport's centre
 * @param zoom magnifies the whole view about its centre
 * @param roll how far the camera is turned anticlockwise, in degrees; the picture turns the other way about its centre
 */
public record ScrollProjection(int width, int height, double fov, Point camera, double zoom, double roll) {
    /**
     * A position in the world or on the screen.
     *
     * @param x to the right
     * @param y up
     */
    public record Point(double x, double y) {}

    /** Checks the ranges. */
    public ScrollProjection {
        if (width < 1 || height < 1 || !(fov > 0 && fov < 180) || !(zoom > 0)) {
            throw new IllegalArgumentException("size and zoom must be above 0, and fov between 0 and 180");
        }
        if (!Double.isFinite(roll)) {
            throw new IllegalArgumentException("roll must be a number of degrees, not " + roll);
        }
    }

    /** Makes a view whose camera is upright. */
    public ScrollProjection(int width, int height, double fov, Point camera, double zoom) {
        this(width, height, fov, camera, zoom, 0);
    }

    /** Returns the view from the origin, not zoomed. */
    public static ScrollProjection of(int width, int height, double fov) {
        return new ScrollProjection(width, height, fov, new Point(0, 0), 1);
    }

    /** Returns the same view from another place. */
    public ScrollProjection withCamera(double x, double y) {
        return new ScrollProjection(width, height, fov, new Point(x, y), zoom, roll);
    }

    /** Returns the same view with the camera turned anticlockwise from upright by so many degrees. */
    public ScrollProjection withRoll(double degrees) {
        return new ScrollProjection(width, height, fov, camera, zoom, degrees);
    }

    /** Returns the distance from the camera to the plane that scrolls 1:1. */
    public double focalLength() {
        return height / 2.0 / Math.tan(Math.toRadians(fov) / 2);
    }

    /** Returns whether a depth is in front of the camera. Sprites elsewhere are not drawn. */
    public boolean sees(double z) {
        return focalLength() + z > 0;
    }

    /**
     * Returns the speed of a classic layer that moves as this depth does: 1 with the camera, 0 not at all. It is also
     * the size of a sprite there in scaled mode.
     *
     * @throws IllegalArgumentException at or behind the camera
     */
    public double speedAt(double z) {
        if (!sees(z)) {
            throw new IllegalArgumentException("z = " + z + " is at or behind the camera");
        }
        return focalLength() / (focalLength() + z);
    }

    /**
     * Returns the depth that moves as a classic layer of this speed does.
     *
     * @throws IllegalArgumentException unless the speed is above 0
     */
    public double depthFor(double speed) {
        if (!(speed > 0)) {
            throw new IllegalArgumentException("a layer speed must be above 0, not " + speed);
        }
        return focalLength() * (1 / speed - 1);
    }

    /** Returns where a point in front of the camera appears, before it is snapped to a pixel. */
    public Point toScreen(double x, double y, double z) {
        double scale = zoom * speedAt(z);
        Point spoke = turned(x - camera.x, y - camera.y, -roll);
        return new Point(width / 2.0 + scale * spoke.x, height / 2.0 + scale * spoke.y);
    }

    /** Returns the point at depth {@code z} that appears at a screen position, as for picking. */
    public Point toWorld(double screenX, double screenY, double z) {
        double scale = zoom * speedAt(z);
        Point spoke = turned(screenX - width / 2.0, screenY - height / 2.0, roll);
        return new Point(camera.x + spoke.x / scale, camera.y + spoke.y / scale);
    }

    private static Point turned(double x, double y, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Point(cos * x - sin * y, sin * x + cos * y);
    }
}
