extends "res://surface.gd"
## Bakes heights that a viewport draws, first once and then in every frame.

const Parallax := preload("res://addons/parallax_kit/parallax_material.gd")


func _ready() -> void:
	var heights := add_view(Vector2i(16, 16))
	var view := add_view(Vector2i(32, 32))
	var level := ColorRect.new()
	level.size = heights.size
	heights.add_child(level)

	# The surface is white where the ray lands on the left half of its map, which it only does when the heights are low.
	var halves := Image.create(2, 1, false, Image.FORMAT_RGB8)
	halves.set_pixel(0, 0, Color.WHITE)
	var material := Parallax.new()
	material.albedo_texture = ImageTexture.create_from_image(halves)
	material.texture_filter = BaseMaterial3D.TEXTURE_FILTER_NEAREST
	material.render_modes = ["unshaded"]
	material.strength = 0.5
	material.height_texture = heights.get_texture()
	var scene := Node3D.new()
	view.add_child(scene)
	add_mesh(scene, quad(2, 2, Vector3.BACK), material)
	var camera := Camera3D.new()
	scene.add_child(camera)
	camera.look_at_from_position(Vector3(2.5, 0, 2), Vector3(0.5, 0, 0))

	await material.baked
	level.color = Color.BLACK
	await wait(2)
	report("the viewport goes on drawing", heights.get_texture().get_image().get_pixel(8, 8).r == 0)

	material.live_heights = true
	await wait(4)
	var seen := []
	for colour: Color in [Color.WHITE, Color.BLACK, Color.BLACK, Color.WHITE, Color.BLACK]:
		await get_tree().process_frame
		level.color = colour
		await wait(1)
		seen.append("low" if view.get_texture().get_image().get_pixel(16, 16).r > 0.5 else "high")
	report("live heights", " ".join(seen))
	finish()
