"""Compares the times of Whisper's words with the sound, which shows where it has skipped words or repeated itself."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from sayagain.sound.recognition.activity import Piece, Run
from sayagain.sound.recognition.words import HeardWord

_SLOWEST = 11  # frames for each unit of a word's size
_STRETCH, _SLACK_FRAMES = 1.8, 30
_INVENTED_FRAMES = 4
_LOOP_WORDS = 8
_INITIALS = ("utc", "mmsi", "vhf", "dsc", "mrcc")


@dataclass(frozen=True)
class Misfit:
    span: Run
    frames: int
    """The length of the sound that has no word, or of the words that have no sound."""


def misfits(words: Sequence[HeardWord], piece: Piece) -> list[Misfit]:
    pace = _pace(words, piece)
    found = []
    for word in words:
        span, expected = (word.start, word.end), pace * _size(word.text)
        loud = _loud(span, piece)
        if _is_invented(word):
            found.append(Misfit(span, round(expected)))
        elif loud > _STRETCH * expected + _SLACK_FRAMES or _holds_two(span, piece, expected):
            found.append(Misfit(span, max(round(loud - expected), 1)))
    rest = (words[-1].end if words else 0, piece.runs[-1][1])
    if (loud := _loud(rest, piece)) > _SLACK_FRAMES + 10:
        found.append(Misfit(rest, loud))
    return found


def without_loops(words: Sequence[HeardWord]) -> list[HeardWord]:
    """Drops each word that takes no time and has just been written: Whisper repeated it, and the speaker did not."""
    return [
        word
        for at, word in enumerate(words)
        if not (_is_invented(word) and any(word.text == other.text for other in words[max(at - _LOOP_WORDS, 0) : at]))
    ]


def _size(text: str) -> int:
    """Estimates how long a word takes to say, in letters. Numerals and initials count more, and each word adds two."""
    return 2 + len(text) * (6 if text[0].isdigit() else 3 if text in _INITIALS or len(text) == 1 else 1)


def _pace(words: Sequence[HeardWord], piece: Piece) -> float:
    paces = [_loud((word.start, word.end), piece) / _size(word.text) for word in words if not _is_invented(word)]
    return min(median(paces or [_SLOWEST]), _SLOWEST)


def _loud(span: Run, piece: Piece) -> int:
    return sum(_shared(span, run) for run in piece.runs)


def _shared(one: Run, other: Run) -> int:
    return max(min(one[1], other[1]) - max(one[0], other[0]), 0)


def _is_invented(word: HeardWord) -> bool:
    return word.end - word.start < _INVENTED_FRAMES and len(word.text) > 2


def _holds_two(span: Run, piece: Piece, expected: float) -> bool:
    """Tells whether the span holds two sounds with a pause between them, each long enough to be the word."""
    return sum(_shared(span, run) >= max(0.7 * (run[1] - run[0]), 0.7 * expected, 20) for run in piece.runs) > 1
