package org.parallaxkit.export;

import org.parallaxkit.internal.setting.ValueType;

/** An engine or a shading language that can be exported to. Later releases may add more. */
public enum Target {
    /** GLSL 330: complete shaders, an include and a JSON material. */
    GLSL,
    /** The same in GLSL ES 3.00, with a loader for WebGL 2. */
    GLSL_ES,
    /** A Godot 4 shader and material. */
    GODOT,
    /** An ES module for three.js. */
    THREE,
    /** A jMonkeyEngine material. */
    JME,
    /** Shaders and a class for libGDX. */
    LIBGDX,
    /** An HLSL include for material graphs. */
    HLSL,
    /** GLSL 450 and SPIR-V. It needs {@code org.lwjgl:lwjgl-shaderc} and its natives on the class path. */
    VULKAN,
    /** Metal. It needs {@code org.lwjgl:lwjgl-shaderc}, {@code lwjgl-spvc} and their natives on the class path. */
    MSL,
    /** A Unity material for URP and the built-in pipeline. */
    UNITY,
    /** An Unreal Custom node, and a script that builds its material. */
    UNREAL,
    /** WGSL: complete shaders, an include, and a shader for Bevy. */
    WGSL,
    /** A node material for three.js's WebGPURenderer. */
    THREE_WEBGPU;

    /** Returns the name used on the command line, such as {@code glsl-es}. */
    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
