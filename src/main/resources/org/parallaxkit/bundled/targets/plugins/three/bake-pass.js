// {{licence}}

import * as THREE from 'three';
import { BAKE, BAKE_HORIZON } from './shader.js';

// One of the two bakes as a shader that fills a render target of WebGLRenderer. It leaves the renderer as it found it.
export class BakePass {
  // kind: 'envelope' or 'horizon'.
  constructor(kind) {
    const material = new THREE.ShaderMaterial({
      vertexShader: 'void main() { gl_Position = vec4(position, 1.0); }',
      fragmentShader: `${kind === 'envelope' ? BAKE : BAKE_HORIZON}
        uniform float mirror;
        void main() { gl_FragColor = bakeTexel(vec2(gl_FragCoord.x, abs(mirror - gl_FragCoord.y))); }`,
      blending: THREE.NoBlending,
    });
    this.quad = Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
    this.camera = new THREE.OrthographicCamera();
  }

  // Draws so many rows from the first. flips: whether the result is turned upside down.
  draw(renderer, target, values, { first = 0, rows = target.height, flips = false }) {
    const { uniforms } = this.quad.material;
    Object.entries({ ...values, mirror: flips ? target.height : 0 }).forEach(([name, value]) => { (uniforms[name] ??= {}).value = value; });
    target.scissor.set(0, first, target.width, rows);
    target.scissorTest = true;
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
