# {{licence}}
@tool
extends RefCounted
## Bakes the two images of a horizon map on the GPU, from an envelope map. It draws one strip in each frame.

const BAKE := preload("bake_horizon.gdshader")

## The most texels in one strip, which keeps each frame short.
const STRIP_TEXELS := 1 << 17

class Frames:
	## A frame has been drawn, or the game is ending.
	signal ended(was_drawn: bool)

## The size of the horizon map: half that of the heights, with a longer side of 256 to 1024.
static func size_for(heights: Vector2i) -> Vector2i:
	var longer := maxi(heights.x, heights.y)
	return (heights * clampi(longer >> 1, 256, 1024) / longer).max(Vector2i.ONE)

## The distance between the levels of 8-bit heights whose black and white stand for a range.
static func quantum_of(height_range: Vector2) -> float:
	return clampf(absf(height_range.y - height_range.x), 1, 4) / 255

## Returns the image of the axes, and that of the diagonals. [param repeats] is 1 along each axis on which the map repeats.
## Relief casts no shadow where the alpha of [param opacities] is under [param cutoff]. There are no images if the game ends first.
static func bake(envelopes: Texture2D, height_range: Vector2, repeats: Vector2, opacities: Texture2D, cutoff: float) -> Array[Image]:
	var size := size_for(envelopes.get_size())
	var rows := mini(size.y, floori(STRIP_TEXELS / float(size.x)))
	var material := ShaderMaterial.new()
	material.shader = BAKE
	var values := {"uEnvelopes": envelopes, "uSize": Vector2(size), "uRepeats": repeats, "uUp": -1.0, "uQuantum": quantum_of(height_range)}
	values.merge({"uOpacities": opacities, "uCutoff": cutoff})
	for uniform: String in values:
		material.set_shader_parameter(uniform, values[uniform])

	var viewport := RenderingServer.viewport_create()
	var canvas := RenderingServer.canvas_create()
	var item := RenderingServer.canvas_item_create()
	RenderingServer.viewport_set_size(viewport, size.x, rows)
	RenderingServer.viewport_set_disable_3d(viewport, true)
	RenderingServer.viewport_set_transparent_background(viewport, true)
	RenderingServer.viewport_attach_canvas(viewport, canvas)
	RenderingServer.viewport_set_active(viewport, true)
	RenderingServer.canvas_item_set_parent(item, canvas)
	RenderingServer.canvas_item_set_material(item, material.get_rid())
	RenderingServer.canvas_item_add_rect(item, Rect2(0, 0, size.x, rows), Color.WHITE)

	# A bake that still waited when the game ends would leak all that it holds.
	var frames := Frames.new()
	var on_drawn := func() -> void: frames.ended.emit(true)
	var on_exit := func() -> void: frames.ended.emit(false)
	var root := (Engine.get_main_loop() as SceneTree).root
	RenderingServer.frame_post_draw.connect(on_drawn)
	root.tree_exiting.connect(on_exit)

	var images: Array[Image] = [Image.create(size.x, size.y, false, Image.FORMAT_RGBA8), Image.create(size.x, size.y, false, Image.FORMAT_RGBA8)]
	for index in 2 * ceili(size.y / float(rows)):
		var first_row := (index >> 1) * rows
		# An editor that is idle draws no frame unless something has changed, as these values have.
		material.set_shader_parameter("uIsDiagonal", float(index % 2))
		material.set_shader_parameter("uFirstRow", float(first_row))
		RenderingServer.viewport_set_update_mode(viewport, RenderingServer.VIEWPORT_UPDATE_ONCE)
		if not await frames.ended:
			images.clear()
			break
		var strip := RenderingServer.texture_2d_get(RenderingServer.viewport_get_texture(viewport))
		images[index % 2].blit_rect(strip, Rect2i(0, 0, size.x, rows), Vector2i(0, first_row))
	RenderingServer.frame_post_draw.disconnect(on_drawn)
	root.tree_exiting.disconnect(on_exit)
	for rid: RID in [viewport, canvas, item]:
		RenderingServer.free_rid(rid)
	return images
