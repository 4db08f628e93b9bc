#include "options.glsl"

#if defined(PARALLAX_VERTEX_WEIGHTS)
in vec3 vWeights;
#endif
in vec2 vParallaxUv;

uniform mat3 parallaxTransform;
uniform float parallaxGreen;

// The bounds follow the repeat and the offset of the material's map.
#define PARALLAX_HOST_TRANSFORM

#if defined(PARALLAX_ENGINE_OPACITY_MAP) && !defined(PARALLAX_DECAL) && defined(PARALLAX_SHADOWS) && !defined(PARALLAX_HORIZON_SHADOWS)
#define PARALLAX_CUT_AWAY

uniform float parallaxTurnsV; // 1 where the tracer's v runs against that of the maps

// Whether three.js's alpha test removes the relief at uv.
bool parallaxIsCutAway(vec2 uv, float lod) {
# ifdef USE_ALPHATEST
    vec2 at = vec2(uv.x, mix(uv.y, 1.0 - uv.y, parallaxTurnsV));
    float alpha = opacity;
# ifdef USE_MAP
    alpha *= textureLod(map, at, lod).a;
# endif
# ifdef USE_ALPHAMAP
    alpha *= textureLod(alphaMap, at, lod).g;
# endif
    return alpha < alphaTest;
# else
    return false;
# endif
}
#endif

#include "hosts/engine.glsl"

SurfaceHit reliefHit;

#if defined(PARALLAX_TRIPLANAR) || defined(PARALLAX_LAYERS)
Shading reliefShading;
#endif

vec2 reliefUv() {
    return (parallaxTransform * vec3(vParallaxUv, 1.0)).xy;
}

// Runs before three.js reads any map. The hit is in view space.
void traceRelief() {
    vec3 toEye = isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(vViewPosition);
# ifdef FLAT_SHADED
    vec3 normal = cross(dFdx(vViewPosition), dFdy(vViewPosition));
# else
    vec3 normal = vNormal;
# endif
# ifdef DOUBLE_SIDED
    normal = dot(normal, toEye) < 0.0 ? -normal : normal;
# endif
#if defined(PARALLAX_TRIPLANAR)
    mat3 toView = mat3(viewMatrix);
    reliefShading = readMesh(-viewMatrix[3].xyz * toView, -vViewPosition * toView, normalize(normal * toView), vec3(0.0), vec2(0.0), toEye * toView, reliefHit);
    reliefHit.position = toView * reliefHit.position;
    reliefHit.frame.tangent = toView * reliefHit.frame.tangent;
    reliefHit.frame.bitangent = toView * reliefHit.frame.bitangent;
    reliefHit.frame.normal = toView * reliefHit.frame.normal;
#else
# if defined(USE_TANGENT) && !defined(FLAT_SHADED)
    vec3 tangent = vTangent;
# else
    vec3 tangent = vec3(0.0);
# endif
    reliefHit = traceMesh(-vViewPosition, normalize(normal), tangent, reliefUv(), toEye);
#endif
#if defined(PARALLAX_LAYERS)
    reliefShading = readHit(reliefHit);
#endif
}

// Takes the place of each map's plain read. transform: that map's, from the mesh's uv.
vec4 readShifted(sampler2D map, mat3 transform, vec2 uv, bool isNormal) {
#if defined(PARALLAX_TRIPLANAR) && defined(PARALLAX_USER_MAPS)
    // The projections have read the maps already.
    return vec4(1.0);
#elif defined(PARALLAX_TRIPLANAR)
    return texture(map, uv);
#elif defined(PARALLAX_NO_REPEAT)
    // Every copy has the gradients of the unshifted uv, so no line shows at a seam.
    vec2 dx = dFdx(uv);
    vec2 dy = dFdy(uv);
    mat2 toMap = mat2(transform) * inverse(mat2(parallaxTransform));
    vec4 sum = vec4(0.0);
    ParallaxCopies copies = reliefHit.traced.copies;
    do {
        vec3 copy = parallaxTakeCopy(copies);
        sum += copy.z * textureGrad(map, uv + toMap * ((copy.xy - tiled(reliefUv())) / uTiling), dx, dy);
    } while (parallaxHasCopy(copies));
    return sum;
#else
#if defined(PARALLAX_UV_RECT)
    Lookup at = withinTile(reliefHit.at, vec2(textureSize(map, 0)), isNormal ? NORMAL_BORDER : 0.0);
    float share = length(at.dx) / max(length(reliefHit.at.dx), 1e-18);
#else
    Lookup at = reliefHit.at;
    float share = 1.0;
#endif
    vec2 shift = inverse(mat2(parallaxTransform)) * ((at.uv - tiled(reliefUv())) / uTiling);
    return textureGrad(map, uv + mat2(transform) * shift, dFdx(uv) * share, dFdy(uv) * share);
#endif
}

