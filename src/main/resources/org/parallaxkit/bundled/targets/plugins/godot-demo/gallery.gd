# {{licence}}
@tool
extends Node3D
## Lays out a slab of each material in the materials folder. In the game, check boxes work their switches.

const SPACING := 2.2
const SWITCHES := ["horizon_shadows", "no_repeat", "water", "silhouette", "depth_offset"]

var _materials: Array[Material] = []
var _seconds := 0.0


func _ready() -> void:
	var titles := DirAccess.get_directories_at("res://materials")
	for title in titles:
		var slab := MeshInstance3D.new()
		slab.mesh = PlaneMesh.new()
		slab.material_override = load("res://materials/%s/%s.tres" % [title, title])
		slab.position.x = SPACING * (_materials.size() - (titles.size() - 1) / 2.0)
		add_child(slab)
		_materials.append(slab.material_override)
	set_process(not Engine.is_editor_hint())
	if not Engine.is_editor_hint():
		for switch: String in SWITCHES:
			_add_check_box(switch)


func _process(delta: float) -> void:
	_seconds += delta
	var eye := Vector3(0, 0.5, 0.85).rotated(Vector3.UP, 0.5 * sin(0.4 * _seconds))
	$Camera.look_at_from_position(eye * (1.5 + 1.3 * _materials.size()), Vector3.ZERO)


func _add_check_box(switch: String) -> void:
	var box := CheckBox.new()
	box.text = switch.capitalize()
	box.button_pressed = _materials.all(func(material: Material) -> bool: return material.get(switch))
	box.toggled.connect(func(is_on: bool) -> void:
		for material in _materials:
			material.set(switch, is_on))
	$Switches.add_child(box)
