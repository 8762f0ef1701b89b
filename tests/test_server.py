"""The wire contract, as a stock gRPC client with no channel options sees it."""

import shutil
import socket

import grpc
import numpy as np
import pytest
from google.protobuf import descriptor_pool
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

import texloom
import texloom_client
from texloom.address import split_address
from texloom.v1 import texloom_pb2 as pb
from texloom.v1.texloom_pb2_grpc import TextureServiceStub
from texloom_server import SAMPLES, Catalog, Limits, Server

Status = grpc.StatusCode
NAN = float("nan")
equal = np.testing.assert_array_equal


@pytest.fixture(scope="module")
def channel(server):
    with grpc.insecure_channel(server.address) as opened:
        yield opened


def call(channel, method, texture, source=(), **fields):
    request = getattr(pb, f"{method}Request")(source={"texture": texture, **dict(source)}, **fields)
    result = getattr(TextureServiceStub(channel), method)(request, timeout=120)
    return list(result) if method.startswith("Stream") else result


def joined(responses):
    return b"".join(each.pixels.data for each in responses)


def square(side, x=0):
    return {"x": x, "width": side, "height": side}


def test_textures_are_listed_and_described(connection, textures):
    assert connection.textures() == [textures[name].info for name in sorted(textures)]
    assert connection.texture("periodic").info == textures["periodic"].info


def test_a_response_describes_its_pixels_and_names_its_model(channel, textures):
    tile = {"x": -5, "y": 2**40, "width": 227, "height": 3}
    response = call(channel, "GetTile", "deep", {"seed": 2**64 - 1}, tile=tile)
    expected = textures["deep"].tile((-5, 2**40), (227, 3), 2**64 - 1)
    pixels = pb.Pixels(
        width=227,
        height=3,
        depth=1,
        sample_type=pb.SAMPLE_TYPE_UINT16,
        map={"name": "color", "channels": 1, "color_space": pb.COLOR_SPACE_SRGB},
        data=expected.astype("<u2").tobytes(),
    )
    assert response == pb.GetTileResponse(model_hash=textures["deep"].info.hash, pixels=pixels)
    assert len(np.unique(expected)) > 256


def test_a_stream_of_tiles_keeps_its_order_and_splits_large_ones(channel, textures):
    tiles = [square(8, x) for x in range(40)] + [square(1024), {"width": 1_200_000, "height": 1}]
    responses = call(channel, "StreamTiles", "cutout", tiles=tiles)
    assert [r.index for r in responses] == [*range(40), 40, 40, 41, 41, 41]
    assert [(r.pixels.column, r.pixels.row) for r in responses[40:44]] == [
        (0, 0),
        (0, 512),
        (0, 0),
        (2**19, 0),
    ]
    assert {r.model_hash for r in responses} == {textures["cutout"].info.hash}
    for index, tile in enumerate(tiles):
        expected = textures["cutout"].tile((tile.get("x", 0), 0), (tile["width"], tile["height"]))
        assert joined(r for r in responses if r.index == index) == expected.tobytes()


