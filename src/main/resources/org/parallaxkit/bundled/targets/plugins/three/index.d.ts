// {{licence}}

import type { MeshStandardMaterial, Texture, WebGLRenderTarget } from 'three';

export interface ParallaxOptions {
  /** Any height map. It is baked again whenever its needsUpdate is set, also if it is the texture of a render target. */
  heightMap: Texture | null;
  /** The channel that holds the heights: 0 to 3 for red to alpha. */
  heightChannel: number;
  /** The heights that black and white stand for. [1, 0] reads a depth map. */
  heightRange: [number, number];
  /** The depth from white to black, in widths of one tile. Most surfaces want 0.01 to 0.1. */
  strength: number;
  /** The quality: the length of a step in pixels, from 0.25 to 2. More is cheaper, and misses more thin detail. */
  stepPixels: number;
  /** The depth from white to black in world units, on a tile of any size. 0 leaves it to the strength. */
  depthMetres: number;
  /** The height that lies in the polygon's plane: 1 carves the relief in, and 0 raises it. */
  midlevel: number;
  /** The least u and v of the mesh, then the greatest, at which a silhouette ends. It grows to hold each mesh that is drawn. */
  uvBounds: [number, number, number, number];
{{options}}}

export interface WithParallax {
  parallax: ParallaxOptions & { readonly envelopeTarget: WebGLRenderTarget };
}

/** Adds parallax to a material, which keeps its maps and values. */
export function addParallax<T extends MeshStandardMaterial>(material: T, options?: Partial<ParallaxOptions>): T & WithParallax;
