// The shaders for node materials. Each is in WGSL, and in GLSL for browsers in which WebGPURenderer falls back to WebGL 2.
// {{licence}}
{{nodeShaders}}