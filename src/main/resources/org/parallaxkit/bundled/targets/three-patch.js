// For each of three.js's places in a shadow map, the matrices that it comes from and their number.
const LIGHT_MATRICES = {
  vDirectionalShadowCoord: ['directionalShadowMatrix', 'NUM_DIR_LIGHT_SHADOWS'],
  vPointShadowCoord: ['pointShadowMatrix', 'NUM_POINT_LIGHT_SHADOWS'],
  vSpotLightCoord: ['spotLightMatrix', 'NUM_SPOT_LIGHT_COORDS'],
};

// The code that goes around each of three.js's chunks, for which $& stands.
const AROUND_CHUNKS = {
  alphatest_fragment: 'finishRelief(diffuseColor);\n$&',
  normal_fragment_maps: '#ifdef USE_NORMALMAP_TANGENTSPACE\ntbn = reliefFrame();\n#endif\n$&\nnormal = reliefNormal(normal);',
  emissivemap_fragment: '$&\nreliefOcclusion = reliefMaps(roughnessFactor, metalnessFactor, totalEmissiveRadiance);',
  aomap_fragment: '$&\nreflectedLight.indirectDiffuse *= reliefOcclusion;\nreflectedLight.indirectSpecular *= reliefOcclusion;',
};

const MAIN = /void main ?\(\) ?\{/;

// Puts the tracer into three.js's standard shader, and makes every map read the shifted uv.
function patchShader(shader, glsl, readsColours = glsl.includes('vWeights')) {
  let fragment = shader.fragmentShader;
  for (const [chunk, code] of Object.entries(AROUND_CHUNKS)) fragment = replaced(fragment, `#include <${chunk}>`, code);
  const matrices = Object.values(LIGHT_MATRICES).map(([name, count]) => `#if ${count} > 0\nuniform mat4 ${name}[${count}];\n#endif\n`);
  shader.fragmentShader = fragment.replace(MAIN, 'float reliefOcclusion = 1.0;\n$&');
  addTrace(shader, matrices.join('') + glsl, readsColours);
  shader.fragmentShader = replaced(shader.fragmentShader, 'RE_Direct( directLight,', 'directLight.color *= reliefLit(directLight.direction);\n$&')
    .replace(/(v\w+Coord)\[ i \]/g, (read, name) => (name in LIGHT_MATRICES ? `(${read} + ${LIGHT_MATRICES[name][0]}[ i ] * reliefOffset())` : read));
}

// Has any of three.js's shaders trace the relief first, and read its maps at the hit. It needs vViewPosition and vNormal.
function addTrace(shader, glsl, readsColours) {
  shader.vertexShader = shader.vertexShader.replace(MAIN, 'out vec2 vParallaxUv;\n$&\nvParallaxUv = uv;');
  if (readsColours) {
    const colour = '#if !defined(USE_COLOR) && !defined(USE_COLOR_ALPHA)\nin vec3 color;\n#endif\n';
    shader.vertexShader = shader.vertexShader.replace(MAIN, `${colour}out vec3 vWeights;\n$&\nvWeights = color.rgb;`);
  }
  const transforms = new Set();
  const body = shader.fragmentShader
    .replace(/#include <(\w+_fragment\w*)>/g, (include, name) => (name.includes('pars') ? include : THREE.ShaderChunk[name] ?? include))
    .replace(/texture2D\(\s*(\w+),\s*(v\w*MapUv)\s*\)/g, (read, map, uv) => {
      // A light map has uvs of its own, and three.js declares the transforms of the other two itself.
      // A map that three.js has no such name for is another patch's own.
      if (['lightMap', 'transmissionMap', 'thicknessMap'].includes(map) || uv.toLowerCase() !== `v${map}uv`.toLowerCase()) return read;
      transforms.add(`uniform mat3 ${map}Transform;\n`);
      return `readShifted(${map}, ${map}Transform, ${uv}, ${map === 'normalMap'})`;
    });
  shader.fragmentShader = body.replace(MAIN, (main) => `${[...transforms].join('')}${glsl}${main}\ntraceRelief();`);
}

function replaced(text, sought, code) {
  if (!text.includes(sought)) {
    console.warn(`Parallax Kit: the shader has no "${sought}", so the relief may be drawn wrongly. Another patch has replaced it, or three.js has changed.`);
  }
  return text.replaceAll(sought, code);
}
