// {{licence}}
shader_type canvas_item;
render_mode blend_disabled, unshaded;

{{bake}}
void fragment() {
    COLOR = bakeTexel(floor(UV * vec2(textureSize(uHeights, 0))) + 0.5);
}
