"""A voice, and the TOML file that describes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sayagain.base.errors import InputError
from sayagain.base.shipped import read_shipped, shipped
from sayagain.sound.engines.registry import ENGINE_NAMES, engine_named


@dataclass(frozen=True)
class Take:
    """The recipe for one word in one intonation. What is left empty follows the voice and the prescribed sound."""

    say: str = ""
    """Phonemes or a respelling, as the engine takes them."""
    carrier: str = ""
    """The name of the sentence that the word is said in."""
    seed: int = 0
    """The seed of the noise that makes one take differ from the next."""
    rate: float = 1.0


@dataclass(frozen=True)
class Voice:
    """The fields from `revision` on are options. Only an engine reads them, and only those that it has a use for."""

    name: str
    engine: str
    language: str
    model: str = ""
    """The engine's name for the voice, or the path of its model."""
    description: str = ""
    licence: str = ""
    measured: bool = False
    """Whether the listening benchmark has figures for the voice."""
    ready: bool = True
    """Whether the voice can speak without a download."""
    rate: float = 1.0
    """The factor on the engine's own rate of speech at `speed: 1`."""
    prose_rate: float = 1.0
    """A further factor on the rate of all words but figures, code words and signal words."""
    takes: Mapping[str, Take] = field(default_factory=dict, hash=False)
    """The recipes, by their words in lower case: `six` where more follows, `six.` at the end of a group."""
    revision: str = ""
    sha256: str = ""
    size_bytes: int = 0
    speaker: int = 0
    """The number of the speaker, in a model that has several."""
    names_speaker: bool = False
    """Whether the voice's file sets `speaker`. If it does not, the model's default speaker is used."""
    tone: float = 1.0
    """A factor on the fundamental frequency alone, which leaves the formants as they are."""

    @property
    def size_mb(self) -> int:
        return round(self.size_bytes / 1e6)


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
