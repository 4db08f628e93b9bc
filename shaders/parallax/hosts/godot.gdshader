shader_type spatial;
#if defined(PARALLAX_TWO_SIDED)
render_mode cull_disabled;
#endif
#if defined(PARALLAX_DECAL)
render_mode blend_mix, depth_draw_never;
#endif

// Godot's import keeps only the red and the green of a normal map.
vec2 engineNormal(vec4 texel) {
    return texel.xy * 2.0 - 1.0;
}

#if defined(PARALLAX_VERTEX_WEIGHTS)
varying vec3 vWeights;

void vertex() {
    vWeights = COLOR.rgb;
}

#elif defined(PARALLAX_DECAL)
#include "shading/decal.glsl"

void vertex() {
    vec3 seen = (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz;
    vec3 toEye = PROJECTION_MATRIX[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : -seen;
    POSITION = PROJECTION_MATRIX * vec4(seen + DECAL_LIFT * toEye, 1.0);
}

#endif
#include "hosts/engine.glsl"

#if defined(PARALLAX_SHADOWS)
// The hit, on its way to light(). A varying cannot be a struct.
varying mat3 hitAxes;
varying vec3 hitShape;
varying vec3 hitPoint;
varying vec4 hitGradients;
#if defined(PARALLAX_LAYERS)
varying vec4 hitWeights;
#endif
#if defined(PARALLAX_SCREEN_CURVATURE)
varying vec2 hitCurvature;
#endif
#if defined(PARALLAX_COLUMNS)
varying vec2 hitSide;
#endif
#endif

void fragment() {
    mat3 toWorld = mat3(INV_VIEW_MATRIX);
    vec3 toEye = PROJECTION_MATRIX[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : VIEW;
    SurfaceHit hit;
    Shading shading = readMesh(INV_VIEW_MATRIX[3].xyz, toWorld * VERTEX, normalize(toWorld * NORMAL), toWorld * TANGENT, UV, toWorld * toEye, hit);
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_OPACITY_MAP)
    if (hit.coverage == 0.0) discard;
#endif
    ALBEDO = shading.albedo;
#if defined(PARALLAX_DECAL)
    ALPHA = hit.coverage;
#endif
    NORMAL = shading.normal * toWorld;
    ROUGHNESS = shading.roughness;
    METALLIC = shading.metallic;
    AO = shading.occlusion;
#if defined(PARALLAX_EMISSION_MAP)
    EMISSION = shading.emission;
#endif
#if defined(PARALLAX_DEPTH_OFFSET)
    vec3 sunk = hit.position * toWorld;
    // Godot 4.4 is the first to define this, and 4.2 has no LIGHT_VERTEX.
# ifdef CURRENT_RENDERER
    LIGHT_VERTEX = sunk;
# endif
    vec4 clip = PROJECTION_MATRIX * vec4(sunk, 1.0);
    // Only the Compatibility renderer writes sRGB, and only its clip depth starts at -1.
    DEPTH = OUTPUT_IS_SRGB ? 0.5 + 0.5 * clip.z / clip.w : clip.z / clip.w;
#endif
#if defined(PARALLAX_SHADOWS)
    hitAxes = transpose(toWorld) * mat3(hit.frame.tangent, hit.frame.bitangent, hit.frame.normal);
    hitShape = vec3(hit.frame.width, hit.frame.aspect, hit.frame.shear);
    hitPoint = vec3(hit.traced.uv, hit.traced.height);
    hitGradients = vec4(hit.at.dx, hit.at.dy);
#if defined(PARALLAX_LAYERS)
    hitWeights = hit.surface.data.weights;
#endif
#if defined(PARALLAX_SCREEN_CURVATURE)
    hitCurvature = hit.frame.curvature;
#endif
#if defined(PARALLAX_COLUMNS)
    hitSide = hit.traced.side;
#endif
#endif
}
#if defined(PARALLAX_SHADOWS)

// Only a light function sees each light's direction, and it has to take over the reflection too.
void light() {
    SurfaceHit hit;
#if defined(PARALLAX_SCREEN_CURVATURE)
    hit.frame = ParallaxFrame(hitAxes[0], hitAxes[1], hitAxes[2], hitAxes[2], hitShape.x, hitShape.y, hitShape.z, hitCurvature);
#else
    hit.frame = ParallaxFrame(hitAxes[0], hitAxes[1], hitAxes[2], hitAxes[2], hitShape.x, hitShape.y, hitShape.z);
#endif
    hit.surface = surfaceAt(hit.frame, Lookup(hitPoint.xy, hitGradients.xy, hitGradients.zw));
#if defined(PARALLAX_LAYERS)
    hit.surface.data = layerBlend(hitWeights);
#endif
    hit.traced.uv = hitPoint.xy;
    hit.traced.height = hitPoint.z;
#if defined(PARALLAX_COLUMNS)
    hit.traced.side = hitSide;
#endif
    vec3 arriving = LIGHT_COLOR * ATTENUATION * selfShadow(hit, vec4(LIGHT, 0.0));
    DIFFUSE_LIGHT += arriving * max(dot(NORMAL, LIGHT), 0.0) / PI;
    SPECULAR_LIGHT += arriving * SPECULAR_AMOUNT * specularGgx(Shading(ALBEDO, NORMAL, ROUGHNESS, METALLIC, 1.0, vec3(0.0)), VIEW, LIGHT);
}
#endif
