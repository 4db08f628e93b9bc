// {{licence}}
shader_type canvas_item;
render_mode blend_disabled, unshaded;

uniform float uFirstRow; // the row of the result at which this strip starts

{{bakeHorizon}}
void fragment() {
    COLOR = bakeTexel(FRAGCOORD.xy + vec2(0.0, uFirstRow));
}
