"""What training learns, from what kinds of picture, and how it stops and goes on."""

import signal
import subprocess
from types import SimpleNamespace

import numpy as np
import pytest
import torch
from PIL import Image

import texloom
from support import CASES, INTERRUPTIBLE, SAVED, blurred, correlation, stone, untrained
from texloom.model import Map
from texloom.networks.weights import Network
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom_cli.main import main
from texloom_offline import Exemplar, Interrupted, fit
from texloom_offline.describing import describe
from texloom_offline.generator import Generator
from texloom_offline.training.features import FeatureCritic
from texloom_offline.training.steps import Stepper
from texloom_offline.training.trainee import Weights

KINDS = [("generator", False), ("generator", True), ("point-generator", True)]
SMALL = stone(32, 32)


def roughness(picture, axis):
    return np.diff(picture[..., 0].astype(float), axis=axis).std()


def fibres(along_rows=True):
    picture = (128 + 40 * blurred((64, 64), (0.7, 8))).clip(0, 255).astype(np.uint8)
    return picture if along_rows else picture.T


@pytest.mark.parametrize(("method", "solid"), KINDS)
def test_training_learns_colour_and_grain_and_has_true_mips(method, solid):
    picture = stone(128, 128)
    start, texture = (untrained(picture, method, solid=solid, steps=n) for n in (1, 60))
    assert texture.info.fit["distance"] < 0.5 * start.info.fit["distance"]
    assert texture.info.model_bytes < 400_000
    cuts = [texture.slice(axis=axis) for axis in "xyz"] if solid else [texture.tile()]
    for cut in cuts:
        np.testing.assert_allclose(cut.mean((0, 1)), picture.mean((0, 1)), atol=10)
        np.testing.assert_allclose(cut.std((0, 1)), picture.std((0, 1)), rtol=0.25)
        assert roughness(cut, 0) == pytest.approx(roughness(picture, 0), rel=0.25)

    read, d = (texture.volume, 3) if solid else (texture.tile, 2)
    light = srgb_to_linear(read((0,) * d, (64,) * d)[..., 0] / 255)
    average = linear_to_srgb(light.reshape((16, 4) * d).mean(tuple(range(1, 2 * d, 2))))
    assert correlation(read((0,) * d, (16,) * d, level=2)[..., 0], average) > 0.9


@pytest.mark.parametrize(
    ("method", "pictures", "options", "smooth"),
    [
        ("generator", fibres(False), {"axes": "xz"}, 1),
        ("point-generator", fibres(), {"grain": "x"}, 0),
        ("point-generator", [fibres(False), fibres(False), SMALL[..., 0]], {}, 2),
    ],
)
def test_each_axis_follows_its_own_picture(method, pictures, options, smooth):
    volume = untrained(pictures, method, solid=True, steps=40, **options).volume()
    along, *across = np.roll([roughness(volume, axis) for axis in (2, 1, 0)], -smooth)
    assert along < 0.5 * min(across)


def test_no_phase_of_a_lattice_stands_out_in_brightness_or_roughness():
    tile = texloom.load(SAVED / "generator-1-2d.texloom").tile(size=(1024, 1024))[..., 0] * 1.0

    def unevenness(picture):
        phases = (picture - picture.mean()).reshape(128, 8, 128, 8)
        steps = np.abs(picture - np.roll(picture, 1, 1)).reshape(phases.shape).mean((0, 2))
        return max(np.ptp(phases.mean((0, 2))) / picture.std(), np.ptp(steps) / steps.mean() / 2)

    assert unevenness(tile) < 0.1
    assert unevenness(tile + np.tile([[0, 6], [6, 0]], (512, 512))) > 0.1


@pytest.mark.parametrize(
    ("method", "name"),
    [("generator", name) for name in CASES]
    + [(m, name) for m in ("point-generator", "gatys") for name in ("constant", "eleven")]
    + [("gatys", "grey as RGB")],
)
def test_any_picture_gives_a_sensible_texture(method, name):
    exemplar = Exemplar.from_array(CASES[name])
    pixels, texture = exemplar.pixels, untrained(exemplar, method)
    for level in (0, 2, 12):
        tile = texture.tile(size=(64, 64), level=level)
        assert tile.dtype == pixels.dtype and tile.shape[2] == pixels.shape[2]
        assert (tile >= pixels.min((0, 1))).all() and (tile <= pixels.max((0, 1))).all()
        if name == "grey as RGB":
            assert not np.ptp(tile, axis=2).any()
    tile = texture.tile(size=(64, 64))
    assert (tile.std((0, 1)) >= 0.02 * pixels.std((0, 1))).all()
    assert name != "deep with alpha" or len(np.unique(tile)) > 1000


