// Every technique, and what they share. The lookups of hooks.glsl, or of lookups.glsl, come before this.

#include "surface.glsl"
#include "ray.glsl"
#include "none.glsl"
#include "offset.glsl"
#include "iterated-offset.glsl"
#include "bracket.glsl"
#include "march.glsl"
#include "raymarching.glsl"
#include "secant.glsl"
#include "contact.glsl"
#if defined(PARALLAX_BAKED_MAP)
#include "cells.glsl"
#include "cone.glsl"
#include "exact.glsl"
#endif
#if defined(PARALLAX_BOUNDED)
#include "bounds.glsl"
#endif
#if defined(PARALLAX_CURVED)
#include "curve.glsl"
#endif
#include "trace.glsl"
#if defined(PARALLAX_SHADOWS)
#include "horizon.glsl"
#include "shadow.glsl"
#endif
