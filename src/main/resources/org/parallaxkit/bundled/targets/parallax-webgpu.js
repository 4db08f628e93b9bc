// {{licence}}

// Loads an exported material, such as 'occlusion.json', for a GPUDevice. Returns its two shader modules, a pipeline
// layout, set() for any uniforms, and bindGroup() for group 0.
export async function loadMaterial(device, file) {
  const base = new URL(file, document.baseURI);
  const get = async (name) => {
    const response = await fetch(new URL(name, base));
    if (!response.ok) throw new Error(`cannot load ${response.url}: ${response.status}`);
    return response;
  };
  const material = await (await get(base)).json();
  const { offsets, bindings } = await (await get(`${material.shader}.layout.json`)).json();
  const module = async (stage) => device.createShaderModule({ code: await (await get(`${material.shader}.${stage}.wgsl`)).text() });

  const buffer = device.createBuffer({ size: (Math.max(...Object.values(offsets)) + 64) & ~15, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
  const set = (values) => Object.entries(values)
    .filter(([name]) => name in offsets)
    .forEach(([name, value]) => device.queue.writeBuffer(buffer, offsets[name], new Float32Array(typeof value === 'number' ? [value] : value)));
  set(material.uniforms);

  const resources = {};
  await Promise.all(Object.entries(material.textures).map(async ([name, map]) => {
    const response = await get(map.file);
    const texture = map.file.endsWith('.dds') ? dataTexture(device, await response.arrayBuffer()) : await pictureTexture(device, await response.blob(), map);
    resources[name] = texture.createView();
    resources[`${name}Sampler`] = createSampler(device, map);
  }));

  const layout = device.createBindGroupLayout({
    entries: [
      { binding: 0, visibility: GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT, buffer: {} },
      ...Object.entries(bindings).map(([name, binding]) => ({ binding, visibility: GPUShaderStage.FRAGMENT, ...kindOf(name) })),
    ],
  });

  return {
    layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
    vertex: await module('vert'),
    fragment: await module('frag'),
    twoSided: material.two_sided ?? false,
    decal: material.decal ?? false,
    set,
    // more: the resources that the material does not hold, such as uShadowMap and uShadowMapSampler.
    bindGroup: (more = {}) => device.createBindGroup({
      layout,
      entries: [
        { binding: 0, resource: { buffer } },
        ...Object.entries(bindings).map(([name, binding]) => ({ binding, resource: more[name] ?? resources[name] })),
      ],
    }),
  };
}

function kindOf(name) {
  const compares = name.startsWith('uShadowMap');
  return name.endsWith('Sampler') ? { sampler: { type: compares ? 'comparison' : 'filtering' } } : { texture: { sampleType: compares ? 'depth' : 'float' } };
}

function createSampler(device, { filter, magnify, wrap, wrap_v: wrapV = wrap, anisotropy }) {
  const shrink = filter === 'nearest' ? 'nearest' : 'linear';
  const address = (mode) => (mode === 'repeat' ? 'repeat' : 'clamp-to-edge');
  return device.createSampler({
    minFilter: shrink, mipmapFilter: shrink, magFilter: magnify ?? shrink, addressModeU: address(wrap), addressModeV: address(wrapV), maxAnisotropy: anisotropy ?? 1,
  });
}

// The file has a header of 128 bytes, and then four bytes for each texel of each level.
function dataTexture(device, bytes) {
  const header = new Uint32Array(bytes, 0, 32);
  const [height, width, levels, isHalf] = [header[3], header[4], header[7], header[21] !== 0];
  const texture = device.createTexture({
    size: [width, height], mipLevelCount: levels, format: isHalf ? 'rg16float' : 'rgba8unorm', usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  });
  for (let mipLevel = 0, offset = 128; mipLevel < levels; mipLevel++) {
    const size = [Math.max(1, width >> mipLevel), Math.max(1, height >> mipLevel)];
    device.queue.writeTexture({ texture, mipLevel }, bytes, { offset, bytesPerRow: 4 * size[0] }, size);
    offset += 4 * size[0] * size[1];
  }
  return texture;
}

async function pictureTexture(device, blob, map) {
  const source = await createImageBitmap(blob, { colorSpaceConversion: 'none', premultiplyAlpha: 'none' });
  const size = [source.width, source.height];
  const texture = device.createTexture({
    size,
    mipLevelCount: 32 - Math.clz32(Math.max(...size)),
    format: map.colour_space === 'srgb' ? 'rgba8unorm-srgb' : 'rgba8unorm',
    usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST | GPUTextureUsage.RENDER_ATTACHMENT,
  });
  device.queue.copyExternalImageToTexture({ source }, { texture }, size);
  drawMipmaps(device, texture);
  return texture;
}

const HALVE = `
@group(0) @binding(0) var larger: texture_2d<f32>;
@group(0) @binding(1) var blend: sampler;
struct Corner { @builtin(position) position: vec4f, @location(0) uv: vec2f }
@vertex fn place(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(f32(index & 1u) * 2.0, f32(index & 2u));
  return Corner(vec4f(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, 0.0, 1.0), uv);
}
@fragment fn halve(corner: Corner) -> @location(0) vec4f { return textureSample(larger, blend, corner.uv); }`;

// WebGPU makes no mipmaps itself. Drawing each from the one before averages colours in linear light.
function drawMipmaps(device, texture) {
  const module = device.createShaderModule({ code: HALVE });
  const pipeline = device.createRenderPipeline({ layout: 'auto', vertex: { module }, fragment: { module, targets: [{ format: texture.format }] } });
  const sampler = device.createSampler({ minFilter: 'linear' });
  const view = (level) => texture.createView({ baseMipLevel: level, mipLevelCount: 1 });
  const commands = device.createCommandEncoder();
  for (let level = 1; level < texture.mipLevelCount; level++) {
    const pass = commands.beginRenderPass({ colorAttachments: [{ view: view(level), loadOp: 'clear', storeOp: 'store' }] });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, device.createBindGroup({
      layout: pipeline.getBindGroupLayout(0), entries: [{ binding: 0, resource: view(level - 1) }, { binding: 1, resource: sampler }],
    }));
    pass.draw(3);
    pass.end();
  }
  device.queue.submit([commands.finish()]);
}
