// {{licence}}

import * as THREE from 'three';

export const BAKE = /* glsl */ `
{{bake}}`;

export const BAKE_HORIZON = /* glsl */ `
{{bakeHorizon}}`;

// Adds the parallax, with the given switches on, to the shader of a standard material.
export function addTracer(shader, switches) {
  patchShader(shader, switches.map((name) => `#define PARALLAX_${name}\n`).join('') + TRACER, switches.includes('VERTEX_WATER'));
}

{{patch}}
const TRACER = /* glsl */ `
{{glsl}}`;
