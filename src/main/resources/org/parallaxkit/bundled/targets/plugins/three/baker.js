// {{licence}}

import * as THREE from 'three';
import { BakePass, filteredTarget } from './bake-pass.js';

// The most texels that one draw fills. That takes less time than a frame of 1280 by 720 that is full of relief.
const STRIP_TEXELS = 1 << 19;

// Bakes the envelope map of a height texture on the GPU.
export class EnvelopeBaker {
  constructor() {
    // The heights are in red, and their envelopes in green and blue.
    this.target = filteredTarget([true, true]);
    this.between = [0, 1].map(() => new THREE.WebGLRenderTarget(1, 1, { depthBuffer: false }));
    this.bakes = 0;
  }

  // Draws one strip of one pass each time that it is resumed.
  // channel: 0 to 3 for red to alpha. range: the heights at a stored 0 and 1.
  // repeats: whether the map repeats along u, and along v. flips: whether the result is turned upside down.
  // Pass: the kind of BakePass that the renderer takes.
  *bake(renderer, heights, { channel, range, repeats, flips }, Pass = BakePass) {
    if (!(this.pass instanceof Pass)) this.pass = new Pass('envelope');
    const { width, height } = heights.image;
    const [wrapS, wrapT] = repeats.map((along) => (along ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping));
    if (this.target.texture.wrapS !== wrapS || this.target.texture.wrapT !== wrapT) this.target.dispose();
    Object.assign(this.target.texture, { wrapS, wrapT });
    [this.target, ...this.between].forEach((target) => target.setSize(width, height));
    // The gentle envelope falls from white to black within half the width.
    const spacings = [];
    for (let spacing = 1; spacing <= Math.max(1, width / 2); spacing *= 4) spacings.push([spacing, 0], [0, spacing]);

    const rows = Math.floor(STRIP_TEXELS / width);
    for (const [pass, spacing] of spacings.entries()) {
      const isLast = pass === spacings.length - 1;
      const values = {
        uHeights: heights, uPrevious: this.between[1 - pass % 2].texture, uHeightChannel: [0, 1, 2, 3].map((i) => Number(i === channel)), uHeightRange: range,
        uSpacing: spacing, uRepeats: repeats.map(Number), uIsFirst: Number(pass === 0), uIsLast: Number(isLast),
      };
      for (let first = 0; first < height; first += rows) {
        yield;
        this.pass.draw(renderer, isLast ? this.target : this.between[pass % 2], values, { first, rows, flips: flips && isLast });
      }
    }
    // Most maps are baked just once. Only one that is baked again keeps the memory for it.
    if (this.bakes++ === 0) this.between.forEach((target) => target.dispose());
  }

  dispose() {
    [this.target, ...this.between, this.pass].forEach((each) => each?.dispose());
    this.bakes = 0;
  }
}
