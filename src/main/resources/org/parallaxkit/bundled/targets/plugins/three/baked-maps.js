// {{licence}}

import { EnvelopeBaker } from './baker.js';
import { HorizonBaker } from './horizon-baker.js';

// For each height texture, its baked maps by the way in which they read it.
const shared = new WeakMap();

// For each renderer, the last frame in which a strip of any horizon map was baked.
const frameOfLastStrip = new WeakMap();

// The envelope map and the horizon map of one height texture. All materials share them that read it in the same way.
export class BakedMaps {
  // opacities: a texture with them in its alpha. way: as the two bakers take it.
  static of(heights, opacities, way) {
    if (!shared.has(heights)) shared.set(heights, new Map());
    const key = JSON.stringify(way);
    if (!shared.get(heights).has(key)) shared.get(heights).set(key, new BakedMaps(heights, opacities, key));
    return shared.get(heights).get(key);
  }

  constructor(heights, opacities, key) {
    Object.assign(this, { heights, key, way: JSON.parse(key), users: new Set(), progress: new WeakMap() });
    this.envelopes = new EnvelopeBaker();
    this.horizons = new HorizonBaker(this.envelopes.target, opacities, this.way);
  }

  // The maps are freed with their last user.
  release(material) {
    this.users.delete(material);
    if (this.users.size > 0) return;
    shared.get(this.heights).delete(this.key);
    [this.envelopes, this.horizons].forEach((each) => each.dispose());
  }

  // How far the maps are baked in a renderer. WebGLRenderer makes its properties anew when a lost context is restored.
  progressIn(renderer) {
    const properties = renderer.properties ?? renderer;
    if (!this.progress.has(properties)) this.progress.set(properties, { nextStrip: 0, hasHorizons: false });
    return this.progress.get(properties);
  }

  // Starts to bake the envelope map, and returns false if it is up to date or under way.
  start(renderer, Pass) {
    const progress = this.progressIn(renderer);
    const { version, image: { width, height } } = this.heights;
    if (progress.size !== `${width} ${height}`) progress.hasHorizons = false;
    else if (progress.version === version) return false;
    const draws = this.envelopes.bake(renderer, this.heights, this.way, Pass);
    // Its first step sizes the targets.
    draws.next();
    const strips = this.horizons.fit();
    Object.assign(progress, { version, size: `${width} ${height}`, draws, lacksEnvelopes: true, strips, stripsLeft: strips });
    return true;
  }

  // Bakes one strip of the envelope map, and returns false if none is left.
  bakeEnvelopeStrip(renderer) {
    const progress = this.progressIn(renderer);
    progress.lacksEnvelopes = !progress.draws.next().done;
    return progress.lacksEnvelopes;
  }

  // Bakes the whole envelope map if the heights have changed. A bake that is under way keeps its own pace.
  update(renderer, Pass) {
    if (this.start(renderer, Pass)) while (this.bakeEnvelopeStrip(renderer));
  }

  // Bakes one strip of the horizon map, and returns false if none was left. After a change to the heights it goes on where it
  // was, so that all of the map follows heights that keep changing.
  bakeStrip(renderer, Pass) {
    const progress = this.progressIn(renderer);
    if (progress.stripsLeft === 0) return false;
    this.horizons.bakeStrip(renderer, progress.nextStrip++ % progress.strips, Pass);
    progress.hasHorizons ||= progress.stripsLeft === 1;
    progress.stripsLeft--;
    return true;
  }

  // The same, but for at most one strip in a frame. frame: gives the number of the present one.
  bakeStripInFrame(renderer, Pass, frame) {
    if (!this.progressIn(renderer).lacksEnvelopes && frameOfLastStrip.get(renderer) !== frame() && this.bakeStrip(renderer, Pass)) frameOfLastStrip.set(renderer, frame());
  }
}
