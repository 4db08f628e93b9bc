# {{licence}}
@tool
extends RefCounted
## Gives a ParallaxMaterial its shader and its uniforms. They go straight to the renderer, so that they are neither shown
## twice in the inspector nor saved.

const EnvelopeMap := preload("envelope_map.gd")
const SOURCE := preload("parallax.gdshaderinc")
const SWITCHES := [{{switches}}]

## The sampler's hint for each of BaseMaterial3D's texture filters.
const FILTERS := ["nearest", "linear", "nearest_mipmap", "linear_mipmap", "nearest_mipmap_anisotropic", "linear_mipmap_anisotropic"]

# One shader for each combination that is in use, by its code.
static var _shaders := {}


## [param map] is null for a material with no heights. [param bounds] are the uvs at which a silhouette ends.
static func apply(material: Material, map: EnvelopeMap, bounds: Rect2) -> void:
	var code := _code_of(material)
	if not _shaders.has(code):
		_shaders[code] = Shader.new()
		_shaders[code].code = code
	RenderingServer.material_set_shader(material.get_rid(), _shaders[code].get_rid())
	var values := _values_of(material)
	values.uEnvelopeMap = map.rid() if map and map.rid().is_valid() else null
	values.uAxisHorizonMap = map.horizons[0] if map and map.horizons else null
	values.uDiagonalHorizonMap = map.horizons[1] if map and map.horizons else null
	values.uMapSize = map.size() if map else Vector2.ONE
	# The shader's v runs up the picture, and Godot's down it.
	values.uUvOffset = Vector2(material.uv_offset.x, 1 - material.uv_scale.y - material.uv_offset.y)
	values.uBounds = Vector4(bounds.position.x, 1 - bounds.end.y, bounds.end.x, 1 - bounds.position.y)
	for uniform: String in values:
		var value: Variant = values[uniform]
		if typeof(value) == TYPE_OBJECT:
			value = value.get_rid() if value else null
		RenderingServer.material_set_param(material.get_rid(), uniform, value)


static func _code_of(material: Material) -> String:
	# A sampler of Godot's cannot clamp along one axis alone, so then the shader does it.
	var sampler_clamps: bool = material.clamp_u and material.clamp_v
	var defines := {
		"SAMPLER_CLAMPS": sampler_clamps,
		"STANDARD_SHADING": material.standard_shading,
		"STANDARD_TRIPLANAR": material.triplanar and material.triplanar_space != 0,
		"OBJECT_TRIPLANAR": material.triplanar and material.triplanar_space == 2,
		"VERTEX_COLOUR": material.vertex_color_use_as_albedo,
		"NO_ROUGHNESS_MAP": material.roughness_texture == null,
		"NO_METALLIC_MAP": material.metallic_texture == null,
		"NO_OCCLUSION_MAP": material.ao_texture == null,
		"NO_EMISSION_MAP": material.emission_texture == null,
		"NO_NORMAL_MAP": material.normal_texture == null,
		"HAS_NORMAL_MAP": material.normal_texture != null,
		"MAP_SAMPLING filter_%s, repeat_%s" % [FILTERS[material.texture_filter], "disable" if sampler_clamps else "enable"]: true,
	}
	for switch: String in SWITCHES:
		defines["PARALLAX_" + switch.to_upper()] = material.get(switch)
	# A horizon map takes too long to bake in every frame.
	if material.horizon_shadows and material.live_heights:
		defines.merge({"PARALLAX_HORIZON_SHADOWS": false, "PARALLAX_SHADOWS": true}, true)
	var code := "shader_type spatial;\n"
	for mode in _render_modes_of(material):
		code += "render_mode %s;\n" % mode
	for define: String in defines:
		if defines[define]:
			code += "#define %s\n" % define
	return code + "#include \"%s\"\n" % SOURCE.resource_path


# Godot refuses two modes of one kind, so those that a switch sets win.
static func _render_modes_of(material: Material) -> PackedStringArray:
	var modes := PackedStringArray()
	for mode: String in material.render_modes:
		var is_overruled: bool = (material.two_sided and mode.begins_with("cull_")) or (material.decal and (mode.begins_with("blend_") or mode.begins_with("depth_draw_")))
		if mode.is_valid_identifier() and not is_overruled:
			modes.append(mode)
		elif not mode.is_empty():
			push_warning("Parallax Kit: left out the render mode \"%s\" of %s." % [mode, material.resource_path])
	return modes


static func _values_of(material: Material) -> Dictionary:
	var channels := EnvelopeMap.CHANNELS
	var water: Color = material.water_tint.srgb_to_linear()
	return {
		"uStrength": material.strength, "uDepthMetres": material.depth_metres, "uMidlevel": material.midlevel, "uStepPixels": material.step_pixels,
		"uLightRadius": material.light_radius, "uHorizonOcclusion": 0.0 if material.ao_texture else material.horizon_occlusion_amount,
		"uRepeatGrid": material.repeat_grid, "uWaterLevel": material.water_level, "uWaterTint": Vector3(water.r, water.g, water.b),
		"uTiling": material.uv_scale,
		"uTriplanarScale": material.triplanar_scale, "uTriplanarOffset": material.triplanar_offset, "uTriplanarSharpness": material.triplanar_sharpness,
		"uAlbedoMap": material.albedo_texture, "uTint": material.albedo_color, "uAlphaCutoff": material.alpha_cutoff,
		"uVertexColourIsSrgb": material.vertex_color_is_srgb,
		"uNormalMap": material.normal_texture, "uHasNormalMap": float(material.normal_texture != null),
		"uNormalScale": material.normal_scale, "uNormalGreen": -1.0 if material.normal_flip_green else 1.0,
		"uRoughnessMap": material.roughness_texture, "uRoughnessChannel": channels[material.roughness_texture_channel],
		"uRoughnessRange": material.roughness * material.roughness_texture_range,
		"uMetallicMap": material.metallic_texture, "uMetallicChannel": channels[material.metallic_texture_channel],
		"uMetallicRange": material.metallic * material.metallic_texture_range, "uSpecular": material.metallic_specular,
		"uOcclusionMap": material.ao_texture, "uOcclusionChannel": channels[material.ao_texture_channel],
		"uOcclusionRange": material.ao_texture_range, "uOcclusionOfLights": material.ao_light_affect if material.ao_texture else 0.0,
		"uEmissionMap": material.emission_texture,
		"uEmissionTint": _emission_of(material),
	}


static func _emission_of(material: Material) -> Color:
	# Only the Compatibility renderer has no rendering device. There a standard material scales the sRGB colour itself.
	if material.standard_shading and RenderingServer.get_rendering_device() == null:
		return material.emission * material.emission_energy
	return (material.emission.srgb_to_linear() * material.emission_energy).linear_to_srgb()
