# {{licence}}
extends Node3D
## Footprints in sand. A viewport draws the heights, and the material bakes them again in every frame.

const SIDE := 512
const SECONDS_PER_STEP := 0.4

var _heights := SubViewport.new()
var _sole := GradientTexture2D.new()
var _steps := 0


func _ready() -> void:
	_heights.size = Vector2i(SIDE, SIDE)
	_heights.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(_heights)
	var ripples := Sprite2D.new()
	ripples.texture = ImageTexture.create_from_image(_ripples())
	ripples.centered = false
	_heights.add_child(ripples)

	_sole.fill = GradientTexture2D.FILL_RADIAL
	_sole.fill_from = Vector2(0.5, 0.5)
	_sole.fill_to = Vector2(1, 0.5)
	_sole.gradient = Gradient.new()
	_sole.gradient.offsets = [0.6, 1.0]
	_sole.gradient.colors = [Color(0.15, 0.15, 0.15), Color(0.15, 0.15, 0.15, 0)]

	var sand := preload("../parallax_material.gd").new()
	sand.albedo_color = Color(0.82, 0.68, 0.46)
	sand.height_texture = _heights.get_texture()
	sand.live_heights = true
	sand.strength = 0.025
	sand.shadows = true
	var ground := MeshInstance3D.new()
	ground.mesh = PlaneMesh.new()
	ground.material_override = sand
	add_child(ground)

	var sun := DirectionalLight3D.new()
	sun.rotation_degrees = Vector3(-30, 70, 0)
	add_child(sun)
	var camera := Camera3D.new()
	camera.fov = 45
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.4, 0.42, 0.5)
	add_child(camera)
	camera.look_at_from_position(Vector3(0, 1.1, 1.6), Vector3(0, 0, 0.2))

	var timer := Timer.new()
	timer.timeout.connect(take_step)
	add_child(timer)
	timer.start(SECONDS_PER_STEP)


## Presses the next footprint of a walk in a circle. Only the last ones stay.
func take_step() -> void:
	var angle := 0.42 * _steps
	var footprint := Node2D.new()
	footprint.position = Vector2.ONE * SIDE / 2 + Vector2.from_angle(angle) * SIDE * (0.27 + 0.07 * (_steps % 2))
	footprint.rotation = angle
	# The heel, and the ball of the foot.
	for part: Rect2 in [Rect2(0, -20, 0.36, 0.42), Rect2(0, 12, 0.46, 0.72)]:
		var sprite := Sprite2D.new()
		sprite.texture = _sole
		sprite.position = part.position
		sprite.scale = part.size
		footprint.add_child(sprite)
	_heights.add_child(footprint)
	_steps += 1
	if _heights.get_child_count() > 14:
		_heights.get_child(1).queue_free()


func _ripples() -> Image:
	var image := Image.create(SIDE, SIDE, false, Image.FORMAT_L8)
	for y in SIDE:
		for x in SIDE:
			var height := 0.88 + 0.12 * sin(TAU * 14 * x / SIDE + 2 * sin(TAU * 3 * y / SIDE))
			image.set_pixel(x, y, Color(height, height, height))
	return image
