class_name TexloomSolid
extends "texloom_source.gd"
## Loads a box of a solid as a 3D texture. As the child of a mesh, it dresses that mesh, which needs
## no UVs: a point of the mesh shows the solid at its position times [member texels_per_unit].

signal loaded(texture: ImageTexture3D)

const SHADER := preload("texloom_solid.gdshader")

## The box's first texel.
@export var origin := Vector3i.ZERO
@export var size := Vector3i(128, 128, 128)
## Makes the box wrap with no seam, so that it can dress a mesh of any size.
@export var tileable := true
@export_range(0.01, 4096.0, 0.01, "or_greater") var texels_per_unit := 128.0
@export var map := "color"

## Null until [signal loaded].
var texture: ImageTexture3D


func _clear() -> void:
	texture = null


func _opened() -> void:
	var parameters := {"map": map, "dtype": "uint8", "rgba": 1, "mips": "all"}
	parameters["origin"] = "%d,%d,%d" % [origin.x, origin.y, origin.z]
	parameters["size"] = "%dx%dx%d" % [size.x, size.y, size.z]
	if tileable:
		parameters["period"] = parameters["size"]
	var body := await fetch("volumes/0/0/0/0.raw", parameters)
	if body.is_empty():
		return

	# Godot takes the planes of every level in one list, which is the order that they come in.
	var planes: Array[Image] = []
	var sides := size
	var start := 0
	while start < body.size():
		for z in sides.z:
			var data := body.slice(start, start + 4 * sides.x * sides.y)
			planes.append(Image.create_from_data(sides.x, sides.y, false, Image.FORMAT_RGBA8, data))
			start += data.size()
		sides = Vector3i(sides.x >> 1, sides.y >> 1, sides.z >> 1).maxi(1)
	texture = ImageTexture3D.new()
	texture.create(Image.FORMAT_RGBA8, size.x, size.y, size.z, true, planes)

	if get_parent() is GeometryInstance3D:
		get_parent().material_override = make_material()
	loaded.emit(texture)


## A material that shows the loaded box in a mesh's own space.
func make_material() -> ShaderMaterial:
	var made := ShaderMaterial.new()
	made.shader = SHADER
	made.set_shader_parameter("solid", texture)
	made.set_shader_parameter("scale", Vector3.ONE * texels_per_unit / Vector3(size))
	made.set_shader_parameter("offset", (Vector3.ONE / 2.0 - Vector3(origin)) / Vector3(size))
	return made
