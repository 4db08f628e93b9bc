// {{licence}}
import { ParallaxScene } from './parallax-scene.js';

export function loadScene() {
  return ParallaxScene.load(new URL('./{{name}}_atlas.png', import.meta.url), new URL('./{{name}}_table.bin', import.meta.url), {
    width: {{width}},
    height: {{height}},
    camera: [{{cameraX}}, {{cameraY}}],
    zoom: {{zoom}},
    roll: {{roll}},
    scaled: {{scaled}},
    background: [{{background}}],
    // The table was made for this focal length. Export again to change it.
    focalLength: {{focalLength}},
  });
}
