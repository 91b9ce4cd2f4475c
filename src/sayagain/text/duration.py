"""The limit on a recording's length, and what can be told of that length before a word is synthesised."""

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import RECORDING_S
from sayagain.base.locale import tr
from sayagain.text.script import Part, Pause

_FASTEST_LETTERS_PER_S = 18  # over a long text, at speed 1


def least_duration_s(part: Part) -> float:
    """Returns how long the part lasts in the fastest voice, without the silence that follows it."""
    if isinstance(part, Pause):
        return part.length_s
    letters = sum(len(word.sounds_like or word.text) for phrase in part.phrases for word in phrase.words)
    return sum(phrase.pause_s for phrase in part.phrases[:-1]) + letters / _FASTEST_LETTERS_PER_S / part.settings.speed


def refuse_beyond_limit(length_s: float) -> None:
    if length_s > RECORDING_S:
        problem = tr(
            "The recording would last more than {hours:g} hours. Split it, or shorten its pauses.",
            hours=RECORDING_S / 3600,
        )
        raise InputError(Fault(problem))
