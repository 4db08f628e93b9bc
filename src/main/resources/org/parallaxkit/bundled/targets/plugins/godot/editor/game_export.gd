# {{licence}}
@tool
extends EditorExportPlugin
## Puts the envelope map of each material into an exported game, so that the game does not have to bake it.

const Parallax := preload("../parallax_material.gd")
const EnvelopeMap := preload("../envelope_map.gd")
const CpuBaker := preload("cpu_baker.gd")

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
			_add(EnvelopeMap.new(value))
		# A scene keeps the values of its nodes in one of these properties.
		for property: Dictionary in value.get_property_list():
			if property.usage & PROPERTY_USAGE_STORAGE:
				_search(value.get(property.name), seen)


func _add(map: EnvelopeMap) -> void:
	var packed := map.packed_path()
	if packed.is_empty() or _added.has(packed):
		return
	_added[packed] = true
	var source := map.heights.resource_path
	var folder := CACHE.path_join(packed.get_file().get_basename())
	var cached := folder.path_join((FileAccess.get_md5(source) + FileAccess.get_md5(source + ".import")).md5_text() + ".res")
	if FileAccess.file_exists(cached) or _bake(map, folder, cached):
		add_file(packed, FileAccess.get_file_as_bytes(cached), false)
	else:
		push_warning("Parallax Kit: could not bake %s into the export, so the game will bake it." % source)


# The map of earlier heights makes way for the new one.
func _bake(map: EnvelopeMap, folder: String, cached: String) -> bool:
	map.warn_of_compression()
	var heights := map.heights.get_image()
	if heights == null or (heights.is_compressed() and heights.decompress() != OK) or DirAccess.make_dir_recursive_absolute(folder) != OK:
		return false
	for file in DirAccess.get_files_at(folder):
		DirAccess.remove_absolute(folder.path_join(file))
	var image := CpuBaker.bake(heights, EnvelopeMap.CHANNELS[map.channel], map.height_range, map.repeats)
	var draft := folder.path_join("draft.res")
	return ResourceSaver.save(image, draft, ResourceSaver.FLAG_COMPRESS) == OK and DirAccess.rename_absolute(draft, cached) == OK
