"""A folder of models that changes while it is served."""

import contextlib
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import numpy as np
import pytest

import texloom
import texloom_client
from support import SAVED, eventually, http_client
from texloom.local import LocalTexture
from texloom_server import Catalog, Server
from texloom_server import catalog as module
from texloom_server import server as server_module

FIRST, SECOND, THIRD = (
    SAVED / f"{each}.texloom" for each in ("texton-1-rgb", "rpn-1-2d", "texton-1-solid")
)
HASHES = {path: texloom.load(path).info.hash for path in (FIRST, SECOND, THIRD)}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "models").mkdir()
    shutil.copy(FIRST, tmp_path / "models/a.texloom")
    return tmp_path / "models"


def test_models_are_added_replaced_and_removed(folder):
    catalog = Catalog.from_folder(folder)
    assert catalog.refresh() == []
    shutil.copy(SECOND, folder / "b.texloom")
    shutil.copy(THIRD, folder / "a.texloom")
    assert catalog.refresh() == ["replaced", "added"]
    assert [each.info.hash for each in catalog.textures.values()] == [HASHES[THIRD], HASHES[SECOND]]
    (folder / "b.texloom").touch()
    (folder / "a.texloom").unlink()
    assert catalog.refresh() + catalog.refresh() == ["removed"]
    with pytest.raises(texloom.NotFoundError, match="try b"):
        catalog.find("a", HASHES[FIRST])


def test_a_half_copied_file_never_displaces_a_good_model(folder, caplog):
    catalog, data, path = Catalog.from_folder(folder), THIRD.read_bytes(), folder / "a.texloom"
    path.unlink()
    catalog.refresh()
    for part in (b"", data[:5], data[:-1], data[:-300] + bytes(300)):
        path.write_bytes(part)
        assert catalog.refresh() == ["rejected"] and catalog.refresh() == []
        assert catalog.find("a").info.hash == HASHES[FIRST] and "a" in catalog.problems
    assert "checksum does not match" in caplog.text
    path.write_bytes(data)
    assert catalog.refresh() == ["replaced"] and not catalog.problems


def test_a_model_is_served_only_once_it_is_warm_and_never_if_that_fails(folder, monkeypatch):
    catalog, seen = Catalog.from_folder(folder), []
    monkeypatch.setattr(LocalTexture, "warm", lambda _: seen.append(catalog.find("a").info.hash))
    shutil.copy(SECOND, folder / "a.texloom")
    assert catalog.refresh() == ["replaced"] and seen == [HASHES[FIRST]]
    monkeypatch.setattr(LocalTexture, "warm", lambda _: 1 / 0)
    shutil.copy(THIRD, folder / "a.texloom")
    assert catalog.refresh() == ["rejected"] and catalog.find("a").info.hash == HASHES[SECOND]


def test_a_model_that_cannot_be_served_displaces_none_that_can(folder):
    catalog = Catalog.from_folder(folder)
    shutil.copy(SAVED / "gatys-1-2d.texloom", folder / "a.texloom")
    assert catalog.refresh() == ["rejected"] and "train a generator" in catalog.problems["a"]
    assert catalog.find("a").info.hash == HASHES[FIRST]


def test_a_passing_fault_is_tried_again(folder, monkeypatch):
    monkeypatch.setattr(module, "_RETRY_SECONDS", -1)
    catalog = Catalog.from_folder(folder)
    with monkeypatch.context() as patch:
        patch.setattr(LocalTexture, "warm", lambda _: 1 / 0)
        catalog.warm()
        assert catalog.refresh() == [] and not catalog.textures and "a" in catalog.problems
    assert catalog.refresh() == ["added"]


def test_a_new_worker_serves_what_the_others_do(folder, tmp_path):
    Catalog.from_folder(folder, tmp_path)
    (folder / "a.texloom").write_bytes(b"half")
    late = Catalog.from_folder(folder, tmp_path)
    assert late.find("a").info.hash == HASHES[FIRST] and "a" in late.problems


def test_a_folder_that_vanishes_changes_nothing(folder):
    catalog = Catalog.from_folder(folder)
    shutil.rmtree(folder)
    assert not [result for _ in range(3) for result in catalog.refresh()] and catalog.find("a")


def test_a_pinned_hash_gets_its_version_for_a_while_and_then_a_refusal(folder, monkeypatch):
    catalog = Catalog.from_folder(folder)
    shutil.copy(SECOND, folder / "a.texloom")
    catalog.refresh()
    assert catalog.find("a", HASHES[FIRST]).info.hash == HASHES[FIRST]
    monkeypatch.setattr(module, "_KEPT_SECONDS", 0)
    shutil.copy(THIRD, folder / "a.texloom")
    catalog.refresh()
    for old in (FIRST, SECOND):
        with pytest.raises(texloom.VersionError, match=f"is now model {HASHES[THIRD]}"):
            catalog.find("a", HASHES[old])


def test_clients_never_get_other_pixels_while_a_running_server_swaps(folder, monkeypatch):
    monkeypatch.setattr(server_module, "_CHORE_SECONDS", 0.01)
    expected = {HASHES[path]: texloom.load(path).tile(size=(40, 40)) for path in HASHES}
    ended, seen = threading.Event(), set()
    with (
        Server(Catalog.from_folder(folder), "127.0.0.1:0") as server,
        texloom_client.connect(server.address) as connection,
        ThreadPoolExecutor() as threads,
    ):

        def ask():
            for _ in range(100_000):
                if ended.is_set():
                    return
                texture = connection.texture("a")
                with contextlib.suppress(texloom.VersionError):
                    np.testing.assert_array_equal(
                        texture.tile(size=(40, 40)), expected[texture.info.hash]
                    )
                    seen.add(texture.info.hash)

        askers = [threads.submit(ask) for _ in range(3)]
        try:
            for path in (SECOND, THIRD, FIRST, SECOND):
                seen.clear()
                shutil.copy(path, folder / "a.texloom")
                eventually(lambda wanted=HASHES[path]: wanted in seen)
        finally:
            ended.set()
        assert [each.result() for each in askers] == [None] * 3


def test_no_name_reaches_outside_the_folder(folder):
    shutil.copy(SECOND, folder.parent / "secret.texloom")
    with (
        Server(Catalog.from_folder(folder), "127.0.0.1:0", http="127.0.0.1:0") as server,
        texloom_client.connect(server.address) as connection,
        http_client(server.http_address) as http,
    ):
        for name in (
            "../secret",
            "../secret.texloom",
            "..\\secret",
            str(folder.parent / "secret"),
            "a\0",
        ):
            with pytest.raises(texloom.NotFoundError):
                connection.texture(name)
            assert (
                http.get(f"/v1/textures/{quote(name, safe='')}/tiles/0/0/0.png").status_code == 404
            )
