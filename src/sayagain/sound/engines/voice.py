"""A voice, and its recipes for single words. These are plain values, which know no engine."""

from collections.abc import Mapping
from dataclasses import dataclass, field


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
    """Tells whether the listening benchmark has figures for the voice."""
    ready: bool = True
    """Tells whether the voice can speak without a download."""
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
    """Tells whether the voice's file sets `speaker`. If it does not, the model's default speaker is used."""
    tone: float = 1.0
    """A factor on the fundamental frequency alone, which leaves the formants as they are."""

    @property
    def size_mb(self) -> int:
        return round(self.size_bytes / 1e6)
