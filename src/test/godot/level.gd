extends "res://surface.gd"
## Loads and draws every material in the folder that the command line names, and reports what that takes.

const EnvelopeMap := preload("res://addons/parallax_kit/envelope_map.gd")


func _ready() -> void:
	var view := add_view(Vector2i(320, 320))
	var scene := Node3D.new()
	view.add_child(scene)
	var camera := Camera3D.new()
	camera.position = Vector3(4.5, 4.5, 8)
	scene.add_child(camera)
	await wait(3)
	var before := texture_memory()
	var start := Time.get_ticks_msec()

	var materials := []
	for i in int(OS.get_cmdline_user_args()[1]):
		materials.append(load("res://%s/%d.tres" % [OS.get_cmdline_user_args()[0], i]))
		add_mesh(scene, QuadMesh.new(), materials[i]).position = Vector3(i % 10, floori(i / 10.0), 0)
	var peak := 0
	while materials.any(func(each: Material) -> bool: return each is ShaderMaterial and each.envelope_map == null):
		await wait(1)
		peak = maxi(peak, texture_memory())
	await wait(1)
	view.get_texture().get_image()
	report("milliseconds", Time.get_ticks_msec() - start)
	await wait(4)
	report("bytes", texture_memory() - before)
	report("peak", maxi(peak, texture_memory()) - before)
	report("bakes", EnvelopeMap.bakes)
	finish()


func texture_memory() -> int:
	return RenderingServer.get_rendering_info(RenderingServer.RENDERING_INFO_TEXTURE_MEM_USED)
