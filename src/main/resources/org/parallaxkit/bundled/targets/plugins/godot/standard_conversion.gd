# {{licence}}
@tool
extends RefCounted
## Copies a StandardMaterial3D or an ORMMaterial3D into a ParallaxMaterial. Each property is carried over, or named.

## The properties that have the same name and meaning in both.
const SAME := [
	"resource_name", "resource_local_to_scene", "render_priority", "next_pass", "albedo_color", "albedo_texture",
	"vertex_color_use_as_albedo", "vertex_color_is_srgb", "roughness", "roughness_texture", "roughness_texture_channel",
	"metallic", "metallic_specular", "metallic_texture", "metallic_texture_channel", "normal_scale", "ao_light_affect",
	"ao_texture_channel", "texture_filter"]

## The properties that become a render mode: for a choice the mode of each value, and for a flag that of false and of true.
const RENDER_MODES := {
	"diffuse_mode": ["diffuse_burley", "diffuse_lambert", "diffuse_lambert_wrap", "diffuse_toon"],
	"specular_mode": ["", "specular_toon", "specular_disabled"],
	"shading_mode": ["unshaded", "", "vertex_lighting"],
	"cull_mode": ["", "cull_front", ""],
	"depth_draw_mode": ["", "depth_draw_always", "depth_draw_never"],
	"no_depth_test": ["", "depth_test_disabled"],
	"disable_ambient_light": ["", "ambient_light_disabled"],
	"disable_fog": ["", "fog_disabled"],
	"disable_specular_occlusion": ["", "specular_occlusion_disabled"],
	"disable_receive_shadows": ["", "shadows_disabled"],
}

## The properties that are carried over under another name, or that our own tracer takes the place of.
const TRANSLATED := [
	"resource_path", "script", "orm_texture", "ao_enabled", "ao_texture", "normal_enabled", "normal_texture",
	"emission_enabled", "emission", "emission_energy_multiplier", "emission_operator", "emission_texture",
	"heightmap_enabled", "heightmap_scale", "heightmap_texture", "heightmap_flip_texture", "heightmap_deep_parallax",
	"heightmap_min_layers", "heightmap_max_layers", "transparency", "alpha_scissor_threshold", "texture_repeat",
	"uv1_scale", "uv1_offset", "uv1_triplanar", "uv1_triplanar_sharpness", "uv1_world_triplanar"]


## Returns the properties that could not be carried over.
static func copy(standard: BaseMaterial3D, material: Material) -> PackedStringArray:
	for property: String in SAME:
		material.set(property, standard.get(property))
	for key in standard.get_meta_list():
		material.set_meta(key, standard.get_meta(key))
	var modes := PackedStringArray()
	for property: String in RENDER_MODES:
		if property in standard and RENDER_MODES[property][int(standard.get(property))] != "":
			modes.append(RENDER_MODES[property][int(standard.get(property))])
	material.render_modes = modes
	material.standard_shading = true
	material.two_sided = standard.cull_mode == BaseMaterial3D.CULL_DISABLED
	material.cutout = standard.transparency != BaseMaterial3D.TRANSPARENCY_DISABLED
	material.alpha_cutoff = standard.alpha_scissor_threshold
	_copy_maps(standard, material)
	_copy_placement(standard, material)
	return _lost_in(standard)


static func _copy_maps(standard: BaseMaterial3D, material: Material) -> void:
	material.ao_texture = standard.ao_texture if standard.ao_enabled else null
	if standard is ORMMaterial3D:
		material.ao_texture = standard.orm_texture if standard.ao_enabled else null
		material.ao_texture_channel = 0
		material.roughness = 1.0
		material.roughness_texture = standard.orm_texture
		material.roughness_texture_channel = 1
		material.metallic = 1.0 if standard.orm_texture else 0.0
		material.metallic_texture = standard.orm_texture
		material.metallic_texture_channel = 2
	material.normal_texture = standard.normal_texture if standard.normal_enabled else null
	if standard.emission_enabled:
		material.emission = Color.WHITE if _adds_emission(standard) else standard.emission
		material.emission_energy = standard.emission_energy_multiplier
		material.emission_texture = standard.emission_texture
		# A standard material's missing emission map is black, so nothing is left of a colour that multiplies it.
		if standard.emission_texture == null and standard.emission_operator == BaseMaterial3D.EMISSION_OP_MULTIPLY:
			material.emission = Color.BLACK
	material.height_texture = standard.heightmap_texture
	material.height_texture_range = Vector2(1, 0) if standard.heightmap_flip_texture != (standard.heightmap_scale < 0) else Vector2(0, 1)
	# Godot counts the depth in hundredths of a tile.
	material.strength = absf(standard.heightmap_scale) / 100
	# A negative scale raises black out of the polygon.
	material.midlevel = 0.0 if standard.heightmap_scale < 0 else 1.0


static func _copy_placement(standard: BaseMaterial3D, material: Material) -> void:
	material.uv_scale = Vector2(standard.uv1_scale.x, standard.uv1_scale.y)
	material.uv_offset = Vector2(standard.uv1_offset.x, standard.uv1_offset.y)
	material.clamp_u = not standard.texture_repeat
	material.clamp_v = not standard.texture_repeat
	material.triplanar = standard.uv1_triplanar
	material.triplanar_space = 1 if standard.uv1_world_triplanar else 2
	material.triplanar_scale = standard.uv1_scale
	material.triplanar_offset = standard.uv1_offset
	material.triplanar_sharpness = standard.uv1_triplanar_sharpness


static func _adds_emission(standard: BaseMaterial3D) -> bool:
	return standard.emission_texture != null and standard.emission_operator == BaseMaterial3D.EMISSION_OP_ADD


# This goes by the material's own list, so that it also names the properties of a later version of Godot.
static func _lost_in(standard: BaseMaterial3D) -> PackedStringArray:
	var lost := PackedStringArray()
	var defaults := StandardMaterial3D.new()
	for property in standard.get_property_list():
		var key: String = property.name
		var is_carried := key in SAME or key in RENDER_MODES or key in TRANSLATED or key.begins_with("metadata/")
		if property.usage & PROPERTY_USAGE_STORAGE and not is_carried and not _is_turned_off(standard, key) and standard.get(key) != defaults.get(key):
			lost.append(key)
	if standard.transparency not in [BaseMaterial3D.TRANSPARENCY_DISABLED, BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR]:
		lost.append("transparency, which becomes a cutout")
	if standard.emission_enabled and _adds_emission(standard) and Color(standard.emission, 1) != Color.BLACK:
		lost.append("emission, the colour that is added to its map")
	if standard.emission_enabled and ProjectSettings.get_setting("rendering/lights_and_shadows/use_physical_light_units") and "emission_intensity" not in lost:
		lost.append("emission_intensity")
	return lost


# Whether a property belongs to a feature that is off, as rim_tint does when rim_enabled is false.
static func _is_turned_off(standard: BaseMaterial3D, key: String) -> bool:
	var feature := ""
	for word in key.split("_"):
		feature += word + "_"
		if standard.get(feature + "enabled") == false:
			return true
	return false