mat3 reliefFrame() {
    float slopes = slopeFactor(strengthOn(reliefHit.frame.width), uNormalStrengths.x, uNormalStrengths.y);
    return mat3(reliefHit.frame.tangent * slopes, reliefHit.frame.bitangent * (slopes * parallaxGreen), reliefHit.frame.normal);
}

#if defined(PARALLAX_DEPTH_OFFSET)
uniform mat4 projectionMatrix;
#endif

// Runs after three.js has read the colour and the opacity.
void finishRelief(inout vec4 colour) {
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_SPRITE) || defined(PARALLAX_OPACITY_MAP)
    if (reliefHit.coverage == 0.0) discard;
#endif
#if defined(PARALLAX_TRIPLANAR) || defined(PARALLAX_LAYERS)
    colour.rgb *= reliefShading.albedo;
#if defined(PARALLAX_DECAL)
    colour.a *= reliefHit.coverage;
#endif
#else
#if defined(PARALLAX_DETAIL_MAP)
    colour.rgb *= readDetail(reliefHit.at);
#endif
#if defined(PARALLAX_WATER)
    colour.rgb *= reliefHit.water.tint;
#endif
#endif
#if defined(PARALLAX_DEPTH_OFFSET)
    vec4 clip = projectionMatrix * vec4(reliefHit.position, 1.0);
    // Earlier versions of three.js have the shorter names.
# if defined(USE_LOGARITHMIC_DEPTH_BUFFER) || defined(USE_LOGDEPTHBUF)
    gl_FragDepth = isOrthographic ? 0.5 + 0.5 * clip.z : log2(1.0 + clip.w) * logDepthBufFC * 0.5;
# elif defined(USE_REVERSED_DEPTH_BUFFER) || defined(USE_REVERSEDEPTHBUF)
    gl_FragDepth = clip.z / clip.w;
# else
    gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
# endif
#endif
}

// Runs after three.js has read the normal map.
vec3 reliefNormal(vec3 mapped) {
#if defined(PARALLAX_TRIPLANAR)
    return mat3(viewMatrix) * reliefShading.normal;
#elif defined(PARALLAX_LAYERS)
    return reliefShading.normal;
#else
#if defined(PARALLAX_COLUMNS)
    if (reliefHit.traced.side != vec2(0.0)) mapped = sideNormal(reliefHit.traced.side, reliefHit.frame);
#endif
#if defined(PARALLAX_USER_MAPS)
    Lookup at = reliefHit.at;
#if defined(PARALLAX_NO_REPEAT)
    at.uv = parallaxMainUv(reliefHit.traced.copies);
#endif
    if (uHasNormalMap == 0.0) mapped = normalOfHeights(at, reliefHit.frame);
#endif
#if defined(PARALLAX_WATER)
    mapped = wetNormal(reliefHit.water, mapped, reliefHit.frame.normal);
#endif
    return mapped;
#endif
}

// Runs after three.js has read its other maps, and returns the share of ambient light that our own maps and the relief let through.
float reliefMaps(inout float roughness, inout float metalness, inout vec3 emission) {
#if defined(PARALLAX_TRIPLANAR) || defined(PARALLAX_LAYERS)
    roughness *= reliefShading.roughness;
    metalness *= reliefShading.metallic;
    emission = reliefShading.emission;
    return reliefShading.occlusion;
#else
#if defined(PARALLAX_WATER)
    roughness = wetRoughness(reliefHit.water, roughness);
    metalness *= 1.0 - reliefHit.water.cover;
#endif
#if defined(PARALLAX_HORIZON_OCCLUSION)
    return horizonOcclusion(reliefHit);
#else
    return 1.0;
#endif
#endif
}

// From the polygon to the point at which the shadow maps are read, in world space.
vec4 reliefOffset() {
#if defined(PARALLAX_DEPTH_OFFSET)
# ifdef DOUBLE_SIDED
    // A two-sided polygon is in the shadow map itself, and would shadow all that lies behind it.
    return vec4(0.0);
# else
    return vec4((reliefHit.position + vViewPosition) * mat3(viewMatrix), 0.0);
# endif
#else
    return vec4(0.0);
#endif
}

// How much of a light reaches the hit.
float reliefLit(vec3 toLight) {
#if defined(PARALLAX_SELF_SHADOWS)
    return selfShadow(reliefHit, vec4(toLight, 0.0));
#else
    return 1.0;
#endif
}
