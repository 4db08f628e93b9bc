// {{name}} with {{variant}} parallax, as a node material for three.js's WebGPURenderer.
// {{licence}}

import * as THREE from 'three/webgpu';
import * as TSL from 'three/tsl';
import { loadLevels } from './parallax-data.js';

// Each URL is written out, so that a bundler finds the file.
const MAPS = {
{{maps}}};

const VALUES = {
{{values}}};

// As in any three.js material, roughness and metalness multiply their maps, and stand for those that are absent.
const PLAIN_ROUGHNESS = VALUES.uRoughness || 1;
const CUTS_OUT = {{cuts}};
const IS_DECAL = {{decal}};
const WRITES_DEPTH = {{depth}};

// A MeshStandardNodeMaterial with the exported maps and the parallax.
// Pass flipY: false for a mesh from GLTFLoader, whose uvs run down the picture.
export async function createMaterial({ flipY = {{flipY}}, ...parameters } = {}) {
  const maps = await Promise.all(Object.entries(MAPS).map(async ([name, map]) => [name, await loadMap(name, map)]));
  const material = new ParallaxNodeMaterial({ side: {{side}}{{blending}}, roughness: PLAIN_ROUGHNESS, metalness: MAPS.uMetallicMap ? 1 : 0, ...parameters });
  const vectors = { 2: THREE.Vector2, 3: THREE.Vector3, 4: THREE.Vector4 };
  for (const [name, value] of Object.entries(VALUES)) {
    material.parallax[name] = TSL.uniform(Array.isArray(value) ? new vectors[value.length](...value) : value);
  }
  for (const [name, map] of maps) material.parallax[name] = TSL.texture(map);
  material.uvNode = flipY ? TSL.uv() : TSL.uv().flipY();
  return material;
}

// Its colour multiplies the albedo. Its uniforms can be changed, as in material.parallax.uStrength.value = 0.08.
class ParallaxNodeMaterial extends THREE.MeshStandardNodeMaterial {
  constructor(parameters) {
    super(parameters);
    this.parallax = {};
    this.uvNode = null;
    this.normalNode = TSL.cameraViewMatrix.mul(TSL.vec4(TSL.expression('reliefShading.normal', 'vec3'), 0)).xyz;
    this.roughnessNode = TSL.expression('reliefShading.roughness', 'float').mul(TSL.materialRoughness).div(PLAIN_ROUGHNESS);
    this.metalnessNode = MAPS.uMetallicMap ? TSL.expression('reliefShading.metallic', 'float').mul(TSL.materialMetalness) : null;
    this.aoNode = TSL.expression('reliefShading.occlusion', 'float');
    this.emissiveNode = TSL.expression('reliefShading.emission', 'vec3');
    // A two-sided polygon is in the shadow map itself, and would shadow all that lies behind it.
    if (WRITES_DEPTH && this.side === THREE.FrontSide) this.receivedShadowPositionNode = hitPosition().add(TSL.cameraPosition);
  }

  copy(source) {
    super.copy(source);
    this.parallax = Object.fromEntries(Object.entries(source.parallax).map(
      ([name, { value }]) => [name, value.isTexture ? TSL.texture(value) : TSL.uniform(value.clone?.() ?? value)]));
    return this;
  }

  // A clone may still use these textures, and three.js then uploads them again.
  dispose() {
    Object.values(this.parallax).forEach(({ value }) => value.dispose?.());
    super.dispose();
  }

  // three.js shares the uniforms of materials that have the same key.
  customProgramCacheKey() {
    return super.customProgramCacheKey() + this.uuid;
  }

  setupDepth(builder) {
    if (!WRITES_DEPTH) super.setupDepth(builder);
  }

