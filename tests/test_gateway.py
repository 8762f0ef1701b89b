"""The HTTP gateway, as a stock client sees it."""

import io
import re
import socket
from urllib.parse import quote

import grpc
import httpx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openapi_schema_validator import validate as validate_answer
from openapi_spec_validator import validate
from PIL import Image

import texloom
from support import http_client, serving
from texloom.local import LocalTexture
from texloom.v1 import texloom_pb2 as pb
from texloom.v1.texloom_pb2_grpc import TextureServiceStub
from texloom_cli import serve
from texloom_cli.arguments import parse
from texloom_cli.main import main
from texloom_server import Catalog, Limits, Server
from texloom_server.gateway import parameters

TILE = "/v1/textures/flat/tiles/0/0/0.png"
ANY_PORT = "127.0.0.1:0"


@pytest.fixture(scope="module")
def http(server):
    with http_client(server.http_address) as opened:
        yield opened


def test_a_tile_is_addressed_by_level_column_and_row(http, textures):
    answer = http.get(f"/v1/textures/flat/tiles/2/-3/{2**30}.png?seed={2**64 - 1}&size=100")
    assert answer.headers["Content-Type"] == "image/png"
    assert answer.headers["Texloom-Hash"] == textures["flat"].info.hash
    expected = textures["flat"].tile((-300, 100 * 2**30), (100, 100), 2**64 - 1, 2)
    np.testing.assert_array_equal(np.asarray(Image.open(io.BytesIO(answer.content))), expected)
    assert Image.open(io.BytesIO(http.get(TILE).content)).size == (256, 256)


def rectangle(x, y, width, height):
    return {"x": x, "y": y, "width": width, "height": height}


@pytest.mark.parametrize(
    ("route", "message", "line"),
    [
        (
            "cutout/tiles/0/1/0.png?size=1200x1100&origin=-3,5",
            {"tile": rectangle(1197, 5, 1200, 1100), "encoding": {"format": "FORMAT_PNG"}},
            "tile --origin 1197,5 --size 1200x1100",
        ),
        (
            "material/tiles/1/2/-1.ktx2?size=128&border=4&mips=all&compression=auto&map=normal",
            {
                "source": {"level": 1, "map": "normal"},
                "tile": rectangle(256, -128, 128, 128),
                "encoding": {
                    "format": "FORMAT_KTX2",
                    "compression": "COMPRESSION_BC5",
                    "mips": 32,
                    "border": 4,
                },
            },
            "tile --level 1 --origin 256,-128 --size 128 --border 4 "
            "--mips --compression bc5 --map normal",
        ),
        (
            "net/tiles/0/0/0.dds?size=64&compression=bc1&unorm=1&period=64&mips=2&seed=4",
            {
                "source": {"period": [64], "seed": 4},
                "tile": rectangle(0, 0, 64, 64),
                "encoding": {
                    "format": "FORMAT_DDS",
                    "compression": "COMPRESSION_BC1",
                    "unorm": True,
                    "mips": 2,
                },
            },
            "tile --size 64 --compression bc1 --unorm --period 64 --mips 2 --seed 4",
        ),
        (
            "solid/slices/0/0/0.raw?size=30x20&origin=1.5,2,3&basis=0.5,0,1,0,1,0"
            "&rgba&bottom_up=true&border=2",
            {
                "slice": {
                    "origin": {"x": 1.5, "y": 2, "z": 3},
                    "window": rectangle(0, 0, 30, 20),
                    "basis": {"u": {"x": 0.5, "z": 1}, "v": {"y": 1}},
                },
                "encoding": {"rgba": True, "bottom_up": True, "border": 2},
            },
            "slice --size 30x20 --origin 1.5,2,3 --basis 0.5,0,1,0,1,0 --rgba "
            "--bottom-up --border 2",
        ),
        (
            "solid/slices/0/1/2.npy?size=16&axis=x&origin=7,0,0&dtype=uint16",
            {
                "source": {"sample_type": "SAMPLE_TYPE_UINT16"},
                "slice": {
                    "origin": {"x": 7},
                    "window": rectangle(16, 32, 16, 16),
                    "axis": "AXIS_X",
                },
                "encoding": {"format": "FORMAT_NPY"},
            },
            "slice --size 16 --axis x --origin 7,16,32 --dtype uint16",
        ),
        *(
            (
                f"solid/volumes/0/1/0/-1.{form}?size=16x8x4",
                {
                    "volume": {"x": 16, "z": -4, "width": 16, "height": 8, "depth": 4},
                    "encoding": {"format": f"FORMAT_{form.upper()}"},
                },
                "volume --origin 16,0,-4 --size 16x8x4",
            )
            for form in ("vol", "nrrd", "ktx2")
        ),
    ],
    ids=lambda each: each.split("?")[0] if isinstance(each, str) and "/" in each else "",
)
def test_http_grpc_and_the_command_give_the_same_bytes(
    http, server, textures, tmp_path, route, message, line
):
    name, suffix = re.match(r"(\w+)/.*?(\.\w+)\?", route).groups()
    answer = http.get(f"/v1/textures/{route}").raise_for_status()
    request = pb.StreamFileRequest(**message)
    request.source.texture = name
    with grpc.insecure_channel(server.address) as channel:
        parts = list(TextureServiceStub(channel).StreamFile(request, timeout=120))
    assert b"".join(each.data for each in parts) == answer.content
    top = parts[0].layout.levels[0]
    assert answer.headers["Texloom-Size"].startswith(f"{top.width}x{top.height}")
    assert int(answer.headers["Texloom-Levels"]) == len(parts[0].layout.levels)

    textures[name].model.save(tmp_path / "m.texloom")
    output, (command, *flags) = tmp_path / f"out{suffix}", line.split()
    for model in ([str(tmp_path / "m.texloom")], [name, "--server", server.address]):
        assert main([command, *model, "-o", str(output), *flags]) == 0
        assert output.read_bytes() == answer.content


