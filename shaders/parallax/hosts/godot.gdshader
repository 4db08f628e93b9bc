shader_type spatial;

#include "hosts/engine.glsl"

#if defined(PARALLAX_SHADOWS)
// The spot, on its way to light(). A varying cannot be a struct.
varying mat3 spotAxes;
varying vec3 spotShape;
varying vec3 spotHit;
varying vec4 spotGradients;
#endif

void fragment() {
    mat3 toWorld = mat3(INV_VIEW_MATRIX);
#if defined(PARALLAX_TRIPLANAR)
    vec3 origin = INV_VIEW_MATRIX[3].xyz;
#else
    // Positions relative to the camera keep their precision far from the world's origin.
    vec3 origin = vec3(0.0);
#endif
    vec3 toEye = PROJECTION_MATRIX[3][3] == 1.0 ? vec3(0.0, 0.0, 1.0) : VIEW;
    Spot spot;
    Shading shading = readMesh(origin + toWorld * VERTEX, normalize(toWorld * NORMAL), UV, toWorld * toEye, spot);
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_OPACITY_MAP)
    if (spot.coverage == 0.0) discard;
#endif
    ALBEDO = shading.albedo;
    NORMAL = shading.normal * toWorld;
    ROUGHNESS = shading.roughness;
    METALLIC = shading.metallic;
    AO = shading.occlusion;
#if defined(PARALLAX_DEPTH_OFFSET)
    LIGHT_VERTEX = (spot.position - origin) * toWorld;
    vec4 clip = PROJECTION_MATRIX * vec4(LIGHT_VERTEX, 1.0);
    DEPTH = (clip.z / clip.w - CLIP_SPACE_FAR) / (1.0 - CLIP_SPACE_FAR);
#endif
#if defined(PARALLAX_SHADOWS)
    spotAxes = transpose(toWorld) * mat3(spot.frame.tangent, spot.frame.bitangent, spot.frame.normal);
    spotShape = vec3(spot.frame.width, spot.frame.aspect, spot.frame.shear);
    spotHit = vec3(spot.hit.uv, spot.hit.height);
    spotGradients = vec4(spot.at.dx, spot.at.dy);
#endif
}
#if defined(PARALLAX_SHADOWS)

// Only a light function sees each light's direction, and it has to take over the reflection too.
void light() {
    Spot spot;
    spot.frame = ParallaxFrame(spotAxes[0], spotAxes[1], spotAxes[2], spotShape.x, spotShape.y, spotShape.z);
    spot.surface = surfaceAt(spot.frame, Lookup(spotHit.xy, spotGradients.xy, spotGradients.zw));
    spot.hit = ParallaxHit(spotHit.xy, spotHit.z, vec3(0.0), true);
    vec3 arriving = LIGHT_COLOR * ATTENUATION * selfShadow(spot, vec4(LIGHT, 0.0));
    DIFFUSE_LIGHT += arriving * max(dot(NORMAL, LIGHT), 0.0) / PI;
    SPECULAR_LIGHT += arriving * SPECULAR_AMOUNT * specularGgx(Shading(ALBEDO, NORMAL, ROUGHNESS, METALLIC, 1.0), VIEW, LIGHT);
}
#endif
