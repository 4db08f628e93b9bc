extends "res://frames.gd"
## Draws a user's own shader, which includes the exported tracer, across a small viewport.


func _ready() -> void:
	var view := add_view(Vector2i(32, 32))
	var area := ColorRect.new()
	area.size = view.size
	area.material = ShaderMaterial.new()
	area.material.shader = load("res://own.gdshader")
	view.add_child(area)
	await save_frame("own", view)
	finish()
