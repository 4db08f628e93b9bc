extends "res://surface.gd"
## Times the plugin beside Godot's own parallax in the views of race.json, and saves where each pixel of each one lands.

const Parallax := preload("res://addons/parallax_kit/parallax_material.gd")
const ROUNDS := 9
const FRAMES := 2

var view: SubViewport
var surface: MeshInstance3D
var camera := Camera3D.new()


func _ready() -> void:
	var race := read_json("res://race.json")
	view = add_view(Vector2i(race.width, race.height))
	var scene := Node3D.new()
	view.add_child(scene)
	surface = add_mesh(scene, null, null)
	var sun := DirectionalLight3D.new()
	sun.basis = Basis.looking_at(Vector3(0.6, -0.4, -0.7))
	scene.add_child(sun)
	camera.fov = race.fov
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.5, 0.5, 0.5)
	scene.add_child(camera)

	for shot: Dictionary in race.shots:
		surface.mesh = quad(2, 2 * shot.shape, Vector3.BACK)
		camera.look_at_from_position(vector(shot.eye), Vector3.ZERO)
		var materials := await materials_of(shot)
		await time(shot, materials)
		for title: String in materials:
			surface.material_override = materials[title]
			await save_frame("%s/%s" % [shot.folder, title], view, 1)
			if title not in ["flat", "shadowed"]:
				await save_landings("%s/%s" % [shot.folder, title], materials[title])
	finish()


func materials_of(shot: Dictionary) -> Dictionary:
	var exported: Material = load("res://materials/%s/%s.tres" % [shot.material, shot.material])
	var flat := StandardMaterial3D.new()
	for property: String in ["albedo_texture", "normal_texture", "roughness_texture", "ao_texture"]:
		flat.set(property, exported.get(property))
	flat.ao_enabled = flat.ao_texture != null
	flat.normal_enabled = true
	flat.texture_filter = int(shot.filter) as BaseMaterial3D.TextureFilter
	var heights: Image = exported.height_texture.get_image()
	if flat.normal_texture == null:
		var normals: Image = heights.duplicate()
		normals.bump_map_to_normal_map(0.02 * heights.get_width())
		flat.normal_texture = with_mipmaps(normals)
	flat.heightmap_texture = with_mipmaps(heights)

	var deep := flat.duplicate()
	deep.heightmap_enabled = true
	deep.heightmap_deep_parallax = true
	deep.heightmap_scale = shot.scale
	var fine := deep.duplicate()
	fine.heightmap_min_layers = 64
	fine.heightmap_max_layers = 64
	var ours := Parallax.new().copy_standard(deep)
	ours.strength = shot.strength
	await ours.baked
	var shadowed := ours.duplicate()
	shadowed.horizon_shadows = true
	await until_baked(shadowed)
	return {"flat": flat, "default": deep, "fine": fine, "plugin": ours, "shadowed": shadowed}


func with_mipmaps(image: Image) -> ImageTexture:
	image.generate_mipmaps()
	return ImageTexture.create_from_image(image)


# The materials take turns, and the first round only compiles them. Reading the frame back waits for the renderer.
func time(shot: Dictionary, materials: Dictionary) -> void:
	for turn in ROUNDS + 1:
		for title: String in materials:
			surface.material_override = materials[title]
			var start := Time.get_ticks_usec()
			await wait(FRAMES)
			view.get_texture().get_image()
			if turn > 0:
				report("%s/%s" % [shot.folder, title], (Time.get_ticks_usec() - start) / FRAMES)


# The colour map is swapped for a cosine and a sine of u or v, so the materials' own shaders tell where they read it.
func save_landings(folder: String, material: Material) -> void:
	var probe := material.duplicate()
	if probe is StandardMaterial3D:
		probe.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	else:
		probe.render_modes = ["unshaded"]
	surface.material_override = probe
	view.use_hdr_2d = true
	for axis: String in ["u", "v"]:
		for turns: int in [1, 4]:
			probe.albedo_texture = wave(axis, turns)
			await wait(2)
			var frame := view.get_texture().get_image()
			frame.convert(Image.FORMAT_RGBF)
			FileAccess.open("%s/%s%d.floats" % [folder, axis, turns], FileAccess.WRITE).store_buffer(frame.get_data())
	view.use_hdr_2d = false


func wave(axis: String, turns: int) -> ImageTexture:
	var image := Image.create(4096, 1, false, Image.FORMAT_RGBAF)
	for i in image.get_width():
		var angle := TAU * turns * (i + 0.5) / image.get_width()
		image.set_pixel(i, 0, Color(0.5 + 0.5 * cos(angle), 0.5 + 0.5 * sin(angle), 1))
	if axis == "v":
		image.rotate_90(COUNTERCLOCKWISE)
	return ImageTexture.create_from_image(image)
