@tool
extends Node
## What the scripts of the tests share: a viewport to draw into, and the saving of its frames.


func add_view(size: Vector2i) -> SubViewport:
	var view := SubViewport.new()
	view.size = size
	view.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(view)
	return view


func read_json(path: String) -> Dictionary:
	return JSON.parse_string(FileAccess.get_file_as_string(path))


func vector(values: Array) -> Vector3:
	return Vector3(values[0], values[1], values[2])


func wait(frames: int) -> void:
	for frame in frames:
		await RenderingServer.frame_post_draw


func save_frame(folder: String, view: SubViewport, frames := 3) -> void:
	await wait(frames)
	save(folder, view.get_texture().get_image())


func save(folder: String, image: Image) -> void:
	var plain := image.duplicate()
	plain.clear_mipmaps()
	DirAccess.make_dir_recursive_absolute(folder)
	plain.save_png(folder + "/frame.png")


## Saves the four channels of an image side by side, in red.
func save_channels(folder: String, image: Image) -> void:
	var size := image.get_size()
	var wide := Image.create(4 * size.x, size.y, false, Image.FORMAT_RGB8)
	for y in size.y:
		for x in 4 * size.x:
			wide.set_pixel(x, y, Color(image.get_pixel(x % size.x, y)[floori(x / float(size.x))], 0, 0))
	save(folder, wide)

## The test takes this line as the sign that the script ran to its end.
func finish() -> void:
	print("finished")
	get_tree().quit()


## Prints a finding for the test to check.
func report(key: String, value: Variant) -> void:
	print("%s: %s" % [key, value])
