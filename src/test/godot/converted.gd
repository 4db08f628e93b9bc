extends "res://surface.gd"
## Draws standard materials in a lit room, and each again after conversion: with no strength, and then with its relief.

const Parallax := preload("res://addons/parallax_kit/parallax_material.gd")

## What each case changes in the standard material.
const CASES := {
	"plain": {},
	"placed": {"uv1_scale": Vector3(3, 1.5, 1), "uv1_offset": Vector3(0.2, 0.3, 0), "normal_scale": 1.6, "texture_filter": 2},
	"metal": {"metallic": 0.7, "metallic_specular": 0.9, "roughness": 0.5, "ao_light_affect": 1.0, "albedo_color": Color(0.6, 0.8, 1)},
	"glowing": {"emission_enabled": true, "emission": Color(0.3, 0.1, 0), "emission_energy_multiplier": 2.0, "texture_repeat": false, "uv1_scale": Vector3(2, 2, 1)},
	"toon": {"diffuse_mode": 3, "specular_mode": 1, "disable_fog": true, "cull_mode": 2},
	"object-triplanar": {"uv1_triplanar": true, "uv1_scale": Vector3(0.7, 1.1, 0.5), "uv1_offset": Vector3(0.1, 0.2, 0.3), "uv1_triplanar_sharpness": 4.0},
	"world-triplanar": {"uv1_triplanar": true, "uv1_world_triplanar": true, "uv1_scale": Vector3(0.5, 0.5, 0.5)},
}

var meshes: Array[MeshInstance3D] = []


func _ready() -> void:
	var view := add_view(Vector2i(400, 240))
	build_room(view)
	for title: String in CASES:
		var standard := standard_material()
		for property: String in CASES[title]:
			standard.set(property, CASES[title][property])
		await draw_with(standard, title + "-standard", view)
		var converted := Parallax.new().copy_standard(standard)
		await converted.baked
		converted.strength = 0
		await draw_with(converted, title + "-converted", view)
		if title == "plain":
			converted.strength = 0.06
			await draw_with(converted, "relief", view)
			converted.depth_offset = true
			await draw_with(converted, "relief-with-depth", view)
			converted.shadows = true
			view.use_taa = RenderingServer.get_current_rendering_method() == "forward_plus"
			await draw_with(converted, "relief-with-shadows", view, 12)
			view.use_taa = false
	finish()


func draw_with(material: Material, folder: String, view: SubViewport, frames := 3) -> void:
	for mesh in meshes:
		mesh.material_override = material
	await save_frame(folder, view, frames)


func standard_material() -> StandardMaterial3D:
	var maps: Material = load("res://materials/bricks/bricks.tres")
	var standard := StandardMaterial3D.new()
	for property: String in ["albedo_texture", "normal_texture", "roughness_texture", "ao_texture"]:
		standard.set(property, maps.get(property))
	standard.normal_enabled = true
	standard.ao_enabled = true
	standard.heightmap_texture = maps.height_texture
	return standard


func build_room(view: SubViewport) -> void:
	var room := Node3D.new()
	view.add_child(room)
	var ground := PlaneMesh.new()
	ground.size = Vector2(4, 4)
	meshes = [add_mesh(room, ground, null), add_mesh(room, BoxMesh.new(), null), add_mesh(room, sphere(0.5), null)]
	meshes[1].transform = Transform3D(Basis(Vector3.UP, 0.5), Vector3(-0.8, 0.5, 0))
	meshes[2].position = Vector3(0.8, 0.5, 0.2)
	for light: Light3D in [OmniLight3D.new(), SpotLight3D.new()]:
		light.shadow_enabled = true
		light.light_energy = 3
		light.set_param(Light3D.PARAM_RANGE, 8)
		room.add_child(light)
		light.look_at_from_position(Vector3(-1.8, 1.8, 1.6) if light is OmniLight3D else Vector3(2.2, 1.8, 1), Vector3.ZERO)

	var green := Image.create(4, 4, false, Image.FORMAT_RGBA8)
	green.fill(Color(0.1, 0.8, 0.1, 0.6))
	var decal := Decal.new()
	decal.texture_albedo = ImageTexture.create_from_image(green)
	decal.size = Vector3(0.6, 0.6, 0.6)
	decal.position = Vector3(0, 0, 1.1)
	room.add_child(decal)

	var camera := Camera3D.new()
	camera.fov = 40
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.4, 0.4, 0.4)
	camera.environment.ssao_enabled = RenderingServer.get_current_rendering_method() == "forward_plus"
	camera.environment.fog_enabled = true
	camera.environment.fog_density = 0.03
	room.add_child(camera)
	camera.look_at_from_position(Vector3(0, 1.9, 3.4), Vector3(0, 0.25, 0.2))