def test_maps_are_learned_together():
    picture = stone(64, 64)
    maps = (Map("color", 3), Map("height", 1, "data"))
    texture = untrained(Exemplar(np.dstack([picture, 255 - picture[..., 1]]), maps), steps=8)
    assert correlation(texture.tile()[..., 1], texture.tile(map="height")) < -0.99


def stop_at(fraction):
    def progress(done):
        if done >= fraction:
            raise KeyboardInterrupt

    return progress


@pytest.mark.parametrize(("method", "solid"), KINDS)
def test_steps_repeat_and_a_break_changes_nothing(method, solid, tmp_path):
    options = {"solid": solid, "checkpoint": tmp_path / "c"}
    whole = fit(SMALL, method, solid=solid, steps=6)
    with pytest.raises(Interrupted) as stop:
        fit(SMALL, method, steps=6, progress=stop_at(0.5), **options)
    assert stop.value.model.fit["steps"] == 3 and texloom.load(stop.value.model).tile().std() > 5
    assert fit(SMALL, method, resume=True, **options).hash == whole.hash
    other = fit(SMALL, method, solid=solid, steps=6, seed=1)
    assert not np.array_equal(other.tensors["head.0"], whole.tensors["head.0"])


def test_a_thread_for_each_crop_changes_nothing():
    before, kernels = torch.get_num_threads(), []
    for count in (1, 2):
        torch.set_num_threads(count)
        kernels.append(untrained(SMALL, steps=3).model.tensors["kernel.0.0"])
        assert torch.get_num_threads() == count
    torch.set_num_threads(before)
    np.testing.assert_allclose(*kernels, atol=1e-3)


def test_minutes_end_the_training():
    heard = []
    model = fit(SMALL, "generator", minutes=0.005, steps=10**6, progress=heard.append)
    assert model.fit["steps"] == len(heard) - 1 < 1000 and heard == sorted(heard) and heard[-1] == 1


def test_checkpoints_are_neither_overwritten_nor_misapplied(tmp_path):
    path = tmp_path / "c"

    def refused(message, picture=SMALL, **options):
        with pytest.raises(texloom.TrainingError, match=message):
            untrained(picture, checkpoint=path, **options)

    refused("no checkpoint", resume=True)
    untrained(SMALL, checkpoint=path)
    data = path.read_bytes()
    refused("add --resume")
    refused("another picture", SMALL[::-1], resume=True)
    refused("another picture", solid=True, resume=True)
    assert path.read_bytes() == data
    for damaged in (data[:-9], data[:-1] + bytes([data[-1] ^ 1]), b"text"):
        path.write_bytes(damaged)
        refused("damaged", resume=True)


@pytest.mark.parametrize(
    ("pictures", "options", "message"),
    [
        ([SMALL] * 2, {}, "only a solid generator takes more"),
        ([SMALL] * 2, {"solid": True}, "as in --axes xy"),
        ([SMALL] * 4, {"solid": True}, "one for each axis"),
        ([SMALL, SMALL, SMALL[..., 0]], {"solid": True}, "same channels and depth"),
        (SMALL, {"axes": "xy"}, "solids only"),
        (SMALL, {"solid": True, "axes": "xy", "grain": "x"}, "picks its own axes"),
        (SMALL, {"resume": True}, "needs a checkpoint"),
        (SMALL, {"preview": "p.jpg"}, "must end in .png"),
        (SMALL, {"steps": 0}, "from 1 to"),
        (SAVED / "generator-1-2d.texloom", {}, "give its picture instead"),
        (SAVED / "gatys-1-2d.texloom", {"method": "gatys"}, "use --method generator or"),
    ],
)
def test_wrong_requests_name_the_fix(pictures, options, message):
    with pytest.raises(texloom.TexloomError, match=message):
        untrained(pictures, **options)


