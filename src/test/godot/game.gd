extends "res://frames.gd"
## Loads the materials named one, two and three, and reports how many bakes that took. It saves the first one's envelope map
## and the last one's horizon map.

const EnvelopeMap := preload("res://addons/parallax_kit/envelope_map.gd")


func _ready() -> void:
	var materials := ["one", "two", "three"].map(func(title: String) -> Material: return load("res://%s.tres" % title))
	await materials.back().baked
	await get_tree().process_frame
	report("bakes", EnvelopeMap.bakes)
	report("shared", materials[0].envelope_map == materials[1].envelope_map)
	var held: WeakRef = weakref(materials[0].envelope_map)
	if held.get_ref() != null:
		save(OS.get_cmdline_user_args()[0], held.get_ref().get_image())
	if held.get_ref() != null:
		for index in 2:
			save_channels("%s-horizons%d" % [OS.get_cmdline_user_args()[0], index], materials[2].horizon_maps[index].get_image())
	materials.clear()
	await get_tree().process_frame
	report("freed", held.get_ref() == null)
	finish()
