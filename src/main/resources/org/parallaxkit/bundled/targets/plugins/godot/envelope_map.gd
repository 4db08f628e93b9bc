# {{licence}}
@tool
extends RefCounted
## The envelope map of one height texture and, if any material asks for it, its horizon map. All materials share them that
## read those heights in the same way, and they are freed with the last of those. Use this on the main thread.

## A map has been baked from the present heights, or has been found in the exported game.
signal changed

const EnvelopeBaker := preload("envelope_baker.gd")
const HorizonBaker := preload("horizon_baker.gd")

## What the dot product with a texel gives for red, green, blue, alpha, and the mean of the colours.
const CHANNELS := [Vector4(1, 0, 0, 0), Vector4(0, 1, 0, 0), Vector4(0, 0, 1, 0), Vector4(0, 0, 0, 1), Vector4(1, 1, 1, 0) / 3]

## The version of the maps in an exported game. A map of another version has another name, and so is baked again.
const FORMAT := 1

## The number of bakes since the start, not counting the frames of live heights. A horizon map counts as one.
static var bakes := 0

# The ids of the maps, which do not keep them alive.
static var _shared := {}
static var _waiting: Array[WeakRef] = []
static var _is_baking := false

## The heights in red, and their envelopes in green and blue. It is null for live heights, and when nothing is drawn.
var texture: ImageTexture
## The two textures of the horizon map, or none while they are not wanted or not yet baked.
var horizons: Array[ImageTexture] = []
var is_current := false

var heights: Texture2D
var channel: int
var height_range: Vector2
var repeats: Vector2

var _key: Array
var _is_live: bool
var _opacities: Texture2D
var _cutoff := 0.0
var _is_waiting := false
var _may_be_packed := true
var _is_outdated := true
var _wants_horizons := false
var _live_baker: EnvelopeBaker


## Returns the map of a material's heights, which may still have to be baked.
static func of(material: Material) -> RefCounted:
	var wanted := new(material)
	if is_instance_id_valid(_shared.get(wanted._key, 0)):
		return instance_from_id(_shared[wanted._key])
	for key: Array in _shared.keys():
		if not is_instance_id_valid(_shared[key]):
			_shared.erase(key)
	_shared[wanted._key] = wanted.get_instance_id()
	# The editor may import a texture on another thread.
	wanted.heights.changed.connect(wanted.rebake, CONNECT_DEFERRED)
	wanted._queue()
	return wanted


func _init(material: Material) -> void:
	heights = material.height_texture
	channel = material.height_texture_channel
	height_range = material.height_texture_range
	repeats = Vector2(float(not material.clamp_u), float(not material.clamp_v))
	_is_live = material.live_heights
	if material.horizon_shadows and material.cutout and not material.decal and material.albedo_texture != null:
		_opacities = material.albedo_texture
		_cutoff = material.alpha_cutoff / maxf(material.albedo_color.a, 1e-6)
	_key = [heights.get_instance_id(), channel, height_range, repeats, _is_live, _opacities.get_instance_id() if _opacities else 0, _cutoff]


## The texture for the shader to read; not valid until there is one.
func rid() -> RID:
	return _live_baker.result() if _live_baker else texture.get_rid() if texture else RID()


func size() -> Vector2:
	return Vector2(_live_baker.size) if _live_baker else texture.get_size() if texture else Vector2.ONE


## Has the horizon map baked too, unless the heights are live.
func want_horizons() -> void:
	if not _wants_horizons and not _is_live:
		_wants_horizons = true
		_queue()

## Where an exported game has one of the images: 0 is the envelope map, and 1 and 2 are the horizon map. It is empty for
## heights that are live, or that no file was imported for, and for the horizon map of a cutout.
func packed_path(image := 0) -> String:
	if _is_live or (image > 0 and _opacities != null) or not heights is CompressedTexture2D or heights.resource_path.is_empty():
		return ""
	var way := "%d %s %d %.4f %.4f %d %d" % [FORMAT, heights.resource_path, channel, height_range.x, height_range.y, repeats.x, repeats.y]
	return "res://addons/parallax_kit/baked/%s%s.res" % [way.md5_text(), ["", "-axes", "-diagonals"][image]]


func rebake() -> void:
	_may_be_packed = false
	_is_outdated = true
	_queue()


func _queue() -> void:
	is_current = false
	if not _is_waiting:
		_is_waiting = true
		_waiting.append(weakref(self))
	if not _is_baking:
		_is_baking = true
		_work_through_queue.call_deferred()


# A bake waits for its frame before the next one starts, so that only one holds a viewport.
static func _work_through_queue() -> void:
	while not _waiting.is_empty():
		var map: RefCounted = _waiting.pop_front().get_ref()
		if map != null:
			await map._refresh()
	_is_baking = false


func _refresh() -> void:
	_is_waiting = false
	# The materials read the old textures until they have heard of the new ones, so those must last until then.
	var _retired := [_live_baker, texture, horizons]
	if _is_outdated:
		_is_outdated = false
		horizons = []
		await _bake_envelopes()
	if _wants_horizons and horizons.is_empty() and texture != null and not _is_outdated:
		# The relief shows while its shadows are baked.
		changed.emit()
		await _bake_horizons()
	is_current = not _is_waiting
	changed.emit()

func _bake_envelopes() -> void:
	_live_baker = null
	if DisplayServer.get_name() == "headless" or heights.get_width() == 0:
		texture = null
	elif _is_live:
		_live_baker = EnvelopeBaker.new(heights, CHANNELS[channel], height_range, repeats)
		_live_baker.run(true)
	elif _is_packed(0):
		texture = _texture_of(load(packed_path()))
	else:
		warn_of_compression()
		var baker := EnvelopeBaker.new(heights, CHANNELS[channel], height_range, repeats)
		baker.run(false)
		bakes += 1
		await RenderingServer.frame_post_draw
		# A viewport has no mipmaps, so the result moves into a texture of its own.
		texture = _texture_of(RenderingServer.texture_2d_get(baker.result()))

func _bake_horizons() -> void:
	var images: Array[Image] = []
	if _is_packed(2):
		images = [load(packed_path(1)), load(packed_path(2))]
	else:
		bakes += 1
		images = await HorizonBaker.bake(texture, height_range, repeats, _opacities, _cutoff)
	if images.is_empty():
		# The game is ending, so no other bake may start.
		_waiting.clear()
	else:
		horizons = [_texture_of(images[0]), _texture_of(images[1])]

func _is_packed(image: int) -> bool:
	return _may_be_packed and not packed_path(image).is_empty() and ResourceLoader.exists(packed_path(image))

static func _texture_of(image: Image) -> ImageTexture:
	image.generate_mipmaps()
	return ImageTexture.create_from_image(image)

func warn_of_compression() -> void:
	var settings := ConfigFile.new()
	if settings.load(heights.resource_path + ".import") == OK and settings.get_value("params", "compress/mode", 0) in [1, 2, 4]:
		push_warning("Parallax Kit: the height map %s is compressed, which makes the relief blocky. Import it as Lossless; the material's inspector has a button for that." % heights.resource_path)
