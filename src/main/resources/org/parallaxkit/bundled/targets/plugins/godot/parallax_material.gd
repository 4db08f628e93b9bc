# {{licence}}
@tool
class_name ParallaxMaterial
extends ShaderMaterial
## A standard material with parallax. Give it any height map, and it bakes what its shader needs by itself.

## The envelope map has been baked from the present heights. It is not emitted under [member live_heights].
signal baked

const EnvelopeBaker := preload("envelope_baker.gd")
const SOURCE := preload("parallax.gdshaderinc")
const MeshUvs := preload("mesh_uvs.gd")
const SWITCHES := [{{switches}}]
const CHANNELS := [Vector4(1, 0, 0, 0), Vector4(0, 1, 0, 0), Vector4(0, 0, 1, 0), Vector4(0, 0, 0, 1)]

@export_group("Parallax")
@export var height_texture: Texture2D:
	set(value):
		height_texture = value
		rebake()
@export_enum("Red", "Green", "Blue", "Alpha") var height_texture_channel: int = 0:
	set(value):
		height_texture_channel = value
		rebake()
## What black and white in the texture stand for. (1, 0) reads a depth map.
@export var height_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		height_texture_range = value
		rebake()
## The depth from white to black, in widths of one tile.
@export_range(0, 0.25, 0.001, "or_greater") var strength: float = 0.05:
	set(value):
		strength = value
		_update()
## The depth from white to black in metres, on a tile of any size. 0 leaves it to [member strength].
@export_range(0, 0.5, 0.001, "or_greater", "suffix:m") var depth_metres: float = 0.0:
	set(value):
		depth_metres = value
		_update()
## The height that lies in the polygon's plane: 1 carves the relief in, and 0 raises it.
@export_range(0, 1, 0.01) var midlevel: float = 1.0:
	set(value):
		midlevel = value
		_update()
## The quality: the length of a step, in pixels. More is cheaper, and misses more thin detail.
@export_range(0.25, 2, 0.01) var step_pixels: float = 0.56:
	set(value):
		step_pixels = value
		_update()
## Bakes in every frame, for heights that a viewport draws. The relief then has no mipmaps.
@export var live_heights: bool = false:
	set(value):
		live_heights = value
		rebake()
{{properties}}
@export_group("Albedo")
@export var albedo_color: Color = Color.WHITE:
	set(value):
		albedo_color = value
		_update()
@export var albedo_texture: Texture2D:
	set(value):
		albedo_texture = value
		_update()
## Cuts out whatever is less opaque than [member alpha_cutoff].
@export var cutout: bool = false:
	set(value):
		cutout = value
		_update()
@export_range(0, 1, 0.01) var alpha_cutoff: float = 0.5:
	set(value):
		alpha_cutoff = value
		_update()
@export var two_sided: bool = false:
	set(value):
		two_sided = value
		_update()

@export_group("Normal")
## Without one, the normals follow from the heights.
@export var normal_texture: Texture2D:
	set(value):
		normal_texture = value
		_update()
@export_range(0, 4, 0.01) var normal_scale: float = 1.0:
	set(value):
		normal_scale = value
		_update()
## For a DirectX-style map.
@export var normal_flip_green: bool = false:
	set(value):
		normal_flip_green = value
		_update()

@export_group("Roughness")
@export_range(0, 1, 0.01) var roughness: float = 1.0:
	set(value):
		roughness = value
		_update()
@export var roughness_texture: Texture2D:
	set(value):
		roughness_texture = value
		_update()
@export_enum("Red", "Green", "Blue", "Alpha") var roughness_texture_channel: int = 0:
	set(value):
		roughness_texture_channel = value
		_update()
## What black and white in the texture stand for. (1, 0) reads a smoothness map.
@export var roughness_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		roughness_texture_range = value
		_update()

@export_group("Metallic")
@export_range(0, 1, 0.01) var metallic: float = 0.0:
	set(value):
		metallic = value
		_update()
@export var metallic_texture: Texture2D:
	set(value):
		metallic_texture = value
		_update()
@export_enum("Red", "Green", "Blue", "Alpha") var metallic_texture_channel: int = 0:
	set(value):
		metallic_texture_channel = value
		_update()
## What black and white in the texture stand for.
@export var metallic_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		metallic_texture_range = value
		_update()

@export_group("Ambient Occlusion")
@export var ao_texture: Texture2D:
	set(value):
		ao_texture = value
		_update()
