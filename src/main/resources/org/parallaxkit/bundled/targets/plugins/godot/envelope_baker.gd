# {{licence}}
@tool
extends RefCounted
## Bakes the envelope map of a height texture on the GPU. All passes draw into one viewport in one frame, and each reads
## a copy of what the one before it drew.

const BAKE := preload("bake.gdshader")

## The size of the height texture and of the result.
var size: Vector2i

var _viewport := RenderingServer.viewport_create()
var _canvas := RenderingServer.canvas_create()
var _items: Array[RID] = []
var _materials: Array[ShaderMaterial] = []


## The dot product of a texel with [param channel] is the stored height. [param height_range] has the heights at a stored
## 0 and 1. [param repeats] is 1 along each axis on which the map repeats.
func _init(heights: Texture2D, channel: Vector4, height_range: Vector2, repeats := Vector2.ONE) -> void:
	size = heights.get_size()
	RenderingServer.viewport_set_size(_viewport, size.x, size.y)
	RenderingServer.viewport_set_disable_3d(_viewport, true)
	# Without this, the Compatibility renderer keeps ten bits of each colour.
	RenderingServer.viewport_set_transparent_background(_viewport, true)
	RenderingServer.viewport_attach_canvas(_viewport, _canvas)
	RenderingServer.viewport_set_active(_viewport, true)
	_draw_after(heights)

	var spacings: Array[Vector2] = []
	for axis: Vector2 in [Vector2.RIGHT, Vector2.DOWN]:
		# The gentle envelope falls from white to black within half the width.
		var spacing := 1
		while spacing <= maxi(1, size.x >> 1):
			spacings.append(axis * spacing)
			spacing *= 4
	for i in spacings.size():
		_add_pass({
			"uHeights": heights, "uHeightChannel": channel, "uHeightRange": height_range, "uSpacing": spacings[i], "uRepeats": repeats,
			"uIsFirst": float(i == 0), "uIsLast": float(i == spacings.size() - 1)})


## The texture that the passes draw into. It has no mipmaps.
func result() -> RID:
	return RenderingServer.viewport_get_texture(_viewport)


## Has the passes drawn in the next frame or, with [param every_frame], in all frames from now on.
func run(every_frame: bool) -> void:
	RenderingServer.viewport_set_update_mode(_viewport, RenderingServer.VIEWPORT_UPDATE_ALWAYS if every_frame else RenderingServer.VIEWPORT_UPDATE_ONCE)


# Godot draws a viewport before its parent, and the children of one parent in the order in which they became active.
# Heights that a viewport draws are baked right after it, so that all who would see them in this frame see the bake too.
func _draw_after(heights: Texture2D) -> void:
	var tree := Engine.get_main_loop() as SceneTree
	if tree == null:
		return
	var parent: Viewport = tree.root
	if heights is ViewportTexture:
		var scene := heights.get_local_scene()
		var named: Node = scene.get_node_or_null(heights.viewport_path) if scene != null else null
		var is_past_source := false
		for other: SubViewport in tree.root.find_children("*", "SubViewport", true, false):
			if other == named or other.get_texture() == heights:
				parent = other.get_parent().get_viewport()
				is_past_source = true
			elif is_past_source and other.get_parent().get_viewport() == parent:
				RenderingServer.viewport_set_active(other.get_viewport_rid(), false)
				RenderingServer.viewport_set_active(other.get_viewport_rid(), true)
	RenderingServer.viewport_set_parent_viewport(_viewport, parent.get_viewport_rid())


func _add_pass(values: Dictionary) -> void:
	var material := ShaderMaterial.new()
	material.shader = BAKE
	for uniform: String in values:
		material.set_shader_parameter(uniform, values[uniform])
	var item := RenderingServer.canvas_item_create()
	RenderingServer.canvas_item_set_parent(item, _canvas)
	RenderingServer.canvas_item_set_draw_index(item, _items.size())
	RenderingServer.canvas_item_set_material(item, material.get_rid())
	RenderingServer.canvas_item_set_copy_to_backbuffer(item, true, Rect2())
	RenderingServer.canvas_item_add_rect(item, Rect2(Vector2.ZERO, size), Color.WHITE)
	_items.append(item)
	_materials.append(material)


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE:
		for rid: RID in [_viewport, _canvas] + _items:
			RenderingServer.free_rid(rid)
