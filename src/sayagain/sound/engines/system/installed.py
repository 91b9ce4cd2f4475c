"""Lists the voices that the operating system has, and chooses among them."""

import json
import re
from dataclasses import dataclass
from functools import cache

from sayagain.base.errors import Fault, InputError, MachineError, quoted, suggestion
from sayagain.base.locale import sentences, tr
from sayagain.sound.engines.system.process import run_child
from sayagain.text.languages import CODES, INTERNATIONAL, language_for

_PREFERRED = ("Daniel", "Samantha", "Anna", "English (Great Britain)", "German")
# macOS lists its joke voices (Albert, Bad News, Bells) first, and its robots (Eddy, Grandma) before most others.
_LAST_RESORT = ("com.apple.speech.synthesis.voice.", "com.apple.eloquence.")


@dataclass(frozen=True)
class Installed:
    id: str
    name: str
    language: str

    @property
    def names(self) -> tuple[str, str]:
        """Returns the name with and without the bracket that macOS adds, as in `Daniel (English (UK))`."""
        return self.name, self.name.partition(" (")[0]


@cache
def installed_voices() -> tuple[Installed, ...]:
    """Returns the system's voices in our languages, the best first. There are none if the system cannot speak."""
    try:
        listed = json.loads(run_child({}))
    except (MachineError, ValueError):
        return ()
    voices = [
        Installed(key, name, language_of_voice(key, codes)) for key, name, codes in listed if "mbrola" not in name
    ]
    return tuple(voice for voice in sorted(voices, key=_rank) if voice.language)


def _rank(voice: Installed) -> tuple[int, bool]:
    place = next((_PREFERRED.index(name) for name in voice.names if name in _PREFERRED), len(_PREFERRED))
    return place, voice.id.startswith(_LAST_RESORT)


def language_of_voice(key: str, codes: list[str]) -> str:
    """Returns a voice's language, or "" if it is none of ours. Some drivers name it only in the key: `TTS_MS_DE-DE`."""
    ours = "|".join(CODES)
    found = (
        re.match(rf"({ours})(?![a-z])", codes[0], re.I) if codes else re.search(rf"[._]({ours})-[a-z]{{2}}", key, re.I)
    )
    return found[1].lower() if found else ""


def choose(name: str, language: str) -> Installed:
    """Returns the voice of that name or, if the name is empty, the best one for the language."""
    for voice in sorted(installed_voices(), key=lambda voice: voice.name.casefold() != name.casefold()):
        if name.casefold() in map(str.casefold, voice.names) if name else voice.language == language:
            return voice
    if name and installed_voices():
        problem = tr("the system has no voice {value}.", value=quoted(name))
        raise InputError(Fault(sentences(problem, suggestion(name, (own.name for own in installed_voices()))), "voice"))
    raise MachineError(
        tr(
            "The system has no {language} voice. "
            "Add one in the system's speech settings (on Linux: install espeak-ng), or choose a Piper voice.",
            language=language_for(language or INTERNATIONAL).name,
        )
    )
