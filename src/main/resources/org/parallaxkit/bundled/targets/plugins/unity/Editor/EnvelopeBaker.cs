// {{licence}}

using System;

namespace ParallaxKit
{
    /// <summary>Bakes the map that the shader traces. It uses nothing of Unity's.</summary>
    public static class EnvelopeBaker
    {
        // The slopes of the envelopes in green and blue, in heights for each width of the map.
        static readonly float[] Slopes = { 2, 10 };

        /// <summary>Returns RGB bytes: the heights, and the two lowest surfaces over them that are no steeper than the slopes.</summary>
        public static byte[] Bake(byte[] heights, int width, int height, bool repeats)
        {
            return Bake(heights, width, height, repeats, repeats);
        }

        /// <summary>The same for a map that may repeat along one axis alone.</summary>
        public static byte[] Bake(byte[] heights, int width, int height, bool repeatsU, bool repeatsV)
        {
            var map = new byte[3 * heights.Length];
            for (int channel = 0; channel < 3; channel++)
            {
                float[] levels = Array.ConvertAll(heights, level => (float)level);
                if (channel > 0)
                {
                    float fall = Slopes[channel - 1] * 255 / width;
                    for (int y = 0; y < height; y++) Sweep(levels, y * width, 1, width, fall, repeatsU);
                    for (int x = 0; x < width; x++) Sweep(levels, x, width, height, fall, repeatsV);
                }
                for (int i = 0; i < levels.Length; i++) map[3 * i + channel] = (byte)Math.Ceiling(levels[i]);
            }
            return map;
        }

        // Raises a row or a column, in both directions, until it nowhere falls faster than allowed.
        static void Sweep(float[] levels, int start, int stride, int count, float fall, bool repeats)
        {
            for (int direction = 0; direction < 2; direction++)
            {
                double level = 0;
                for (int i = 0; i < (repeats ? 2 : 1) * count; i++)
                {
                    int index = start + stride * (direction == 0 ? i % count : count - 1 - i % count);
                    level = Math.Max(levels[index], level - fall);
                    levels[index] = (float)level;
                }
            }
        }
    }
}
