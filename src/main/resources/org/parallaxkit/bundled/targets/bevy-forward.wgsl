
@fragment
fn fragment(mesh: VertexOutput, @builtin(front_facing) is_front: bool) -> FragmentOutput {
    let surface = shifted_surface(mesh, is_front);
    return FragmentOutput(main_pass_post_lighting_processing(surface, apply_pbr_lighting(surface)));
}
