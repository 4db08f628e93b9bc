// {{licence}}

import type { MeshStandardMaterial, MeshStandardMaterialParameters } from 'three';
import type { WithParallax } from '../../index.js';

/** Pass flipY: false for a mesh from GLTFLoader, whose uvs run down the picture. */
export function createMaterial(parameters?: MeshStandardMaterialParameters & { flipY?: boolean }): Promise<MeshStandardMaterial & WithParallax>;