@pytest.fixture
def line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.fromarray(SMALL).save("a.png")
    return ["fit", "a.png", "-o", "m.texloom", "--method", "generator"]


def test_a_diverged_run_leaves_a_good_model_alone(line, tmp_path, capsys):
    assert main([*line, "--steps", "2"]) == 0
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert set(before) == {"a.png", "m.texloom", "m.preview.png"}
    for steps in ("50", "1"):
        assert main([*line, "--steps", steps, "--learning-rate", "1e4"]) == 1
        assert "diverged" in capsys.readouterr().err
        (tmp_path / "m.checkpoint").unlink(missing_ok=True)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_one_unlucky_crop_does_not_condemn_a_run_that_gained(monkeypatch):
    honest, calls = Stepper.distance, []

    def distance(self, weights):
        calls.append(honest(self, weights))
        return calls[0] if len(calls) == 1 else 1e6

    monkeypatch.setattr(Stepper, "distance", distance)
    assert untrained(SMALL, steps=25).info.fit["distance"] < calls[0]


def test_loud_coarse_features_are_penalised():
    critic = SimpleNamespace(scales=5, side=64, wide=True)
    trainee, rng = (
        Generator(SimpleNamespace(dimensions=2, device="cpu"), critic),
        np.random.default_rng,
    )
    quiet = trainee.initial(rng(0)).map(torch.tensor)
    # The same picture, from features that are ten times as large in the coarse scales.
    third, fourth = quiet.stages[2:4]
    stages = third._replace(carry=third.carry / 10), fourth._replace(carry=fourth.carry * 10)
    loud = Network((*quiet.stages[:2], *stages, quiet.stages[4]))
    low, high = (
        trainee.crops(Weights(each, torch.zeros(17, 1)), 2, rng(1), {}).penalty
        for each in (quiet, loud)
    )
    assert low < 0.01 and high > 0.3


def test_broad_directions_are_learned_only_if_they_are_no_chance():
    def grain(width):
        picture = Exemplar.from_array(blurred((256, 256), width).astype(np.float32))
        (statistics,) = describe([picture], {"descriptor": None, "weights": None}, "cpu")
        return FeatureCritic({2: statistics}, "cpu").grain(2, 4)

    assert abs(grain(8)) < 0.03 and grain((3, 40)) > 0.5


def test_ctrl_c_saves_a_model_beside_any_older_one_and_training_resumes(line, tmp_path):
    (tmp_path / "m.texloom").write_bytes(b"older")
    with subprocess.Popen(
        [*INTERRUPTIBLE, *line, "--minutes", "1"], stderr=subprocess.PIPE, text=True
    ) as process:
        while (said := process.stderr.readline()) and "left" not in said:
            pass
        process.send_signal(signal.SIGINT)
        said = process.stderr.read()
    assert process.returncode == 130 and "--resume" in said and "Traceback" not in said
    assert (tmp_path / "m.texloom").read_bytes() == b"older"
    steps = texloom.load("m.interrupted.texloom").info.fit["steps"]

    assert main([*line, "--resume", "--steps", str(steps + 1)]) == 0
    assert texloom.load("m.texloom").info.fit["steps"] == steps + 1
    assert not (tmp_path / "m.checkpoint").exists()
    assert np.asarray(Image.open("m.preview.png"))[:, -300:].std() > 5


def test_previews_and_checkpoints_come_during_training(tmp_path, monkeypatch):
    monkeypatch.setattr("texloom_offline.training.session._FIRST_LOOK", 0)
    seen = []
    files = {"preview": tmp_path / "p.png", "checkpoint": tmp_path / "c"}
    untrained(SMALL, progress=lambda _: seen.append(len(list(tmp_path.iterdir()))), **files)
    assert seen == [0, 2, 2]


def test_a_checkpoint_that_cannot_be_written_loses_no_model(tmp_path, caplog):
    folder = tmp_path / "gone"
    folder.mkdir()
    options = {"checkpoint": folder / "c", "progress": lambda done: done or folder.rmdir()}
    assert untrained(SMALL, **options).tile().std() > 5
    assert "cannot write" in caplog.text
