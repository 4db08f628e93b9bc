// {{licence}}

// Reads a .bin file of heights or baked data, which no image decoder gets to touch.
// Returns its mip levels, largest first, each with four bytes a texel and its bottom row first.
export async function loadLevels(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: ${response.status}`);
  const bytes = await new Response(response.body.pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
  const [, format, fullWidth, fullHeight, count] = new Uint32Array(bytes, 0, 5);
  if (format !== 1) throw new Error(`${url} has format ${format}; export it again together with this script`);

  const levels = [];
  for (let level = 0, offset = 20; level < count; level++) {
    const width = Math.max(1, fullWidth >> level);
    const height = Math.max(1, fullHeight >> level);
    const texels = width * height;
    levels.push({ width, height, bytes: new Uint8Array(bytes, offset, 4 * texels), halves: new Uint16Array(bytes, offset, 2 * texels) });
    offset += 4 * texels;
  }
  return levels;
}
