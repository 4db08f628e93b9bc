// {{licence}}
// The fragment shader of a MaterialExtension for Bevy's StandardMaterial, in the forward renderer.

#import bevy_pbr::forward_io::{VertexOutput, FragmentOutput}
#import bevy_pbr::mesh_view_bindings::view
#import bevy_pbr::pbr_fragment::pbr_input_from_standard_material
#import bevy_pbr::pbr_functions::{alpha_discard, apply_pbr_lighting, calculate_view, main_pass_post_lighting_processing}
#import bevy_pbr::view_transformations::{direction_view_to_world, frag_coord_to_ndc, position_ndc_to_view}

@group(#{MATERIAL_BIND_GROUP}) @binding(100) var uHeightMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(101) var uHeightMapSampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(102) var uBakedMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(103) var uEnvelopeMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(104) var uEnvelopeMapSampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(105) var uIslandMap: texture_2d<f32>;

@fragment
fn fragment(mesh: VertexOutput, @builtin(front_facing) is_front: bool) -> FragmentOutput {
    let to_eye = calculate_view(mesh.world_position, view.clip_from_view[3].w == 1.0);
    // Far from the world's origin, the world position is too coarse to take derivatives of.
    let from_eye = direction_view_to_world(position_ndc_to_view(frag_coord_to_ndc(mesh.position)));
    var shifted = mesh;
    shifted.uv = shiftedUv(from_eye, mesh.world_normal, mesh.uv, to_eye);
    var surface = pbr_input_from_standard_material(shifted, is_front);
    surface.material.base_color = alpha_discard(surface.material, surface.material.base_color);
    return FragmentOutput(main_pass_post_lighting_processing(surface, apply_pbr_lighting(surface)));
}

{{tracer}}
{{values}}
