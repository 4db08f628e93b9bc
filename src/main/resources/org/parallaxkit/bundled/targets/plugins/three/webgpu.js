// Parallax for three.js's standard and physical materials, and for a graph of your own, under WebGPURenderer.
// {{licence}}

import * as THREE from 'three/webgpu';
import * as TSL from 'three/tsl';
import { followClones } from './hooks.js';
import { NodeBakePass } from './node-bake-pass.js';
import { Code } from './node-code.js';
import { TRACER } from './node-shaders.js';
import { addOptions, bakeAll, leadingMap, prepare, runsDown, switchesOf, uniformsOf } from './options.js';
import { warnOfMistakes, warnOnce } from './warnings.js';

// The maps that the tracer reads. three.js reads any other at the polygon's uv.
const SHIFTED_MAPS = ['map', 'normalMap', 'roughnessMap', 'metalnessMap', 'aoMap', 'emissiveMap'];
const UNSHIFTED_BY_DESIGN = ['envMap', 'lightMap', 'displacementMap'];

// Adds parallax to a material, which keeps its maps and values. The options can be changed later, on material.parallax.
// It takes node materials, and the classic ones that loaders and the exported materials give.
export function addParallax(material, options = {}) {
  if (!material.isMeshStandardNodeMaterial && !material.isMeshStandardMaterial) throw new Error('Parallax Kit: addParallax takes a standard or a physical material');
  if (material.parallax) Object.assign(material.parallax, options);
  else addOptions(material, options);
  if (material.parallax.usesNodes) return material;
  const relief = new Relief(material, TSL.uv());
  const nodes = {
    normalNode: TSL.cameraViewMatrix.mul(TSL.vec4(TSL.expression('reliefShading.normal', 'vec3'), 0)).xyz,
    roughnessNode: TSL.expression('reliefShading.roughness', 'float'),
    metalnessNode: TSL.expression('reliefShading.metallic', 'float'),
    aoNode: TSL.expression('reliefShading.occlusion', 'float'),
    emissiveNode: TSL.expression('reliefShading.emission', 'vec3'),
  };
  for (const [name, node] of Object.entries(nodes)) material[name] ??= node;
  Object.values(nodes).forEach((node) => ownNodes.add(node));
  // The shadow pass takes the material's depthNode. One of the user's own goes before ours.
  let ownDepth = material.depthNode ?? null;
  Object.defineProperty(material, 'depthNode', {
    enumerable: true,
    get: () => ownDepth ?? relief.shadowDepth(),
    set: (node) => { ownDepth = ownNodes.has(node) ? null : node; },
  });
  // WebGPURenderer copies these from a classic material to the node material that it makes of it, which is then "this".
  Object.assign(material, { setupDepth, setupDiffuseColor, setupLightingModel });
  Object.defineProperty(material, 'customProgramCacheKey', { enumerable: true, configurable: true, writable: true, value: customProgramCacheKey });
  followClones(material, (clone, same) => {
    for (const name of Object.keys(nodes)) if (ownNodes.has(clone[name])) clone[name] = null;
    return addParallax(clone, same);
  });
  material.needsUpdate = true;
  return material;

  // three.js shares the uniforms of materials that have the same key.
  function customProgramCacheKey() {
    return `${Object.getPrototypeOf(this).customProgramCacheKey.call(this)} ${relief.defines()} ${material.uuid}`;
  }

  function setupDepth(builder) {
    if (!relief.writesDepth()) Object.getPrototypeOf(this).setupDepth.call(Object.create(this, { depthNode: { value: ownDepth } }), builder);
  }

  function setupDiffuseColor(builder) {
    warnOfUnshifted(material);
    const coverage = relief.trace(builder);
    relief.code.expression('void', '', coverage).toStack();
    if (relief.defines().some((name) => /SILHOUETTE|CUTOUT|DECAL/.test(name))) coverage.equal(0).discard();
    if (relief.writesDepth()) TSL.depth.assign(depthOf(hitPosition(), builder.renderer)).toStack();
    this.receivedShadowPositionNode = relief.writesDepth() ? hitPosition().add(TSL.cameraPosition) : null;
    // The shadow pass reads colorNode too, and has no tracer, so ours is there only for this call.
    const own = this.colorNode;
    const opacity = material.parallax.decal ? coverage : material.transparent ? relief.code.expression('float', 'reliefOpacity()') : 1;
    this.colorNode ??= TSL.vec4(TSL.expression('reliefShading.albedo', 'vec3'), opacity);
    Object.getPrototypeOf(this).setupDiffuseColor.call(this, builder);
    this.colorNode = own;
  }

  function setupLightingModel(builder) {
    const model = Object.getPrototypeOf(this).setupLightingModel.call(this, builder);
    const direct = model.direct;
    model.direct = (light, ...rest) => {
      const toLight = TSL.cameraWorldMatrix.mul(TSL.vec4(light.lightDirection, 0)).xyz;
      direct.call(model, { ...light, lightColor: light.lightColor.mul(relief.code.expression('float', 'reliefLit($0)', toLight)) }, ...rest);
    };
    return model;
  }
}

