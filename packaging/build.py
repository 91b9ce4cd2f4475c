"""Builds the app that needs no Python, for the system that this runs on, as an archive in dist/."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
SYSTEMS = {"win32": "windows", "darwin": "macos"}
MACHINES = {"amd64": "x64", "x86_64": "x64", "aarch64": "arm64"}


def in_new_environment(work: Path) -> None:
    """PyInstaller bundles whatever a package would like to import, so nothing else may be installed."""
    venv.create(work / "venv", with_pip=True, symlinks=os.name != "nt")
    python = work / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    run(python, "-m", "pip", "install", "--quiet", f"{CHECKOUT}[app]")
    run(python, __file__, "--installed")


def under_wine(folder: Path) -> None:
    run(CHECKOUT / ".ci" / "wine", folder)
    run(folder / "python", __file__, "--installed")


def freeze(work: Path) -> None:
    places = ("--workpath", work / "build", "--distpath", work / "dist")
    run(sys.executable, "-m", "PyInstaller", "--log-level", "WARN", *places, HERE / "sayagain.spec")
    shutil.copyfile(HERE / "README.txt", work / "dist" / "sayagain" / "README.txt")
    machine = platform.machine().lower()
    name = f"sayagain-{SYSTEMS.get(sys.platform, sys.platform)}-{MACHINES.get(machine, machine)}"
    kind = "zip" if os.name == "nt" else "gztar"  # a zip file would lose links, and the right to run
    archive = Path(shutil.make_archive(str(CHECKOUT / "dist" / name), kind, work / "dist", "sayagain"))
    print(f"Built dist/{archive.name} ({archive.stat().st_size / 1e6:.0f} MB)")


def run(*command: str | Path) -> None:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if code := subprocess.run(command, env=environment, check=False).returncode:
        sys.exit(code)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    way = parser.add_mutually_exclusive_group()
    way.add_argument("--wine", type=Path, metavar="DIR", help="Build for Windows on Linux, with .ci/wine in DIR.")
    way.add_argument("--installed", action="store_true", help="Bundle the sayagain[app] that this Python has.")
    options = parser.parse_args()
    if options.wine:
        under_wine(options.wine.resolve())
        return
    with tempfile.TemporaryDirectory(prefix="sayagain-app-", ignore_cleanup_errors=True) as work:
        (freeze if options.installed else in_new_environment)(Path(work))


if __name__ == "__main__":
    main()
