// Parallax for three.js's MeshStandardMaterial and MeshPhysicalMaterial, under WebGLRenderer.
// {{licence}}

import * as THREE from 'three';
import { BakedMaps } from './baked-maps.js';
import { addTracer } from './shader.js';

// Each option that turns on a define of the shader, with the name of that define.
const SWITCHES = { {{switches}} };
const DEFAULTS = {
  heightMap: null, heightChannel: 0, heightRange: [0, 1], strength: 0.05, stepPixels: 0.56, depthMetres: 0, midlevel: 1, uvBounds: [0, 0, 1, 1],
  lightRadius: 6, horizonOcclusionAmount: 1, repeatGrid: [0, 0], waterLevel: 0.4, waterTint: [0.5, 0.6, 0.55],
  ...Object.fromEntries(Object.keys(SWITCHES).map((name) => [name, false])),
};
const AS_DECAL = { transparent: true, depthWrite: false, polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4 };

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

// Bakes all that a material needs, without a long frame. Otherwise its horizon shadows appear after some frames of drawing.
export async function bakeParallax(material, renderer) {
  for (;;) {
    const maps = bakedMapsOf(material);
    maps.update(renderer);
    if (!material.parallax.horizonShadows || !maps.bakeStrip(renderer)) return;
    await new Promise((resolve) => { setTimeout(resolve); });
  }
}

const mapsInUse = new WeakMap();

// The maps for the material's present options. It lets go of any that it had for others.
function bakedMapsOf(material) {
  const { heightMap, heightChannel, heightRange } = material.parallax;
  const maps = BakedMaps.of(heightMap?.image?.width ? heightMap : WHITE, { channel: heightChannel, range: heightRange, repeats: repeatsOf(material), flips: runsDown(leadingMap(material)) });
  if (mapsInUse.get(material) !== maps) mapsInUse.get(material)?.release(material);
  mapsInUse.set(material, maps);
  maps.users.add(material);
  return maps;
}

function attach(material, parallax, earlier) {
  followDecal(material, parallax);
  Object.defineProperty(parallax, 'envelopeTarget', { get: () => bakedMapsOf(material).envelopes.target });
  Object.defineProperty(parallax, 'horizonTargets', { get: () => bakedMapsOf(material).horizons.targets });
  material.parallax = parallax;
  // A mesh with no vertex colours has the whole water level.
  material.defaultAttributeValues = { color: [1, 1, 1], ...material.defaultAttributeValues };
  let compiled = '';
  // Copies are shifted across the maps' edges, so the maps have to repeat.
  const applies = (name) => name !== 'noRepeat' || repeatsOf(material).every(Boolean) || warnOfClamping(material);
  const switches = () => Object.keys(SWITCHES).filter((name) => parallax[name] && applies(name)).map((name) => SWITCHES[name]).concat(material.alphaTest > 0 ? 'CUTOUT' : []);

  material.onBeforeRender = (renderer, scene, camera, geometry, ...rest) => {
    earlier.onBeforeRender.call(material, renderer, scene, camera, geometry, ...rest);
    if (parallax.silhouette) parallax.uvBounds = uvBoundsOf(geometry).map((side, i) => (i < 2 ? Math.min : Math.max)(side, parallax.uvBounds[i]));
    if (compiled !== switches().join()) {
      compiled = switches().join();
      material.needsUpdate = true;
    }
    const maps = bakedMapsOf(material);
    maps.update(renderer);
    if (parallax.horizonShadows) maps.bakeStripInFrame(renderer);
  };
  material.onBeforeCompile = (shader, renderer) => {
    earlier.onBeforeCompile.call(material, shader, renderer);
    Object.entries(uniformsOf(material, renderer)).forEach(([name, read]) => { shader.uniforms[name] = { get value() { return read(); } }; });
    addTracer(shader, switches());
  };
  material.customProgramCacheKey = () => `parallax ${switches()} ${earlier.key}`;
  material.clone = () => attach(new material.constructor().copy(material), { ...parallax }, earlier);
  material.addEventListener('dispose', () => {
    mapsInUse.get(material)?.release(material);
    mapsInUse.delete(material);
  });
  material.needsUpdate = true;
  return material;
}

