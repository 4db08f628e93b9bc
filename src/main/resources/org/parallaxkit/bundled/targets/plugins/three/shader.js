// {{licence}}

import * as THREE from 'three';

export const BAKE = /* glsl */ `
{{bake}}`;

export const BAKE_HORIZON = /* glsl */ `
{{bakeHorizon}}`;

// Adds the parallax, with the given switches on, to the shader of a standard material.
export function addTracer(shader, switches) {
  patchShader(shader, tracerWith(switches), switches.includes('VERTEX_WATER'));
}

// Adds the trace alone to another shader.
export function addBareTracer(shader, switches) {
  addTrace(shader, tracerWith(switches), switches.includes('VERTEX_WATER'));
}

function tracerWith(switches) {
  return switches.map((name) => `#define PARALLAX_${name}\n`).join('') + TRACER;
}

{{patch}}
const TRACER = /* glsl */ `
{{glsl}}`;
