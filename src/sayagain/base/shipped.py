"""The data that comes with sayagain."""

import tomllib
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1]


def shipped(name: str) -> Path:
    """`templates` or `voices`: inside the package in a wheel, at the top level in a checkout."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parents[1] / name


def read_shipped(path: Path) -> dict[str, Any]:
    """A TOML file of ours. The tests hold these to the schemas, so that no command has to."""
    data = tomllib.loads(path.read_text(encoding="utf-8"))
    data.pop("format", None)
    return data


def rulebook_names() -> list[str]:
    """Those for the sea first."""
    names = [folder.name for folder in shipped("templates").iterdir() if (folder / "rulebook.toml").is_file()]
    return sorted(names, key=lambda name: (not name.startswith("sea"), name))
