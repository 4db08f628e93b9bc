// The material's maps: the tracer's lookups, and everything that is read at the shifted uv.
// Options: PARALLAX_HEIGHT_CHANNEL, and a PARALLAX_*_MAP switch for each map that may be absent.

uniform sampler2D uHeightMap;    // linear, with mipmaps; 16 bits or float avoid terraces
uniform sampler2D uBakedMap;     // from parallax bake: RGBA8, linear, unfiltered, not premultiplied
uniform sampler2D uAlbedoMap;    // sRGB texture
uniform sampler2D uNormalMap;    // linear, +Y (OpenGL)
uniform sampler2D uRoughnessMap; // linear, in red
uniform sampler2D uMetallicMap;  // linear, in red
uniform sampler2D uOcclusionMap; // linear, in red
uniform sampler2D uOpacityMap;   // linear, in red
uniform sampler2D uDetailMap;    // sRGB texture; mid-grey changes nothing
uniform vec2 uMapSize;           // the height map's size in texels
uniform vec2 uTiling;            // repeats of the maps across the mesh's uvs
uniform vec2 uDetailTiling;      // repeats of the detail map across the mesh's uvs
uniform float uNormalScale;      // multiplies the normal map's slopes; 1 leaves them
uniform float uRoughness;        // 0 polished to 1 matt
uniform float uAlphaCutoff;      // pixels less opaque than this are cut out

float parallaxHeight(vec2 uv, float lod) {
#if defined(PARALLAX_INSTRUMENTED)
    recordFetch(uv);
#endif
    return textureLod(uHeightMap, uv, lod).PARALLAX_HEIGHT_CHANNEL;
}

vec4 parallaxBaked(ivec2 texel) {
#if defined(PARALLAX_INSTRUMENTED)
    recordFetch(vec2(texel));
#endif
    return texelFetch(uBakedMap, texel, 0);
}

// The shifted uv with the gradients of the unshifted one. The shift jumps at every edge of the
// relief, so its own gradients would draw a seam of blurry mip levels there.
struct Lookup {
    vec2 uv;
    vec2 dx;
    vec2 dy;
};

vec4 readMap(sampler2D map, Lookup at) {
    return textureGrad(map, at.uv, at.dx, at.dy);
}

vec3 readAlbedo(Lookup at) {
    vec3 albedo = readMap(uAlbedoMap, at).rgb;
#if defined(PARALLAX_DETAIL_MAP)
    vec2 scale = uDetailTiling / uTiling;
    // 0.216 is sRGB mid-grey in linear colour.
    albedo *= textureGrad(uDetailMap, at.uv * scale, at.dx * scale, at.dy * scale).rgb / 0.216;
#endif
    return albedo;
}

vec3 readNormal(Lookup at, ParallaxFrame frame) {
    vec3 normal = readMap(uNormalMap, at).xyz * 2.0 - 1.0;
    // The map's slopes are those of square texels; a stretched tile stretches them too.
    normal.y = (normal.y * uMapSize.y / uMapSize.x - normal.x * frame.shear) * frame.aspect;
    return normalize(parallaxToWorld(frame, vec3(normal.xy * uNormalScale, max(normal.z, 1e-3))));
}

Shading readMaterial(Lookup at, ParallaxFrame frame) {
    Shading shading;
    shading.albedo = readAlbedo(at);
    shading.normal = readNormal(at, frame);
#if defined(PARALLAX_ROUGHNESS_MAP)
    shading.roughness = readMap(uRoughnessMap, at).r;
#else
    shading.roughness = uRoughness;
#endif
#if defined(PARALLAX_METALLIC_MAP)
    shading.metallic = readMap(uMetallicMap, at).r;
#else
    shading.metallic = 0.0;
#endif
#if defined(PARALLAX_OCCLUSION_MAP)
    shading.occlusion = readMap(uOcclusionMap, at).r;
#else
    shading.occlusion = 1.0;
#endif
    return shading;
}
