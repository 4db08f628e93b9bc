// {{licence}}

import * as THREE from 'three';
import { BakePass, filteredTarget } from './bake-pass.js';
import { BAKE_HORIZON } from './shader.js';

// The most texels in one strip. A strip takes about as many texture reads as a frame of 1280 by 720 that is full of relief.
const STRIP_TEXELS = 1 << 15;

// Bakes the two textures of a horizon map on the GPU, one strip at a time, from an envelope map.
export class HorizonBaker {
  // range: the heights at a stored 0 and 1. repeats: whether the map repeats along u, and along v.
  constructor(envelopes, { range, repeats }) {
    this.envelopes = envelopes;
    this.targets = [filteredTarget(repeats), filteredTarget(repeats)];
    this.pass = new BakePass(`${BAKE_HORIZON}\nvoid main() { gl_FragColor = bakeTexel(gl_FragCoord.xy); }`);
    const uQuantum = THREE.MathUtils.clamp(Math.abs(range[1] - range[0]), 1, 4) / 255;
    this.values = { uEnvelopes: envelopes.texture, uRepeats: repeats.map(Number), uUp: 1, uQuantum };
  }

  // Fits the map to the envelopes, and returns the number of its strips. It is half as large, with a longer side of 256 to 1024.
  fit() {
    const longer = Math.max(this.envelopes.width, this.envelopes.height);
    const side = THREE.MathUtils.clamp(longer >> 1, 256, 1024);
    const [width, height] = [this.envelopes.width, this.envelopes.height].map((length) => Math.max(1, Math.floor(length * side / longer)));
    this.targets.forEach((target) => target.setSize(width, height));
    this.rows = Math.floor(STRIP_TEXELS / width);
    return 2 * Math.ceil(height / this.rows);
  }

  bakeStrip(renderer, strip) {
    const target = this.targets[strip % 2];
    target.scissor.set(0, (strip >> 1) * this.rows, target.width, this.rows);
    target.scissorTest = true;
    this.pass.draw(renderer, target, { ...this.values, uSize: [target.width, target.height], uIsDiagonal: strip % 2 });
  }

  dispose() {
    [...this.targets, this.pass].forEach((each) => each.dispose());
  }
}
