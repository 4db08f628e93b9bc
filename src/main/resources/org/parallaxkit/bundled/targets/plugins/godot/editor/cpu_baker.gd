# {{licence}}
@tool
extends RefCounted
## Bakes an envelope map without a GPU, because games are often exported on a build server that has none.

## The slopes of the envelopes in green and blue, in heights for each width of the map.
const SLOPES := [2.0, 10.0]


## Returns the heights in red, and in green and blue the lowest surfaces over them that are no steeper than the slopes.
static func bake(source: Image, channel: Vector4, height_range: Vector2, repeats: Vector2) -> Image:
	var size := source.get_size()
	var heights := _heights_of(source, channel, height_range)
	# Each thread has an array of its own for its result.
	var results := [[], []]
	var work := func(i: int) -> void: results[i].append(_envelope_of(heights, size, SLOPES[i] * 255 / size.x, repeats))
	WorkerThreadPool.wait_for_group_task_completion(WorkerThreadPool.add_group_task(work, SLOPES.size(), -1, true))
	var gentle: PackedFloat32Array = results[0][0]
	var steep: PackedFloat32Array = results[1][0]
	var bytes := PackedByteArray()
	bytes.resize(3 * heights.size())
	for i in heights.size():
		bytes[3 * i] = int(heights[i])
		bytes[3 * i + 1] = ceili(gentle[i])
		bytes[3 * i + 2] = ceili(steep[i])
	return Image.create_from_data(size.x, size.y, false, Image.FORMAT_RGB8, bytes)


# In grey levels.
static func _heights_of(source: Image, channel: Vector4, height_range: Vector2) -> PackedFloat32Array:
	var heights := PackedFloat32Array()
	var width := source.get_width()
	heights.resize(width * source.get_height())
	for y in source.get_height():
		for x in width:
			var texel := source.get_pixel(x, y)
			var stored := channel.dot(Vector4(texel.r, texel.g, texel.b, texel.a))
			heights[y * width + x] = roundf(255 * clampf(lerpf(height_range.x, height_range.y, stored), 0, 1))
	return heights


static func _envelope_of(heights: PackedFloat32Array, size: Vector2i, fall: float, repeats: Vector2) -> PackedFloat32Array:
	var levels := heights.duplicate()
	for y in size.y:
		_sweep(levels, y * size.x, 1, size.x, fall, repeats.x == 1)
		_sweep(levels, (y + 1) * size.x - 1, -1, size.x, fall, repeats.x == 1)
	for x in size.x:
		_sweep(levels, x, size.x, size.y, fall, repeats.y == 1)
		_sweep(levels, x + (size.y - 1) * size.x, -size.x, size.y, fall, repeats.y == 1)
	return levels


# Raises a row or a column until it nowhere falls faster than allowed in one direction.
static func _sweep(levels: PackedFloat32Array, start: int, stride: int, count: int, fall: float, repeats: bool) -> void:
	var level := 0.0
	for i in range(start, start + count * stride, stride):
		level = maxf(levels[i], level - fall)
		levels[i] = level
	if repeats:
		# What comes round from the far end matters only until it meets the surface.
		for i in range(start, start + count * stride, stride):
			level -= fall
			if level <= levels[i]:
				break
			levels[i] = level