@export_enum("Red", "Green", "Blue", "Alpha") var ao_texture_channel: int = 0:
	set(value):
		ao_texture_channel = value
		_update()
## What black and white in the texture stand for.
@export var ao_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		ao_texture_range = value
		_update()

@export_group("Emission")
## Multiplies the texture.
@export_color_no_alpha var emission: Color = Color.BLACK:
	set(value):
		emission = value
		_update()
@export_range(0, 16, 0.01, "or_greater") var emission_energy: float = 1.0:
	set(value):
		emission_energy = value
		_update()
@export var emission_texture: Texture2D:
	set(value):
		emission_texture = value
		_update()

@export_group("UV")
@export var uv_scale: Vector2 = Vector2.ONE:
	set(value):
		uv_scale = value
		_update()
@export var uv_offset: Vector2 = Vector2.ZERO:
	set(value):
		uv_offset = value
		_update()
## Beyond the left and right edges of the maps, their edge texels go on.
@export var clamp_u: bool = false:
	set(value):
		clamp_u = value
		rebake()
## The same beyond the top and bottom edges.
@export var clamp_v: bool = false:
	set(value):
		clamp_v = value
		rebake()
## The least u and v of the mesh, then the greatest, at which a silhouette ends. The meshes that have this material widen it.
@export var uv_bounds: Vector4 = Vector4(0, 0, 1, 1):
	set(value):
		uv_bounds = value
		_update()

## The baked map: the heights in red, and their envelopes in green and blue. It is not saved.
var envelope_map: ImageTexture

# One shader for each set of switches that is in use.
static var _shaders := {}

var _baker: EnvelopeBaker
var _watched: Texture2D
var _mesh_bounds := Rect2()
var _is_stale := false
var _is_baking := false


func _init() -> void:
	_update()


## Takes the textures and values of a StandardMaterial3D or an ORMMaterial3D, and returns this material.
func copy_standard(standard: BaseMaterial3D) -> ShaderMaterial:
	for property in ["resource_name", "albedo_color", "albedo_texture", "roughness", "roughness_texture", "metallic", "metallic_texture", "normal_scale"]:
		set(property, standard.get(property))
	# Godot's fifth channel is the mean of the colours, for which green stands.
	roughness_texture_channel = 1 if standard.roughness_texture_channel > 3 else standard.roughness_texture_channel
	metallic_texture_channel = 1 if standard.metallic_texture_channel > 3 else standard.metallic_texture_channel
	ao_texture_channel = 1 if standard.ao_texture_channel > 3 else standard.ao_texture_channel
	ao_texture = standard.ao_texture if standard.ao_enabled else null
	if standard is ORMMaterial3D:
		ao_texture = standard.orm_texture if standard.ao_enabled else null
		ao_texture_channel = 0
		roughness = 1.0
		roughness_texture = standard.orm_texture
		roughness_texture_channel = 1
		metallic = 1.0 if standard.orm_texture else 0.0
		metallic_texture = standard.orm_texture
		metallic_texture_channel = 2
	normal_texture = standard.normal_texture if standard.normal_enabled else null
	if standard.emission_enabled:
		var adds := standard.emission_texture != null and standard.emission_operator == BaseMaterial3D.EMISSION_OP_ADD
		emission = Color.WHITE if adds else standard.emission
		emission_energy = standard.emission_energy_multiplier
		emission_texture = standard.emission_texture
	height_texture = standard.heightmap_texture
	height_texture_range = Vector2(1, 0) if standard.heightmap_flip_texture != (standard.heightmap_scale < 0) else Vector2(0, 1)
	# Godot counts the depth in hundredths of a tile.
	strength = absf(standard.heightmap_scale) / 100
	cutout = standard.transparency != BaseMaterial3D.TRANSPARENCY_DISABLED
	alpha_cutoff = standard.alpha_scissor_threshold
	if cutout and standard.transparency != BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR:
		push_warning("Parallax Kit: the transparency of %s becomes a cutout." % standard.resource_path)
	two_sided = standard.cull_mode == BaseMaterial3D.CULL_DISABLED
	triplanar = standard.uv1_triplanar
	clamp_u = not standard.texture_repeat
	clamp_v = clamp_u
	uv_scale = Vector2(standard.uv1_scale.x, standard.uv1_scale.y)
	uv_offset = Vector2(standard.uv1_offset.x, standard.uv1_offset.y)
	return self


