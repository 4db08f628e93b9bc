extends Node
## Draws the material of the tutorial's second part on a floor.


func _ready() -> void:
	# With no editor to import the project's pictures, they are loaded here.
	var textures := []
	for file in DirAccess.get_files_at("res://textures"):
		var image := Image.new()
		image.load_jpg_from_buffer(FileAccess.get_file_as_bytes("res://textures/" + file))
		image.generate_mipmaps()
		textures.append(ImageTexture.create_from_image(image))
		textures[-1].take_over_path("res://textures/" + file)

	var view := SubViewport.new()
	view.size = Vector2i(960, 540)
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(view)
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

	for frame in 8:
		await RenderingServer.frame_post_draw
	var png := Marshalls.raw_to_base64(view.get_texture().get_image().save_png_to_buffer())
	JavaScriptBridge.eval("save('godot', 'data:image/png;base64,%s')" % png, true)
	JavaScriptBridge.eval("finish()", true)
