"""All that sayagain asks of a speech engine."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from sayagain.base.errors import Fault
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take, Voice
from sayagain.text.script import Phrase

if TYPE_CHECKING:
    from sayagain.sound.pcm import Sound


class Synthesiser(Protocol):
    """An engine with one voice loaded."""

    def speak(self, unit: Unit, take: Take, rate: float) -> "Sound":
        """The same arguments give the same samples. Called from several threads at once."""


class Engine(Protocol):
    """An engine inherits from this, for the defaults. Only `load` may import what is slow to load."""

    title: str
    """As its makers write it."""
    packages: tuple[str, ...]
    """Those whose version can change the sound."""
    has_downloads: bool = False
    """Its voices are neural models, which are fetched, and checked before they speak."""

    def is_available(self) -> bool:
        """Whether it runs on this computer."""
        return True

    # Its voices

    def voice_named(self, name: str) -> Voice | None:
        """For a name or path of the engine's own form. Asks neither the network nor the engine."""
        return None

    def completed(self, voice: Voice, folder: Path) -> Voice:
        """A voice as it was read from a file in `folder`."""
        return voice

    def faults_of(self, voice: Voice) -> list[Fault]:
        """What is wrong with this engine's own options in a user's voice file."""
        return []

    def offered(self, shipped: Sequence[Voice]) -> list[Voice]:
        """Those of its shipped voices that can speak here, and any others that it has."""
        return list(shipped) if self.is_available() else []

    def speaks(self, voice: Voice, language: str) -> bool:
        return True

    def varied(self, voice: Voice, options: Mapping[str, Any]) -> Voice:
        """As one of the cast, whose entry in `cast.toml` may hold options for this engine."""
        return voice

    # Getting a voice ready

    def is_ready(self, voice: Voice) -> bool:
        """Whether it needs no download."""
        return True

    def download(self, voice: Voice, reporter: Reporter) -> None:
        """Unless a whole copy is there. Raises `MachineError` with the cause."""
        return

    def prepared(self, voice: Voice) -> Voice:
        """A ready voice, with what only the engine can tell of it. Raises `MachineError` if it cannot speak."""
        return voice

    def fingerprint(self, voice: Voice) -> object:
        """What decides a ready voice's sound beside its fields, our code and `packages`. Has a stable repr."""
        return None

    @abstractmethod
    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser: ...

    # Speaking

    @abstractmethod
    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Into the units that are synthesised and cached one by one."""

    def gap_s(self, voice: Voice) -> float:
        """The silence between two units of a phrase."""
        return 0.04
