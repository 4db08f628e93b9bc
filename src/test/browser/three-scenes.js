// Builds the scene of a shot for either of three.js's renderers. own: a material in place of the exported one.

export async function buildScene(THREE, stage, shot, own) {
  const { createMaterial } = own ? {} : await import(`./${shot.folder}/${shot.stem}.js`);
  const material = own ?? (await createMaterial({ flipY: shot.scene !== 'GLTF' })).clone();
  const scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 0.75));
  const count = shot.scene === 'SEVERAL_LIGHTS' ? 3 : 1;
  for (let i = 0; i < count; i++) {
    const light = shot.scene === 'LAMP' || i === 2 ? new THREE.PointLight(0xffffff, 3.1 / count, 0, 0) : new THREE.DirectionalLight(0xffffff, 3.1 / count);
    light.position.fromArray(stage.toLight).multiplyScalar(light.isPointLight ? 100 : 10);
    light.castShadow = shot.scene === 'CAST_SHADOW';
    Object.assign(light.shadow.camera, { left: -2, right: 2, top: 2, bottom: -2 });
    scene.add(light);
  }

  const tiles = shot.scene === 'TILED' ? 3 : 1;
  const quad = shot.scene === 'GLTF' ? (await loadQuad()).scale(1, stage.shape, 1) : new THREE.PlaneGeometry(2, 2 * stage.shape, tiles, tiles);
  if (tiles > 1) quad.attributes.uv.applyMatrix3(new THREE.Matrix3().makeScale(tiles, tiles));
  if (quad.index) quad.computeTangents();
  const { uv, normal } = quad.attributes;
  for (let i = 0; i < normal.count; i++) normal.setXYZ(i, ...shot.normal);
  quad.setAttribute('color', new THREE.Float32BufferAttribute(Array.from({ length: uv.count }, (_, i) => [uv.getX(i), uv.getY(i), 0]).flat(), 3));
  const mesh = Object.assign(surface(THREE, shot.scene, quad, material), { receiveShadow: true, frustumCulled: false });
  mesh.position.fromArray(shot.origin);
  scene.add(mesh);
  if (shot.scene === 'FLOOR' || shot.scene === 'DECAL') {
    scene.add(new THREE.Mesh(new THREE.PlaneGeometry(6, 6), new THREE.MeshBasicMaterial({ color: 0x00ff00 })).translateZ(shot.scene === 'FLOOR' ? -stage.floorDepth : 0));
  }
  if (shot.scene === 'CAST_SHADOW') {
    // The ball has another export's material.
    const other = stage.shots[0];
    const ball = new THREE.Mesh(new THREE.SphereGeometry(stage.ball[3]), await (await import(`./${other.folder}/${other.stem}.js`)).createMaterial());
    ball.position.fromArray(stage.ball);
    scene.add(Object.assign(ball, { castShadow: true, frustumCulled: false }));
  }
  return scene;
}

async function loadQuad() {
  const { GLTFLoader } = await import('./node_modules/three/examples/jsm/loaders/GLTFLoader.js');
  return (await new GLTFLoader().loadAsync('/quad.gltf')).scene.children[0].geometry;
}

function surface(THREE, scene, quad, material) {
  if (scene === 'SPHERE') return new THREE.Mesh(new THREE.SphereGeometry(1, 64, 32), material);
  const turn = new THREE.Matrix4().makeRotationY(1).setPosition(0.5, 0, 0);
  if (scene === 'INSTANCED') {
    const mesh = new THREE.InstancedMesh(quad.applyMatrix4(turn.clone().invert()), material, 2);
    mesh.setMatrixAt(0, new THREE.Matrix4().setPosition(0, 0, 100));
    mesh.setMatrixAt(1, turn);
    return mesh;
  }
  if (scene !== 'SKINNED') return new THREE.Mesh(quad, material);
  quad.applyMatrix4(turn.clone().invert());
  quad.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(new Array(16).fill(0), 4));
  quad.setAttribute('skinWeight', new THREE.Float32BufferAttribute([0, 1, 2, 3].flatMap(() => [1, 0, 0, 0]), 4));
  const bone = new THREE.Bone();
  const mesh = new THREE.SkinnedMesh(quad, material).add(bone);
  mesh.bind(new THREE.Skeleton([bone]));
  bone.applyMatrix4(turn);
  return mesh;
}

export function buildCamera(THREE, stage, shot) {
  const camera = new THREE.PerspectiveCamera(stage.fov, stage.width / stage.height, 0.1, 100);
  camera.position.fromArray(stage.eye);
  camera.lookAt(0, 0, 0);
  camera.position.add(new THREE.Vector3(...shot.origin));
  camera.updateMatrixWorld();
  return camera;
}
