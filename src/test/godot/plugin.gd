extends "res://surface.gd"
## Draws the plugin's materials. Then it converts a standard one, saves what that bakes, and runs the demo.

const Parallax := preload("res://addons/parallax_kit/parallax_material.gd")

var converted: ShaderMaterial


func material_of(shot: Dictionary) -> Material:
	return converted if converted else load("res://materials/%s/%s.tres" % [shot.folder, shot.folder])


func after_shots(view: SubViewport, stage: Dictionary) -> void:
	if stage.shots.size() == 1:
		return
	var exported := material_of(stage.shots[0])
	var standard := StandardMaterial3D.new()
	standard.albedo_texture = exported.albedo_texture
	standard.roughness = 0.6
	standard.normal_enabled = true
	standard.normal_texture = exported.normal_texture
	standard.normal_scale = exported.normal_scale
	standard.texture_filter = exported.texture_filter
	standard.heightmap_scale = 10
	var heights: Image = exported.height_texture.get_image()
	heights.clear_mipmaps()
	standard.heightmap_texture = ImageTexture.create_from_image(heights)
	var raised: StandardMaterial3D = standard.duplicate()
	raised.heightmap_scale = -10
	if Parallax.new().copy_standard(raised).midlevel != 0:
		push_error("a negative scale did not raise the relief")
	converted = Parallax.new().copy_standard(standard)
	var scene := build_scene(stage, stage.shots[0])
	view.add_child(scene)
	await converted.baked
	save("baked", converted.envelope_map.get_image())
	await save_frame("converted", view)
	converted.horizon_shadows = true
	await converted.baked
	for index in 2:
		save_channels("horizons%d" % index, converted.horizon_maps[index].get_image())

	var bytes := heights.get_data()
	for i in bytes.size():
		bytes[i] = 255 - bytes[i]
	standard.heightmap_texture.update(Image.create_from_data(heights.get_width(), heights.get_height(), false, heights.get_format(), bytes))
	await converted.baked
	save("rebaked", converted.envelope_map.get_image())
	scene.free()

	var demo: Node = load("res://addons/parallax_kit/demo/footprints.tscn").instantiate()
	view.add_child(demo)
	demo.get_child(-2).make_current()
	demo.get_child(-1).stop()
	await save_frame("demo0", view)
	for step in 8:
		demo.take_step()
	await save_frame("demo1", view)
