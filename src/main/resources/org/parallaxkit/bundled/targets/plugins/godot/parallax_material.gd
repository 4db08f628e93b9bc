# {{licence}}
@tool
class_name ParallaxMaterial
extends ShaderMaterial
## A standard material with parallax. Give it any height map, and it bakes what its shader needs by itself.

## The maps have been baked from the present heights. It is not emitted under [member live_heights].
signal baked

const EnvelopeMap := preload("envelope_map.gd")
const MaterialShader := preload("material_shader.gd")
const MeshUvs := preload("mesh_uvs.gd")
const StandardConversion := preload("standard_conversion.gd")

@export_group("Parallax")
@export var height_texture: Texture2D:
	set(value):
		height_texture = value
		_update_heights()
@export_enum("Red", "Green", "Blue", "Alpha", "Gray") var height_texture_channel: int = 0:
	set(value):
		height_texture_channel = value
		_update_heights()
## What black and white in the texture stand for. (1, 0) reads a depth map.
@export var height_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		height_texture_range = value
		_update_heights()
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
## Bakes in every frame, for heights that a viewport draws. The relief then has no mipmaps, and its shadows are hard.
@export var live_heights: bool = false:
	set(value):
		live_heights = value
		_update_heights()
{{properties}}## The angular radius of the lights under [member horizon_shadows]. More gives softer shadows.
@export_range(0.1, 45, 0.1, "degrees") var light_radius: float = 6.0:
	set(value):
		light_radius = value
		_update()
## How much [member horizon_shadows] darken ambient light. An [member ao_texture] takes their place in that.
@export_range(0, 1, 0.01) var horizon_occlusion_amount: float = 1.0:
	set(value):
		horizon_occlusion_amount = value
		_update()
## Under [member no_repeat], the copies are shifted by whole cells of a grid that has so many along u and v of a tile. For
## bricks, give the number of bricks and that of pairs of rows, so that the joints line up. 0 leaves an axis free.
@export var repeat_grid: Vector2 = Vector2.ZERO:
	set(value):
		repeat_grid = value
		_update()
## The height to which the [member water] fills the relief.
@export_range(0, 1, 0.001) var water_level: float = 0.4:
	set(value):
		water_level = value
		_update()
## Multiplies the colour of the ground under deep water.
@export_color_no_alpha var water_tint: Color = Color(0.735, 0.798, 0.767):
	set(value):
		water_tint = value
		_update()

@export_group("Albedo")
@export var albedo_color: Color = Color.WHITE:
	set(value):
		albedo_color = value
		_update()
@export var albedo_texture: Texture2D:
	set(value):
		albedo_texture = value
		_update()
@export var vertex_color_use_as_albedo: bool = false:
	set(value):
		vertex_color_use_as_albedo = value
		_update()
@export var vertex_color_is_srgb: bool = false:
	set(value):
		vertex_color_is_srgb = value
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
@export_enum("Red", "Green", "Blue", "Alpha", "Gray") var roughness_texture_channel: int = 0:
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
## How much a surface that is no metal reflects.
@export_range(0, 1, 0.01) var metallic_specular: float = 0.5:
	set(value):
		metallic_specular = value
		_update()
@export var metallic_texture: Texture2D:
	set(value):
		metallic_texture = value
		_update()
@export_enum("Red", "Green", "Blue", "Alpha", "Gray") var metallic_texture_channel: int = 0:
	set(value):
		metallic_texture_channel = value
		_update()
## What black and white in the texture stand for.
@export var metallic_texture_range: Vector2 = Vector2(0, 1):
	set(value):
		metallic_texture_range = value
		_update()

@export_group("Ambient Occlusion")
## How much the map darkens direct light too.
@export_range(0, 1, 0.01) var ao_light_affect: float = 0.0:
	set(value):
		ao_light_affect = value
		_update()
@export var ao_texture: Texture2D:
	set(value):
		ao_texture = value
		_update()
@export_enum("Red", "Green", "Blue", "Alpha", "Gray") var ao_texture_channel: int = 0:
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
		_update_heights()
## The same beyond the top and bottom edges.
@export var clamp_v: bool = false:
	set(value):
		clamp_v = value
		_update_heights()
## The least u and v of the mesh, then the greatest, at which a silhouette ends. The meshes that have this material widen it.
@export var uv_bounds: Vector4 = Vector4(0, 0, 1, 1):
	set(value):
		uv_bounds = value
		_update()