def test_the_largest_single_tile_arrives(channel):
    tile = {"width": Limits().tile_bytes // 4, "height": 1}
    assert len(call(channel, "GetTile", "cutout", tile=tile).pixels.data) == Limits().tile_bytes


def test_a_million_float_points_arrive(channel, textures):
    positions = np.random.default_rng(0).uniform(-60, 60, (10**6, 3))
    floats = {"sample_type": pb.SAMPLE_TYPE_FLOAT32}
    responses = call(
        channel, "StreamPoints", "solid", floats, coordinates=positions.ravel().tolist()
    )
    assert joined(responses) == textures["solid"].points(positions, dtype="float32").tobytes()
    assert responses[1].pixels.column == responses[0].pixels.width


@pytest.mark.parametrize(("axis", "name"), [(None, "z"), (pb.AXIS_X, "x"), (pb.AXIS_Y, "y")])
def test_a_large_slice_arrives(channel, textures, axis, name):
    origin, window = {"x": 1, "y": -2, "z": 3}, {"width": 1300, "height": 1100}
    responses = call(channel, "StreamSlice", "solid", origin=origin, window=window, axis=axis)
    assert joined(responses) == textures["solid"].slice((1, -2, 3), (1300, 1100), name).tobytes()


@pytest.mark.parametrize(("brick_size", "count"), [(0, 4), (50, 18)])
def test_a_volume_arrives_in_bricks(channel, textures, brick_size, count):
    box = {"x": -9, "z": 4, "width": 128, "height": 128, "depth": 100}
    responses = call(channel, "StreamVolume", "solid", box=box, brick_size=brick_size)
    volume = np.zeros((100, 128, 128, 3), np.uint8)
    for p in (each.pixels for each in responses):
        brick = np.frombuffer(p.data, np.uint8).reshape(p.depth, p.height, p.width, 3)
        volume[p.plane :, p.row :, p.column :][: p.depth, : p.height, : p.width] += brick
    assert len(responses) == count
    equal(volume, textures["solid"].volume((-9, 0, 4), (128, 128, 100)))


SMALL, CUBE = {"tile": square(4)}, {"width": 9, "height": 9, "depth": 9}
BAD, LARGE = Status.INVALID_ARGUMENT, Status.RESOURCE_EXHAUSTED


@pytest.mark.parametrize(
    ("method", "texture", "source", "fields", "status", "message"),
    [
        ("GetTile", "flta", {}, SMALL, Status.NOT_FOUND, "no texture 'flta'; try flat"),
        ("GetTile", "../flat", {}, SMALL, Status.NOT_FOUND, "no texture"),
        ("GetTile", "é\n" * 50_000, {}, SMALL, Status.NOT_FOUND, "no texture"),
        ("GetTile", "flat", {"map": "normal"}, SMALL, Status.NOT_FOUND, "it has color"),
        ("GetTile", "flat", {"model_hash": "abc"}, SMALL, Status.FAILED_PRECONDITION, "not abc"),
        ("GetTile", "flat", {}, {}, BAD, "width is 0"),
        ("GetTile", "", {}, SMALL, BAD, "names no texture"),
        ("GetTile", "flat", {"level": 99}, SMALL, BAD, "level is 99"),
        ("GetTile", "flat", {"period": [100]}, SMALL, BAD, "use 96 or 112"),
        ("GetTile", "flat", {"period": [64] * 9}, SMALL, BAD, "give 1 or 2"),
        ("GetTile", "flat", {"sample_type": 9}, SMALL, BAD, "sample_type is 9"),
        ("GetTile", "flat", {}, {"tile": square(4, 2**63 - 1)}, BAD, "within 2^52"),
        ("GetTile", "cutout", {}, {"tile": square(1024)}, LARGE, "call StreamTiles"),
        ("StreamTiles", "flat", {}, {}, BAD, "no tiles"),
        ("StreamTiles", "flat", {}, {"tiles": [square(4), square(0)]}, BAD, "tile 1: width is 0"),
        ("StreamTiles", "flat", {}, {"tiles": [square(2**14)] * 2}, LARGE, "limit is 268435456"),
        ("StreamTiles", "flat", {}, {"tiles": [square(1)] * 70_000}, LARGE, "70000 tiles"),
        ("StreamSlice", "flat", {}, {"window": square(4)}, BAD, "--solid"),
        ("StreamSlice", "solid", {}, {"window": square(4), "axis": 7}, BAD, "x, y or z"),
        ("StreamSlice", "solid", {}, {"window": square(4), "basis": {}}, BAD, "span no plane"),
        ("StreamSlice", "solid", {}, {"window": square(4), "origin": {"z": NAN}}, BAD, "finite"),
        ("StreamSlice", "solid", {}, {"window": square(4, 2**62)}, BAD, "within 2^52"),
        ("StreamSlice", "solid", {}, {"window": square(2**20)}, LARGE, "split it"),
        ("StreamVolume", "flat", {}, {"box": CUBE}, BAD, "--solid"),
        ("StreamVolume", "solid", {}, {"box": CUBE, "brick_size": 128}, BAD, "from 8 to 111"),
        ("StreamVolume", "solid", {}, {"box": dict.fromkeys(CUBE, 2**30)}, LARGE, "split it"),
        ("StreamPoints", "flat", {}, {}, BAD, "no points"),
        ("StreamPoints", "flat", {}, {"coordinates": [0, 0, 1, NAN]}, BAD, "position 1 is"),
        ("StreamPoints", "solid", {}, {"coordinates": [0, 0]}, BAD, "give 3 for each"),
        ("StreamPoints", "solid", {}, {"coordinates": [0], "dimensions": 1}, BAD, "from 2 to 3"),
        ("StreamPoints", "flat", {}, {"coordinates": [0] * (2**22 + 2)}, LARGE, "2097153 points"),
    ],
    ids=lambda value: ascii(value)[:24] if isinstance(value, str) else "",
)
def test_bad_requests_get_a_status_and_a_fix(
    channel, method, texture, source, fields, status, message
):
    with pytest.raises(grpc.RpcError) as caught:
        call(channel, method, texture, source, **fields)
    assert caught.value.code() == status
    assert message in caught.value.details()


def test_a_fault_in_a_field_is_logged_and_not_leaked(channel, textures, monkeypatch, caplog):
    monkeypatch.setattr(textures["flat"].field, "windows", lambda *_: {}["secret"])
    with pytest.raises(grpc.RpcError) as caught:
        call(channel, "StreamTiles", "flat", tiles=[square(4)])
    assert caught.value.code() == Status.INTERNAL and "secret" not in caught.value.details()
    assert "secret" in caplog.text


def test_health_and_reflection(channel):
    for service in ("", "texloom.v1.TextureService"):
        reply = health_pb2_grpc.HealthStub(channel).Check(
            health_pb2.HealthCheckRequest(service=service)
        )
        assert reply.status == reply.SERVING
    database = ProtoReflectionDescriptorDatabase(channel)
    assert {"texloom.v1.TextureService", "grpc.health.v1.Health"} <= set(database.get_services())
    service = descriptor_pool.DescriptorPool(database).FindServiceByName(
        "texloom.v1.TextureService"
    )
    assert len(service.methods) == 8


def test_a_damaged_model_is_reported_and_the_others_serve(tmp_path):
    shutil.copy(SAMPLES / "grass.texloom", tmp_path / "Good one.TEXLOOM")
    (tmp_path / "bad.texloom").write_bytes((SAMPLES / "rust.texloom").read_bytes()[:5000])
    (tmp_path / "notes.txt").write_text("not a model")
    with (
        Server(Catalog.from_folder(tmp_path), "127.0.0.1:0") as server,
        texloom_client.connect(server.address) as connection,
    ):
        assert [each.name for each in connection.textures()] == ["Good one"]
        assert list(connection.problems()) == ["bad"]
        assert connection.texture("Good one").tile().std() > 10
        with pytest.raises(texloom.ModelError, match="cut short or damaged"):
            connection.texture("bad")


def test_a_taken_port_is_refused(server):
    with pytest.raises(texloom.ServerError, match=f"{server.address} is already in use"):
        Server(server.catalog, server.address)


def test_the_client_splits_requests_to_suit_the_servers_limits(textures):
    local, limits = textures["solid"], Limits(texels=700, tiles=1, points=90, tile_bytes=1000)
    positions = np.random.default_rng(0).normal(0, 20, (500, 3))
    basis = ((0.1, 0.7, 0.3), (0.9, -0.1, 1 / 3))
    with (
        Server(Catalog([local]), "127.0.0.1:0", limits) as server,
        texloom_client.connect(server.address) as connection,
    ):
        remote = connection.texture("solid")
        for query in (
            lambda t: t.tile((-9, 4), (70, 50)),
            lambda t: t.slice((2**40 + 0.1, 0.2, 0.3), (70, 50), basis=basis),
            lambda t: t.slice((1, 2, 3), (70, 50), "x"),
            lambda t: t.volume((-3, -3, -3), (20, 15, 10)),
            lambda t: t.points(positions),
        ):
            equal(query(remote), query(local), strict=True)


def test_a_remote_texture_never_gives_another_models_pixels(connection, server, monkeypatch):
    remote = connection.texture("flat")
    monkeypatch.setitem(server.catalog.textures, "flat", server.catalog.textures["cutout"])
    with pytest.raises(texloom.VersionError, match="describe it again"):
        remote.tile()


def test_an_absent_silent_or_closed_server_is_a_clear_error():
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{ours.getsockname()[1]}"
        with (
            texloom_client.connect(address) as refused,
            pytest.raises(texloom.ServerError, match="no server answers"),
        ):
            refused.texture("any")
        with pytest.raises(texloom.ServerError, match="is closed"):
            refused.textures()
    with socket.create_server(("127.0.0.1", 0)) as ours:
        address = f"127.0.0.1:{ours.getsockname()[1]}"
        with (
            texloom_client.connect(address, timeout=0.2) as silent,
            pytest.raises(texloom.ServerError, match="in time"),
        ):
            silent.textures()


def test_a_server_that_goes_away_is_told_from_a_wrong_address(server):
    with (
        Server(server.catalog, "127.0.0.1:0") as brief,
        texloom_client.connect(brief.address, patience=0.3) as opened,
    ):
        texture = opened.texture("flat")
        brief.stop(0)
        with pytest.raises(texloom.ServerError, match="lost the connection"):
            texture.tile()


def test_addresses_as_people_type_them():
    assert split_address("localhost:1") == ("localhost", 1)
    assert split_address("[::1]:80") == ("::1", 80)
    assert split_address(":7") == split_address(7) == ("127.0.0.1", 7)
    for text in ("localhost", "http://a:1", "a:70000", "", "::1"):
        with pytest.raises(texloom.RequestError, match="not HOST:PORT"):
            split_address(text)
