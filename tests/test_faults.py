"""Hostile input, and writes that do not finish."""

import resource
import signal
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

import fuzzing
from support import COMMAND, SAVED, stone
from texloom.local import LocalTexture
from texloom_server import Catalog

SEEDS = st.integers(0, 2**32)
OLD = (SAVED / "texton-1-rgb.texloom").read_bytes()
FIT = ["fit", "photo.png", "-o", "m.texloom", "--method", "rpn"]


@pytest.fixture(scope="module")
def served():
    return fuzzing.service(LocalTexture(each, str(i)) for i, each in enumerate(fuzzing.MODELS))


@settings(max_examples=200)
@given(SEEDS)
def test_any_request_is_answered_or_refused(served, seed):
    assert fuzzing.try_request(seed, served) in (True, False)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@settings(max_examples=100)
@given(SEEDS)
def test_any_model_is_refused_or_can_be_served(tmp_path_factory, seed):
    assert fuzzing.try_model(seed, tmp_path_factory.getbasetemp()) in (True, False)


def test_the_fuzzer_reaches_the_fields_and_sees_their_faults(served, monkeypatch):
    assert 15 < sum(fuzzing.try_request(seed, served) for seed in range(100)) < 85
    monkeypatch.setattr(LocalTexture, "read_box", lambda *_: [][0])
    with pytest.raises(IndexError):
        [fuzzing.try_request(seed, served) for seed in range(100)]


@pytest.fixture
def folder(tmp_path):
    Image.fromarray(stone(128, 128)).save(tmp_path / "photo.png")
    (tmp_path / "m.texloom").write_bytes(OLD)
    return tmp_path


def test_a_fit_killed_as_it_writes_leaves_the_old_model(folder):
    # Past this size, the system ends the process in the middle of its write.
    script = (
        "import resource as r, runpy, signal as s; s.signal(s.SIGXFSZ, s.SIG_DFL); "
        "r.setrlimit(r.RLIMIT_CORE, (0, 0)); r.setrlimit(r.RLIMIT_FSIZE, (9000, 9000)); "
        "runpy.run_module('texloom_cli')"
    )
    assert (
        subprocess.run([sys.executable, "-Bc", script, *FIT], cwd=folder).returncode
        == -signal.SIGXFSZ
    )
    assert [each.stat().st_size for each in folder.glob(".*.part")] == [9000]
    assert (folder / "m.texloom").read_bytes() == OLD
    catalog = Catalog.from_folder(folder)
    assert list(catalog.textures) == ["m"] and not catalog.problems


def test_a_fit_with_no_room_says_so_and_leaves_the_old_model(folder):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))

    line = [COMMAND[0], "-B", *COMMAND[1:], *FIT]
    done = subprocess.run(line, cwd=folder, preexec_fn=little_room, capture_output=True, text=True)
    assert done.returncode == 1 and "free space" in done.stderr and "Traceback" not in done.stderr
    assert (folder / "m.texloom").read_bytes() == OLD and len(list(folder.iterdir())) == 2
