# {{licence}}
@tool
extends RefCounted
## Bakes a horizon map without a GPU, for the export of a game.

const HorizonBaker := preload("../horizon_baker.gd")

## The steps along the eight directions, in the order of the two images' channels. The y of an image runs down it.
const WAYS: Array[Vector2i] = [
	Vector2i(1, 0), Vector2i(0, -1), Vector2i(-1, 0), Vector2i(0, 1), Vector2i(1, -1), Vector2i(-1, -1), Vector2i(-1, 1), Vector2i(1, 1)]

## Returns the image of the axes and that of the diagonals, for the heights in the red of an envelope map.
static func bake(envelopes: Image, height_range: Vector2, repeats: Vector2) -> Array[Image]:
	var size := HorizonBaker.size_for(envelopes.get_size())
	# Each texel is the mean of four points.
	var fine: Image = envelopes.duplicate()
	fine.convert(Image.FORMAT_RF)
	fine.resize(2 * size.x, 2 * size.y, Image.INTERPOLATE_BILINEAR)
	var heights := fine.get_data().to_float32_array()
	var quantum := HorizonBaker.quantum_of(height_range)
	# Each thread has an array of its own for its result.
	var results := WAYS.map(func(_way: Vector2i) -> Array: return [])
	var work := func(i: int) -> void: results[i].append(_sweep(heights, 2 * size, WAYS[i], repeats, quantum))
	WorkerThreadPool.wait_for_group_task_completion(WorkerThreadPool.add_group_task(work, WAYS.size(), -1, true))
	var images: Array[Image] = []
	for first: int in [0, 4]:
		var bytes := PackedByteArray()
		bytes.resize(4 * size.x * size.y)
		for channel in 4:
			var sums: PackedFloat32Array = results[first + channel][0]
			for i in sums.size():
				bytes[4 * i + channel] = maxi(1, roundi(sums[i] * 255 / 4))
		images.append(Image.create_from_data(size.x, size.y, false, Image.FORMAT_RGBA8, bytes))
	return images

# Returns for each texel of the result the sum of the values of its four points.
static func _sweep(heights: PackedFloat32Array, size: Vector2i, way: Vector2i, repeats: Vector2, quantum: float) -> PackedFloat32Array:
	var sums := PackedFloat32Array()
	sums.resize(heights.size() >> 2)
	var count := size.x if way.y == 0 else size.y
	# Where u is clamped, further diagonals start beside the map.
	var beside := size.y - 1 if way.x != 0 and way.y != 0 and repeats.x == 0 else 0
	# Each line is walked against the direction. It starts one tile width beyond the map, and ends one point beyond it.
	var margin := size.x
	var line := PackedFloat32Array()
	line.resize(margin + count + 1)
	var rows := PackedInt32Array()
	rows.resize(line.size())
	var first_y := size.y - 1 if way.y > 0 else 0
	for i in line.size():
		rows[i] = _wrapped(first_y - (i - margin) * way.y, size.y, repeats.y)
	var columns := PackedInt32Array()
	var reach := 2 * (size.x + size.y)
	for x in range(-reach, reach):
		columns.append(_wrapped(x, size.x, repeats.x))
	var to_middle_slopes := size.x / way.length() / 16
	for index in size.y if way.y == 0 else size.x + beside:
		var first_x := (size.x - 1 if way.x > 0 else 0) if way.y == 0 else index - (beside if way.x < 0 else 0)
		var above := index if way.y == 0 else 0
		var at := reach + first_x + margin * way.x
		var dx := way.x
		var width := size.x
		for i in line.size():
			line[i] = heights[(rows[i] + above) * width + columns[at - i * dx]]
		var rises := _rises_along(line, margin, quantum)
		for i in range(margin, margin + count):
			var x := columns[at - i * dx]
			if beside == 0 or x == at - i * dx - reach:
				sums[((rows[i] + above) >> 1) * (width >> 1) + (x >> 1)] += 1 / (1 + rises[i] * to_middle_slopes)
	return sums

static func _wrapped(index: int, size: int, repeats: float) -> int:
	return posmod(index, size) if repeats == 1 else clampi(index, 0, size - 1)

# The steepest rise that each point after the margin sees towards the start. It keeps the upper convex hull of the points so far.
static func _rises_along(line: PackedFloat32Array, margin: int, quantum: float) -> PackedFloat32Array:
	var rises := PackedFloat32Array()
	rises.resize(line.size())
	var hull := PackedInt32Array()
	hull.resize(line.size())
	# Nothing behind the highest point of the margin can be seen.
	var start := line.rfind(Array(line.slice(0, margin)).max(), margin - 1)
	hull[0] = start
	var top := 0
	for i in range(start + 1, line.size() - 1):
		var level := line[i]
		while top > 0 and (line[hull[top]] - level) * (i - hull[top - 1]) <= (line[hull[top - 1]] - level) * (i - hull[top]):
			top -= 1
		if i >= margin:
			# Where the line bends by no more than rounding does, the eye stands one level over its terraces.
			var eye := level + clampf(2 * quantum - absf(line[i - 1] - 2 * level + line[i + 1]), 0, quantum)
			var seen := top
			while seen > 0 and (line[hull[seen]] - eye) * (i - hull[seen - 1]) <= (line[hull[seen - 1]] - eye) * (i - hull[seen]):
				seen -= 1
			rises[i] = maxf(line[hull[seen]] - eye, 0) / (i - hull[seen])
		top += 1
		hull[top] = i
	return rises
