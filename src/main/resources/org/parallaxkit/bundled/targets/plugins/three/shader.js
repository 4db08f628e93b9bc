// {{licence}}

import * as THREE from 'three';

export const BAKE = /* glsl */ `
{{bake}}`;

// Adds the parallax, with the given switches on, to the shader of a standard material.
export function addTracer(shader, switches) {
  patchShader(shader, switches.map((name) => `#define PARALLAX_${name}\n`).join('') + TRACER);
}

{{patch}}
const TRACER = /* glsl */ `
{{glsl}}`;
