class_name TexloomTerrain
extends "texloom_source.gd"
## An endless ground on this node's x-z plane, streamed around the camera: sharp near it, and
## coarse far off. Texel (x, y) covers x to x + 1 and z = y to y + 1, over [member texels_per_unit].

## Every tile around the camera has arrived.
signal settled

const TILE := 256
## Texels of the neighbours around each tile, so that filtering finds no seam.
const BORDER := 8
const MAPS: Array[String] = ["color", "normal", "orm"]

@export_range(0.01, 4096.0, 0.01, "or_greater") var texels_per_unit := 256.0
## How far from the camera the ground reaches.
@export_range(1.0, 4096.0, 1.0, "or_greater") var view_distance := 200.0
## A tile is split in four when the camera is nearer than this many of its sides.
@export_range(0.5, 8.0) var detail := 1.5
## Asks for BC7, BC5 and BC4, which take a quarter of the memory. For desktop GPUs.
@export var compressed := false
## Copied for each tile. A ShaderMaterial gets the samplers texloom_color, texloom_normal and
## texloom_orm, to be read at UV.
@export var material: Material
## Extra rows of vertices in each tile, for a shader that displaces them.
@export_range(0, 64) var subdivisions := 0
## The viewport's own camera, if none is set.
@export var camera: Camera3D
@export_range(1, 16) var parallel_requests := 4
## Tiles kept after they are no longer drawn.
@export var spare_tiles := 128

# A place is Vector3i(column, row, level).
var _materials := {}  # By place, the least lately drawn first. Null for a tile that was refused.
var _quads := {}
var _loading := {}
var _planned_at := Vector3.INF
var _was_settled := false


func _process(_delta: float) -> void:
	var viewer := camera if camera else get_viewport().get_camera_3d()
	if info.is_empty() or viewer == null:
		return
	var eye := to_local(viewer.global_position)
	if eye.distance_to(_planned_at) < _side(0) / 8.0:
		return
	_planned_at = eye

	var places: Array[Vector3i] = []
	var top := clampi(ceili(log(view_distance / _side(0)) / log(2.0)), 0, 30)
	var under := Vector3i(floori(eye.x / _side(top)), floori(eye.z / _side(top)), top)
	for i in 9:
		_gather(under + Vector3i(i % 3 - 1, floori(i / 3.0) - 1, 0), eye, places)
	places.sort_custom(func(a, b): return _distance(a, eye) < _distance(b, eye))
	_draw(places)

	var missing := places.filter(func(place): return not _materials.has(place))
	# Coarser tiles stand in for those that have not come.
	for place: Vector3i in missing.map(_ancestor.bind(2)) + missing:
		var absent := not _materials.has(place) and not _loading.has(place)
		if absent and _loading.size() < parallel_requests:
			_load(place)
	while _materials.size() > places.size() + spare_tiles:
		_materials.erase(_materials.keys()[0])
	if missing.is_empty() and not _was_settled:
		settled.emit()
	_was_settled = missing.is_empty()


func _clear() -> void:
	_draw([])
	_materials.clear()
	_loading.clear()
	_planned_at = Vector3.INF
	_was_settled = false


func _side(level: int) -> float:
	return TILE * pow(2.0, level) / texels_per_unit


func _ancestor(place: Vector3i, up: int) -> Vector3i:
	return Vector3i(floori(place.x / pow(2.0, up)), floori(place.y / pow(2.0, up)), place.z + up)


func _distance(place: Vector3i, eye: Vector3) -> float:
	var low := Vector3(place.x, 0, place.y) * _side(place.z)
	return eye.distance_to(eye.clamp(low, low + Vector3(1, 0, 1) * _side(place.z)))


func _gather(place: Vector3i, eye: Vector3, found: Array[Vector3i]) -> void:
	var distance := _distance(place, eye)
	if distance > view_distance:
		return
	if place.z == 0 or distance >= detail * _side(place.z):
		found.append(place)
		return
	for i in 4:
		_gather(Vector3i(2 * place.x + (i & 1), 2 * place.y + (i >> 1), place.z - 1), eye, found)


