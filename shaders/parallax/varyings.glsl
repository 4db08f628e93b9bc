// What the vertex shader hands to the fragment shader. Each defines PARALLAX_VARYING() with its own qualifier.

PARALLAX_VARYING(vec3 vPosition);
PARALLAX_VARYING(vec3 vNormal);
PARALLAX_VARYING(vec2 vUv);
#if defined(PARALLAX_MESH_TANGENTS)
PARALLAX_VARYING(vec3 vAlongU);
PARALLAX_VARYING(vec3 vAlongV);
#elif defined(PARALLAX_ENGINE_TANGENTS)
PARALLAX_VARYING(vec3 vTangent);
#endif
#if defined(PARALLAX_SHELL)
PARALLAX_VARYING(vec3 vShell);
#endif
#if defined(PARALLAX_VERTEX_WEIGHTS)
PARALLAX_VARYING(vec3 vWeights);
#endif
PARALLAX_VARYING(vec3 vFromEye);