  setupDiffuseColor(builder) {
    const isOrthographic = TSL.cameraProjectionMatrix.element(3).w.equal(1);
    // Far from the world's origin, the world position is too coarse to take derivatives of.
    const fromEye = TSL.cameraWorldMatrix.mul(TSL.vec4(TSL.positionView, 0)).xyz.toVar();
    const toEye = isOrthographic.select(TSL.cameraWorldMatrix.element(2).xyz, fromEye.negate());
    const tangent = builder.geometry.hasAttribute('tangent') ? TSL.tangentWorld : TSL.vec3(0);
    const coverage = new TracerCall(this.parallax, 'traceRelief', [TSL.cameraPosition, fromEye, TSL.normalWorldGeometry, tangent, this.uvNode, toEye]).toVar();
    new Evaluation(coverage).toStack();
    if (CUTS_OUT) coverage.equal(0).discard();
    if (WRITES_DEPTH) TSL.depth.assign(hitDepth(builder.renderer)).toStack();
    super.setupDiffuseColor(builder);
    TSL.diffuseColor.rgb.mulAssign(TSL.expression('reliefShading.albedo', 'vec3'));
    if (IS_DECAL) TSL.diffuseColor.a.mulAssign(coverage);
  }

  setupLightingModel(builder) {
    const model = super.setupLightingModel(builder);
    const direct = model.direct;
    model.direct = (light, ...rest) => {
      const toLight = TSL.cameraWorldMatrix.mul(TSL.vec4(light.lightDirection, 0)).xyz;
      direct.call(model, { ...light, lightColor: light.lightColor.mul(new TracerCall(this.parallax, 'reliefLit', [toLight])) }, ...rest);
    };
    return model;
  }
}

// Relative to the camera.
function hitPosition() {
  return TSL.expression('reliefHit.position', 'vec3');
}

function hitDepth(renderer) {
  const seen = TSL.vec4(TSL.cameraViewMatrix.mul(TSL.vec4(hitPosition(), 0)).xyz, 1);
  if (renderer.logarithmicDepthBuffer) return TSL.viewZToLogarithmicDepth(seen.z, TSL.cameraNear, TSL.cameraFar);
  const clip = TSL.cameraProjectionMatrix.mul(seen);
  const depth = clip.z.div(clip.w);
  return renderer.backend.isWebGPUBackend || renderer.reversedDepthBuffer ? depth : depth.mul(0.5).add(0.5);
}

// Works a variable out at this point. three.js cannot see that our expressions read what the trace left, and would drop it as unused.
class Evaluation extends THREE.Node {
  constructor(variable) {
    super('void');
    this.variable = variable;
  }

  generate(builder) {
    this.variable.build(builder, 'float');
    return '';
  }
}

const tracerOfBuilder = new WeakMap();

// Calls a function of the tracer that returns a float, and puts the tracer into the shader under three.js's names for its uniforms.
class TracerCall extends THREE.Node {
  constructor(uniforms, name, inputs) {
    super('float');
    Object.assign(this, { _uniforms: uniforms, name, inputs });
  }

  generate(builder, output) {
    if (!tracerOfBuilder.has(builder)) {
      tracerOfBuilder.set(builder, TSL.code((builder.renderer.backend.isWebGPUBackend ? WGSL : GLSL).replace(/\b(u[A-Z]\w*?)(Sampler)?\b/g, (word, name, isSampler) => {
        const node = this._uniforms[name];
        return node?.build(builder, isSampler ? 'sampler' : node.isTextureNode ? 'texture' : node.nodeType) ?? word;
      })));
    }
    tracerOfBuilder.get(builder).build(builder);
    return builder.format(`${this.name}(${this.inputs.map((input) => input.build(builder, input.getNodeType(builder))).join(', ')})`, 'float', output);
  }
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
  const [{ width, height, bytes, halves }] = levels;
  // three.js gives no sampler to a texture whose filters are both NearestFilter.
  if (name === 'uBakedMap') return Object.assign(new THREE.DataTexture(bytes, width, height), { minFilter: THREE.NearestMipmapNearestFilter });
  const texture = new THREE.DataTexture(halves, width, height, THREE.RGFormat, THREE.HalfFloatType);
  texture.mipmaps = levels.map((level) => ({ width: level.width, height: level.height, data: level.halves }));
  texture.minFilter = THREE.LinearMipmapLinearFilter;
  texture.magFilter = THREE.LinearFilter;
  return texture;
}

const WGSL = /* wgsl */ `
{{wgsl}}`;

// The same, for browsers in which WebGPURenderer falls back to WebGL 2.
const GLSL = /* glsl */ `
{{glsl}}`;
