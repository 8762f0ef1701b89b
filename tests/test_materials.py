"""Sets of maps: recognised by name, fitted together, and served in the forms that engines want."""

import logging
import zipfile

import numpy as np
import pytest
from PIL import Image, ImageCms

import texloom
from support import SHARED, blurred, bumps, correlation, material, needs_shared, stone, untrained
from texloom_cli.main import main
from texloom_offline import fit, read_exemplar, read_material
from texloom_offline.materials.names import recognise

MAPS = bumps()
DIRECTX = MAPS["normal"] ^ np.uint8([0, 255, 0])
equal = np.testing.assert_array_equal


def save(folder, files):
    for name, pixels in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        Image.fromarray(pixels.squeeze()).save(folder / name)
    return folder


def split(exemplar):
    ends = np.cumsum([each.channels for each in exemplar.maps])[:-1]
    return dict(
        zip([m.name for m in exemplar.maps], np.split(exemplar.pixels, ends, 2), strict=True)
    )


@pytest.mark.parametrize(
    "files",
    [
        "Metal032_1K-JPG_Color.jpg:color Metal032_1K-JPG_NormalGL.jpg:normal_gl Metal032.png: "
        "Metal032_1K-JPG_NormalDX.jpg:normal_dx Metal032_1K-JPG_Metalness.jpg:metalness "
        "Metal032_1K-JPG_AmbientOcclusion.jpg:ao Metal032_1K-JPG_Displacement.jpg:height "
        "Metal032_1K-JPG_Opacity.jpg:opacity Metal032_1K-JPG.usdc: Metal032_PREVIEW.png:",
        "textures/rough_wood_diff_1k.jpg:color textures/rough_wood_nor_gl_1k.exr:normal_gl "
        "textures/rough_wood_rough_1k.exr:roughness textures/rough_wood_arm_1k.jpg:orm "
        "textures/rough_wood_disp_1k.png:height textures/rough_wood_spec_1k.png: a.blend:",
        "Wall_Base_Color.png:color Wall_Normal_DirectX.png:normal_dx Wall_Mixed_AO.png:ao "
        "Wall_Metallic.png:metalness Wall_OcclusionRoughnessMetallic.tga:orm Wall_H.tif:height",
        "ALBEDO.JPG:color NORMALGL.PNG:normal_gl Glossiness.Tga:gloss pavé_COLOUR.png:color",
        "T_Rock_D.tga:color T_Rock_N.tga:normal T_Rock_ORM.tga:orm",
        "IMG_0042.jpg:color notes.txt:",
    ],
)
def test_the_usual_names_are_recognised(files):
    roles = dict(each.split(":") for each in files.split())
    assert recognise(list(roles)) == {name: role for name, role in roles.items() if role}


