"""An environment of its own for each outside tool, as their pins clash with ours and with each other's."""

import os
import subprocess
import sys
import venv
from collections.abc import Sequence
from pathlib import Path

USUAL_FOLDER = Path(__file__).parent.parent / ".environments"


class Environment:
    """Made in `folder` the first time, and kept. Delete it to get newer versions."""

    def __init__(self, folder: Path, packages: Sequence[str]) -> None:
        self.programs = folder.absolute() / ("Scripts" if os.name == "nt" else "bin")
        record, wanted = folder / "packages.txt", "\n".join(packages)
        if not record.exists() or record.read_text() != wanted:
            print(f"Installing {' '.join(packages)} in {folder}", file=sys.stderr)
            venv.create(folder, with_pip=True, symlinks=os.name != "nt")
            if (done := self.run("python", "-m", "pip", "install", "--quiet", *packages)).returncode:
                raise SystemExit(f"pip could not install {' '.join(packages)}:\n{done.stderr[-2000:]}")
            record.write_text(wanted)

    def run(self, program: str, *arguments: object, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        variables |= {"PATH": f"{self.programs}{os.pathsep}{os.environ['PATH']}", "MPLBACKEND": "Agg"}
        command = [str(self.programs / program), *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=variables)
