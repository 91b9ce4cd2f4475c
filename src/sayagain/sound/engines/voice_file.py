"""Reads a voice from its TOML file, which may be a shipped one or a user's."""

from pathlib import Path
from typing import Any

from sayagain.base.errors import InputError
from sayagain.base.shipped import read_shipped, shipped
from sayagain.sound.engines.registry import ENGINE_NAMES, engine_named
from sayagain.sound.engines.voice import Take, Voice


def read_voice(path: Path) -> Voice:
    """Returns the voice that a TOML file describes. Raises `InputError` with the faults of a user's file."""
    if shipped("voices") in path.parents[:2] and path.parent.name in ("voices", *ENGINE_NAMES):
        return _voice(read_shipped(path), path)
    from sayagain.sound.engines.voice_schema import read_own_voice

    voice = _voice(read_own_voice(path), path)
    if faults := engine_named(voice.engine).faults_of(voice):
        raise InputError(*InputError(*faults).located(str(path)))
    return voice


def _voice(table: dict[str, Any], path: Path) -> Voice:
    takes = {word.casefold(): Take(**recipe) for word, recipe in table.pop("takes", {}).items()}
    voice = Voice(name=path.stem, takes=takes, names_speaker="speaker" in table, **table)
    return engine_named(voice.engine).completed(voice, path.resolve().parent)