def test_a_file_of_exactly_one_part_and_a_head_request(http, textures):
    url = "/v1/textures/cutout/tiles/0/0/0.raw?size=1024x512"
    assert http.get(url).content == textures["cutout"].tile(size=(1024, 512)).tobytes()
    for each in (url, TILE):
        head = http.head(each)
        assert not head.content and head.headers["ETag"] == http.get(each).headers["ETag"]


def test_points_by_url_json_and_doubles(http, textures):
    positions, normals = np.random.default_rng(0).uniform(-50, 50, (2, 40, 3))
    for name, given_normals in (("solid", None), ("flat", normals)):
        url = f"/v1/textures/{name}/points"
        expected = textures[name].points(positions, 2, normals=given_normals)
        arrays = {"positions": positions} | ({} if name == "solid" else {"normals": normals})
        query = {key: ",".join(map(repr, each.ravel().tolist())) for key, each in arrays.items()}
        assert http.get(url, params=query | {"seed": 2}).json()["values"] == expected.tolist()
        lists = {key: each.tolist() for key, each in arrays.items()}
        assert http.post(f"{url}.json?seed=2", json=lists).json()["values"] == expected.tolist()
        answer = http.post(
            f"{url}.raw?seed=2&normals={int(name == 'flat')}",
            content=b"".join(each.tobytes() for each in arrays.values()),
            headers={"Content-Type": "application/octet-stream"},
        )
        assert answer.content == expected.tobytes()


