// {{licence}}

import * as THREE from 'three';
import { filteredTarget } from './bake-pass.js';

// The most texels in one strip. A strip takes about three times as long as a frame of 1280 by 720 that is full of relief.
const STRIP_TEXELS = 1 << 15;

// Bakes the two textures of a horizon map on the GPU, one strip at a time, from an envelope map.
export class HorizonBaker {
  // range: the heights at a stored 0 and 1. repeats: whether the map repeats along u, and along v.
  // Relief casts no shadow where the alpha of opacities is under the cutoff.
  constructor(envelopes, opacities, { range, repeats, cutout: { cutoff = 0, turnsV = false } }) {
    this.envelopes = envelopes;
    this.targets = [filteredTarget(repeats), filteredTarget(repeats)];
    const uQuantum = THREE.MathUtils.clamp(Math.abs(range[1] - range[0]), 1, 4) / 255;
    this.values = { uEnvelopes: envelopes.texture, uRepeats: repeats.map(Number), uUp: 1, uQuantum, uOpacities: opacities, uCutoff: cutoff, uTurnsV: Number(turnsV) };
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

  // Pass: the kind of BakePass that the renderer takes.
  bakeStrip(renderer, strip, Pass) {
    if (!(this.pass instanceof Pass)) this.pass = new Pass('horizon');
    const target = this.targets[strip % 2];
    const values = { ...this.values, uSize: [target.width, target.height], uIsDiagonal: strip % 2 };
    this.pass.draw(renderer, target, values, { first: (strip >> 1) * this.rows, rows: this.rows });
  }

  dispose() {
    [...this.targets, this.pass].forEach((each) => each?.dispose());
  }
}
