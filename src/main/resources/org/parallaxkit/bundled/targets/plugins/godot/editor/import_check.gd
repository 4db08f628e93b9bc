# {{licence}}
@tool
extends EditorInspectorPlugin
## Shows a warning above a ParallaxMaterial for each map whose import settings harm it, with a button that corrects them.

const Parallax := preload("../parallax_material.gd")
const MAPS := ["albedo_texture", "normal_texture", "roughness_texture", "metallic_texture", "ao_texture", "emission_texture"]

## The numbers of the compression modes that lose detail, and of the one that is compressed in video memory.
const LOSSY_MODES := [1, 2, 4]
const VRAM_MODE := 2


func _can_handle(object: Object) -> bool:
	return object is Parallax


func _parse_begin(object: Object) -> void:
	add_custom_control(Warnings.new(object, faults_of))


## Returns for each fault the file, a text that explains it, the title of its button, and the settings that correct it.
static func faults_of(material: Material) -> Array[Dictionary]:
	var faults: Array[Dictionary] = []
	var heights := _settings_of(material.height_texture)
	if heights.get("compress/mode", 0) in LOSSY_MODES:
		# Godot would otherwise compress the map again when it next sees it in 3D.
		faults.append(_fault(material.height_texture, "is compressed, which makes the relief blocky.", "Import as Lossless", {"compress/mode": 0, "detect_3d/compress_to": 0}))
	var normals := _settings_of(material.normal_texture)
	var is_only_normals: bool = material.normal_texture != material.height_texture
	if is_only_normals and normals.get("compress/mode", 0) == VRAM_MODE and normals.get("compress/normal_map", 0) != 1:
		faults.append(_fault(material.normal_texture, "is compressed as a colour picture, which bands its normals.", "Import as Normal Map", {"compress/normal_map": 1}))
	if normals.get("process/normal_map_invert_y", false) and material.normal_flip_green:
		faults.append(_fault(material.normal_texture, "has its green flipped twice, by its import and by this material.", "Import without the Flip", {"process/normal_map_invert_y": false}))
	if material.texture_filter not in [BaseMaterial3D.TEXTURE_FILTER_NEAREST, BaseMaterial3D.TEXTURE_FILTER_LINEAR]:
		for property: String in MAPS:
			var texture: Texture2D = material.get(property)
			if not _settings_of(texture).get("mipmaps/generate", true):
				var fault := _fault(texture, "has no mipmaps, so it shimmers at a distance.", "Import with Mipmaps", {"mipmaps/generate": true})
				if fault not in faults:
					faults.append(fault)
	return faults


static func _fault(texture: Texture2D, text: String, button: String, settings: Dictionary) -> Dictionary:
	return {"path": texture.resource_path, "text": "%s %s" % [texture.resource_path.get_file(), text], "button": button, "settings": settings}


# The result is empty for a texture that was not imported from a file.
static func _settings_of(texture: Texture2D) -> Dictionary:
	var settings := {}
	var file := ConfigFile.new()
	if texture != null and file.load(texture.resource_path + ".import") == OK and file.has_section("params"):
		for key in file.get_section_keys("params"):
			settings[key] = file.get_value("params", key)
	return settings


class Warnings extends VBoxContainer:
	var _material: Material
	var _faults_of: Callable
	var _shown: Array[Dictionary] = []

	func _init(checked: Material, find_faults: Callable) -> void:
		_material = checked
		_faults_of = find_faults

	func _ready() -> void:
		EditorInterface.get_resource_filesystem().resources_reimported.connect(_refresh.unbind(1), CONNECT_DEFERRED)
		_material.changed.connect(_refresh)
		_refresh()

	func _refresh() -> void:
		var faults: Array[Dictionary] = _faults_of.call(_material)
		if faults == _shown:
			return
		_shown = faults
		for child in get_children():
			child.queue_free()
		for fault in faults:
			var label := Label.new()
			label.text = fault.text
			label.autowrap_mode = TextServer.AUTOWRAP_WORD_SMART
			label.add_theme_color_override("font_color", get_theme_color("warning_color", "Editor"))
			add_child(label)
			var button := Button.new()
			button.text = fault.button
			button.pressed.connect(_correct.bind(fault))
			add_child(button)

	func _correct(fault: Dictionary) -> void:
		var file := ConfigFile.new()
		var path: String = fault.path + ".import"
		var result := file.load(path)
		if result == OK:
			for key: String in fault.settings:
				file.set_value("params", key, fault.settings[key])
			result = file.save(path + ".tmp")
		if result == OK:
			result = DirAccess.rename_absolute(path + ".tmp", path)
		if result == OK:
			EditorInterface.get_resource_filesystem().reimport_files([fault.path])
		else:
			push_error("Parallax Kit: cannot change %s: %s." % [path, error_string(result)])
