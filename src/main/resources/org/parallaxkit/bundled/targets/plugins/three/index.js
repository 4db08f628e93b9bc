// Parallax for three.js's MeshStandardMaterial and MeshPhysicalMaterial, under WebGLRenderer.
// {{licence}}

import { BakePass } from './bake-pass.js';
import { followClones, wrap } from './hooks.js';
import { addOptions, bakeAll, prepare, switchesOf, uniformsOf } from './options.js';
import { addOverridePasses, addShadowPasses } from './passes.js';
import { addTracer } from './shader.js';
import { warnOfMistakes, warnOnce } from './warnings.js';

const USE_WEBGPU = "under WebGPURenderer, import addParallax from 'parallax-kit-three/webgpu'";

// Adds parallax to a material, which keeps its maps and values. The options can be changed later, on material.parallax.
// Without a heightMap, the material's displacementMap or bumpMap is the height, and leaves that slot.
export function addParallax(material, options = {}) {
  if (material.isNodeMaterial) throw new Error(`Parallax Kit: this is a node material; ${USE_WEBGPU}`);
  if (!material.isMeshStandardMaterial) throw new Error('Parallax Kit: addParallax takes a MeshStandardMaterial or a MeshPhysicalMaterial');
  if (material.parallax) {
    Object.assign(material.parallax, options);
    return material;
  }
  addOptions(material, options);
  // A mesh with no vertex colours has the whole water level.
  material.defaultAttributeValues = { color: [1, 1, 1], ...material.defaultAttributeValues };
  const setUniforms = (shader, renderer) => {
    Object.entries(uniformsOf(material, renderer)).forEach(([name, read]) => { shader.uniforms[name] = { get value() { return read(); } }; });
  };
  const shadows = addShadowPasses(material, setUniforms);
  const overrides = addOverridePasses(material);
  let compiled;
  let isSeen = false;

  const onBeforeRender = wrap(material, 'onBeforeRender', (others, renderer, scene, camera, geometry, object) => {
    others();
    isSeen = true;
    // The maps' wrap modes and the alpha test can change the switches too.
    if (compiled !== switchesOf(material).join()) material.needsUpdate = true;
    compiled = switchesOf(material).join();
    warnOfMistakes(material);
    prepare(material, geometry, renderer, BakePass, () => renderer.info.render.frame);
    shadows.attachTo(object);
    overrides.follow(scene);
  });
  const onBeforeCompile = wrap(material, 'onBeforeCompile', (others, shader, renderer) => {
    others();
    isSeen = true;
    setUniforms(shader, renderer);
    overrides.patch(shader);
    addTracer(shader, switchesOf(material));
  });
  const customProgramCacheKey = wrap(material, 'customProgramCacheKey', (others) => {
    // WebGPURenderer asks for this key too, and calls neither of the other two.
    if (!isSeen && !material.parallax.usesNodes) queueMicrotask(() => !isSeen && warnOnce(material, `this renderer ignores the parallax; ${USE_WEBGPU}`));
    return `parallax ${switchesOf(material)} ${onBeforeCompile()} ${others()}`;
  });
  followClones(material, addParallax, { onBeforeRender, onBeforeCompile, customProgramCacheKey });
  material.needsUpdate = true;
  return material;
}

// Bakes all that a material needs, without a long frame. Otherwise its horizon shadows appear after some frames of drawing.
export function bakeParallax(material, renderer) {
  return bakeAll(material, renderer, BakePass);
}