def test_a_folder_a_zip_and_named_files_give_the_same_material(tmp_path, caplog):
    caplog.set_level(logging.INFO)
    packed = np.dstack([MAPS["height"] // 2, MAPS["roughness"], 0 * MAPS["height"]])
    files = {"a_Color.PNG": MAPS["color"], "a_NormalDX.png": DIRECTX, "a_ARM.tga": packed}
    folder = save(tmp_path / "mur en briques é", files | {"a_preview.png": stone(20, 20)})
    found = read_material(folder)
    assert "normal: a_NormalDX.png (96 x 96, uint8, Y-)" in caplog.text
    assert "ignored: a_preview.png" in caplog.text
    maps = split(found)
    assert list(maps) == ["color", "normal", "roughness", "metalness", "ao"]
    assert [each.color_space for each in found.maps] == ["srgb", *["data"] * 4]
    for name in ("color", "normal", "roughness"):
        equal(maps[name], MAPS[name])
    equal(maps["ao"], MAPS["height"] // 2)

    with zipfile.ZipFile(tmp_path / "set.ZIP", "w") as archive:
        for name in files:
            archive.write(folder / name, f"set/textures/{name}")
            archive.writestr(f"__MACOSX/set/._{name}", "junk")
    named = {
        "albedo": folder / "a_Color.PNG",
        "NormalDX": folder / "a_NormalDX.png",
        "orm": folder / "a_ARM.tga",
    }
    for other in (read_material(tmp_path / "set.ZIP"), read_material(maps=named)):
        equal(other.pixels, found.pixels)
    assert "normal" not in split(read_material(folder, {"normal": None}))


@pytest.mark.parametrize("normal", [MAPS["normal"], DIRECTX, MAPS["normal"] * np.uint8([1, 1, 0])])
def test_an_unlabelled_normal_map_is_told_by_its_slopes(normal, tmp_path):
    found = read_material(save(tmp_path, {"normal.png": normal}))
    assert np.abs(found.pixels.astype(int) - MAPS["normal"]).max() <= 3


def test_sizes_and_depths_are_brought_to_one_and_data_is_never_colour_managed(tmp_path):
    deep = (MAPS["height"].astype(np.uint16) * 256 + 7).repeat(2, 0).repeat(2, 1)
    save(
        tmp_path,
        {
            "color.png": MAPS["color"],
            "height.png": deep,
            "gloss.png": 255 - MAPS["roughness"],
            "metal.png": np.zeros((16, 32), np.uint8),
        },
    )
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    Image.fromarray(MAPS["normal"]).save(tmp_path / "normal_gl.png", icc_profile=swapped)
    maps = split(read_material(tmp_path))
    for name in ("color", "normal", "roughness"):
        equal(maps[name], MAPS[name] * np.uint16(257), strict=True)
    assert (
        np.abs(maps["height"] / 256 - MAPS["height"]).max() < 4
        and len(np.unique(maps["height"])) > 2000
    )


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"a_1K_Color.png": MAPS["color"], "a_2K_Color.png": MAPS["color"]}, "--map color=FILE"),
        ({"one.png": MAPS["color"], "two.png": MAPS["color"]}, "found no maps"),
        (
            {
                "normal.png": (128 + 20 * blurred((96, 96, 3), 0) + [0, 0, 60])
                .clip(0, 255)
                .astype(np.uint8)
            },
            "normal_dx=FILE",
        ),
        ({"normal.png": MAPS["height"]}, "--map height=FILE"),
        ({"color.png": MAPS["color"], "ao.png": MAPS["height"][:40]}, "maps of one shape"),
    ],
)
def test_what_is_ambiguous_is_asked(files, message, tmp_path):
    with pytest.raises(texloom.InputError, match=message):
        read_material(save(tmp_path, files))


def test_a_bad_archive_or_member_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("wall_color.png", "text")
    (tmp_path / "b.zip").write_bytes((tmp_path / "a.zip").read_bytes()[:-30])
    for name, message in (
        ("a", r"wall_color\.png: it is not a picture"),
        ("b", "download it again"),
        ("c", "check the path"),
    ):
        with pytest.raises(texloom.InputError, match=message):
            fit(tmp_path / f"{name}.zip")
    with pytest.raises(texloom.RequestError, match="no map 'shine'; choose color"):
        fit(maps={"shine": "a.png"})


def lengths(normals):
    return np.linalg.norm(normals * 2.0 - 1, axis=-1)


@pytest.mark.parametrize("method", ["texton", "gaussian", "rpn", "patch", "generator"])
def test_maps_stay_aligned_and_normals_have_unit_length(method):
    exemplar = material(MAPS)
    texture = (
        untrained(exemplar, steps=8)
        if method == "generator"
        else texloom.load(fit(exemplar, method))
    )
    maps = texture.split(texture.tile(map="all", dtype="float32"), "all")
    assert correlation(maps["color"][..., 0], maps["height"]) > 0.9
    assert correlation(maps["roughness"], maps["height"]) < -0.9
    down, across = np.gradient(maps["height"][..., 0])
    if method != "generator":  # It needs some hundreds of steps to learn that.
        assert correlation(maps["normal"][..., 0], -across) > 0.75
        assert correlation(maps["normal"][..., 1], down) > 0.75
    np.testing.assert_allclose(lengths(maps["normal"]), 1, atol=1e-5)


@pytest.mark.parametrize("method", ["heeger-bergen", "portilla-simoncelli"])
def test_the_other_methods_refuse_maps(method):
    with pytest.raises(texloom.RequestError, match=r"cannot keep maps aligned.*patch"):
        fit(material(MAPS), method)


