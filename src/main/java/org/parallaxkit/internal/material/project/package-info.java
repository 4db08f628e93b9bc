/** Reads the materials of Unity, Godot, MaterialX, Bedrock and id Tech, and finds the files that they name. Nothing in them is run. */
@NullMarked
package org.parallaxkit.internal.material.project;

import org.jspecify.annotations.NullMarked;
