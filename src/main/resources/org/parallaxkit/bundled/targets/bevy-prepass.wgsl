#endif

#ifdef PREPASS_FRAGMENT
@fragment
fn fragment(mesh: VertexOutput, @builtin(front_facing) is_front: bool) -> FragmentOutput {
    var out: FragmentOutput;
#ifdef NORMAL_PREPASS_OR_DEFERRED_PREPASS
    let surface = shifted_surface(mesh, is_front);
#else
    prepass_alpha_discard(mesh);
#endif
#ifdef DEFERRED_PREPASS
    out = deferred_output(mesh, surface);
#endif
#ifdef NORMAL_PREPASS
    out.normal = vec4(surface.N * 0.5 + 0.5, 1.0);
#endif
#ifdef MOTION_VECTOR_PREPASS
    out.motion_vector = calculate_motion_vector(mesh.world_position, mesh.previous_world_position);
#endif
#ifdef UNCLIPPED_DEPTH_ORTHO_EMULATION
    out.frag_depth = mesh.unclipped_depth;
#endif
    return out;
}
#else
// A pass of depth alone has no normal to trace along, so it sees the flat surface.
@fragment
fn fragment(mesh: VertexOutput) {
    prepass_alpha_discard(mesh);
}
#endif
