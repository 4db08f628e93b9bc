// {{licence}}

import type { MeshDepthMaterial, MeshDistanceMaterial, MeshStandardMaterial, Texture, WebGLRenderer, WebGLRenderTarget } from 'three';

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
  /** The angular radius of the lights under horizonShadows, in degrees. More gives softer shadows. */
  lightRadius: number;
  /** How much horizonShadows darken ambient light, from 0 to 1. An aoMap takes their place in that. */
  horizonOcclusionAmount: number;
  /** Under noRepeat, the copies are shifted by whole cells of a grid that has so many along u and v of a tile. 0 leaves an axis free. */
  repeatGrid: [number, number];
  /** The height to which the water fills the relief, from 0 to 1. */
  waterLevel: number;
  /** Multiplies the colour of the ground under deep water, in linear light. */
  waterTint: [number, number, number];
{{options}}}

export interface WithParallax {
  parallax: ParallaxOptions & {
    readonly envelopeTarget: WebGLRenderTarget;
    readonly horizonTargets: WebGLRenderTarget[];
    /** These two trace the relief for shadow maps. A mesh that has this material alone gets them when it is first drawn. */
    readonly depthMaterial: MeshDepthMaterial;
    readonly distanceMaterial: MeshDistanceMaterial;
  };
}

/** Adds parallax to a material, which keeps its maps and values. */
export function addParallax<T extends MeshStandardMaterial>(material: T, options?: Partial<ParallaxOptions>): T & WithParallax;

/** Bakes all that a material needs, without a long frame. Otherwise its horizon shadows appear after some frames of drawing. */
export function bakeParallax(material: WithParallax, renderer: WebGLRenderer): Promise<void>;