def test_a_known_tag_costs_no_texels_and_a_pinned_url_is_immutable(http, textures, monkeypatch):
    first, pinned = http.get(TILE), http.get(f"{TILE}?hash={textures['flat'].info.hash}")
    assert first.headers["Cache-Control"] == "no-cache"
    assert "immutable" in pinned.headers["Cache-Control"]
    others = [f"{TILE}?seed=1", f"{TILE}?border=1", TILE.replace("flat", "deep")]
    assert len({http.get(each).headers["ETag"] for each in [TILE, *others]}) == 4

    monkeypatch.setattr(textures["flat"], "read_box", lambda *_: 1 / 0)
    again = http.get(TILE, headers={"If-None-Match": f'"other", W/{first.headers["ETag"]}'})
    assert again.status_code == 304 and again.headers["ETag"] == first.headers["ETag"]
    broken = http.get(TILE, headers={"If-None-Match": '"other"'})
    assert (broken.status_code, broken.json()["error"]["code"]) == (500, "INTERNAL")


def test_a_tag_follows_the_model_and_not_its_name(http, textures):
    with (
        Server(
            Catalog([LocalTexture(textures["cutout"].model, "flat")]), ANY_PORT, http=ANY_PORT
        ) as other,
        http_client(other.http_address) as second,
    ):
        assert second.get(TILE).headers["ETag"] != http.get(TILE).headers["ETag"]


@pytest.mark.parametrize(
    ("route", "status", "words"),
    [
        ("flot", 404, "try flat"),
        ("flat/tiles/0/0/0.png?map=height", 404, "no map 'height'"),
        ("flat/tiles/0/0.png", 404, "see /v1/openapi.json"),
        ("flat/tiles/0/0/0.ktx2.meta", 404, "there is no GET"),
        ("flat/tiles/0/0/0.ktx2?seed=1.meta", 404, "there is no GET"),
        ("flat/tiles/0/0/0.png?hash=abc", 409, "send no hash"),
        ("flat/tiles/0/0/0.png?size=20000", 413, "the limit is"),
        ("flat/tiles/0/0/0.raw?size=8001&mips=all", 413, "to average into mips"),
        ("flat/tiles/0/0/0.png?sead=1", 400, "try seed"),
        ("flat/tiles/0/0/0.png?seed=1&seed=2", 400, "twice"),
        ("flat/tiles/0/0/0.png?seed=-1", 400, "from 0 to"),
        ("flat/tiles/0/0/0.png?size=1x2x3", 400, "N or WxH"),
        ("flat/tiles/0/0/0.png?period=77", 400, "cannot wrap"),
        ("flat/tiles/0/0/0.gif", 400, "choose .raw, .png"),
        ("flat/tiles/41/0/0.png", 400, "from 0 to 40"),
        (f"flat/tiles/0/{2**51}/0.png?size={2**30}", 400, "within 2^52"),
        ("flat/tiles/0/1.5/0.png", 400, "whole number"),
        ("flat/volumes/0/0/0/0.raw", 400, "no volumes"),
        ("solid/slices/0/0/0.png?origin=nan,0,0", 400, "finite"),
        ("solid/slices/0/0/0.png?axis=x&basis=1,0,0,0,1,0", 400, "give one"),
        ("solid/points", 400, "no points"),
        ("solid/points?positions=1,2", 400, "not whole points"),
    ],
)
def test_errors_are_json_that_names_the_fix(http, route, status, words):
    answer = http.get(f"/v1/textures/{route}")
    assert answer.status_code == status and words in answer.json()["error"]["message"]
    assert answer.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    "body", [b"", b"\xff", b"[1]", b'{"positions": [[1], [2, 3]]}', b'{"positions": [[NaN, 0]]}']
)
def test_a_bad_body_is_refused(http, body):
    assert http.post("/v1/textures/flat/points", content=body).status_code == 400


@given(
    st.sampled_from(
        [
            ("tiles/0/0/0.dds", parameters.TILES),
            ("slices/1/0/0.png", parameters.SLICES),
            ("points", parameters.GET_POINTS),
        ]
    ),
    st.data(),
)
def test_no_query_is_a_fault(http, route, data):
    texts = st.text(max_size=4) | st.sampled_from(
        ["0", "-1", "3,4", "1,2,3", "1e308,0,1", "9" * 25, "all"]
    )
    query = data.draw(
        st.dictionaries(st.sampled_from(sorted(route[1].keys() - {"size"})), texts, max_size=3)
    )
    assert http.get(f"/v1/textures/solid/{route[0]}", params=query).status_code < 500


