# {{licence}}
@tool
extends RefCounted
## Tells each material that has a silhouette how far the uvs of its meshes reach, because a shader cannot see that.

static var _materials := {}
static var _is_scan_due := false


## Looks for the meshes of a material in the scene tree, and from then on in each node that enters it.
static func watch(material: Material) -> void:
	if not _materials.has(material.get_instance_id()):
		_materials[material.get_instance_id()] = true
		scan_soon()


## Looks through the whole tree at the end of the frame.
static func scan_soon() -> void:
	if not _is_scan_due and not _materials.is_empty():
		_is_scan_due = true
		_scan.call_deferred()


static func _scan() -> void:
	_is_scan_due = false
	for id: int in _materials.keys():
		if not is_instance_id_valid(id):
			_materials.erase(id)
	var tree := Engine.get_main_loop() as SceneTree
	if tree == null:
		return
	if not tree.node_added.is_connected(_on_node_added):
		tree.node_added.connect(_on_node_added)
	for node in tree.root.find_children("*", "GeometryInstance3D", true, false):
		_visit(node.get_instance_id())


# A script often sets a node's mesh and material after it has added the node.
static func _on_node_added(node: Node) -> void:
	if node is GeometryInstance3D:
		_visit.call_deferred(node.get_instance_id())


static func _visit(id: int) -> void:
	var node := instance_from_id(id) as GeometryInstance3D
	var mesh := _mesh_of(node)
	if mesh == null:
		return
	for surface in mesh.get_surface_count():
		var material: Material = node.get_active_material(surface) if node is MeshInstance3D else node.material_override
		if material == null:
			material = mesh.surface_get_material(surface)
		if material != null and _materials.has(material.get_instance_id()):
			material._include_mesh_uvs(_bounds_of(mesh, surface))


static func _mesh_of(node: GeometryInstance3D) -> Mesh:
	if node is MeshInstance3D:
		return node.mesh
	if node is MultiMeshInstance3D and node.multimesh != null:
		return node.multimesh.mesh
	if node != null and node.has_method("get_meshes") and not node.get_meshes().is_empty():
		return node.get_meshes()[1]
	return null


static func _bounds_of(mesh: Mesh, surface: int) -> Rect2:
	var uvs: Variant = mesh.surface_get_arrays(surface)[Mesh.ARRAY_TEX_UV]
	if uvs == null or uvs.is_empty():
		return Rect2(0, 0, 1, 1)
	var bounds := Rect2(uvs[0], Vector2.ZERO)
	for uv: Vector2 in uvs:
		bounds = bounds.expand(uv)
	return bounds
