# {{licence}}
@tool
extends RefCounted
## Bakes the envelope map of a height texture on the GPU, through a chain of viewports that are drawn in one frame.

const BAKE := preload("bake.gdshader")

## The size of the height texture and of the result.
var size: Vector2i

var _heights: Texture2D
var _viewports: Array[RID] = []
var _canvases_and_items: Array[RID] = []
var _materials: Array[ShaderMaterial] = []


## The dot product of a texel with [param channel] is the stored height. [param height_range] has the heights at a stored 0 and 1.
func _init(heights: Texture2D, channel: Vector4, height_range: Vector2, repeats := Vector2.ONE) -> void:
	_heights = heights
	size = heights.get_size()
	var spacings: Array[Vector2] = []
	for axis: Vector2 in [Vector2.RIGHT, Vector2.DOWN]:
		# The gentle envelope falls from white to black within half the width.
		var spacing := 1
		while spacing <= maxi(1, size.x >> 1):
			spacings.append(axis * spacing)
			spacing *= 4
	for spacing in spacings:
		_add_pass({
			"uHeights": heights, "uHeightChannel": channel, "uHeightRange": height_range, "uSpacing": spacing, "uRepeats": repeats,
			"uIsFirst": float(_viewports.is_empty()), "uIsLast": float(_viewports.size() == spacings.size() - 1)})
	# A viewport is drawn before its parent.
	for i in _viewports.size() - 1:
		RenderingServer.viewport_set_parent_viewport(_viewports[i], _viewports[i + 1])
	if heights is ViewportTexture and heights.get_local_scene() != null:
		var source: Node = heights.get_local_scene().get_node_or_null(heights.viewport_path)
		if source is SubViewport:
			RenderingServer.viewport_set_parent_viewport(source.get_viewport_rid(), _viewports[0])


## The texture that the last pass draws into. It has no mipmaps.
func result() -> RID:
	return RenderingServer.viewport_get_texture(_viewports[-1])


## Has the passes drawn in the next frame or, with [param every_frame], in all frames from now on.
func run(every_frame: bool) -> void:
	for viewport in _viewports:
		RenderingServer.viewport_set_update_mode(viewport, RenderingServer.VIEWPORT_UPDATE_ALWAYS if every_frame else RenderingServer.VIEWPORT_UPDATE_ONCE)


func _add_pass(values: Dictionary) -> void:
	var material := ShaderMaterial.new()
	material.shader = BAKE
	for uniform: String in values:
		material.set_shader_parameter(uniform, values[uniform])
	if not _viewports.is_empty():
		RenderingServer.material_set_param(material.get_rid(), "uPrevious", result())
	var viewport := RenderingServer.viewport_create()
	var canvas := RenderingServer.canvas_create()
	var item := RenderingServer.canvas_item_create()
	RenderingServer.viewport_set_size(viewport, size.x, size.y)
	RenderingServer.viewport_set_disable_3d(viewport, true)
	RenderingServer.viewport_set_transparent_background(viewport, true)
	RenderingServer.viewport_attach_canvas(viewport, canvas)
	RenderingServer.viewport_set_active(viewport, true)
	RenderingServer.canvas_item_set_parent(item, canvas)
	RenderingServer.canvas_item_set_material(item, material.get_rid())
	RenderingServer.canvas_item_add_rect(item, Rect2(Vector2.ZERO, size), Color.WHITE)
	_viewports.append(viewport)
	_canvases_and_items.append_array([item, canvas])
	_materials.append(material)


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE:
		for rid in _viewports + _canvases_and_items:
			RenderingServer.free_rid(rid)
