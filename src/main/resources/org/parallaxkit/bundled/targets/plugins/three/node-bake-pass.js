// {{licence}}

import * as THREE from 'three/webgpu';
import * as TSL from 'three/tsl';
import { Code } from './node-code.js';
import { BAKE, BAKE_HORIZON } from './node-shaders.js';

// The same as BakePass, for WebGPURenderer.
export class NodeBakePass {
  constructor(kind) {
    this.source = kind === 'envelope' ? BAKE : BAKE_HORIZON;
    this.quad = new THREE.QuadMesh(Object.assign(new THREE.NodeMaterial(), { blending: THREE.NoBlending, transparent: true }));
    // The first row to draw, the row after the last, and the height about which the result is mirrored.
    this.rows = TSL.uniform(new THREE.Vector3());
  }

  draw(renderer, target, values, { first = 0, rows = target.height, flips = false }) {
    this.code ??= this.build(values);
    this.code.set(values);
    this.rows.value.set(first, first + rows, flips ? target.height : 0);
    const state = THREE.RendererUtils.resetRendererState(renderer);
    const usesXr = renderer.xr.enabled;
    renderer.xr.enabled = renderer.autoClear = false;
    renderer.setRenderTarget(target);
    this.quad.render(renderer);
    THREE.RendererUtils.restoreRendererState(renderer, state);
    renderer.xr.enabled = usesXr;
  }

  build(values) {
    const code = new Code(this.source, values);
    this.quad.material.fragmentNode = TSL.Fn((inputs, builder) => {
      // The backend's own coordinate counts rows as its textures do, which screenCoordinate does not under WebGL 2.
      const texel = TSL.expression(`${builder.getFragCoord()}.xy`, 'vec2').toVar();
      const colour = TSL.vec4(0).toVar();
      TSL.If(texel.y.greaterThan(this.rows.x).and(texel.y.lessThan(this.rows.y)), () => {
        colour.assign(code.expression('vec4', 'bakeTexel($0)', TSL.vec2(texel.x, this.rows.z.sub(texel.y).abs())));
      }).Else(() => { TSL.Discard(); });
      return colour;
    })();
    return code;
  }

  dispose() {
    this.quad.material.dispose();
  }
}