## Bakes again. That happens by itself when the height texture is replaced, imported again or updated.
func rebake() -> void:
	if _watched != height_texture:
		if _watched != null:
			_watched.changed.disconnect(rebake)
		_watched = height_texture
		if _watched != null:
			_watched.changed.connect(rebake)
	_is_stale = true
	if not _is_baking:
		_is_baking = true
		_bake.call_deferred()


func _bake() -> void:
	while _is_stale:
		_is_stale = false
		_baker = null
		if height_texture == null or height_texture.get_width() == 0:
			envelope_map = null
			break
		_baker = EnvelopeBaker.new(height_texture, CHANNELS[height_texture_channel], height_texture_range, Vector2(float(not clamp_u), float(not clamp_v)))
		_baker.run(live_heights)
		_update()
		if not live_heights:
			await RenderingServer.frame_post_draw
			# The viewports take much memory and have no mipmaps, so the result moves into a texture of its own.
			var image := RenderingServer.texture_2d_get(_baker.result())
			if image != null:
				image.generate_mipmaps()
				envelope_map = ImageTexture.create_from_image(image)
			_baker = null
	_is_baking = false
	_update()
	if not live_heights:
		baked.emit()


# The shader and its uniforms go straight to the renderer, so that they are neither shown twice nor saved.
func _update() -> void:
	var defines := ""
	for switch: String in SWITCHES:
		if get(switch):
			defines += "#define PARALLAX_%s\n" % switch.to_upper()
	if not _shaders.has(defines):
		_shaders[defines] = Shader.new()
		_shaders[defines].code = "shader_type spatial;\n%s#include \"%s\"\n" % [defines, SOURCE.resource_path]
	RenderingServer.material_set_shader(get_rid(), _shaders[defines].get_rid())
	var bounds := Rect2(uv_bounds.x, uv_bounds.y, uv_bounds.z - uv_bounds.x, uv_bounds.w - uv_bounds.y)
	if _mesh_bounds.has_area():
		bounds = bounds.merge(_mesh_bounds)
	if silhouette:
		MeshUvs.watch(self)
	var values := {
		"uEnvelopeMap": _baker.result() if _baker else envelope_map,
		"uMapSize": Vector2(_baker.size) if _baker else envelope_map.get_size() if envelope_map else Vector2.ONE,
		"uStrength": strength, "uDepthMetres": depth_metres, "uMidlevel": midlevel, "uStepPixels": step_pixels, "uTiling": uv_scale,
		# The shader's v runs up the picture, and Godot's down it.
		"uUvOffset": Vector2(uv_offset.x, 1 - uv_scale.y - uv_offset.y),
		"uBounds": Vector4(bounds.position.x, 1 - bounds.end.y, bounds.end.x, 1 - bounds.position.y),
		"uAlbedoMap": albedo_texture, "uTint": albedo_color, "uAlphaCutoff": alpha_cutoff,
		"uNormalMap": normal_texture, "uHasNormalMap": float(normal_texture != null),
		"uNormalScale": normal_scale, "uNormalGreen": -1.0 if normal_flip_green else 1.0,
		"uRoughnessMap": roughness_texture, "uRoughnessChannel": CHANNELS[roughness_texture_channel], "uRoughnessRange": roughness * roughness_texture_range,
		"uMetallicMap": metallic_texture, "uMetallicChannel": CHANNELS[metallic_texture_channel], "uMetallicRange": metallic * metallic_texture_range,
		"uOcclusionMap": ao_texture, "uOcclusionChannel": CHANNELS[ao_texture_channel], "uOcclusionRange": ao_texture_range,
		"uEmissionMap": emission_texture, "uEmissionTint": (emission.srgb_to_linear() * emission_energy).linear_to_srgb(),
	}
	for uniform: String in values:
		var value: Variant = values[uniform]
		if typeof(value) == TYPE_OBJECT:
			value = value.get_rid() if value else null
		RenderingServer.material_set_param(get_rid(), uniform, value)


func _include_mesh_uvs(bounds: Rect2) -> void:
	if not _mesh_bounds.encloses(bounds):
		_mesh_bounds = _mesh_bounds.merge(bounds) if _mesh_bounds.has_area() else bounds
		_update()


func _validate_property(property: Dictionary) -> void:
	if property.name == "shader":
		property.usage = PROPERTY_USAGE_NONE
