"""Gives the shipped files of the stock: today's, or those of a release whose exercises must still open.

A release's files are frozen in editions/, and are never edited. For them to give the same texts, the generator changes
its behaviour only where the stock has a key or phrase that they lack.
"""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from sayagain.base.shipped import read_shipped

EDITIONS = ("0.2.0",)
_FOLDER = Path(__file__).parent
DATA_FOLDER = _FOLDER / "data"
INLAND_TEXTS = _FOLDER / "translating.toml"


@cache
def shipped_files(edition: str) -> Mapping[Path, dict[str, Any]]:
    """Returns the content of each file in `DATA_FOLDER`, and of `INLAND_TEXTS`. With no edition, it is today's."""
    if not edition:
        return {path: read_shipped(path) for path in (*sorted(DATA_FOLDER.glob("*.toml")), INLAND_TEXTS)}
    from zipfile import ZipFile

    with ZipFile(_FOLDER / "editions" / f"{edition}.zip") as frozen:
        return {_FOLDER / name: tomllib.loads(frozen.read(name).decode()) for name in frozen.namelist()}
