// Has the relief show in the passes that WebGLRenderer draws with other materials than the mesh's own.
// {{licence}}

import * as THREE from 'three';
import { switchesOf } from './options.js';
import { addBareTracer } from './shader.js';

// The switches that change where a ray ends.
const OF_SHAPE = ['SILHOUETTE', 'TRIPLANAR', 'NO_REPEAT', 'WATER', 'VERTEX_WATER', 'CUTOUT'];

const VARYINGS = 'varying vec3 vViewPosition;\nvarying vec3 vNormal;\nvarying float vIsOrthographic;\n';

const NORMAL = `
#ifndef USE_DISPLACEMENTMAP
#include <beginnormal_vertex>
#include <morphnormal_vertex>
#include <skinnormal_vertex>
#endif
#include <defaultnormal_vertex>
vNormal = normalize(transformedNormal);
$&`;

// A back face keeps the polygon's depth. A front face's hit is moved a little further from the light, because a shadow map
// is too coarse to follow the relief.
const DEPTH = `$&
#ifdef FLIP_SIDED
vec3 caster = -vViewPosition;
#else
float margin = 2.0 * length(fwidth(vViewPosition)) + 0.1 * reliefHit.surface.depth * reliefHit.frame.width;
if (reliefHit.coverage == 0.0) discard;
vec3 caster = reliefHit.position + margin * (isOrthographic ? vec3(0.0, 0.0, -1.0) : normalize(-vViewPosition));
#endif
vec2 casterZW = (projectionMatrix * vec4(caster, 1.0)).zw;
#ifdef USE_REVERSED_DEPTH_BUFFER
gl_FragDepth = casterZW.x / casterZW.y;
#else
gl_FragDepth = 0.5 + 0.5 * casterZW.x / casterZW.y;
#endif`;

// Gives material.parallax a depthMaterial and a distanceMaterial that trace. Returns attachTo(), which has a mesh cast its
// shadows with those whenever the relief changes its depth, its outline or its holes.
export function addShadowPasses(material, setUniforms) {
  const { parallax } = material;
  const switches = () => switchesOf(material).filter((name) => OF_SHAPE.includes(name));
  const passes = {
    customDepthMaterial: new THREE.MeshDepthMaterial({ depthPacking: THREE.RGBADepthPacking }),
    customDistanceMaterial: new THREE.MeshDistanceMaterial(),
  };
  for (const pass of Object.values(passes)) {
    pass.defaultAttributeValues = material.defaultAttributeValues;
    pass.customProgramCacheKey = () => `parallax ${switches()}`;
    pass.onBeforeCompile = (shader, renderer) => {
      setUniforms(shader, renderer);
      patchDepth(shader, switches());
    };
    material.addEventListener('dispose', () => pass.dispose());
  }
  Object.defineProperties(parallax, { depthMaterial: { value: passes.customDepthMaterial }, distanceMaterial: { value: passes.customDistanceMaterial } });
  // three.js casts shadows from back faces, and only the front ones have the relief's outline.
  let shadowSide = material.shadowSide;
  Object.defineProperty(material, 'shadowSide', {
    enumerable: true,
    get: () => shadowSide ?? (parallax.silhouette ? material.side : null),
    set(side) { shadowSide = side; },
  });

  let version;
  return {
    attachTo(object) {
      if (version !== material.version) Object.values(passes).forEach((pass) => { pass.needsUpdate = true; });
      version = material.version;
      for (const name of Object.keys(passes)) {
        if (object[name] === undefined && !Object.getOwnPropertyDescriptor(object, name)?.get) followMaterial(object, name);
      }
    },
  };
}

// The mesh may be given another material later, or a shadow material of the user's own.
function followMaterial(object, name) {
  let own;
  Object.defineProperty(object, name, {
    configurable: true,
    get() {
      const { parallax, alphaTest } = object.material;
      const traces = parallax && (parallax.silhouette || parallax.depthOffset || alphaTest > 0);
      return own ?? (traces ? parallax[name === 'customDepthMaterial' ? 'depthMaterial' : 'distanceMaterial'] : undefined);
    },
    set(other) { own = other; },
  });
}

function patchDepth(shader, switches) {
  shader.vertexShader = VARYINGS + shader.vertexShader
    .replace('#include <begin_vertex>', NORMAL)
    .replace('#include <project_vertex>', '$&\nvViewPosition = -mvPosition.xyz;\nvIsOrthographic = projectionMatrix[3][3];');
  // three.js sets isOrthographic only for materials that are lit.
  shader.fragmentShader = `${VARYINGS}uniform mat4 projectionMatrix;\n#define isOrthographic (vIsOrthographic > 0.5)\n${shader.fragmentShader}`
    .replace('#include <clipping_planes_fragment>', DEPTH)
    .replaceAll('vHighPrecisionZW[', 'casterZW[')
    .replace('length( vWorldPosition - referencePosition )', 'length(caster)');
  addBareTracer(shader, switches);
}

const OVERRIDE = `$&
#if defined(PARALLAX_DEPTH_OFFSET)
float reliefDepth = gl_FragDepth;
#else
float reliefDepth = gl_FragCoord.z;
#endif
if (parallaxPass > 0) {
  gl_FragColor = parallaxPass == 1 ? vec4(0.5 + 0.5 * normal, 1.0) : parallaxPass == 2 ? vec4(vec3(1.0 - reliefDepth), 1.0) : packDepthToRGBA(reliefDepth);
  return;
}`;

// Passes such as GTAOPass draw the scene with one normal or depth material. The material stands in for that one, and writes
// the same of its hit. three.js lets a material do so from r175.
export function addOverridePasses(material) {
  let scene;
  let isAllowed = material.allowOverride;
  // 0 for the lit picture, 1 for normals, and 2 and 3 for the two ways to write a depth.
  const pass = () => {
    const override = scene?.deref()?.overrideMaterial;
    if (override?.isMeshNormalMaterial) return 1;
    return (override?.isMeshDepthMaterial && { [THREE.BasicDepthPacking]: 2, [THREE.RGBADepthPacking]: 3 }[override.depthPacking]) || 0;
  };
  Object.defineProperty(material, 'allowOverride', { enumerable: true, get: () => isAllowed && pass() === 0, set(allowed) { isAllowed = allowed; } });
  return {
    follow(drawn) {
      if (scene?.deref() !== drawn) scene = new WeakRef(drawn);
    },
    patch(shader) {
      shader.uniforms.parallaxPass = { get value() { return isAllowed ? pass() : 0; } };
      const packing = shader.fragmentShader.includes('#include <packing>') ? '' : '#include <packing>\n';
      shader.fragmentShader = `uniform int parallaxPass;\n${packing}${shader.fragmentShader.replace('#include <clearcoat_normal_fragment_begin>', OVERRIDE)}`;
    },
  };
}