// three.js sorts its meshes before it draws any, so the option has to change the material's blending at once.
function followDecal(material, parallax) {
  const wanted = parallax.decal;
  let before = null;
  Object.defineProperty(parallax, 'decal', {
    enumerable: true,
    get: () => before !== null,
    set(on) {
      if (Boolean(on) === (before !== null)) return;
      const state = on ? AS_DECAL : before;
      before = on ? Object.fromEntries(Object.keys(AS_DECAL).map((name) => [name, material[name]])) : null;
      Object.assign(material, state);
    },
  });
  parallax.decal = wanted;
}

const uvBoundsByAttribute = new WeakMap();

// The least u and v of a geometry, then the greatest.
function uvBoundsOf({ attributes: { uv } }) {
  if (!uv) return DEFAULTS.uvBounds;
  const { version } = uv.data ?? uv;
  if (uvBoundsByAttribute.get(uv)?.version !== version) {
    const box = new THREE.Box2();
    const point = new THREE.Vector2();
    for (let i = 0; i < uv.count; i++) box.expandByPoint(point.fromBufferAttribute(uv, i));
    uvBoundsByAttribute.set(uv, { version, bounds: [...box.min, ...box.max] });
  }
  return uvBoundsByAttribute.get(uv).bounds;
}

// The relief follows the repeat, offset, rotation and wrap mode of this map.
function leadingMap(material) {
  return material.map ?? material.normalMap ?? material.parallax.heightMap ?? WHITE;
}

// Whether the relief repeats along u, and along v.
function repeatsOf(material) {
  const { wrapS, wrapT } = leadingMap(material);
  return [wrapS, wrapT].map((wrap) => wrap === THREE.RepeatWrapping || material.parallax.triplanar);
}

const warnedOfClamping = new WeakSet();

function warnOfClamping(material) {
  if (!warnedOfClamping.has(material)) console.warn('Parallax Kit: noRepeat has no effect, because the maps do not repeat; set their wrapS and wrapT to RepeatWrapping');
  warnedOfClamping.add(material);
  return false;
}

// The shader's v runs up the picture. A picture that is not flipped, such as one from GLTFLoader, starts with its top row.
function runsDown(map) {
  return !map.flipY && !map.isDataTexture && !map.isRenderTargetTexture;
}

// Each uniform with the function that gives its present value.
function uniformsOf(material, renderer) {
  const { parallax } = material;
  const transform = new THREE.Matrix3();
  const emission = new THREE.Color();
  const leading = () => leadingMap(material);
  const maps = () => mapsInUse.get(material) ?? bakedMapsOf(material);
  const horizons = (index) => (maps().progressIn(renderer).hasHorizons ? maps().horizons.targets[index].texture : WHITE);
  return {
    uEnvelopeMap: () => maps().envelopes.target.texture,
    uMapSize: () => [maps().envelopes.target.width, maps().envelopes.target.height],
    uAxisHorizonMap: () => horizons(0),
    uDiagonalHorizonMap: () => horizons(1),
    uLightRadius: () => parallax.lightRadius,
    // The material's own occlusion map takes the place of the horizon map's occlusion.
    uHorizonOcclusion: () => (material.aoMap ? 0 : parallax.horizonOcclusionAmount),
    uRepeatGrid: () => parallax.repeatGrid,
    uWaterLevel: () => parallax.waterLevel,
    uWaterTint: () => parallax.waterTint,
    uStrength: () => parallax.strength,
    uDepthMetres: () => parallax.depthMetres,
    uMidlevel: () => parallax.midlevel,
    uStepPixels: () => parallax.stepPixels,
    uBounds: () => parallax.uvBounds,
    uBoundsPlacement: () => [1, 1, 0, 0],
    uNormalStrengths: () => [0, 0],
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
