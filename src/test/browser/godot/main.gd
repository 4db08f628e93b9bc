extends Node
## Draws each shot of stage.json with its exported material, and hands the frame to the page.


func _ready() -> void:
	var stage: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("res://stage.json"))
	var view := SubViewport.new()
	view.size = Vector2i(stage.width, stage.height)
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(view)

	var camera := Camera3D.new()
	camera.fov = stage.fov
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.53, 0.53, 0.53)
	view.add_child(camera)
	camera.look_at_from_position(vector(stage.eye), Vector3.ZERO)
	var sun := DirectionalLight3D.new()
	view.add_child(sun)
	sun.look_at_from_position(vector(stage.toLight), Vector3.ZERO)
	var lamp := OmniLight3D.new()
	lamp.position = 100 * vector(stage.toLight)
	lamp.omni_range = 1000
	lamp.omni_attenuation = 0
	view.add_child(lamp)

	var quad := add_quad(view, Vector2(2, 2 * stage.shape))
	var plane := add_quad(view, Vector2(6, 6))
	plane.position.z = -stage.floorDepth
	plane.material_override = StandardMaterial3D.new()
	plane.material_override.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	plane.material_override.albedo_color = Color.GREEN

	for shot: Dictionary in stage.shots:
		quad.material_override = load("res://%s/%s.tres" % [shot.folder, shot.stem])
		plane.visible = shot.scene == "FLOOR"
		lamp.visible = shot.scene == "LAMP"
		sun.visible = not lamp.visible
		await RenderingServer.frame_post_draw
		await RenderingServer.frame_post_draw
		var png := Marshalls.raw_to_base64(view.get_texture().get_image().save_png_to_buffer())
		JavaScriptBridge.eval("save('%s', 'data:image/png;base64,%s')" % [shot.folder, png], true)
	JavaScriptBridge.eval("finish()", true)


func add_quad(view: SubViewport, size: Vector2) -> MeshInstance3D:
	var quad := MeshInstance3D.new()
	quad.mesh = QuadMesh.new()
	quad.mesh.size = size
	view.add_child(quad)
	return quad


func vector(values: Array) -> Vector3:
	return Vector3(values[0], values[1], values[2])