@pytest.mark.parametrize("where", ["local", "remote"])
def test_one_request_gives_any_form_of_the_maps(where, textures, connection):
    texture = textures["material"] if where == "local" else connection.texture("material")
    names = ["height", "normal_dx", "orm", "color", "normal"]
    for level in (0, 2, 9):
        together = texture.tile((-5, 7), (40, 30), level=level, map=names)
        maps = texture.split(together, names)
        for name in names:
            equal(maps[name], texture.tile((-5, 7), (40, 30), level=level, map=name), strict=True)
        assert np.abs(lengths(maps["normal"] / 255) - 1).max() < 0.008
        assert (
            np.abs((maps["normal_dx"] ^ np.uint8([0, 255, 0])).astype(int) - maps["normal"]).max()
            <= 1
        )
        equal(texture.points([[-5, 7]], level=level, map=", ".join(names))[0], together[0, 0])
    rough = texture.tile(map="roughness")
    equal(texture.tile(map="orm"), np.dstack([0 * rough + 255, rough, 0 * rough]))
    between = texture.points(
        np.random.default_rng(0).random((99, 2)) * 50, map="normal", dtype="float32"
    )
    np.testing.assert_allclose(lengths(between), 1, atol=1e-5)
    with pytest.raises(texloom.NotFoundError, match="no map 'ao'; it has color, normal"):
        texture.tile(map=["color", "ao"])
    with pytest.raises(texloom.RequestError, match="a list of names"):
        texture.tile(map=[])


@pytest.mark.parametrize("method", ["texton", "patch"])
def test_a_flat_normal_map_is_flat_at_every_level(method):
    flat = np.full((48, 48, 3), (128, 128, 255), np.uint8)
    texture = texloom.load(fit(material({"color": stone(48, 48), "normal": flat}), method))
    for level in (0, 1, 3, 10):
        equal(texture.tile(size=(48, 48), level=level, map="normal"), flat)


def test_a_solid_has_no_normal_map_and_says_so(caplog):
    caplog.set_level(logging.INFO)
    texture = texloom.load(fit(material(bumps(32, 32)), "texton", solid=True, iterations=2))
    assert "normal: left out" in caplog.text
    assert texture.volume(size=(4, 4, 4), map="all").shape[3] == 5
    with pytest.raises(texloom.NotFoundError, match="a solid has no tangent space"):
        texture.slice(map="normal")


def test_the_command_goes_from_a_folder_to_a_file_for_each_map(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(save(tmp_path, {f"wall/{name}.png": each for name, each in MAPS.items()}))
    line = ["fit", "wall", "-o", "m.texloom", "--method", "patch", "--map", "ao=height.png"]
    assert main(line) == 0
    said = capsys.readouterr().out
    assert "ao: height.png" in said and "Y+, going by its slopes" in said and "--map all" in said
    assert main([*line, "-q"]) == 0 and capsys.readouterr() == ("", "")
    assert main(["info", "m.texloom"]) == 0 and "holds exemplar" in capsys.readouterr().out
    assert (
        main(["tile", "m.texloom", "-o", "t.png", "--size", "64", "--map", "color,normal_dx,orm"])
        == 0
    )
    for name in ("color", "normal_dx", "orm"):
        expected = texloom.load("m.texloom").tile(size=(64, 64), map=name)
        equal(read_exemplar(f"t_{name}.png").pixels, expected)


@needs_shared
@pytest.mark.parametrize(
    ("name", "maps"),
    [
        ("Bricks097", "color normal roughness ao"),
        ("Gravel020", "color normal roughness metalness ao height"),
        ("bark", "color normal roughness ao height"),
    ],
)
def test_the_libraries_sets_are_read_with_normals_that_suit_their_relief(name, maps):
    found = split(read_material(SHARED / "materials" / name))
    assert list(found) == maps.split()
    down, across = np.gradient(found.get("height", found["ao"])[..., 0].astype(float))
    assert (
        correlation(found["normal"][..., 0], -across)
        > 0.1
        < correlation(found["normal"][..., 1], down)
    )
