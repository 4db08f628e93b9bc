// {{name}} with {{variant}} parallax, for three.js's WebGLRenderer.
// {{licence}}

import * as THREE from 'three';
import { loadLevels } from './parallax-data.js';

// Each URL is written out, so that a bundler finds the file.
const MAPS = {
{{maps}}};

const VALUES = {
{{values}}};

// A MeshStandardMaterial with the exported maps and the parallax.
// Pass flipY: false for a mesh from GLTFLoader, whose uvs run down the picture.
export async function createMaterial({ flipY = {{flipY}}, ...parameters } = {}) {
  const maps = await loadMaps((name) => !isUniform(name));
  const { uTiling, uUvOffset = [0, 0] } = VALUES;
  // The maps share one placement, so that a change to the repeat, offset or centre of one moves them all.
  const repeat = new THREE.Vector2().fromArray(uTiling);
  const offset = new THREE.Vector2(uUvOffset[0], flipY ? uUvOffset[1] : 1 - uTiling[1] - uUvOffset[1]);
  const center = new THREE.Vector2();
  let rotation = 0;
  for (const map of Object.values(maps)) {
    Object.assign(map, { flipY, repeat, offset, center });
    Object.defineProperty(map, 'rotation', { get: () => rotation, set: (angle) => { rotation = angle; } });
  }
  const material = new THREE.MeshStandardMaterial({ {{standard}}, ...maps, ...parameters });
  material.userData.parallaxFlipY = flipY;
  return attach(material, { ...VALUES, ...(await loadMaps(isUniform)) }, { ...hooksOf(material), ownMaps: Object.values(maps) });
}

// Adds the parallax to a MeshStandardMaterial or MeshPhysicalMaterial of your own. All its maps follow the shift, and
// the relief follows the transform of its map. The uniforms can be changed, as in material.parallax.uStrength.value = 0.08.
// For a material with no map, flipY says which way the uvs run.
export async function addParallax(material, { flipY = true } = {}) {
  material.userData.parallaxFlipY = flipY;
  return attach(material, { ...VALUES, ...(await loadMaps(isUniform)) }, hooksOf(material));
}

function hooksOf(material) {
  return { earlier: material.onBeforeCompile, earlierKey: material.customProgramCacheKey() };
}

// A uniform whose two numbers are those of a map's repeat.
function repeatUniform(repeat) {
  const pair = Object.defineProperties([0, 0], {
    0: { get: () => repeat.x, set: (x) => { repeat.x = x; } },
    1: { get: () => repeat.y, set: (y) => { repeat.y = y; } },
  });
  return { get value() { return pair; }, set value(other) { repeat.fromArray([...other]); } };
}

function attach(material, values, origin) {
  const { earlier, earlierKey, ownMaps = [] } = origin;
  material.parallax = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value: Array.isArray(value) ? [...value] : value }]));
  if (ownMaps.includes(leadingMap(material))) material.parallax.uTiling = repeatUniform(leadingMap(material).repeat);
  // A clone may still use these textures, and three.js then uploads them again.
  material.addEventListener('dispose', () => [...ownMaps, ...Object.values(values)].forEach((value) => value.dispose?.()));
  const transform = new THREE.Matrix3();
  let compiled = false;
  material.onBeforeCompile = (shader, renderer) => {
    compiled = true;
    earlier.call(material, shader, renderer);
    Object.assign(shader.uniforms, material.parallax, {
      parallaxTransform: { get value() { return reliefTransform(material, transform); } },
      // GLTFLoader turns a normal map's green for uvs that run down, and the relief's frame has that in it already.
      parallaxGreen: { get value() { return leadingMap(material)?.flipY === false && material.normalScale.y < 0 ? -1 : 1; } },
    });
    // The material's own occlusion map takes the place of the horizon map's occlusion.
    shader.uniforms.uHorizonOcclusion = { get value() { return material.aoMap ? 0 : material.parallax.uHorizonOcclusion?.value; } };
    patchShader(shader, GLSL);
  };
  material.customProgramCacheKey = () => {
    // WebGPURenderer asks for this key too, and then never calls onBeforeCompile.
    if (!compiled) {
      queueMicrotask(() => {
        if (!compiled) console.warn('Parallax Kit: this renderer ignores the parallax; for WebGPURenderer, export with --target three-webgpu');
        compiled = true;
      });
    }
    return GLSL + earlierKey;
  };
  material.clone = () => attach(
    new material.constructor().copy(material),
    Object.fromEntries(Object.entries(material.parallax).map(([name, { value }]) => [name, value])), origin);
  material.needsUpdate = true;
  return material;
}

function leadingMap(material) {
  return material.map ?? material.normalMap;
}

// From the mesh's uv to the one that the shader's own tiling takes to the place of the material's map.
function reliefTransform(material, matrix) {
  const map = leadingMap(material);
  if (!map) return material.userData.parallaxFlipY ? matrix.identity() : matrix.set(1, 0, 0, 0, -1, 1, 0, 0, 1);
  if (map.matrixAutoUpdate) map.updateMatrix();
  const [across, up] = material.parallax.uTiling.value;
  const [left, bottom] = material.parallax.uUvOffset?.value ?? [0, 0];
  // A data texture starts with its bottom row, and any other that is not flipped with its top one.
  const runsDown = !map.flipY && !map.isDataTexture;
  return matrix.set(1 / across, 0, -left / across, 0, (runsDown ? -1 : 1) / up, ((runsDown ? 1 : 0) - bottom) / up, 0, 0, 1).multiply(map.matrix);
}

{{patch}}
function isUniform(name) {
  return /^u[A-Z]/.test(name);
}

async function loadMaps(wanted) {
  const entries = Object.entries(MAPS).filter(([name]) => wanted(name));
  return Object.fromEntries(await Promise.all(entries.map(async ([name, map]) => [name, await loadMap(name, map)])));
}

async function loadMap(name, { url, isData, srgb, wrapS, wrapT, sharp, anisotropy }) {
  const texture = isData ? dataTexture(name, await loadLevels(url)) : await new THREE.TextureLoader().loadAsync(url.href);
  texture.colorSpace = srgb ? THREE.SRGBColorSpace : THREE.NoColorSpace;
  Object.assign(texture, { wrapS, wrapT });
  texture.anisotropy = anisotropy;
  if (sharp) texture.magFilter = THREE.NearestFilter;
  texture.needsUpdate = true;
  return texture;
}

function dataTexture(name, levels) {
  const [{ width, height, wide, bytes, halves }] = levels;
  if (name === 'uBakedMap') return new THREE.DataTexture(bytes, width, height);
  const texture = new THREE.DataTexture(halves, width, height, wide ? THREE.RGBAFormat : THREE.RGFormat, THREE.HalfFloatType);
  texture.mipmaps = levels.map((level) => ({ width: level.width, height: level.height, data: level.halves }));
  texture.minFilter = THREE.LinearMipmapLinearFilter;
  texture.magFilter = THREE.LinearFilter;
  return texture;
}

const GLSL = /* glsl */ `
{{glsl}}`;
