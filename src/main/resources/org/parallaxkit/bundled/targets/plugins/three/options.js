// The options of a material with parallax, and the values that the shader gets from them under either renderer.
// {{licence}}

import * as THREE from 'three';
import { BakedMaps } from './baked-maps.js';
import { warnOnce } from './warnings.js';

// Each option that turns on a define of the shader, with the name of that define.
const SWITCHES = { {{switches}} };
const DEFAULTS = {
  heightMap: null, heightChannel: 0, heightRange: [0, 1], strength: 0.05, stepPixels: 0.56, depthMetres: 0, midlevel: 1, uvBounds: [0, 0, 1, 1],
  lightRadius: 6, horizonOcclusionAmount: 1, repeatGrid: [0, 0], waterLevel: 0.4, waterTint: [0.5, 0.6, 0.55],
  ...Object.fromEntries(Object.keys(SWITCHES).map((name) => [name, false])),
};
const AS_DECAL = { transparent: true, depthWrite: false, polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4 };

const WHITE = Object.assign(new THREE.DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1), { magFilter: THREE.LinearFilter, minFilter: THREE.LinearFilter, needsUpdate: true });

// Gives a material its options as material.parallax. Without a heightMap, its displacementMap or bumpMap is the height, and leaves that slot.
export function addOptions(material, options) {
  const slot = 'heightMap' in options && options.heightMap !== undefined ? undefined : ['displacementMap', 'bumpMap'].find((name) => material[name]);
  const parallax = { ...DEFAULTS, ...options, ...(slot && { heightMap: material[slot] }) };
  if (slot) material[slot] = null;
  material.parallax = parallax;
  for (const name of Object.keys(SWITCHES)) followSwitch(material, name);
  Object.defineProperty(parallax, 'envelopeTarget', { get: () => bakedMapsOf(material).envelopes.target });
  Object.defineProperty(parallax, 'horizonTargets', { get: () => bakedMapsOf(material).horizons.targets });
  material.addEventListener('dispose', () => {
    mapsInUse.get(material)?.release(material);
    mapsInUse.delete(material);
  });
}

// A switch changes the shader. three.js sorts its meshes before it draws any, so a decal's blending has to change at once too.
function followSwitch(material, name) {
  const wanted = material.parallax[name];
  let isOn = false;
  let solid;
  Object.defineProperty(material.parallax, name, {
    enumerable: true,
    get: () => isOn,
    set(on) {
      if (Boolean(on) === isOn) return;
      isOn = Boolean(on);
      material.needsUpdate = true;
      if (name !== 'decal') return;
      if (isOn) solid = Object.fromEntries(Object.keys(AS_DECAL).map((key) => [key, material[key]]));
      Object.assign(material, isOn ? AS_DECAL : solid);
    },
  });
  material.parallax[name] = wanted;
}

// The defines of the shader that are on, without their prefix.
export function switchesOf(material) {
  const isClamped = material.parallax.noRepeat && !repeatsOf(material).every(Boolean);
  if (isClamped) warnOnce(material, 'noRepeat has no effect, because the maps do not repeat; set their wrapS and wrapT to RepeatWrapping');
  const on = Object.keys(SWITCHES).filter((name) => material.parallax[name] && !(name === 'noRepeat' && isClamped));
  return on.map((name) => SWITCHES[name]).concat(material.alphaTest > 0 ? 'CUTOUT' : []);
}

const mapsInUse = new WeakMap();

// The baked maps for the material's present options. It lets go of any that it had for others.
export function bakedMapsOf(material) {
  const { heightMap, heightChannel, heightRange } = material.parallax;
  const heights = heightMap?.image?.width ? heightMap : WHITE;
  // Pictures lie the same way up, whatever their flipY. Data has no top, so its rows follow those of the leading map.
  const isPicture = !heights.isDataTexture && !heights.isRenderTargetTexture;
  const isDown = runsDown(leadingMap(material));
  // The WebGL shader turns uvs that run down, and the shader of nodes takes them as they are.
  const flips = (isPicture ? runsDown(heights) : isDown) !== (isDown && material.parallax.usesNodes === true);
  // Relief that the alpha test cuts away casts no shadow.
  const { horizonShadows, decal, usesNodes } = material.parallax;
  const opacities = horizonShadows && !decal && material.alphaTest > 0 && material.map?.image ? material.map : WHITE;
  const cutout = opacities === WHITE ? {} : { of: opacities.uuid, cutoff: material.alphaTest / Math.max(material.opacity, 1e-6), turnsV: isDown && !usesNodes };
  const maps = BakedMaps.of(heights, opacities, { channel: heightChannel, range: heightRange, repeats: repeatsOf(material), flips, cutout });
  if (mapsInUse.get(material) !== maps) mapsInUse.get(material)?.release(material);
  mapsInUse.set(material, maps);
  maps.users.add(material);
  return maps;
}

// What has to be done before a geometry is drawn. passes: the kind of BakePass that the renderer takes.
export function prepare(material, geometry, renderer, passes, frame) {
  const { parallax } = material;
  if (parallax.silhouette) parallax.uvBounds = uvBoundsOf(geometry).map((side, i) => (i < 2 ? Math.min : Math.max)(side, parallax.uvBounds[i]));
  const maps = bakedMapsOf(material);
  maps.update(renderer, passes);
  if (parallax.horizonShadows) maps.bakeStripInFrame(renderer, passes, frame);
}

// Bakes all that a material needs, and lets the page go on between the strips.
export async function bakeAll(material, renderer, passes) {
  for (;;) {
    const maps = bakedMapsOf(material);
    maps.start(renderer, passes);
    if (!maps.bakeEnvelopeStrip(renderer) && !(material.parallax.horizonShadows && maps.bakeStrip(renderer, passes))) return;
    await new Promise((resolve) => { setTimeout(resolve); });
  }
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
export function leadingMap(material) {
  return material.map ?? material.normalMap ?? material.parallax.heightMap ?? WHITE;
}

// Whether the relief repeats along u, and along v.
function repeatsOf(material) {
  const { wrapS, wrapT } = leadingMap(material);
  return [wrapS, wrapT].map((wrap) => wrap === THREE.RepeatWrapping || material.parallax.triplanar);
}

// The shader's v runs up the picture. A picture that is not flipped, such as one from GLTFLoader, starts with its top row.
export function runsDown(map) {
  return !map.flipY && !map.isDataTexture && !map.isRenderTargetTexture;
}

// Each uniform with the function that gives its present value.
export function uniformsOf(material, renderer) {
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
    parallaxTurnsV: () => Number(runsDown(leading())),
    // GLTFLoader turns a normal map's green for uvs that run down, and the relief's frame has that in it already.
    parallaxGreen: () => (runsDown(leading()) && material.normalScale.y < 0 ? -1 : 1),

    // Under triplanar the WebGL shader reads the maps itself, and three.js multiplies in the colour, roughness and metalness.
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
