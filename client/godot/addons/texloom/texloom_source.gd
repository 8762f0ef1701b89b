class_name TexloomSource
extends Node3D
## A texture on a Texloom server: what TexloomTerrain and TexloomSolid share.
##
## Set the properties before the node enters the tree, or call [method reload] afterwards.

## A request failed. It is tried again unless the server refused it.
signal failed(message: String)

const RETRY_SECONDS := 2.0

## The server's HTTP address.
@export var server := "http://127.0.0.1:8051"
## A model's file name, without its extension.
@export var texture_name := ""
## Each seed gives an unrelated texture. A negative one stands for its 64 bits.
@export var texture_seed := 0

## The server's bearer token, if it has one. Set it from code, so that no scene file holds it.
var token := ""
## For an https:// server whose authority is not among the usual ones.
var authority: X509Certificate
## The server's description of the texture; empty until it has come.
var info := {}
## Counts reloads, so that an answer to an earlier one can be told and dropped.
var _epoch := 0
var _last_failure := ""


func _ready() -> void:
	reload()


## Drops what has been loaded, and starts again with the present properties.
func reload() -> void:
	_epoch += 1
	info = {}
	_last_failure = ""
	_clear()
	if texture_name.is_empty():
		_fail("texture_name is empty; set it to a texture that the server has")
		return
	var body := await _get_bytes(_root())
	if body.is_empty():
		return
	var found: Variant = JSON.parse_string(body.get_string_from_utf8())
	if found is Dictionary and found.has("hash"):
		info = found
		_opened()
	else:
		_fail("%s is not a Texloom server; check the address" % server)


## The body of a route below the texture's, pinned to its model. Empty if it was refused.
func fetch(route: String, parameters: Dictionary) -> PackedByteArray:
	var query := "?hash=%s&seed=%s" % [info["hash"], String.num_uint64(texture_seed)]
	for key: String in parameters:
		query += "&%s=%s" % [key, str(parameters[key]).uri_encode()]
	return await _get_bytes("%s/%s%s" % [_root(), route, query])


func _opened() -> void:
	pass


func _clear() -> void:
	pass


func _root() -> String:
	var scheme := "" if "://" in server else "http://"
	return "%s%s/v1/textures/%s" % [scheme, server.trim_suffix("/"), texture_name.uri_encode()]


func _get_bytes(url: String) -> PackedByteArray:
	var epoch := _epoch
	while epoch == _epoch and is_inside_tree():
		var request := HTTPRequest.new()
		request.timeout = 60.0
		request.accept_gzip = false
		request.download_chunk_size = 1 << 22  # Godot reads one chunk in a frame.
		add_child(request)
		if authority:
			request.set_tls_options(TLSOptions.client(authority))
		if request.request(url, ["Authorization: Bearer " + token] if token else []) != OK:
			request.queue_free()
			_fail("%s is not an address; give one like http://127.0.0.1:8051" % server)
			break
		var answer: Array = await request.request_completed
		request.queue_free()
		var status: int = answer[1] if answer[0] == HTTPRequest.RESULT_SUCCESS else 0
		if epoch != _epoch:
			break
		if status == 200:
			_last_failure = ""
			return answer[3]
		if status >= 400 and status <= 500 and status != 429:
			_fail(_reason(answer[3], status))
			break
		var absent := "no answer from %s; start it with `texloom serve`" % server
		_fail(_reason(answer[3], status) if status else absent)
		await get_tree().create_timer(RETRY_SECONDS).timeout
	return PackedByteArray()


func _reason(body: PackedByteArray, status: int) -> String:
	var json := JSON.new()
	if json.parse(body.get_string_from_utf8()) == OK and json.data is Dictionary:
		var error: Variant = json.data.get("error")
		if error is Dictionary and error.has("message"):
			return error["message"]
	return "the server answered %d" % status


func _fail(message: String) -> void:
	if message != _last_failure:
		_last_failure = message
		push_warning("Texloom: " + message)
		failed.emit(message)
