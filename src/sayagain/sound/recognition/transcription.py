"""Transcribes one piece of a recording, and tries again where the words do not fit its sound."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import TYPE_CHECKING, Any

from sayagain.sound.recognition import hints, timing
from sayagain.sound.recognition.activity import Piece, split_at_pause
from sayagain.sound.recognition.words import HeardWord, WritingStyle, words_of
from sayagain.text.languages import LanguageCode, language_for

if TYPE_CHECKING:
    from sayagain.sound.recognition.whisper import Whisper

_SURE_BELIEF, _LEAST_NO_SPEECH = 0.6, 0.35
_TOLERATED_FRAMES = 15


@dataclass(frozen=True, eq=False)
class Passage:
    """A passage is a piece of the recording, with the words that were heard in it."""

    piece: Piece
    encoded: Any
    words: list[HeardWord]
    end_chance: float
    """Whisper gave this chance to there being no further word."""


@dataclass(frozen=True)
class _Attempt:
    passages: list[Passage]
    misfits: list[timing.Misfit]

    @property
    def frames(self) -> int:
        return sum(misfit.frames for misfit in self.misfits)


@dataclass(frozen=True)
class Transcriber:
    whisper: "Whisper"
    language: LanguageCode
    known: Sequence[str]
    """The terms that the hint lists."""
    between_passes: Callable[[], None]
    """It is called before each pass of the model, and stops the work by raising."""

    def passages(self, piece: Piece) -> list[Passage]:
        """Returns the piece or its halves with their words, or nothing if nobody speaks in it."""
        return [passage for passage in self._best(piece, may_part=True).passages if passage.words]

    def log_chance(self, passage: Passage, words: Sequence[str]) -> float:
        """Returns the logarithm of the chance that the passage has these words."""
        self.between_passes()
        hint = hints.hint(self.language, self.known, "bare")
        return self.whisper.log_chance(passage.encoded, len(passage.piece.sound), self.language, hint, " ".join(words))

    def _best(self, piece: Piece, may_part: bool) -> _Attempt:
        self.between_passes()
        encoded = self.whisper.encoded(piece.sound)
        attempts: list[_Attempt] = []
        for style in self._styles():
            self.between_passes()
            hint = hints.hint(self.language, self.known, style)
            tokens = self.whisper.tokens(encoded, len(piece.sound), self.language, hint, style)
            words = words_of(tokens)
            if not attempts and self._is_noise(words, encoded):
                return _Attempt([], timing.misfits([], piece))
            passage = Passage(piece, encoded, timing.without_loops(words), tokens[-1].chance if tokens else 1.0)
            attempts.append(_Attempt([passage], timing.misfits(words, piece)))
            if attempts[-1].frames <= _TOLERATED_FRAMES:
                return attempts[-1]
        best = min(attempts, key=lambda attempt: attempt.frames)
        if may_part and (halves := split_at_pause(piece, max(best.misfits, key=lambda misfit: misfit.frames).span)):
            first, second = (self._best(half, may_part=False) for half in halves)
            both = _Attempt(first.passages + second.passages, first.misfits + second.misfits)
            return both if both.frames < best.frames else best
        return best

    def _is_noise(self, words: list[HeardWord], encoded: Any) -> bool:
        """Tells whether the words are unlikely and Whisper also doubts that anyone speaks.

        Neither sign is enough alone: Whisper writes words for any sound, and doubts some real speech.
        """
        belief = fmean(word.chance for word in words) if words else 0.0
        return belief < _SURE_BELIEF and self.whisper.no_speech(encoded, self.language) > max(belief, _LEAST_NO_SPEECH)

    def _styles(self) -> tuple[WritingStyle, ...]:
        """Returns the styles to try, in order. Without numerals, Whisper puts whole numbers in English, or gives up."""
        return ("numerals", "bare") if language_for(self.language).says_whole_numbers else ("bare", "punctuated")
