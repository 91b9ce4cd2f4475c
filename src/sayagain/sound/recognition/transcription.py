"""Transcribes one piece of a recording, and tries again where the words do not fit its sound."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean
from typing import TYPE_CHECKING, Any

from sayagain.sound.recognition import hints, timing
from sayagain.sound.recognition.activity import Piece, split_at_pause
from sayagain.sound.recognition.misspellings import with_spellings_corrected
from sayagain.sound.recognition.unknown_words import with_unknown_words_checked
from sayagain.sound.recognition.words import HeardWord, WritingStyle, words_of
from sayagain.text.languages import LanguageCode, language_for

if TYPE_CHECKING:
    from sayagain.sound.recognition.whisper import Whisper

_SURE_BELIEF, _LEAST_NO_SPEECH = 0.6, 0.35
_TOLERATED_FRAMES = 15


@dataclass(frozen=True)
class _Attempt:
    words: list[HeardWord]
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

    def words(self, piece: Piece) -> list[HeardWord]:
        """Returns the words of the piece, of which there are none if nobody speaks in it."""
        return self._best(piece, may_part=True).words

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
            attempts.append(self._judged(words, piece))
            if attempts[-1].frames <= _TOLERATED_FRAMES:
                return attempts[-1]
        best = min(attempts, key=lambda attempt: attempt.frames)
        if may_part and (halves := split_at_pause(piece, max(best.misfits, key=lambda misfit: misfit.frames).span)):
            first, second = (self._best(half, may_part=False) for half in halves)
            both = _Attempt(first.words + second.words, first.misfits + second.misfits)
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

    def _judged(self, words: list[HeardWord], piece: Piece) -> _Attempt:
        words = timing.recounted(words, piece)
        misfits = timing.misfits(words, piece)
        spans = {misfit.span for misfit in misfits}
        marked = [replace(word, is_unsure=(word.start, word.end) in spans) for word in timing.without_loops(words)]
        corrected = with_spellings_corrected(marked, self.language, self.known)
        return _Attempt(with_unknown_words_checked(corrected, self.language, self.known), misfits)
