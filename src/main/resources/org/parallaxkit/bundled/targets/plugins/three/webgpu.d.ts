// {{licence}}

import type { MeshStandardMaterial } from 'three';
import type { MeshStandardNodeMaterial, Node, WebGPURenderer } from 'three/webgpu';
import type { positionView, screenUV } from 'three/tsl';
import type { ParallaxOptions } from './index.js';

// The types of nodes are spelled differently in each version of three.js, so these take them from its own nodes.
type Vec2 = typeof screenUV;
type Vec3 = typeof positionView;
type Float = Vec3['x'];

export interface WithParallax {
  parallax: ParallaxOptions;
}

/** The nodes of the point that a pixel shows. */
export interface ParallaxHit extends WithParallax {
  /** Where to read your maps. Give the read the gradients of the uv before the shift, or a line shows at each edge. */
  uv: Vec2;
  /** From 0 to 1. */
  height: Float;
  /** The value for a material's depthNode. */
  depth: Float;
  /** In world space. */
  position: Vec3;
  /** That of the heights, in world space. */
  normal: Vec3;
  /** The share of ambient light that arrives, under horizonShadows. */
  occlusion: Float;
  /** 0 where a silhouette cuts the pixel out. */
  coverage: Float;
  /** The share of a light that arrives, under horizonShadows or shadows. It takes the direction towards the light in world space. */
  shadow(toLight: Node): Float;
  /** As bakeParallax. */
  bake(renderer: WebGPURenderer): Promise<void>;
  /** Frees the baked maps, unless a material shares them. */
  dispose(): void;
}

/** Adds parallax to a material, which keeps its maps and values. */
export function addParallax<T extends MeshStandardNodeMaterial | MeshStandardMaterial>(material: T, options?: Partial<ParallaxOptions>): T & WithParallax;

/** Traces a relief for a graph of your own. It lies on the given uv, placed by the repeat and the offset of the heightMap. */
export function parallax(options: Partial<ParallaxOptions> & { uv?: Node }): ParallaxHit;

/** Bakes all that a material needs, without a long frame. Otherwise its horizon shadows appear after some frames of drawing. */
export function bakeParallax(material: WithParallax, renderer: WebGPURenderer): Promise<void>;
