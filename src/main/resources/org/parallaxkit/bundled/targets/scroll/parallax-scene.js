// {{licence}}
import * as THREE from 'three';

const VERTEX = `{{vertex}}`;

const FRAGMENT = `{{fragment}}`;

const TABLE_WIDTH = 4096;
const NODE_FLOATS = 13;

/** Draws a parallax scene for a camera that looks along -z. Other objects lie between its background and its foreground. */
export class ParallaxScene extends THREE.Group {
  #numbers;
  #shown = '';
  #uniforms;

  static async load(atlasUrl, tableUrl, view) {
    const [atlas, response] = await Promise.all([new THREE.TextureLoader().loadAsync(atlasUrl.href), fetch(tableUrl)]);
    if (!response.ok) throw new Error(`cannot load ${tableUrl}: ${response.status}`);
    const numbers = new Float32Array(await response.arrayBuffer());
    if (numbers[0] !== 1) throw new Error(`${tableUrl} is not a table of this release; export the scene again`);
    return new ParallaxScene(atlas, numbers, view);
  }

  constructor(atlas, numbers, view) {
    super();
    this.view = view;
    this.scaled = view.scaled;
    this.background = new THREE.Color().setRGB(...view.background, THREE.SRGBColorSpace);
    this.#numbers = numbers;
    Object.assign(atlas, { flipY: false, generateMipmaps: false, minFilter: THREE.NearestFilter, magFilter: THREE.NearestFilter });
    const table = new THREE.DataTexture(numbers, TABLE_WIDTH, numbers.length / 4 / TABLE_WIDTH, THREE.RGBAFormat, THREE.FloatType);
    table.needsUpdate = true;
    this.#uniforms = Object.fromEntries(Object.entries({
      uAtlas: atlas, uTable: table, uFocalLength: view.focalLength,
      uViewport: [1, 1], uCamera: [0, 0, 0, 0], uTurn: [1, 0], uZoom: 1, uScaled: 0, uTime: 0, uLinear: 0,
    }).map(([name, value]) => [name, { value }]));
    this.parts = [this.#part(false), this.#part(true)];
    this.add(...this.parts);
  }

  /** The background counts as opaque, so that three.js draws it before every other object. */
  #part(foreground) {
    const mesh = new THREE.Mesh(new THREE.InstancedBufferGeometry(), new THREE.RawShaderMaterial({
      glslVersion: THREE.GLSL3, vertexShader: VERTEX, fragmentShader: FRAGMENT, uniforms: this.#uniforms,
      transparent: foreground, depthTest: false, depthWrite: false,
      blending: THREE.CustomBlending, blendSrc: THREE.OneFactor, blendDst: THREE.OneMinusSrcAlphaFactor,
    }));
    mesh.geometry.instanceCount = 0;
    mesh.visible = false;
    mesh.frustumCulled = false;
    mesh.renderOrder = foreground ? 1e6 : -1e6;
    mesh.onBeforeRender = (renderer) => { this.#uniforms.uLinear.value = renderer.getRenderTarget() ? 1 : 0; };
    return mesh;
  }

  createCamera() {
    const { width, height, camera: [x, y], zoom, roll = 0, focalLength } = this.view;
    const camera = new THREE.OrthographicCamera(-width / 2, width / 2, height / 2, -height / 2, 0, 2 * focalLength);
    camera.position.set(x, y, focalLength);
    camera.rotation.z = THREE.MathUtils.degToRad(roll);
    camera.zoom = zoom;
    camera.updateProjectionMatrix();
    return camera;
  }

  update(camera, seconds = 0) {
    const at = this.worldToLocal(camera.getWorldPosition(new THREE.Vector3()));
    const right = new THREE.Vector3(1, 0, 0).transformDirection(this.matrixWorld.clone().invert().multiply(camera.matrixWorld));
    const turn = new THREE.Vector2(right.x, right.y).normalize();
    let size = [camera.right - camera.left, camera.top - camera.bottom];
    let zoom = camera.zoom;
    if (camera.isPerspectiveCamera) {
      size = [this.view.height * camera.aspect, this.view.height];
      zoom = (camera.projectionMatrix.elements[5] * this.view.height) / 2 / at.z;
    } else {
      const middle = new THREE.Vector2(camera.left + camera.right, camera.bottom + camera.top).divideScalar(2);
      at.x += turn.x * middle.x - turn.y * middle.y;
      at.y += turn.y * middle.x + turn.x * middle.y;
    }
    const [x, y] = [at.x, at.y].map((value) => Math.round(value / 4096) * 4096);
    const values = { uViewport: size, uCamera: [x, y, at.x - x, at.y - y], uTurn: turn.toArray(), uZoom: zoom, uScaled: +this.scaled, uTime: seconds };
    for (const name in values) this.#uniforms[name].value = values[name];
    const upright = size.map((side, axis) => Math.abs(turn.x) * side + Math.abs(turn.y) * size[1 - axis]);
    this.#showSprites([at.x, at.y], upright.map((side) => (side / 2 + 2) / zoom), seconds);
  }

  /** Each node of the tree holds the camera positions from which its sprites can be seen. */
  #showSprites(camera, half, seconds) {
    const tree = this.#numbers.subarray(4 * this.#numbers[this.scaled ? 5 : 4]);
    const holds = (at, axis) => camera[axis] + half[axis] * tree[at + 4] >= tree[at] + tree[at + 2] * seconds
      && camera[axis] - half[axis] * tree[at + 4] <= tree[at + 1] + tree[at + 3] * seconds;
    const end = 1 + NODE_FLOATS * tree[0];
    const leaves = [];
    for (let at = 1; at < end;) {
      const inView = holds(at, 0) && holds(at + 5, 1);
      if (inView && tree[at + 12] > 0) leaves.push(at);
      at = inView ? at + NODE_FLOATS : 1 + NODE_FLOATS * tree[at + 10];
    }
    const shown = `${this.scaled} ${leaves}`;
    if (shown === this.#shown) return;
    this.#shown = shown;

    const sprites = new Float32Array(leaves.reduce((count, leaf) => count + tree[leaf + 12], 0));
    let count = 0;
    for (const leaf of leaves) {
      sprites.set(tree.subarray(end + tree[leaf + 11], end + tree[leaf + 11] + tree[leaf + 12]), count);
      count += tree[leaf + 12];
    }
    const behind = sprites.sort().findLastIndex((sprite) => sprite < this.#numbers[2]) + 1;
    this.#fill(this.parts[0], sprites.subarray(0, behind));
    this.#fill(this.parts[1], sprites.subarray(behind));
  }

  /** A geometry cannot grow, so one that is too small is replaced. */
  #fill(mesh, sprites) {
    if (!(mesh.geometry.attributes.aSprite?.count >= sprites.length)) {
      mesh.geometry.dispose();
      mesh.geometry = new THREE.InstancedBufferGeometry()
        .setIndex([0, 1, 2, 2, 1, 3])
        .setAttribute('aSprite', new THREE.InstancedBufferAttribute(new Float32Array(2 * sprites.length + 1), 1));
      mesh.geometry.boundingSphere = new THREE.Sphere();
    }
    mesh.geometry.attributes.aSprite.set(sprites).needsUpdate = true;
    mesh.geometry.instanceCount = sprites.length;
    mesh.visible = sprites.length > 0;
  }

  dispose() {
    this.#uniforms.uAtlas.value.dispose();
    this.#uniforms.uTable.value.dispose();
    for (const mesh of this.parts) {
      mesh.geometry.dispose();
      mesh.material.dispose();
    }
  }
}
