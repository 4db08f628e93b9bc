shader_type spatial;
#if defined(PARALLAX_TWO_SIDED)
render_mode cull_disabled;
#endif
#if defined(PARALLAX_DECAL)
render_mode blend_mix, depth_draw_never;
#endif

#if defined(PARALLAX_PLUGIN)
// The material's script defines this, and the names without PARALLAX_ that are tested below.
# ifndef MAP_SAMPLING
# define MAP_SAMPLING filter_linear_mipmap_anisotropic, repeat_enable
# endif

uniform float uSpecular = 0.5;
uniform float uOcclusionOfLights;
uniform bool uVertexColourIsSrgb;

#endif
// Godot's import keeps only the red and the green of a normal map.
vec2 engineNormal(vec4 texel) {
    return texel.xy * 2.0 - 1.0;
}

#include "options.glsl"

#if defined(PARALLAX_VERTEX_WEIGHTS)
varying vec3 vWeights;

#endif
#if defined(PARALLAX_VERTEX_WEIGHTS) || defined(PARALLAX_DECAL)
#include "shading/decal.glsl"

void vertex() {
#if defined(PARALLAX_VERTEX_WEIGHTS)
    vWeights = COLOR.rgb;
#endif
#if defined(PARALLAX_DECAL)
    vec3 seen = (MODELVIEW_MATRIX * vec4(VERTEX, 1.0)).xyz;
    vec3 toEye = PROJECTION_MATRIX[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : -seen;
    POSITION = PROJECTION_MATRIX * vec4(seen + DECAL_LIFT * toEye, 1.0);
#endif
}

#endif
#include "hosts/engine.glsl"

#if defined(PARALLAX_SELF_SHADOWS)
// The hit, on its way to light(). A varying cannot be a struct.
varying mat3 hitAxes;
#endif
#if defined(PARALLAX_HORIZON_SHADOWS)
varying vec4 hitAxisHorizons;
varying vec4 hitDiagonalHorizons;
varying vec4 hitSkewAndPenumbra;
#elif defined(PARALLAX_SHADOWS)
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

// The value that the depth buffer holds for a point in view space. Only the Compatibility renderer writes sRGB, and only
// its clip depth starts at -1.
float depthOf(vec3 point, mat4 projection, bool isCompatibility) {
    vec4 clip = projection * vec4(point, 1.0);
    return isCompatibility ? 0.5 + 0.5 * clip.z / clip.w : clip.z / clip.w;
}

void fragment() {
    vec3 toEye = PROJECTION_MATRIX[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : VIEW;
    // The relief is traced in view space, unless its maps are projected along the axes of another.
    mat4 toTraced = mat4(1.0);
    mat3 toView = mat3(1.0);
#if defined(PARALLAX_TRIPLANAR)
    toTraced = INV_VIEW_MATRIX;
    toView = mat3(VIEW_MATRIX);
#if defined(PARALLAX_PLUGIN)
# ifdef OBJECT_TRIPLANAR
    toTraced = inverse(MODEL_MATRIX) * toTraced;
    toView *= mat3(MODEL_MATRIX);
# endif
#endif
#endif
    mat3 turn = mat3(toTraced);
    SurfaceHit hit;
    Shading shading = readMesh(toTraced[3].xyz, turn * VERTEX, normalize(NORMAL * toView), turn * TANGENT, UV, turn * toEye, hit);
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_OPACITY_MAP) || defined(PARALLAX_DEPTH_OFFSET)
    // Godot also has to see a discard to run this shader in its depth and shadow passes. Without one it would draw the
    // flat polygon there, which hides the relief behind it.
    if (hit.coverage == 0.0) discard;
#endif
#if defined(PARALLAX_DEPTH_OFFSET)
    vec3 sunk = toView * hit.position;
    DEPTH = depthOf(sunk, PROJECTION_MATRIX, OUTPUT_IS_SRGB);
    // Godot 4.4 is the first to define this, and has the two built-ins below.
# ifdef CURRENT_RENDERER
    LIGHT_VERTEX = sunk;
    if (IN_SHADOW_PASS) {
        // A shadow map is too coarse for the relief's shadows on itself, so only the relief's floor casts one.
        float depth = hit.surface.level * strengthOn(hit.frame.width) * hit.frame.width * length(toView * hit.frame.normal);
        vec3 onFloor = VERTEX - toEye * (1.1 * depth / max(abs(dot(NORMAL, toEye)), 0.1));
        DEPTH = FRAGCOORD.z + depthOf(onFloor, PROJECTION_MATRIX, OUTPUT_IS_SRGB) - depthOf(VERTEX, PROJECTION_MATRIX, OUTPUT_IS_SRGB);
    }
# endif
#endif
    ALBEDO = shading.albedo;
#if defined(PARALLAX_DECAL)
    ALPHA = hit.coverage;
#endif
    NORMAL = normalize(shading.normal * turn);
    ROUGHNESS = shading.roughness;
    METALLIC = shading.metallic;
    AO = shading.occlusion;
#if defined(PARALLAX_EMISSION_MAP)
    EMISSION = shading.emission;
#endif
#if defined(PARALLAX_PLUGIN)
    SPECULAR = uSpecular;
    AO_LIGHT_AFFECT = uOcclusionOfLights;
# ifdef VERTEX_COLOUR
    vec3 decoded = mix(COLOR.rgb / 12.92, pow((COLOR.rgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, COLOR.rgb));
    ALBEDO *= uVertexColourIsSrgb && !OUTPUT_IS_SRGB ? decoded : COLOR.rgb;
# endif
#endif
#if defined(PARALLAX_SELF_SHADOWS)
    hitAxes = transpose(turn) * mat3(hit.frame.tangent, hit.frame.bitangent, hit.frame.normal);
#endif
#if defined(PARALLAX_HORIZON_SHADOWS)
    hitAxisHorizons = hit.horizons.axes;
    hitDiagonalHorizons = hit.horizons.diagonals;
    hitSkewAndPenumbra = vec4(hit.horizons.skew, hit.horizons.penumbra);
#elif defined(PARALLAX_SHADOWS)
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
#if defined(PARALLAX_SELF_SHADOWS)

// Only a light function sees each light's direction, and it has to take over the reflection too.
void light() {
#if defined(PARALLAX_HORIZON_SHADOWS)
    ParallaxHorizons horizons = ParallaxHorizons(hitAxisHorizons, hitDiagonalHorizons, hitSkewAndPenumbra.xy, hitSkewAndPenumbra.zw);
    vec3 local = LIGHT * hitAxes;
#if defined(PARALLAX_TRIPLANAR)
    // The axes have the scale of the space that the maps are projected in.
    local = normalize(local);
#endif
    float share = parallaxLightShare(horizons, local);
#else
    SurfaceHit hit;
#if defined(PARALLAX_SCREEN_CURVATURE)
    hit.frame = ParallaxFrame(hitAxes[0], hitAxes[1], hitAxes[2], hitAxes[2], hitShape.x, hitShape.y, hitShape.z, hitCurvature);
#else
    hit.frame = ParallaxFrame(hitAxes[0], hitAxes[1], hitAxes[2], hitAxes[2], hitShape.x, hitShape.y, hitShape.z);
#endif
    hit.surface = surfaceAt(hit.frame, Lookup(hitPoint.xy, hitGradients.xy, hitGradients.zw));
#if defined(PARALLAX_LAYERS)
    hit.surface = withLayers(hit.surface, hitWeights);
#endif
    hit.traced.uv = hitPoint.xy;
    hit.traced.height = hitPoint.z;
#if defined(PARALLAX_COLUMNS)
    hit.traced.side = hitSide;
#endif
    float share = selfShadow(hit, vec4(LIGHT, 0.0));
#endif
    vec3 arriving = LIGHT_COLOR * ATTENUATION * share;
    Shading shading = Shading(ALBEDO, NORMAL, ROUGHNESS, METALLIC, 1.0, vec3(0.0));
    float facing = max(dot(NORMAL, LIGHT), 0.0);
    float diffuse = facing / PI;
#if defined(PARALLAX_PLUGIN)
# ifdef STANDARD_SHADING
    // Burley 2012: a rough surface is brighter than Lambert's where the light or the view grazes it, and a smooth one darker.
    float grazing = ROUGHNESS * (1.0 + dot(LIGHT, VIEW)) - 0.5;
    diffuse *= (1.0 + grazing * pow(1.0 - clamp(dot(NORMAL, VIEW), 0.0, 1.0), 5.0)) * (1.0 + grazing * pow(1.0 - min(facing, 1.0), 5.0));
# endif
    // Godot's specular of 0.5 stands for the usual reflectance of 4%, and the reflectance goes with its square.
    shading.albedo = mix(vec3(0.16 * uSpecular * uSpecular), ALBEDO, METALLIC);
    shading.metallic = 1.0;
#endif
    DIFFUSE_LIGHT += arriving * diffuse;
    SPECULAR_LIGHT += arriving * SPECULAR_AMOUNT * specularGgx(shading, VIEW, LIGHT);
}
#endif