// Traces a relief for a graph of your own, and returns the nodes of its hit. One material can use one of these.
export function parallax({ uv = TSL.uv(), ...options }) {
  const holder = new THREE.MeshStandardMaterial();
  addOptions(holder, options);
  const relief = new Relief(holder, uv);
  const coverage = TSL.Fn((inputs, builder) => relief.trace(builder)).once()().toVar();
  const after = (type, text, ...inputs) => relief.code.expression(type, text, ...inputs, coverage);
  const position = after('vec3', 'reliefHit.position');
  return {
    parallax: holder.parallax,
    uv: after('vec2', 'reliefMainUv()'),
    height: after('float', 'reliefHit.traced.height'),
    depth: TSL.Fn((inputs, builder) => depthOf(position, builder.renderer))(),
    position: position.add(TSL.cameraPosition),
    normal: after('vec3', 'reliefShading.normal'),
    occlusion: after('float', 'reliefShading.occlusion'),
    coverage,
    shadow: (toLight) => after('float', 'reliefLit($0)', TSL.vec3(toLight)),
    bake: (renderer) => bakeParallax(holder, renderer),
    dispose: () => holder.dispose(),
  };
}

// Bakes all that a material needs, without a long frame. Otherwise its horizon shadows appear after some frames of drawing.
export async function bakeParallax(material, renderer) {
  await renderer.init();
  await bakeAll(material, renderer, NodeBakePass);
}

const ownNodes = new WeakSet();

function warnOfUnshifted(material) {
  for (const [name, value] of Object.entries(material)) {
    if (value?.isTexture && !SHIFTED_MAPS.includes(name) && !UNSHIFTED_BY_DESIGN.includes(name)) warnOnce(material, `the ${name} does not follow the relief under WebGPURenderer`);
    if (value?.isTexture && SHIFTED_MAPS.includes(name) && !isPlacedAlike(value, leadingMap(material))) warnOnce(material, `the ${name} takes the repeat and the offset of the first map under WebGPURenderer`);
    if (value?.isNode && /^(color|normal|roughness|metalness|ao|emissive)Node$/.test(name) && !ownNodes.has(value)) {
      warnOnce(material, `your ${name} does not follow the relief; build your graph on parallax() instead of addParallax()`);
    }
  }
}

function isPlacedAlike(one, other) {
  return one.repeat.equals(other.repeat) && one.offset.equals(other.offset) && one.rotation === other.rotation && one.channel === other.channel;
}

// The tracer of one material. Before each draw it bakes what is missing, and takes the material's present values.
class Relief extends THREE.Node {
  constructor(material, uv) {
    super('void');
    Object.defineProperty(material.parallax, 'usesNodes', { value: true });
    Object.defineProperties(this, { material: { value: material }, uv: { value: uv }, shadow: { value: {} }, transform: { value: TSL.uniform(new THREE.Matrix3()) } });
    this.updateBeforeType = THREE.NodeUpdateType.OBJECT;
    this.code = new Code(TRACER, this.values({}), () => this.defines());
  }

