extends "res://frames.gd"
## Draws each shot of stage.json with its exported material, and saves the frame.


func _ready() -> void:
	var stage: Dictionary = read_json("res://stage.json")
	var view := add_view(Vector2i(stage.width, stage.height))

	var camera := Camera3D.new()
	camera.fov = stage.fov
	camera.environment = Environment.new()
	camera.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	camera.environment.ambient_light_color = Color(0.53, 0.53, 0.53)
	view.add_child(camera)
	camera.look_at_from_position(vector(stage.eye), Vector3.ZERO)
	for shot: Dictionary in stage.shots:
		camera.position = vector(stage.eye) + vector(shot.origin)
		var scene := build_scene(stage, shot)
		view.add_child(scene)
		await until_baked(material_of(shot))
		await save_frame(shot.folder, view)
		scene.free()
	await after_shots(view, stage)
	finish()


func until_baked(material: Material) -> void:
	while material.get("horizon_shadows") and material.horizon_maps.is_empty():
		await wait(1)

func after_shots(_view: SubViewport, _stage: Dictionary) -> void:
	await get_tree().process_frame


func material_of(shot: Dictionary) -> Material:
	return load("res://%s/%s.tres" % [shot.folder, shot.stem])


func build_scene(stage: Dictionary, shot: Dictionary) -> Node3D:
	var scene := Node3D.new()
	var count := 3 if shot.scene == "SEVERAL_LIGHTS" else 1
	for i in count:
		var light: Light3D = OmniLight3D.new() if shot.scene == "LAMP" or i == 2 else DirectionalLight3D.new()
		light.transform = Transform3D(Basis.looking_at(-vector(stage.toLight)), 100 * vector(stage.toLight))
		light.light_energy = 1.0 / count
		light.set_param(Light3D.PARAM_RANGE, 1000)
		light.set_param(Light3D.PARAM_ATTENUATION, 0)
		light.set_param(Light3D.PARAM_SHADOW_MAX_DISTANCE, 6)
		light.shadow_enabled = shot.scene == "CAST_SHADOW"
		scene.add_child(light)

	var mesh: Mesh = sphere(1) if shot.scene == "SPHERE" else quad(2, 2 * stage.shape, vector(shot.normal), 3 if shot.scene == "TILED" else 1)
	var surface := add_mesh(scene, mesh, material_of(shot))
	surface.position = vector(shot.origin)
	surface.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	match shot.scene:
		"FLOOR", "DECAL":
			var green := StandardMaterial3D.new()
			green.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
			green.albedo_color = Color.GREEN
			add_mesh(scene, quad(6, 6, Vector3.BACK), green).position.z = -stage.floorDepth if shot.scene == "FLOOR" else 0.0
		"CAST_SHADOW":
			add_mesh(scene, sphere(stage.ball[3]), material_of(stage.shots[0])).position = vector(stage.ball)
		"GLTF":
			var state := GLTFState.new()
			GLTFDocument.new().append_from_file("res://quad.gltf", state)
			surface.mesh = state.meshes[0].mesh.get_mesh()
			surface.scale.y = stage.shape
		"SKINNED":
			skin(scene, surface)
	return scene


func skin(scene: Node3D, surface: MeshInstance3D) -> void:
	var turn := Transform3D(Basis(Vector3.UP, 1), Vector3(0.5, 0, 0))
	var builder := SurfaceTool.new()
	builder.append_from(surface.mesh, 0, turn.inverse())
	var arrays := builder.commit_to_arrays()
	arrays[Mesh.ARRAY_BONES] = PackedInt32Array([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])
	arrays[Mesh.ARRAY_WEIGHTS] = PackedFloat32Array([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0])
	surface.mesh = ArrayMesh.new()
	surface.mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	var skeleton := Skeleton3D.new()
	skeleton.name = "Skeleton"
	skeleton.add_bone("bone")
	skeleton.set_bone_pose(0, turn)
	scene.add_child(skeleton)
	surface.skeleton = "../Skeleton"


func add_mesh(scene: Node3D, mesh: Mesh, material: Material) -> MeshInstance3D:
	var instance := MeshInstance3D.new()
	instance.mesh = mesh
	instance.material_override = material
	scene.add_child(instance)
	return instance


func quad(width: float, height: float, normal: Vector3, tiles := 1) -> Mesh:
	var plain := QuadMesh.new()
	plain.size = Vector2(width, height)
	plain.subdivide_width = tiles - 1
	plain.subdivide_depth = tiles - 1
	var arrays := plain.get_mesh_arrays()
	arrays[Mesh.ARRAY_NORMAL].fill(normal)
	arrays[Mesh.ARRAY_TEX_UV] = PackedVector2Array(Array(arrays[Mesh.ARRAY_TEX_UV]).map(func(uv): return tiles * uv))
	arrays[Mesh.ARRAY_COLOR] = PackedColorArray(Array(arrays[Mesh.ARRAY_TEX_UV]).map(func(uv): return Color(uv.x, 1 - uv.y, 0)))
	var mesh := ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	return mesh


func sphere(radius: float) -> Mesh:
	var mesh := SphereMesh.new()
	mesh.radius = radius
	mesh.height = 2 * radius
	return mesh
