// {{name}} with {{variant}} parallax, for three.js's WebGLRenderer.
// {{licence}}

import * as THREE from 'three';
import { loadLevels } from './parallax-data.js';

// Each URL is written out, so that a bundler finds the file.
const MAPS = {
{{maps}}};

const VALUES = {
{{values}}};

// For each of three.js's places in a shadow map, the matrices that it comes from and their number.
const LIGHT_MATRICES = {
  vDirectionalShadowCoord: ['directionalShadowMatrix', 'NUM_DIR_LIGHT_SHADOWS'],
  vPointShadowCoord: ['pointShadowMatrix', 'NUM_POINT_LIGHT_SHADOWS'],
  vSpotLightCoord: ['spotLightMatrix', 'NUM_SPOT_LIGHT_COORDS'],
};

// A MeshStandardMaterial with the exported maps and the parallax.
// Pass flipY: false for a mesh from GLTFLoader, whose uvs run down the picture.
export async function createMaterial({ flipY = {{flipY}}, ...parameters } = {}) {
  const maps = await loadMaps((name) => !isUniform(name));
  const { uTiling, uUvOffset = [0, 0] } = VALUES;
  for (const map of Object.values(maps)) {
    map.flipY = flipY;
    map.repeat.fromArray(uTiling);
    map.offset.set(uUvOffset[0], flipY ? uUvOffset[1] : 1 - uTiling[1] - uUvOffset[1]);
  }
  return addParallax(new THREE.MeshStandardMaterial({ {{standard}}, ...maps, ...parameters }), { flipY });
}

// Adds the parallax to a MeshStandardMaterial or MeshPhysicalMaterial of your own. All its maps follow the shift, and
// the relief follows the transform of its map. The uniforms can be changed, as in material.parallax.uStrength.value = 0.08.
// For a material with no map, flipY says which way the uvs run.
export async function addParallax(material, { flipY = true } = {}) {
  material.userData.parallaxFlipY = flipY;
  return attach(material, { ...VALUES, ...(await loadMaps(isUniform)) }, material.onBeforeCompile, material.customProgramCacheKey());
}

function attach(material, values, earlier, earlierKey) {
  material.parallax = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value: Array.isArray(value) ? [...value] : value }]));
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
    shader.vertexShader = shader.vertexShader.replace('void main() {', 'out vec2 vParallaxUv;\n$&\nvParallaxUv = uv;');
    if (GLSL.includes('vWeights')) {
      const colour = '#if !defined(USE_COLOR) && !defined(USE_COLOR_ALPHA)\nin vec3 color;\n#endif\n';
      shader.vertexShader = shader.vertexShader.replace('void main() {', `${colour}out vec3 vWeights;\n$&\nvWeights = color.rgb;`);
    }
    shader.fragmentShader = withParallax(shader.fragmentShader);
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
    Object.fromEntries(Object.entries(material.parallax).map(([name, { value }]) => [name, value])), earlier, earlierKey);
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

function withParallax(fragment) {
  const transforms = new Set();
  const shifted = (chunk) => chunk.replace(/texture2D\( (\w+), (v\w*MapUv) \)/g, (read, map, uv) => {
    // A light map has uvs of its own, and three.js declares the transforms of the other two itself.
    if (['lightMap', 'transmissionMap', 'thicknessMap'].includes(map)) return read;
    transforms.add(`uniform mat3 ${map}Transform;\n`);
    return `readShifted(${map}, ${map}Transform, ${uv}, ${map === 'normalMap'})`;
  });
  const body = fragment
    .replace('#include <map_fragment>', 'traceRelief();\n$&')
    .replace('#include <alphatest_fragment>', 'finishRelief(diffuseColor);\n$&')
    .replace('#include <normal_fragment_maps>', '#ifdef USE_NORMALMAP_TANGENTSPACE\ntbn = reliefFrame();\n#endif\n$&\nnormal = reliefNormal(normal);')
    .replace('#include <emissivemap_fragment>', '$&\nfloat reliefOcclusion = reliefMaps(roughnessFactor, metalnessFactor, totalEmissiveRadiance);')
    .replace('#include <aomap_fragment>', '$&\nreflectedLight.indirectDiffuse *= reliefOcclusion;\nreflectedLight.indirectSpecular *= reliefOcclusion;')
    .replace(/#include <(\w+_fragment\w*)>/g, (include, name) => (name.includes('pars') ? include : shifted(THREE.ShaderChunk[name])))
    .replaceAll('RE_Direct( directLight,', 'directLight.color *= reliefLit(directLight.direction);\n$&')
    .replace(/(v\w+Coord)\[ i \]/g, (read, name) => (name in LIGHT_MATRICES ? `(${read} + ${LIGHT_MATRICES[name][0]}[ i ] * reliefOffset())` : read));
  const matrices = Object.values(LIGHT_MATRICES).map(([name, count]) => `#if ${count} > 0\nuniform mat4 ${name}[${count}];\n#endif\n`);
  return body.replace('void main() {', (main) => [...matrices, ...transforms].join('') + GLSL + main);
}

function isUniform(name) {
  return /^u[A-Z]/.test(name);
}

async function loadMaps(wanted) {
  const entries = Object.entries(MAPS).filter(([name]) => wanted(name));
  return Object.fromEntries(await Promise.all(entries.map(async ([name, map]) => [name, await loadMap(name, map)])));
}

async function loadMap(name, { url, isData, srgb, repeats, sharp, anisotropy }) {
  const texture = isData ? dataTexture(name, await loadLevels(url)) : await new THREE.TextureLoader().loadAsync(url.href);
  texture.colorSpace = srgb ? THREE.SRGBColorSpace : THREE.NoColorSpace;
  texture.wrapS = texture.wrapT = repeats ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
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
