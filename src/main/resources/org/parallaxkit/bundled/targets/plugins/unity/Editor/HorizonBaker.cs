// {{licence}}

using System;
using System.Threading.Tasks;

namespace ParallaxKit
{
    /// <summary>Bakes the two textures that horizon shadows read. It uses nothing of Unity's.</summary>
    public sealed class HorizonBaker
    {
        // A horizon of slope s, in heights for each width of the map, is stored as this divided by the sum of it and s.
        const float MiddleSlope = 16;

        readonly bool repeatsU, repeatsV;
        readonly float quantum;

        // Each texel of the result is the mean of four points of this grid.
        readonly int columns, rows;
        readonly float[] grid;

        /// <summary>The size of the result: half that of the heights, with a longer side of 256 to 1024.</summary>
        public int Width => columns / 2;
        public int Height => rows / 2;

        /// <summary>The heights start with their bottom row. The quantum is the distance between the levels that they use, from 0 to 1.</summary>
        public HorizonBaker(byte[] heights, int width, int height, bool repeatsU, bool repeatsV, float quantum)
        {
            this.repeatsU = repeatsU;
            this.repeatsV = repeatsV;
            this.quantum = quantum;
            int longer = Math.Max(width, height);
            int side = Math.Max(256, Math.Min(1024, longer / 2));
            columns = 2 * Math.Max(1, width * side / longer);
            rows = 2 * Math.Max(1, height * side / longer);
            grid = new float[columns * rows];
            Func<int, int, float> heightAt = (i, j) => heights[Wrap(j, height, repeatsV) * width + Wrap(i, width, repeatsU)] / 255f;
            Parallel.For(0, rows, row =>
            {
                for (int column = 0; column < columns; column++)
                {
                    double x = (column + 0.5) * width / columns - 0.5, y = (row + 0.5) * height / rows - 0.5;
                    int left = (int)Math.Floor(x), below = (int)Math.Floor(y);
                    x -= left;
                    y -= below;
                    grid[row * columns + column] = (float)((1 - y) * ((1 - x) * heightAt(left, below) + x * heightAt(left + 1, below))
                        + y * ((1 - x) * heightAt(left, below + 1) + x * heightAt(left + 1, below + 1)));
                }
            });
        }

        static int Wrap(int index, int size, bool repeats)
        {
            return repeats ? (index % size + size) % size : Math.Max(0, Math.Min(size - 1, index));
        }

        /// <summary>Returns RGBA bytes: the horizons towards +u, +v, -u and -v, or those that lie 45 degrees further round.</summary>
        public byte[] Bake(bool isDiagonal)
        {
            var map = new byte[4 * Width * Height];
            int dx = 1, dy = isDiagonal ? 1 : 0;
            for (int channel = 0; channel < 4; channel++)
            {
                float[] fine = Sweep(dx, dy);
                for (int i = 0; i < Width * Height; i++)
                {
                    int corner = i / Width * 2 * columns + i % Width * 2;
                    float sum = fine[corner] + fine[corner + 1] + fine[corner + columns] + fine[corner + columns + 1];
                    map[4 * i + channel] = (byte)Math.Max(1, 255 * sum / 4 + 0.5);
                }
                int turned = -dy;
                dy = dx;
                dx = turned;
            }
            return map;
        }

        // Walks each line against the direction, and keeps the upper convex hull of the points that it has passed.
        float[] Sweep(int dx, int dy)
        {
            var stored = new float[grid.Length];
            int count = dy == 0 ? columns : rows;
            // Where u is clamped, further diagonals start beside the map.
            int beside = dx != 0 && dy != 0 && !repeatsU ? rows - 1 : 0;
            float toMiddleSlopes = columns / (float)Math.Sqrt(dx * dx + dy * dy) / MiddleSlope;
            Parallel.For(0, dy == 0 ? rows : columns + beside, line =>
            {
                int startX = dy == 0 ? (dx > 0 ? columns - 1 : 0) : line - (dx < 0 ? beside : 0);
                int startY = dy == 0 ? line : dy > 0 ? rows - 1 : 0;
                Func<int, int> indexAt = at => Wrap(startY - at * dy, rows, repeatsV) * columns + Wrap(startX - at * dx, columns, repeatsU);
                var steps = new int[columns + count];
                var levels = new float[columns + count];
                int size = 0;
                Func<int, int, float, float> rise = (vertex, at, from) => (levels[vertex] - from) / (at - steps[vertex]);
                // The walk starts one tile width beyond the map.
                for (int step = -columns; step < count; step++)
                {
                    float level = grid[indexAt(step)];
                    while (size > 1 && rise(size - 1, step, level) <= rise(size - 2, step, level)) size--;
                    int x = startX - step * dx;
                    if (step >= 0 && (repeatsU || (x >= 0 && x < columns)))
                    {
                        // Where the line bends by no more than rounding does, the eye stands one level over its terraces.
                        float bend = Math.Abs(grid[indexAt(step - 1)] - 2 * level + grid[indexAt(step + 1)]);
                        float eye = level + Math.Max(0, Math.Min(quantum, 2 * quantum - bend));
                        int top = size - 1;
                        while (top > 0 && rise(top, step, eye) <= rise(top - 1, step, eye)) top--;
                        stored[indexAt(step)] = 1 / (1 + Math.Max(0, rise(top, step, eye)) * toMiddleSlopes);
                    }
                    steps[size] = step;
                    levels[size++] = level;
                }
            });
            return stored;
        }
    }
}
