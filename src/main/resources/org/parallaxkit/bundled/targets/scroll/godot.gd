# {{licence}}
@tool
extends Node2D
## Draws a parallax scene for whichever Camera2D is current. Its background lies under z index 0, and its foreground over it.

const NODE_FLOATS := 13
const ROW := 1024

@export var shader: Shader
@export var atlas: Texture2D
@export var table: Image
## The one that the table was made for. Export again to change it.
@export var focal_length := 1.0
## Whether sprites shrink with distance.
@export var scaled := false

## The time of the animations and the drift.
var seconds := 0.0

var _parts: Array[MultiMeshInstance2D] = []
var _trees: Array[PackedFloat32Array] = []
var _foreground_start := 0.0
var _shown := []


func _ready() -> void:
	var bytes := table.get_data()
	if bytes.decode_float(0) != 1.0:
		push_error("The table of %s is of another release. Export the scene again." % name)
		return
	_foreground_start = bytes.decode_float(8)
	for mode in 2:
		_trees.append(bytes.slice(16 * int(bytes.decode_float(16 + 4 * mode))).to_float32_array())
	var texture := ImageTexture.create_from_image(table)
	for z in [-1, 1]:
		var part := MultiMeshInstance2D.new()
		part.z_index = z
		part.multimesh = MultiMesh.new()
		part.multimesh.mesh = _quad()
		part.material = ShaderMaterial.new()
		part.material.shader = shader
		part.material.set_shader_parameter("uAtlas", atlas)
		part.material.set_shader_parameter("uTable", texture)
		add_child(part, false, Node.INTERNAL_MODE_FRONT)
		_parts.append(part)
	# By then the camera has moved, whatever the order of the nodes.
	RenderingServer.frame_pre_draw.connect(_follow_camera)


func _process(delta: float) -> void:
	if not Engine.is_editor_hint():
		seconds += delta


func _quad() -> ArrayMesh:
	var arrays := []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = PackedVector2Array([Vector2(0, 0), Vector2(1, 0), Vector2(0, 1), Vector2(1, 1)])
	arrays[Mesh.ARRAY_INDEX] = PackedInt32Array([0, 1, 2, 2, 1, 3])
	var mesh := ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	return mesh


func _follow_camera() -> void:
	if not is_inside_tree() or not is_visible_in_tree():
		return
	var size := get_viewport_rect().size
	var to_screen := get_viewport().global_canvas_transform * get_canvas_transform()
	var to_canvas := to_screen.affine_inverse()
	var to_scene := (to_screen * global_transform).affine_inverse()
	var zoom := (to_screen * global_transform).get_scale().x
	var camera := to_scene * (size / 2) * Vector2(1, -1)
	var coarse := camera.snapped(Vector2(4096, 4096))
	var corner := to_canvas * Vector2(0, size.y)
	var turn := (to_screen * global_transform).x.normalized()
	var upright := absf(turn.x) * size + absf(turn.y) * Vector2(size.y, size.x)
	_show_sprites(camera, (upright / 2 + Vector2(2, 2)) / zoom)
	for part in _parts:
		RenderingServer.canvas_item_set_custom_rect(part.get_canvas_item(), true, to_scene * Rect2(Vector2.ZERO, size))
		var uniforms: ShaderMaterial = part.material
		uniforms.set_shader_parameter("pixelToCanvas", Vector4(corner.x, corner.y, to_canvas.x.x, -to_canvas.y.y))
		uniforms.set_shader_parameter("pixelAcross", Vector2(to_canvas.x.y, -to_canvas.y.x))
		uniforms.set_shader_parameter("uTurn", turn)
		uniforms.set_shader_parameter("uViewport", size)
		uniforms.set_shader_parameter("uCamera", Vector4(coarse.x, coarse.y, camera.x - coarse.x, camera.y - coarse.y))
		uniforms.set_shader_parameter("uZoom", zoom)
		uniforms.set_shader_parameter("uFocalLength", focal_length)
		uniforms.set_shader_parameter("uScaled", float(scaled))
		uniforms.set_shader_parameter("uTime", seconds)


## Each node of the tree holds the camera positions from which its sprites can be seen.
func _holds(tree: PackedFloat32Array, at: int, camera: float, half: float) -> bool:
	var slack := half * tree[at + 4]
	return camera + slack >= tree[at] + tree[at + 2] * seconds and camera - slack <= tree[at + 1] + tree[at + 3] * seconds


func _show_sprites(camera: Vector2, half: Vector2) -> void:
	var tree := _trees[int(scaled)]
	var end := 1 + NODE_FLOATS * int(tree[0])
	var leaves := PackedInt32Array()
	var at := 1
	while at < end:
		if _holds(tree, at, camera.x, half.x) and _holds(tree, at + 5, camera.y, half.y):
			if tree[at + 12] > 0:
				leaves.append(at)
			at += NODE_FLOATS
		else:
			at = 1 + NODE_FLOATS * int(tree[at + 10])
	if _shown == [scaled, leaves]:
		return
	_shown = [scaled, leaves]

	var sprites := PackedFloat32Array()
	for leaf in leaves:
		var first := end + int(tree[leaf + 11])
		sprites.append_array(tree.slice(first, first + int(tree[leaf + 12])))
	sprites.sort()
	var starts := [0, sprites.bsearch(_foreground_start), sprites.size()]
	var rows := (sprites.size() >> 10) + 1
	sprites.resize(rows * ROW)
	var numbers := ImageTexture.create_from_image(Image.create_from_data(ROW, rows, false, Image.FORMAT_RF, sprites.to_byte_array()))
	for i in 2:
		var count: int = starts[i + 1] - starts[i]
		var quads := _parts[i].multimesh
		if count > quads.instance_count:
			quads.instance_count = 2 * count
		quads.visible_instance_count = count
		_parts[i].material.set_shader_parameter("visibleSprites", numbers)
		_parts[i].material.set_shader_parameter("firstSprite", starts[i])
