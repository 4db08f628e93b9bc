# {{licence}}
@tool
extends EditorPlugin
## Offers the conversion of a standard material in the menu of every material's slot in the inspector.

var _conversion := Conversion.new()


func _enter_tree() -> void:
	add_resource_conversion_plugin(_conversion)


func _exit_tree() -> void:
	remove_resource_conversion_plugin(_conversion)


class Conversion extends EditorResourceConversionPlugin:
	func _converts_to() -> String:
		return "ParallaxMaterial"

	func _handles(resource: Resource) -> bool:
		return resource is BaseMaterial3D

	func _convert(resource: Resource) -> Resource:
		return preload("parallax_material.gd").new().copy_standard(resource)
