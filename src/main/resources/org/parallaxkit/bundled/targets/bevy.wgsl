// {{licence}}
// A fragment shader of a MaterialExtension for Bevy's StandardMaterial.

{{imports}}#import bevy_pbr::pbr_types::PbrInput
#import bevy_pbr::mesh_view_bindings::view
#import bevy_pbr::pbr_fragment::pbr_input_from_standard_material
#import bevy_pbr::pbr_functions::{alpha_discard, calculate_view}
#import bevy_pbr::view_transformations::{direction_view_to_world, frag_coord_to_ndc, position_ndc_to_view}

@group(#{MATERIAL_BIND_GROUP}) @binding(100) var uHeightMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(101) var uHeightMapSampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(102) var uBakedMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(103) var uEnvelopeMap: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(104) var uEnvelopeMapSampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(105) var uIslandMap: texture_2d<f32>;

{{guard}}// The surface at the shifted uv.
fn shifted_surface(mesh: VertexOutput, is_front: bool) -> PbrInput {
    let to_eye = calculate_view(mesh.world_position, view.clip_from_view[3].w == 1.0);
    // Far from the world's origin, the world position is too coarse to take derivatives of.
    let from_eye = direction_view_to_world(position_ndc_to_view(frag_coord_to_ndc(mesh.position)));
    var shifted = mesh;
    let hit = shiftedUv(from_eye, mesh.world_normal, mesh.uv, to_eye);
    shifted.uv = hit.xy;
    var surface = pbr_input_from_standard_material(shifted, is_front);
{{discard}}    surface.material.base_color = alpha_discard(surface.material, surface.material.base_color);
    return surface;
}
{{entry}}
{{tracer}}
{{values}}
