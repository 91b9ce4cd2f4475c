"""Which voices the system has."""

import json
import re
from dataclasses import dataclass
from functools import cache

from sayagain.engines.system.process import run_child
from sayagain.errors import Fault, InputError, MachineError, quoted, suggestion
from sayagain.languages import CODES, INTERNATIONAL, language_for
from sayagain.locale import sentences, tr

# macOS lists its joke voices (Albert, Bad News, Bells) first.
_PREFERRED = ("Daniel", "Samantha", "Anna", "English (Great Britain)", "German")


@dataclass(frozen=True)
class Installed:
    id: str
    name: str
    language: str


@cache
def installed_voices() -> tuple[Installed, ...]:
    """Those of our languages, the best first. Empty if the system cannot speak."""
    try:
        listed = json.loads(run_child({}))
    except (MachineError, ValueError):
        return ()
    voices = [
        Installed(key, name, language_of_voice(key, codes)) for key, name, codes in listed if "mbrola" not in name
    ]
    voices.sort(key=lambda voice: _PREFERRED.index(voice.name) if voice.name in _PREFERRED else len(_PREFERRED))
    return tuple(voice for voice in voices if voice.language)


def language_of_voice(key: str, codes: list[str]) -> str:
    """Empty if it is none of ours. Some drivers name it only within the voice's key, as in `TTS_MS_DE-DE_HEDDA`."""
    ours = "|".join(CODES)
    found = (
        re.match(rf"({ours})(?![a-z])", codes[0], re.I) if codes else re.search(rf"[._]({ours})-[a-z]{{2}}", key, re.I)
    )
    return found[1].lower() if found else ""


def choose(name: str, language: str) -> Installed:
    """The voice of that name or, with no name, the best one for the language."""
    for voice in installed_voices():
        if voice.name.casefold() == name.casefold() if name else voice.language == language:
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
