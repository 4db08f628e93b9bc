extends "res://frames.gd"
## Takes each shot of an exported 2D scene through its own Camera2D.


func _ready() -> void:
	var stage: Dictionary = read_json("res://stage.json")
	var view := add_view(Vector2i(stage.width, stage.height))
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
		await save_frame(shot.folder, view, 1)
	finish()
