"""Checks the keys and values of a user's voice file. Its engine checks the values that depend on the engine."""

from pathlib import Path
from typing import Annotated, Any

from sayagain.base.own_files import read_own_toml
from sayagain.base.schema import Number, Table, one_of, validated, within
from sayagain.sound.engines.registry import ENGINE_NAMES
from sayagain.text.languages import CODES

_Factor = Annotated[Number, within(0.5, 2)]
_Count = Annotated[int, within(0, 2**32 - 1)]


class _Take(Table):
    say: str | None = None
    carrier: str | None = None
    seed: _Count | None = None
    rate: _Factor | None = None


class _VoiceFile(Table):
    engine: Annotated[str, one_of("engine", ENGINE_NAMES)]
    language: Annotated[str, one_of("language", CODES)]
    model: str | None = None
    description: str | None = None
    licence: str | None = None
    measured: bool | None = None
    rate: _Factor | None = None
    prose_rate: _Factor | None = None
    takes: dict[str, _Take] | None = None
    revision: str | None = None
    sha256: str | None = None
    size_bytes: _Count | None = None
    speaker: _Count | None = None
    tone: _Factor | None = None


def read_own_voice(path: Path) -> dict[str, Any]:
    return dict(validated(_VoiceFile, read_own_toml(path), path))