def test_the_description_is_valid_and_true(http, textures, server):
    description = http.get("/v1/openapi.json").json()
    validate(description)
    listed = http.get("/v1/textures").json()
    assert [each["name"] for each in listed["textures"]] == sorted(textures)
    assert server.address.endswith(f":{listed['grpc_port']}")
    values = {"name": "solid", "level": 0, "column": 0, "row": 0, "plane": 0, "format": "raw"}
    for path, operations in description["paths"].items():
        answer = http.get(
            path.format(**values), params={"positions": "1,2,3"} if "points" in path else {}
        )
        promised = operations["get"]["responses"]["200"]["content"][answer.headers["Content-Type"]]
        assert answer.status_code == 200
        if promised["schema"]:
            validate_answer(
                answer.json(), promised["schema"] | {"components": description["components"]}
            )


def test_other_sites_are_let_in_only_by_name(http, textures):
    page, name = {"Origin": "http://localhost:5173"}, "a b%2F?é#<i>"
    assert "Access-Control-Allow-Origin" not in http.get(TILE, headers=page).headers
    catalog = Catalog([LocalTexture(textures["flat"].model, name)])
    settings = {"http": ANY_PORT, "cors": ["http://LOCALHOST:5173/"]}
    with (
        Server(catalog, ANY_PORT, Limits(points=10), **settings) as server,
        http_client(server.http_address) as own,
    ):
        url = TILE.replace("flat", quote(name, safe=""))
        for each in (url, f"{url}?seed=x"):
            assert (
                own.get(each, headers=page).headers["Access-Control-Allow-Origin"] == page["Origin"]
            )
        assert "Texloom-Size" in own.get(url, headers=page).headers["Access-Control-Expose-Headers"]
        stranger = own.get(url, headers={"Origin": "http://localhost:1"}).raise_for_status()
        assert "Access-Control-Allow-Origin" not in stranger.headers
        points = url.replace("tiles/0/0/0.png", "points")
        assert own.post(points, json={"positions": [[0, 0]] * 11}).status_code == 413
        assert own.post(points, content=bytes(5 << 20)).status_code == 413
    with pytest.raises(texloom.RequestError, match="SCHEME://HOST"):
        Server(catalog, ANY_PORT, http=ANY_PORT, cors=["localhost"])


def test_the_viewer_serves_its_own_files_and_no_others(http):
    page = http.get("/")
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    for name in re.findall(r'"(viewer/[^"]+)"', page.text):
        assert http.get(name).status_code == 200
    assert "three.js authors" in http.get("/viewer/three-license.txt").text
    assert http.get("/viewer/..%2Fserver.py").status_code == 404


def test_a_taken_port_is_an_error_only_if_it_was_asked_for(textures, monkeypatch):
    catalog = Catalog([textures["flat"]])

    def bind(*flags):
        args = parse(["serve", "--grpc", ANY_PORT, *flags])
        return serve._bind(catalog, args, serve._settings(args))

    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = f"127.0.0.1:{other.getsockname()[1]}"
        with pytest.raises(texloom.ServerError, match=r"already in use.*--http"):
            bind("--http", taken)
        monkeypatch.setattr(serve, "DEFAULT_HTTP_ADDRESS", taken)
        with (
            bind() as server,
            http_client(server.http_address) as own,
        ):
            assert server.http_address != taken and own.get("/healthz").status_code == 200
    with Server(catalog, ANY_PORT, http=server.http_address):  # Stopping freed it.
        pass


def test_the_command_invites_to_the_viewer(textures, tmp_path):
    textures["flat"].model.save(tmp_path / "flat.texloom")
    with serving(tmp_path) as (_, _, greeting):
        url = re.search(r"Open (http://\S+) ", greeting)[1]
        assert "<title>Texloom" in httpx.get(url, trust_env=False).text