  defines() {
    return switchesOf(this.material).concat(this.material.side === THREE.FrontSide ? [] : 'TWO_SIDED').map((name) => `PARALLAX_${name}`);
  }

  writesDepth() {
    return this.material.parallax.depthOffset && !this.material.parallax.decal;
  }

  // What a shadow map gets of the relief's depth and outline; null if the polygon's own will do.
  shadowDepth() {
    const key = this.defines().join();
    if (this.shadow.key !== key) {
      const node = TSL.Fn((inputs, builder) => {
        this.trace(builder).equal(0).discard();
        return depthOf(this.writesDepth() ? hitPosition() : fromEye(), builder.renderer);
      })();
      ownNodes.add(node);
      Object.assign(this.shadow, { key, node });
    }
    return this.writesDepth() || this.material.parallax.silhouette ? this.shadow.node : null;
  }

  // Here the uvs are those of the maps, whichever way they run, and the tracer multiplies in the material's factors.
  values(renderer) {
    const { material } = this;
    const leading = leadingMap(material);
    if (leading.matrixAutoUpdate) leading.updateMatrix();
    this.transform.value.copy(leading.matrix);
    const [u0, v0, u1, v1] = material.parallax.uvBounds;
    const box = new THREE.Box2().setFromPoints([[u0, v0], [u0, v1], [u1, v0], [u1, v1]].map((corner) => new THREE.Vector2(...corner).applyMatrix3(leading.matrix)));
    return {
      ...Object.fromEntries(Object.entries(uniformsOf(material, renderer)).filter(([name]) => /^u[A-Z]/.test(name)).map(([name, read]) => [name, read()])),
      uBounds: [...box.min, ...box.max],
      uBoundsPlacement: [0, 0, 0, 0],
      uNormalGreen: runsDown(leading) || material.normalScale.y < 0 ? -1 : 1,
      uTint: [...material.color, 1],
      uRoughnessRange: [0, material.roughness],
      uMetallicRange: [0, material.metalness],
    };
  }

  updateBefore({ renderer, object, frameId }) {
    warnOfMistakes(this.material);
    prepare(this.material, object.geometry, renderer, NodeBakePass, () => frameId);
    this.code.set(this.values(renderer));
  }

  generate() {
    return '';
  }

  // Returns a variable that is 0 where the pixel is cut out.
  trace(builder) {
    TSL.nodeObject(this).toStack();
    const isOrthographic = TSL.cameraProjectionMatrix.element(3).w.equal(1);
    const point = fromEye().toVar();
    const toEye = isOrthographic.select(TSL.cameraWorldMatrix.element(2).xyz, point.negate());
    const tangent = builder.geometry.hasAttribute('tangent') ? TSL.tangentWorld : TSL.vec3(0);
    if (this.material.parallax.water && this.material.parallax.vertexWater) this.code.expression('void', 'vWeights = $0', TSL.vertexColor().rgb).toStack();
    const uv = this.transform.mul(TSL.vec3(this.uv, 1)).xy;
    return this.code.expression('float', 'traceRelief($0, $1, $2, $3, $4, $5)', TSL.cameraPosition, point, TSL.normalWorldGeometry, tangent, uv, toEye).toVar();
  }
}

// The polygon's point, relative to the camera. Far from the world's origin, the world position is too coarse to take derivatives of.
function fromEye() {
  return TSL.cameraWorldMatrix.mul(TSL.vec4(TSL.positionView, 0)).xyz;
}

// Relative to the camera.
function hitPosition() {
  return TSL.expression('reliefHit.position', 'vec3');
}

// The value of the depth buffer at a position that is relative to the camera.
function depthOf(position, renderer) {
  const seen = TSL.vec4(TSL.cameraViewMatrix.mul(TSL.vec4(position, 0)).xyz, 1);
  if (renderer.logarithmicDepthBuffer) return TSL.viewZToLogarithmicDepth(seen.z, TSL.cameraNear, TSL.cameraFar);
  const clip = TSL.cameraProjectionMatrix.mul(seen);
  const depth = clip.z.div(clip.w);
  return renderer.backend.isWebGPUBackend || renderer.reversedDepthBuffer ? depth : depth.mul(0.5).add(0.5);
}
