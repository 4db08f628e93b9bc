// For each of three.js's places in a shadow map, the matrices that it comes from and their number.
const LIGHT_MATRICES = {
  vDirectionalShadowCoord: ['directionalShadowMatrix', 'NUM_DIR_LIGHT_SHADOWS'],
  vPointShadowCoord: ['pointShadowMatrix', 'NUM_POINT_LIGHT_SHADOWS'],
  vSpotLightCoord: ['spotLightMatrix', 'NUM_SPOT_LIGHT_COORDS'],
};

// Puts the tracer into one of three.js's own shaders, and makes every map read the shifted uv.
function patchShader(shader, glsl, readsColours = glsl.includes('vWeights')) {
  shader.vertexShader = shader.vertexShader.replace('void main() {', 'out vec2 vParallaxUv;\n$&\nvParallaxUv = uv;');
  if (readsColours) {
    const colour = '#if !defined(USE_COLOR) && !defined(USE_COLOR_ALPHA)\nin vec3 color;\n#endif\n';
    shader.vertexShader = shader.vertexShader.replace('void main() {', `${colour}out vec3 vWeights;\n$&\nvWeights = color.rgb;`);
  }
  shader.fragmentShader = withParallax(shader.fragmentShader, glsl);
}

function withParallax(fragment, glsl) {
  const transforms = new Set();
  const shifted = (chunk) => chunk.replace(/texture2D\( (\w+), (v\w*MapUv) \)/g, (read, map, uv) => {
    // A light map has uvs of its own, and three.js declares the transforms of the other two itself.
    if (['lightMap', 'transmissionMap', 'thicknessMap'].includes(map)) return read;
    transforms.add(`uniform mat3 ${map}Transform;\n`);
    return `readShifted(${map}, ${map}Transform, ${uv}, ${map === 'normalMap'})`;
  });
  const body = fragment
    .replace('#include <map_fragment>', 'traceRelief();\n$&')
    .replace('#include <alphatest_fragment>', 'finishRelief(diffuseColor);\n$&')
    .replace('#include <normal_fragment_maps>', '#ifdef USE_NORMALMAP_TANGENTSPACE\ntbn = reliefFrame();\n#endif\n$&\nnormal = reliefNormal(normal);')
    .replace('#include <emissivemap_fragment>', '$&\nfloat reliefOcclusion = reliefMaps(roughnessFactor, metalnessFactor, totalEmissiveRadiance);')
    .replace('#include <aomap_fragment>', '$&\nreflectedLight.indirectDiffuse *= reliefOcclusion;\nreflectedLight.indirectSpecular *= reliefOcclusion;')
    .replace(/#include <(\w+_fragment\w*)>/g, (include, name) => (name.includes('pars') ? include : shifted(THREE.ShaderChunk[name])))
    .replaceAll('RE_Direct( directLight,', 'directLight.color *= reliefLit(directLight.direction);\n$&')
    .replace(/(v\w+Coord)\[ i \]/g, (read, name) => (name in LIGHT_MATRICES ? `(${read} + ${LIGHT_MATRICES[name][0]}[ i ] * reliefOffset())` : read));
  const matrices = Object.values(LIGHT_MATRICES).map(([name, count]) => `#if ${count} > 0\nuniform mat4 ${name}[${count}];\n#endif\n`);
  return body.replace('void main() {', (main) => [...matrices, ...transforms].join('') + glsl + main);
}
