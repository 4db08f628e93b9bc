@tool
extends "res://frames.gd"
## Works the editor as a user does, through its menus and buttons. It runs as an autoload while level.tscn is open.

const SCENE := "res://level.tscn"
const HEIGHTS := "res://maps/heights.png"


func _ready() -> void:
	var files := EditorInterface.get_resource_filesystem()
	await until(func() -> bool: return EditorInterface.get_edited_scene_root() != null)
	EditorInterface.set_plugin_enabled("parallax_kit", true)
	EditorInterface.set_main_screen_editor("3D")
	await until(func() -> bool: return import_mode() == 2)
	report("compression by Godot", import_mode())

	EditorInterface.edit_node(wall())
	await idle()
	var picker: EditorResourcePicker = find("EditorResourcePicker", func(each: Node) -> bool: return each.edited_resource == material())
	picker.find_children("*", "Button", true, false).back().pressed.emit()
	await choose(picker, "Convert to ParallaxMaterial")
	report("converted", kind())
	await choose(get_tree().root, "Undo")
	report("undone", kind())
	await choose(get_tree().root, "Redo")
	EditorInterface.save_scene()
	EditorInterface.reload_scene_from_path(SCENE)
	await idle()
	report("reloaded", "%s, priority %d, next pass %s" % [kind(), material().render_priority, material().next_pass != null])

	EditorInterface.edit_resource(material())
	await idle()
	var is_fix := func(each: Node) -> bool: return each.text == "Import as Lossless"
	find("Button", is_fix).pressed.emit()
	await until(func() -> bool: return find("Button", is_fix) == null)
	report("compression after the button", import_mode())

	# The size changes too, because that makes the renderer replace the texture.
	for level: int in [40, 90, 140]:
		var image := Image.create(level * 4, level * 2, false, Image.FORMAT_L8)
		image.fill(Color8(level, level, level))
		await get_tree().create_timer(1.1).timeout
		image.save_png(HEIGHTS)
		files.scan_sources()
		await until(func() -> bool: return material().envelope_map.get_width() == level * 4)
		report("height after saving %d" % level, material().envelope_map.get_image().get_pixel(9, 9).r8)
	finish()


func wall() -> MeshInstance3D:
	return EditorInterface.get_edited_scene_root().get_node("Wall")


func material() -> Material:
	return wall().material_override


func kind() -> String:
	return material().get_script().get_global_name() if material().get_script() else material().get_class()


func import_mode() -> int:
	var settings := ConfigFile.new()
	settings.load(HEIGHTS + ".import")
	return settings.get_value("params", "compress/mode", -1)


func find(type: String, accepts: Callable) -> Node:
	return EditorInterface.get_inspector().find_children("*", type, true, false).filter(accepts).pop_front()


func choose(below: Node, title: String) -> void:
	for menu: PopupMenu in below.find_children("*", "PopupMenu", true, false):
		for i in menu.item_count:
			if menu.get_item_text(i) == title and (below is EditorResourcePicker or menu.name == "Scene"):
				menu.hide()
				menu.id_pressed.emit(menu.get_item_id(i))
				await idle()
				return
	push_error("No menu has the item " + title)


func idle() -> void:
	await get_tree().create_timer(0.5).timeout
	await get_tree().process_frame


func until(condition: Callable) -> void:
	for attempt in 60:
		await idle()
		if condition.call():
			return
	push_error("The editor did not get there.")
	get_tree().quit()
