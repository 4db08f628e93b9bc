// {{licence}}
shader_type canvas_item;
render_mode blend_disabled, unshaded;

{{bake}}
void fragment() {
    COLOR = bakeTexel(FRAGCOORD.xy);
}
