# {{licence}}
@tool
extends EditorPlugin
## Adds to the editor the conversion of standard materials, the check of import settings, and the baking of exported games.

const MeshUvs := preload("mesh_uvs.gd")

var _conversion := Conversion.new()
var _import_check := preload("editor/import_check.gd").new()
var _game_export := preload("editor/game_export.gd").new()


func _enter_tree() -> void:
	add_resource_conversion_plugin(_conversion)
	add_inspector_plugin(_import_check)
	add_export_plugin(_game_export)
	# Any edit may have given a mesh one of our materials.
	get_undo_redo().history_changed.connect(MeshUvs.scan_soon)


func _exit_tree() -> void:
	remove_resource_conversion_plugin(_conversion)
	remove_inspector_plugin(_import_check)
	remove_export_plugin(_game_export)
	get_undo_redo().history_changed.disconnect(MeshUvs.scan_soon)


class Conversion extends EditorResourceConversionPlugin:
	func _converts_to() -> String:
		return "ParallaxMaterial"

	func _handles(resource: Resource) -> bool:
		return resource is BaseMaterial3D

	func _convert(resource: Resource) -> Resource:
		return preload("parallax_material.gd").new().copy_standard(resource)