@export_group("Triplanar Mapping", "triplanar_")
## Viewer places the maps as Parallax Kit's viewer does, by [member uv_scale]. World and Object place them as a standard
## material does, by the three values below.
@export_enum("Viewer", "World", "Object") var triplanar_space: int = 0:
	set(value):
		triplanar_space = value
		_update()
@export var triplanar_scale: Vector3 = Vector3.ONE:
	set(value):
		triplanar_scale = value
		_update()
@export var triplanar_offset: Vector3 = Vector3.ZERO:
	set(value):
		triplanar_offset = value
		_update()
## More makes the seams narrower. Each projection that shows at a pixel is traced, so that is cheaper too.
@export_exp_easing var triplanar_sharpness: float = 1.0:
	set(value):
		triplanar_sharpness = value
		_update()

@export_group("Rendering")
@export var texture_filter: BaseMaterial3D.TextureFilter = BaseMaterial3D.TEXTURE_FILTER_LINEAR_WITH_MIPMAPS_ANISOTROPIC:
	set(value):
		texture_filter = value
		_update()
## Applies the normal map as a standard material does, whatever the shape of a tile, and takes Burley's diffuse light under
## shadows. Without it, the normals of a stretched tile follow its relief.
@export var standard_shading: bool = false:
	set(value):
		standard_shading = value
		_update()
## Further render modes of a spatial shader, such as diffuse_toon or fog_disabled.
@export var render_modes: PackedStringArray = []:
	set(value):
		render_modes = value
		_update()

## The baked map: the heights in red, and their envelopes in green and blue. It is not saved.
var envelope_map: ImageTexture
## The two textures that [member horizon_shadows] read, once they are baked. They are not saved.
var horizon_maps: Array[ImageTexture] = []

var _map: EnvelopeMap
var _mesh_bounds := Rect2()
var _is_update_due := false
var _have_heights_changed := false


func _init() -> void:
	set_meta("parallax_format", {{format}})
	_update()


## Takes the textures and values of a StandardMaterial3D or an ORMMaterial3D, and returns this material. A warning names
## each property that has no counterpart here.
func copy_standard(standard: BaseMaterial3D) -> ShaderMaterial:
	var lost := StandardConversion.copy(standard, self)
	if not lost.is_empty():
		var title := standard.resource_path if standard.resource_path else standard.resource_name if standard.resource_name else "a material"
		push_warning("Parallax Kit: these properties of %s are not carried over: %s." % [title, "; ".join(lost)])
	return self


## Bakes again. That happens by itself when the height texture is replaced, imported again or updated.
func rebake() -> void:
	if _map != null:
		_map.rebake()
	_update_heights()


func _update_heights() -> void:
	_have_heights_changed = true
	_update()


# A material is loaded one property at a time, and maybe on another thread, so the work waits for the end of the frame.
func _update() -> void:
	if not _is_update_due:
		_is_update_due = true
		_apply.call_deferred()


func _apply() -> void:
	_is_update_due = false
	# The shader reads the old map until it has been given the new one.
	var old := _map
	_map = EnvelopeMap.of(self) if height_texture != null else null
	if _map != old:
		if old != null:
			old.changed.disconnect(_on_map_changed)
		if _map != null:
			_map.changed.connect(_on_map_changed)
	if _map != null and horizon_shadows:
		_map.want_horizons()
	envelope_map = _map.texture if _map else null
	horizon_maps.assign(_map.horizons if _map else [])
	var bounds := Rect2(uv_bounds.x, uv_bounds.y, uv_bounds.z - uv_bounds.x, uv_bounds.w - uv_bounds.y)
	MaterialShader.apply(self, _map, bounds.merge(_mesh_bounds) if _mesh_bounds.has_area() else bounds)
	if silhouette:
		MeshUvs.watch(self)
	emit_changed()
	if _have_heights_changed and (_map == null or _map.is_current):
		_have_heights_changed = false
		if not live_heights:
			baked.emit()


func _on_map_changed() -> void:
	_have_heights_changed = true
	_apply()


func _include_mesh_uvs(bounds: Rect2) -> void:
	if not _mesh_bounds.encloses(bounds):
		_mesh_bounds = _mesh_bounds.merge(bounds) if _mesh_bounds.has_area() else bounds
		_update()


func _validate_property(property: Dictionary) -> void:
	if property.name == "shader":
		property.usage = PROPERTY_USAGE_NONE
	# A ShaderMaterial that has no shader hides these two, and would not save them.
	elif property.name in ["next_pass", "render_priority"]:
		property.usage = PROPERTY_USAGE_DEFAULT
