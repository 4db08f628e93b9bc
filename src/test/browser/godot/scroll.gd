extends Node
## Takes each shot of an exported 2D scene through its own Camera2D.


func _ready() -> void:
	var stage: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("res://stage.json"))
	var view := SubViewport.new()
	view.size = Vector2i(stage.width, stage.height)
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(view)
	var level: Node2D
	for shot in stage.shots:
		if level == null or level.name != shot.scene:
			if level != null:
				level.free()
			level = load("res://%s/%s.tscn" % [shot.scene, shot.scene]).instantiate()
			view.add_child(level)
			level.set_process(false)
		await get_tree().process_frame
		var camera: Camera2D = level.get_node("Camera2D")
		camera.position = Vector2(shot.x, -shot.y)
		camera.zoom = Vector2.ONE * shot.zoom
		camera.rotation_degrees = -shot.roll
		level.scaled = shot.scaled
		level.seconds = shot.seconds
		# The very next frame has to show the camera's new place.
		await RenderingServer.frame_post_draw
		var png := Marshalls.raw_to_base64(view.get_texture().get_image().save_png_to_buffer())
		JavaScriptBridge.eval("save('%s', 'data:image/png;base64,%s')" % [shot.folder, png], true)
	JavaScriptBridge.eval("finish()", true)
