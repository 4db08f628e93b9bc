// {{licence}}

import * as THREE from 'three';

const told = new WeakMap();

export function warnOnce(material, text) {
  if (!told.has(material)) told.set(material, new Set());
  if (!told.get(material).has(text)) console.warn(`Parallax Kit: ${material.name ? `in the material ${material.name}, ` : ''}${text}`);
  told.get(material).add(text);
}

// Names what would make the relief wrong under either renderer.
export function warnOfMistakes(material) {
  const { heightMap } = material.parallax;
  if (!heightMap) warnOnce(material, 'there is no heightMap, so the surface is flat');
  if (heightMap?.colorSpace === THREE.SRGBColorSpace) warnOnce(material, 'the heightMap is marked as sRGB, which distorts its heights; set its colorSpace to NoColorSpace');
  if (material.displacementMap && material.displacementScale !== 0) warnOnce(material, 'the displacementMap moves the vertices under the relief as well; set it to null');
  if (material.normalMap && material.normalMapType === THREE.ObjectSpaceNormalMap) warnOnce(material, 'a normal map in object space does not follow the relief; use one in tangent space');
  if (material.map?.channel > 0) warnOnce(material, 'the relief lies on the first uvs, and the map on others; set its channel to 0');
}
