// Opens the renderer that the page's address names, with the plugin's module for it: ?webgpu, ?fallback, or else WebGLRenderer.
import { save, savePixels } from './report.js';

export async function openRenderer(size) {
  if (!location.search) {
    const THREE = await import('three');
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(size.width, size.height);
    const saveFrame = (folder, scene, camera) => {
      renderer.render(scene, camera);
      save(folder, renderer.domElement);
    };
    const pixelsOf = (target) => {
      const bytes = new Uint8Array(4 * target.width * target.height);
      renderer.readRenderTargetPixels(target, 0, 0, target.width, target.height, bytes);
      return bytes;
    };
    return { THREE, renderer, plugin: await import('./index.js'), saveFrame, pixelsOf, usesNodes: false };
  }
  const THREE = await import('three/webgpu');
  const forceWebGL = location.search === '?fallback';
  const renderer = await new THREE.WebGPURenderer({ forceWebGL }).init();
  if (!forceWebGL && !renderer.backend.isWebGPUBackend) throw new Error('this browser has no WebGPU');
  const frame = new THREE.RenderTarget(size.width, size.height, { colorSpace: THREE.SRGBColorSpace });
  renderer.setRenderTarget(frame);
  // Some versions of three.js leave the padding in, with which WebGPU fills each row to a multiple of 256 bytes.
  const pixelsOf = async (target) => {
    const padded = await renderer.readRenderTargetPixelsAsync(target, 0, 0, target.width, target.height);
    const [row, stride] = [4 * target.width, padded.length === 4 * target.width * target.height ? 4 * target.width : 256 * Math.ceil(target.width / 64)];
    return Uint8Array.from({ length: row * target.height }, (_, i) => padded[Math.floor(i / row) * stride + i % row]);
  };
  const saveFrame = async (folder, scene, camera) => {
    renderer.render(scene, camera);
    savePixels(folder, size, await pixelsOf(frame), forceWebGL);
  };
  return { THREE, renderer, plugin: await import('./webgpu.js'), saveFrame, pixelsOf, usesNodes: true };
}
