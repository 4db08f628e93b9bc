// The options that an exported file keeps as defines, and the choices that are needed in many places.
// Expansion writes each macro with parameters out where it is used, so none of those is in an exported file.
// They stand for what a function cannot: an argument, a field or a statement that only some shaders have.

#pragma once

#if defined(PARALLAX_PLUGIN)
#include "hosts/plugin-switches.glsl"
#endif
#include "generated/options.glsl"

#if defined(PARALLAX_DATA)
// The lookups take a value of the caller's type as their last argument.
#define PARALLAX_WITH_DATA(argument, data) argument, data
#define PARALLAX_IF_DATA(code) code
#else
#define PARALLAX_WITH_DATA(argument, data) argument
#define PARALLAX_IF_DATA(code)
#endif

#if defined(PARALLAX_INSTRUMENTED)
// The viewer and the measurements record what the tracer does. No shader that is timed or exported does.
#define PARALLAX_RECORD(code) code
#else
#define PARALLAX_RECORD(code)
#endif
