# What follows is the self-check.
import math
import platform
import sys
import traceback

# In each row, the uv at which a ray meets the polygon, and then the uv at which it meets the relief.
CHECK_HITS = [{{hits}}]
CHECK_PIXELS = 256


def check_errors(actors, spawned):
    """Draws a known relief whose colour is its uv, and returns how far each hit is from the exact one."""
    # Unreal's plane is 100 units wide. It is put far under the level, and the capture shows nothing else.
    spawned.append(actors.spawn_actor_from_object(unreal.load_asset("/Engine/BasicShapes/Plane"), unreal.Vector(0, 0, -10000)))
    spawned.append(actors.spawn_actor_from_class(
        unreal.SceneCapture2D, unreal.Vector(0, 0, -10000 + 100 * {{eye}}), unreal.Rotator(roll=0, pitch=-90, yaw=0)))
    plane, camera = spawned
    plain = dict(switches=[], masked=False, two_sided=False, depth_offset=False, decal=False)
    material = plane.static_mesh_component.create_dynamic_material_instance(0, build_material(plain))
    for pin, described in SETTINGS["check"]["textures"].items():
        material.set_texture_parameter_value(pin, import_texture(described))
    material.set_vector_parameter_value("MapSize", vector([{{side}}, {{side}}]))
    target = unreal.RenderingLibrary.create_render_target2d(plane, CHECK_PIXELS, CHECK_PIXELS, unreal.TextureRenderTargetFormat.RTF_RGBA16F)
    capture = configured(
        camera.capture_component2d, texture_target=target, fov_angle={{fieldOfView}}, capture_every_frame=False,
        capture_source=unreal.SceneCaptureSource.SCS_BASE_COLOR,
        primitive_render_mode=unreal.SceneCapturePrimitiveRenderMode.PRM_USE_SHOW_ONLY_LIST)
    capture.show_only_actor_components(plane)

    def draw(strength, pixels):
        material.set_scalar_parameter_value("Strength", strength)
        unreal.AutomationLibrary.finish_loading_before_screenshot()
        capture.capture_scene()
        colours = (unreal.RenderingLibrary.read_render_target_raw_pixel(plane, target, x, y, False) for x, y in pixels)
        return [(colour.r, colour.g) for colour in colours]

    # A picture with no depth tells which way u and v run across the screen.
    middle, step = CHECK_PIXELS // 2, CHECK_PIXELS // 4
    centre, right, down = draw(0.0, [(middle, middle), (middle + step, middle), (middle, middle + step)])
    axes = [[round((end[i] - centre[i]) / max(math.dist(end, centre), 1e-6)) for i in (0, 1)] for end in (right, down)]
    scale = middle / ({{eye}} * math.tan(math.radians({{fieldOfView}} / 2)))
    pixels = [[int(middle + scale * (along[0] * (u - 0.5) + along[1] * (v - 0.5))) for along in axes] for u, v, _, _ in CHECK_HITS]
    return [math.dist(seen, hit[2:]) for seen, hit in zip(draw({{strength}}, pixels), CHECK_HITS)]


def self_check():
    """Logs a short report to paste into a bug report. It removes its two actors again, and saves nothing."""
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
    spawned = []
    try:
        errors = check_errors(actors, spawned)
        right = sum(error < {{tolerance}} for error in errors)
        verdict = "%s: %d of %d hits are within {{tolerance}} tiles; the worst is off by %.3f" % (
            "PASSED" if right == len(errors) else "FAILED", right, len(errors), max(errors))
    except Exception:
        verdict = "FAILED: " + traceback.format_exc()
    for actor in spawned:
        actors.destroy_actor(actor)
    variables = ", ".join("%s %d" % (name, unreal.SystemLibrary.get_console_variable_int_value(name)) for name in ("r.ForwardShading", "r.Substrate"))
    unreal.log("Parallax Kit {{version}} self-check\nUnreal %s, %s, %s\n%s" % (
        unreal.SystemLibrary.get_engine_version(), platform.platform(), variables, verdict))


if "self-check" in sys.argv:
    self_check()
else:
    build_all()
