# {{licence}}
@tool
extends EditorExportPlugin
## Puts the baked maps of each material into an exported game, so that the game does not have to bake them.

const Parallax := preload("../parallax_material.gd")
const EnvelopeMap := preload("../envelope_map.gd")
const CpuBaker := preload("cpu_baker.gd")
const CpuHorizonBaker := preload("cpu_horizon_baker.gd")

## The maps are kept here from one export to the next.
const CACHE := "res://.godot/parallax_kit"

var _added := {}


func _get_name() -> String:
	return "Parallax Kit"


func _export_begin(_features: PackedStringArray, _is_debug: bool, _path: String, _flags: int) -> void:
	_added.clear()


func _export_file(path: String, _type: String, features: PackedStringArray) -> void:
	if "dedicated_server" not in features and _uses_material(path):
		_search(load(path), {})


func _uses_material(path: String) -> bool:
	for dependency in ResourceLoader.get_dependencies(path):
		# A dependency may name a uid and a type before its path.
		var file := dependency.get_slice("::", dependency.get_slice_count("::") - 1)
		var script: Script = load(file) if file.get_extension() == "gd" and ResourceLoader.exists(file) else null
		while script != null:
			if script == Parallax:
				return true
			script = script.get_base_script()
	return false


func _search(value: Variant, seen: Dictionary) -> void:
	if value is Array or value is Dictionary:
		for each: Variant in value.values() if value is Dictionary else value:
			_search(each, seen)
	elif value is Resource and not (value is Texture or value is Script or seen.has(value)):
		seen[value] = true
		if value is Parallax and value.height_texture != null:
			var map := EnvelopeMap.new(value)
			_add(map, 3 if value.horizon_shadows and not map.packed_path(2).is_empty() else 1)
		# A scene keeps the values of its nodes in one of these properties.
		for property: Dictionary in value.get_property_list():
			if property.usage & PROPERTY_USAGE_STORAGE:
				_search(value.get(property.name), seen)


# [param count] is 1 for the envelope map alone, and 3 with the two images of the horizon map.
func _add(map: EnvelopeMap, count: int) -> void:
	if map.packed_path().is_empty() or _added.has(map.packed_path(count - 1)):
		return
	var source := map.heights.resource_path
	var folder := CACHE.path_join(map.packed_path().get_file().get_basename())
	var stem := folder.path_join((FileAccess.get_md5(source) + FileAccess.get_md5(source + ".import")).md5_text())
	var cached := [stem + ".res", stem + "-axes.res", stem + "-diagonals.res"]
	var is_cached := (FileAccess.file_exists(cached[0]) or _bake_envelopes(map, cached[0])) and (FileAccess.file_exists(cached[count - 1]) or _bake_horizons(map, cached))
	if not is_cached:
		push_warning("Parallax Kit: could not bake %s into the export, so the game will bake it." % source)
		return
	for image in count:
		if not _added.has(map.packed_path(image)):
			_added[map.packed_path(image)] = true
			add_file(map.packed_path(image), FileAccess.get_file_as_bytes(cached[image]), false)

# The maps of earlier heights make way for the new one.
func _bake_envelopes(map: EnvelopeMap, cached: String) -> bool:
	map.warn_of_compression()
	var folder := cached.get_base_dir()
	var heights := map.heights.get_image()
	if heights == null or (heights.is_compressed() and heights.decompress() != OK) or DirAccess.make_dir_recursive_absolute(folder) != OK:
		return false
	for file in DirAccess.get_files_at(folder):
		DirAccess.remove_absolute(folder.path_join(file))
	return _save(CpuBaker.bake(heights, EnvelopeMap.CHANNELS[map.channel], map.height_range, map.repeats), cached)

func _bake_horizons(map: EnvelopeMap, cached: Array) -> bool:
	var envelopes := ResourceLoader.load(cached[0], "", ResourceLoader.CACHE_MODE_IGNORE) as Image
	if envelopes == null:
		return false
	var images := CpuHorizonBaker.bake(envelopes, map.height_range, map.repeats)
	return _save(images[0], cached[1]) and _save(images[1], cached[2])

func _save(image: Image, path: String) -> bool:
	var draft := path.get_base_dir().path_join("draft.res")
	return ResourceSaver.save(image, draft, ResourceSaver.FLAG_COMPRESS) == OK and DirAccess.rename_absolute(draft, path) == OK
