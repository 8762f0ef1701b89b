"""The program that `charts` runs: meshes on its input, and their corners' UVs on its output."""

import pickle
import sys

import xatlas


def main() -> None:
    meshes, side, padding = pickle.load(sys.stdin.buffer)
    atlas, packing = xatlas.Atlas(), xatlas.PackOptions()
    for positions, faces in meshes:
        atlas.add_mesh(positions, faces)
    packing.resolution, packing.padding, packing.blockAlign = side, padding, True
    atlas.generate(pack_options=packing)
    uvs = [own[faces] for _, faces, own in map(atlas.get_mesh, range(len(meshes)))]
    pickle.dump((atlas.chart_count, (atlas.width, atlas.height), uvs), sys.stdout.buffer)


if __name__ == "__main__":
    main()
