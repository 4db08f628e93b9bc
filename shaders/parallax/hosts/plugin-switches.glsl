// What follows from the switches that a plugin's material turns on. For any other host, Resolver settles the same.

// Horizon shadows take the place of traced ones.
#if defined(PARALLAX_HORIZON_SHADOWS)
#undef PARALLAX_SHADOWS
#define PARALLAX_HORIZON_OCCLUSION
#endif
#if defined(PARALLAX_HORIZON_SHADOWS) || defined(PARALLAX_SHADOWS)
#define PARALLAX_SELF_SHADOWS
#endif

// Copies are shifted across the maps' edges, so the maps have to repeat.
#if defined(PARALLAX_CLAMP_U) || defined(PARALLAX_CLAMP_V) || defined(PARALLAX_DECAL)
#undef PARALLAX_NO_REPEAT
#endif

// The host hands on the vertex colour only where there is water for it to vary.
#if defined(PARALLAX_WATER) && defined(PARALLAX_VERTEX_WATER)
#define PARALLAX_VERTEX_WEIGHTS
#endif

// Projected maps have no edges.
#if defined(PARALLAX_TRIPLANAR)
#undef PARALLAX_SILHOUETTE
#endif

// The surface under a decal would hide its depth.
#if defined(PARALLAX_DECAL)
#undef PARALLAX_DEPTH_OFFSET
#endif

// A silhouette ends the rays at the mesh's edges. It also bends them around a curved outline, which stands out on one
// side of the mesh only.
#if defined(PARALLAX_SILHOUETTE)
#define PARALLAX_BOUNDED
#if !defined(PARALLAX_TWO_SIDED)
#define PARALLAX_CURVED
#define PARALLAX_SCREEN_CURVATURE
#endif
#endif

// The tracer reads the opacity, unless the engine does that itself.
#if (defined(PARALLAX_CUTOUT) || defined(PARALLAX_DECAL)) && (defined(PARALLAX_TRIPLANAR) || !defined(PARALLAX_ENGINE_CUTOUT))
#define PARALLAX_OPACITY_MAP
#elif defined(PARALLAX_CUTOUT)
#define PARALLAX_ENGINE_OPACITY_MAP
#endif
