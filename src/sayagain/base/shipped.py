"""The data that comes with sayagain."""

import tomllib
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1]


def shipped(name: str) -> Path:
    """Returns the folder `templates` or `voices`, which is inside the package in a wheel, and not in a checkout."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parents[1] / name


def read_shipped(path: Path) -> dict[str, Any]:
    """Reads a shipped TOML file without checking it. The tests hold these files to the schemas."""
    data = tomllib.loads(path.read_text(encoding="utf-8"))
    data.pop("format", None)
    return data


def rulebook_names() -> list[str]:
    """Returns the names of the shipped rulebooks, those for the sea first."""
    names = [folder.name for folder in shipped("templates").iterdir() if (folder / "rulebook.toml").is_file()]
    return sorted(names, key=lambda name: (not name.startswith("sea"), name))
