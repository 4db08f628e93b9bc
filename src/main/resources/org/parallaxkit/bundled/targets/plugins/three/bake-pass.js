// {{licence}}

import * as THREE from 'three';

// A shader that fills a render target, and leaves the renderer as it found it.
export class BakePass {
  constructor(fragmentShader) {
    const material = new THREE.ShaderMaterial({ vertexShader: 'void main() { gl_Position = vec4(position, 1.0); }', fragmentShader, blending: THREE.NoBlending });
    this.quad = Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
    this.camera = new THREE.OrthographicCamera();
  }

  draw(renderer, target, values) {
    const { uniforms } = this.quad.material;
    Object.entries(values).forEach(([name, value]) => { (uniforms[name] ??= {}).value = value; });
    const before = [renderer.getRenderTarget(), renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()];
    const [usesXr, resetsInfo] = [renderer.xr.enabled, renderer.info.autoReset];
    renderer.xr.enabled = renderer.info.autoReset = false;
    renderer.setRenderTarget(target);
    renderer.render(this.quad, this.camera);
    renderer.setRenderTarget(...before);
    [renderer.xr.enabled, renderer.info.autoReset] = [usesXr, resetsInfo];
  }

  dispose() {
    [this.quad.geometry, this.quad.material].forEach((each) => each.dispose());
  }
}

// A target with mipmaps. repeats: whether it repeats along u, and along v.
export function filteredTarget(repeats) {
  const [wrapS, wrapT] = repeats.map((along) => (along ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping));
  return new THREE.WebGLRenderTarget(1, 1, { depthBuffer: false, generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter, wrapS, wrapT });
}
