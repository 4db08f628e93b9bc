// {{name}}, on the shared parallax shader. This is a material of format {{format}}.
// {{licence}}

import * as THREE from 'three';
import { addParallax } from '../../index.js';

// Each URL is written out, so that a bundler finds the file.
const MAPS = {
{{maps}}};

// Pass flipY: false for a mesh from GLTFLoader, whose uvs run down the picture.
export async function createMaterial({ flipY = {{flipY}}, ...parameters } = {}) {
  // The maps share one placement, so that a change to the repeat or offset of one moves them all.
  const offset = flipY ? new THREE.Vector2({{offset}}) : new THREE.Vector2({{offsetFromTop}});
  const shared = { flipY, repeat: new THREE.Vector2({{tiling}}), offset, {{sampling}} };
  const loaded = await Promise.all(Object.entries(MAPS).map(async ([name, url]) => {
    const colorSpace = name === 'map' || name === 'emissiveMap' ? THREE.SRGBColorSpace : THREE.NoColorSpace;
    return [name, Object.assign(await new THREE.TextureLoader().loadAsync(url.href), shared, { colorSpace })];
  }));
  const { heightMap, ...maps } = Object.fromEntries(loaded);
  const material = new THREE.MeshStandardMaterial({ {{standard}}, ...maps, ...parameters });
  material.addEventListener('dispose', () => loaded.forEach(([, map]) => map.dispose()));
  return addParallax(material, { heightMap, {{parallax}} });
}
