// Parallax for three.js's MeshStandardMaterial and MeshPhysicalMaterial, under WebGLRenderer.
// {{licence}}

import * as THREE from 'three';
import { EnvelopeBaker } from './baker.js';
import { addTracer } from './shader.js';

const DEFAULTS = {
  heightMap: null, heightChannel: 0, heightRange: [0, 1], strength: 0.05, stepPixels: 0.56,
  shadows: false, depthOffset: false, silhouette: false, triplanar: false,
};
const SWITCHES = { shadows: 'SHADOWS', depthOffset: 'DEPTH_OFFSET', silhouette: 'SILHOUETTE', triplanar: 'TRIPLANAR' };

const WHITE = Object.assign(new THREE.DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1), { needsUpdate: true });

// Adds parallax to a material, which keeps its maps and values. The options can be changed later, on material.parallax.
// Without a heightMap, the material's displacementMap or bumpMap is the height, and leaves that slot.
export function addParallax(material, options = {}) {
  if (!material.isMeshStandardMaterial) throw new Error('Parallax Kit: addParallax takes a MeshStandardMaterial or a MeshPhysicalMaterial');
  if (material.parallax) {
    Object.assign(material.parallax, options);
    return material;
  }
  const slot = options.heightMap ? undefined : ['displacementMap', 'bumpMap'].find((name) => material[name]);
  const heightMap = slot && material[slot];
  if (slot) material[slot] = null;
  const { onBeforeCompile, onBeforeRender } = material;
  return attach(material, { ...DEFAULTS, heightMap, ...options }, { onBeforeCompile, onBeforeRender, key: material.customProgramCacheKey() });
}

function attach(material, parallax, earlier) {
  const baker = new EnvelopeBaker();
  Object.defineProperty(parallax, 'envelopeTarget', { value: baker.target });
  material.parallax = parallax;
  let baked = '';
  let compiled = '';
  const switches = () => Object.keys(SWITCHES).filter((name) => parallax[name]).map((name) => SWITCHES[name]).concat(material.alphaTest > 0 ? 'CUTOUT' : []);

  material.onBeforeRender = (renderer, ...rest) => {
    earlier.onBeforeRender.call(material, renderer, ...rest);
    if (compiled !== switches().join()) {
      compiled = switches().join();
      material.needsUpdate = true;
    }
    const heights = parallax.heightMap?.image?.width ? parallax.heightMap : WHITE;
    const leading = leadingMap(material);
    const way = { channel: parallax.heightChannel, range: parallax.heightRange, repeats: leading.wrapS === THREE.RepeatWrapping || parallax.triplanar, flips: runsDown(leading) };
    const wanted = JSON.stringify([heights.uuid, heights.version, heights.image.width, heights.image.height, way]);
    if (baked !== wanted) baker.bake(renderer, heights, way);
    baked = wanted;
  };
  material.onBeforeCompile = (shader, renderer) => {
    earlier.onBeforeCompile.call(material, shader, renderer);
    Object.entries(uniformsOf(material, baker.target)).forEach(([name, read]) => { shader.uniforms[name] = { get value() { return read(); } }; });
    addTracer(shader, switches());
  };
  material.customProgramCacheKey = () => `parallax ${switches()} ${earlier.key}`;
  material.clone = () => attach(new material.constructor().copy(material), { ...parallax }, earlier);
  material.addEventListener('dispose', () => {
    baker.dispose();
    baked = '';
  });
  material.needsUpdate = true;
  return material;
}

// The relief follows the repeat, offset, rotation and wrap mode of this map.
function leadingMap(material) {
  return material.map ?? material.normalMap ?? material.parallax.heightMap ?? WHITE;
}

// The shader's v runs up the picture. A picture that is not flipped, such as one from GLTFLoader, starts with its top row.
function runsDown(map) {
  return !map.flipY && !map.isDataTexture && !map.isRenderTargetTexture;
}

// Each uniform with the function that gives its present value.
function uniformsOf(material, envelopes) {
  const { parallax } = material;
  const transform = new THREE.Matrix3();
  const emission = new THREE.Color();
  const leading = () => leadingMap(material);
  return {
    uEnvelopeMap: () => envelopes.texture,
    uMapSize: () => [envelopes.width, envelopes.height],
    uStrength: () => parallax.strength,
    uStepPixels: () => parallax.stepPixels,
    uHasNormalMap: () => Number(Boolean(material.normalMap)),
    uTiling: () => (parallax.triplanar ? leading().repeat : [1, 1]),
    uUvOffset: () => [0, 0],
    parallaxTransform() {
      if (leading().matrixAutoUpdate) leading().updateMatrix();
      return (runsDown(leading()) ? transform.set(1, 0, 0, 0, -1, 1, 0, 0, 1) : transform.identity()).multiply(leading().matrix);
    },
    // GLTFLoader turns a normal map's green for uvs that run down, and the relief's frame has that in it already.
    parallaxGreen: () => (runsDown(leading()) && material.normalScale.y < 0 ? -1 : 1),

    // Under triplanar the tracer reads the maps itself, and three.js multiplies in the colour, roughness and metalness.
    uAlbedoMap: () => material.map ?? WHITE,
    uTint: () => [1, 1, 1, 1],
    uAlphaCutoff: () => material.alphaTest,
    uNormalMap: () => material.normalMap ?? WHITE,
    uNormalScale: () => material.normalScale.x,
    uNormalGreen: () => (material.normalScale.y < 0 && !runsDown(leading()) ? -1 : 1),
    uRoughnessMap: () => material.roughnessMap ?? WHITE,
    uRoughnessChannel: () => [0, 1, 0, 0],
    uRoughnessRange: () => [0, 1],
    uMetallicMap: () => material.metalnessMap ?? WHITE,
    uMetallicChannel: () => [0, 0, 1, 0],
    uMetallicRange: () => [0, 1],
    uOcclusionMap: () => material.aoMap ?? WHITE,
    uOcclusionChannel: () => [1, 0, 0, 0],
    uOcclusionRange: () => [1 - material.aoMapIntensity, 1],
    uEmissionMap: () => material.emissiveMap ?? WHITE,
    uEmissionTint: () => emission.copy(material.emissive).multiplyScalar(material.emissiveIntensity),
  };
}
