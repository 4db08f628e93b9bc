// {{licence}}

import { loadLevels } from './parallax-data.js';

// Loads an exported material, such as 'occlusion.json', into a WebGL 2 context.
// Call use() before drawing, then set the camera's and the light's uniforms on program.
export async function loadMaterial(gl, file) {
  const url = new URL(file, document.baseURI);
  const material = await (await get(url)).json();
  const program = gl.createProgram();
  for (const [type, extension] of [[gl.VERTEX_SHADER, 'vert'], [gl.FRAGMENT_SHADER, 'frag']]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, await (await get(new URL(`${material.shader}.${extension}`, url))).text());
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));

  const textures = await Promise.all(Object.entries(material.textures).map(
    async ([name, map]) => [name, await loadTexture(gl, name, map, new URL(map.file, url))]));
  return {
    program,
    uniforms: material.uniforms,
    use() {
      gl.useProgram(program);
      if (material.two_sided) gl.disable(gl.CULL_FACE);
      if (material.decal) {
        gl.enable(gl.BLEND);
        gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
        gl.depthMask(false);
      }
      textures.forEach(([name, texture], unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.uniform1i(gl.getUniformLocation(program, name), unit);
      });
      for (const [name, value] of Object.entries(material.uniforms)) {
        gl[`uniform${value.length}fv`](gl.getUniformLocation(program, name), value);
      }
    },
  };
}

async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: ${response.status}`);
  return response;
}

async function loadTexture(gl, name, map, url) {
  const source = map.file.endsWith('.bin')
    ? await loadLevels(url)
    : await createImageBitmap(await (await get(url)).blob(), { imageOrientation: 'flipY', colorSpaceConversion: 'none', premultiplyAlpha: 'none' });
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  if (name === 'uBakedMap') {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, source[0].width, source[0].height, 0, gl.RGBA, gl.UNSIGNED_BYTE, source[0].bytes);
  } else if (name === 'uHeightMap') {
    source.forEach(({ width, height, wide, halves }, level) =>
      gl.texImage2D(gl.TEXTURE_2D, level, wide ? gl.RGBA16F : gl.RG16F, width, height, 0, wide ? gl.RGBA : gl.RG, gl.HALF_FLOAT, halves));
  } else {
    gl.texImage2D(gl.TEXTURE_2D, 0, map.colour_space === 'srgb' ? gl.SRGB8_ALPHA8 : gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, source);
    gl.generateMipmap(gl.TEXTURE_2D);
  }
  const nearest = map.filter === 'nearest';
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, nearest ? gl.NEAREST : gl.LINEAR_MIPMAP_LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, nearest || map.magnify === 'nearest' ? gl.NEAREST : gl.LINEAR);
  const anisotropic = map.anisotropy && gl.getExtension('EXT_texture_filter_anisotropic');
  if (anisotropic) gl.texParameterf(gl.TEXTURE_2D, anisotropic.TEXTURE_MAX_ANISOTROPY_EXT, map.anisotropy);
  for (const [axis, wrap] of [[gl.TEXTURE_WRAP_S, map.wrap], [gl.TEXTURE_WRAP_T, map.wrap_v ?? map.wrap]]) {
    gl.texParameteri(gl.TEXTURE_2D, axis, wrap === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  }
  return texture;
}
