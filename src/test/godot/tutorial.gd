extends "res://frames.gd"
## Draws the material of the tutorial's second part on a floor.


func _ready() -> void:
	var view := add_view(Vector2i(960, 540))
	var ground := MeshInstance3D.new()
	ground.mesh = PlaneMesh.new()
	ground.material_override = load("res://materials/paving/paving.tres")
	var sun := DirectionalLight3D.new()
	sun.rotation_degrees = Vector3(-40, -70, 0)
	sun.light_energy = 1.6
	var camera := Camera3D.new()
	camera.fov = 40
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.5, 0.53, 0.6)
	for node in [ground, sun, camera]:
		view.add_child(node)
	camera.look_at_from_position(Vector3(0, 0.7, 1.1), Vector3(0, 0, 0.2))

	while ground.material_override.horizon_maps.is_empty():
		await RenderingServer.frame_post_draw
	await save_frame("godot", view, 2)
	# A game that ends in the middle of a bake must leak nothing.
	ground.material_override.clamp_u = true
	await ground.material_override.changed
	while ground.material_override.envelope_map == null:
		await RenderingServer.frame_post_draw
	finish()
