"""All that sayagain asks of a speech engine."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from sayagain.base.errors import Fault
from sayagain.base.locale import Translatable, verbatim
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take, Voice
from sayagain.text.script import Phrase

if TYPE_CHECKING:
    from sayagain.sound.pcm import Sound


class Synthesiser(Protocol):
    """An engine with one voice loaded."""

    def speak(self, unit: Unit, take: Take, rate: float) -> "Sound":
        """Returns the unit's sound, which is the same for the same arguments. Several threads call it at once."""


class Engine(Protocol):
    """An engine inherits from this, for the defaults. Only `load` may import what is slow to load."""

    title: str
    """The engine's name, as its makers write it."""
    packages: tuple[str, ...]
    """The packages whose version can change the sound."""
    has_downloads: bool = False
    """Whether its voices are neural models, which are downloaded, and screened before they speak."""

    def is_available(self) -> bool:
        """Tells whether the engine runs on this computer."""
        return True

    # Its voices

    def voice_named(self, name: str) -> Voice | None:
        """Returns the voice for a name or path of this engine's own form, without using the network or the engine."""
        return None

    def plain_name(self, voice: Voice) -> Translatable:
        """Returns the voice's name without the codes in it, such as George for `bm_george`."""
        return verbatim(voice.name.removesuffix(f"-{voice.language}").capitalize())

    def completed(self, voice: Voice, folder: Path) -> Voice:
        """Returns a voice that was read from a file in `folder`, with its relative paths made absolute."""
        return voice

    def faults_of(self, voice: Voice) -> list[Fault]:
        """Returns what is wrong with this engine's own options in a user's voice file."""
        return []

    def offered(self, shipped: Sequence[Voice]) -> list[Voice]:
        """Returns those of its shipped voices that can speak on this computer, and any others that it has."""
        return list(shipped) if self.is_available() else []

    def speaks(self, voice: Voice, language: str) -> bool:
        return True

    def varied(self, voice: Voice, options: Mapping[str, Any]) -> Voice:
        """Returns the voice with the engine's own options applied, as an entry in a cast gives them."""
        return voice

    # Getting a voice ready

    def is_ready(self, voice: Voice) -> bool:
        """Tells whether the voice can speak without a download."""
        return True

    def download(self, voice: Voice, reporter: Reporter) -> None:
        """Downloads the voice, unless an intact copy is there. Raises `MachineError` with the cause."""
        return

    def prepared(self, voice: Voice) -> Voice:
        """Returns a ready voice, filled in with what only the engine knows. Raises `MachineError` if it is unusable."""
        return voice

    def fingerprint(self, voice: Voice) -> object:
        """Returns what decides a ready voice's sound beside its fields, our code and `packages`, with a stable repr."""
        return None

    @abstractmethod
    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser: ...

    # Speaking

    @abstractmethod
    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Splits a phrase into the units that are synthesised and cached one by one."""

    def gap_s(self, voice: Voice) -> float:
        """Returns the length of the silence between two units of a phrase."""
        return 0.04