## Each place shows its own tile, or else its part of the nearest coarser one.
func _draw(places: Array[Vector3i]) -> void:
	var stale := _quads
	_quads = {}
	for place in places:
		for up in 12:
			var source := _ancestor(place, up)
			var found: Material = _materials.get(source)
			if found == null:
				continue
			_materials.erase(source)
			_materials[source] = found
			var key := Vector4i(place.x, place.y, place.z, up)
			_quads[key] = stale[key] if stale.has(key) else _quad(place, up, found)
			stale.erase(key)
			break
	for quad: Node in stale.values():
		quad.queue_free()


func _quad(place: Vector3i, up: int, surface: Material) -> MeshInstance3D:
	var side := _side(place.z)
	var source := _ancestor(place, up)
	var share := pow(2.0, -up)
	var corner := Vector2(place.x * share - source.x, place.y * share - source.y)
	var plane := PlaneMesh.new()
	plane.size = Vector2(side, side) * (1.0 + 2.0 / TILE)  # Overlapping, so that no crack shows.
	plane.subdivide_width = subdivisions
	plane.subdivide_depth = subdivisions
	var arrays := plane.get_mesh_arrays()
	var uvs := PackedVector2Array()
	for vertex: Vector3 in arrays[Mesh.ARRAY_VERTEX]:
		var within := corner + (Vector2(vertex.x, vertex.z) / side + Vector2(0.5, 0.5)) * share
		uvs.append((within * TILE + Vector2(BORDER, BORDER)) / (TILE + 2 * BORDER))
	arrays[Mesh.ARRAY_TEX_UV] = uvs
	var mesh := ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)

	var quad := MeshInstance3D.new()
	quad.mesh = mesh
	quad.material_override = surface
	quad.position = Vector3(place.x + 0.5, 0, place.y + 0.5) * side
	add_child(quad)
	return quad


func _load(place: Vector3i) -> void:
	var epoch := _epoch
	var textures := {}
	_loading[place] = true
	for map in MAPS:
		if map not in info["offered"]:
			continue
		var parameters := {"map": map, "size": TILE, "border": BORDER, "mips": "all"}
		parameters.merge({"compression": "auto"} if compressed else {"dtype": "uint8"})
		var body := await fetch("tiles/%d/%d/%d.dds" % [place.z, place.x, place.y], parameters)
		if epoch != _epoch:
			return
		var image := Image.new()
		if not body.is_empty() and image.load_dds_from_buffer(body) == OK:
			textures[map] = ImageTexture.create_from_image(image)
	_loading.erase(place)
	_materials[place] = null if textures.is_empty() else _material(textures)
	_planned_at = Vector3.INF


func _material(textures: Dictionary) -> Material:
	if material is ShaderMaterial:
		var custom: ShaderMaterial = material.duplicate()
		for map: String in textures:
			custom.set_shader_parameter("texloom_" + map, textures[map])
		return custom
	var made: BaseMaterial3D = material.duplicate() if material else StandardMaterial3D.new()
	if material == null:
		made.texture_filter = BaseMaterial3D.TEXTURE_FILTER_LINEAR_WITH_MIPMAPS_ANISOTROPIC
	made.texture_repeat = false
	made.albedo_texture = textures.get("color")
	if textures.has("normal"):
		made.normal_enabled = true
		made.normal_texture = textures["normal"]
	if textures.has("orm"):
		made.ao_enabled = true
		made.metallic = 1.0
		made.orm_texture = textures["orm"]
		made.ao_texture = textures["orm"]
		made.roughness_texture = textures["orm"]
		made.roughness_texture_channel = BaseMaterial3D.TEXTURE_CHANNEL_GREEN
		made.metallic_texture = textures["orm"]
		made.metallic_texture_channel = BaseMaterial3D.TEXTURE_CHANNEL_BLUE
	return made
