package org.parallaxkit.heightfield;

/**
 * Finds the steepest rise that is seen from each point of a line of heights, in time proportional to its length. It keeps
 * the upper convex hull of the points ahead, as Timonen and Westerholm (2010) do. One thread at a time may use it.
 */
final class HorizonSweep {
    /** A point that an opacity map cuts away is stored this much lower, so that it hides nothing. */
    static final float CUT_AWAY = 4;

    private final int margin;
    private final int count;
    private final float quantum;
    private final int[] distances;
    private final float[] hullPlaces;
    private final float[] hullHeights;

    /**
     * @param margin how many points at each end of a line only cast shadows
     * @param count how many points lie between those margins
     * @param quantum the distance between the levels that the heights were rounded to
     */
    HorizonSweep(int margin, int count, float quantum) {
        this.margin = margin;
        this.count = count;
        this.quantum = quantum;
        distances = new int[margin];
        hullPlaces = new float[margin + count];
        hullHeights = new float[margin + count];
    }

    /**
     * Fills {@code rises} with the rise for each step, or 0 where nothing ahead is higher.
     *
     * @param direction 1 to look towards the end of the line, and -1 towards its start
     */
    void sweep(float[] line, int direction, float[] rises) {
        int first = direction > 0 ? margin + count - 1 : margin;
        int size = hullOfMargin(line, first, direction);
        for (int place = 0; place < count; place++) {
            int index = first - direction * place;
            float height = line[index];
            if (height < -CUT_AWAY / 2) {
                // Filtering mixes this point into its neighbours, so it has the horizon of its own height.
                int top = visible(size, place, height + CUT_AWAY) - 1;
                rises[index - margin] = Math.max(hullHeights[top] - height - CUT_AWAY, 0) / (place - hullPlaces[top]);
                continue;
            }
            // Rounding turns a smooth slope into terraces, which would cast contour lines.
            // So where the line bends by no more than rounding does, the eye stands one level over it.
            float bend = Math.abs(line[index - 1] - 2 * height + line[index + 1]);
            float lift = Math.max(0, Math.min(quantum, 2 * quantum - bend));
            size = visible(size, place, height);
            int top = (lift > 0 ? visible(size, place, height + lift) : size) - 1;
            rises[index - margin] = Math.max(hullHeights[top] - height - lift, 0) / (place - hullPlaces[top]);
            hullPlaces[size] = place;
            hullHeights[size++] = height;
        }
    }

    /** Only a point that is higher than all nearer ones can be seen, so the others are passed over. Returns the hull's size. */
    private int hullOfMargin(float[] line, int first, int direction) {
        int found = 0;
        float highest = Float.NEGATIVE_INFINITY;
        for (int distance = 1; distance <= margin; distance++) {
            if (line[first + direction * distance] > highest) {
                highest = line[first + direction * distance];
                distances[found++] = distance;
            }
        }
        int size = 0;
        while (found > 0) {
            int distance = distances[--found];
            size = visible(size, -distance, line[first + direction * distance]);
            hullPlaces[size] = -distance;
            hullHeights[size++] = line[first + direction * distance];
        }
        return size;
    }

    /** How many points of the hull are left when those that lie under the horizon of a point are taken from its near end. */
    private int visible(int size, float place, float height) {
        int left = size;
        while (left > 1
                && (hullHeights[left - 1] - height) * (place - hullPlaces[left - 2])
                        <= (hullHeights[left - 2] - height) * (place - hullPlaces[left - 1])) {
            left--;
        }
        return left;
    }
}
