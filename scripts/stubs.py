"""Generate the gRPC stubs from the proto, or with --check fail if the committed ones differ."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        plugins = ("python", "grpc_python", "mypy")
        command = [sys.executable, "-m", "grpc_tools.protoc", "-Iproto"]
        command += [f"--{plugin}_out={folder}" for plugin in plugins]
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        environment = {**os.environ, "PATH": path}
        subprocess.run(
            [*command, "texloom/v1/texloom.proto"], cwd=ROOT, env=environment, check=True
        )
        for fresh in sorted(Path(folder).rglob("*.py*")):
            kept = ROOT / "core" / fresh.relative_to(folder)
            if "--check" not in sys.argv:
                kept.write_bytes(fresh.read_bytes())
            elif not kept.exists() or kept.read_bytes() != fresh.read_bytes():
                sys.exit(f"{kept.relative_to(ROOT)} does not match the proto; run `make stubs`")


if __name__ == "__main__":
    main()
