"""The tracks of a learner's own lesson, as questions."""

import hashlib

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import Translatable, tr
from sayagain.lessons import Lesson, Track
from sayagain.text.ensemble import Ensemble
from sayagain.text.languages import LanguageCode, language_for
from sayagain.training.exercises.generator import Exercise
from sayagain.training.marking import translation_of
from sayagain.training.sitting.drill_questions import Question

_LISTED_TRACKS = 10


class DrilledTexts:
    def __init__(
        self,
        lesson: Lesson,
        level: int,
        *,
        start: int = 1,
        translating: bool = False,
        into: LanguageCode | None = None,
        taking_role: bool = False,
    ) -> None:
        """The tracks from number `start` on. `level` is 0 for the file's own sound. Raises `InputError`."""
        if not 1 <= start <= len(lesson.tracks):
            problem = tr("there is no track {number}. Choose from 1 to {last}.", number=start, last=len(lesson.tracks))
            raise InputError(Fault(problem, "start"))
        self.lesson, self.kind = lesson, "translation" if translating else "role" if taking_role else "file"
        self._into = into
        ways = {
            number: [way for way in self._ways(track, number, level) if not into or _is_into(way, into)]
            for number, track in enumerate(lesson.tracks[start - 1 :], start)
        }
        self._tracks = [each for each in ways.values() if each]
        self._left_out = [number for number, each in ways.items() if not each]
        if not self._tracks:
            raise InputError(Fault(self._lack(), "into" if into else "kind"))

    def __len__(self) -> int:
        return len(self._tracks)

    @property
    def ensemble(self) -> Ensemble:
        return Ensemble(track.scripts for track in self.lesson.tracks)

    @property
    def warnings(self) -> list[Translatable]:
        if not self._left_out:
            return []
        numbers = ", ".join(map(str, self._left_out[:_LISTED_TRACKS])) + " …" * (len(self._left_out) > _LISTED_TRACKS)
        return [tr("These tracks have no text to translate that way, and are left out: {numbers}", numbers=numbers)]

    def questions(self, into: LanguageCode) -> list[Question]:
        """One for each track: into that language where the track allows it."""
        return [next((way for way in ways if _is_into(way, into)), ways[0]) for ways in self._tracks]

    def _ways(self, track: Track, number: int, level: int) -> list[Question]:
        exercise, name = Exercise(self.kind, level, track), _name_of(track)
        if self.kind != "translation":
            return [Question(exercise, name, number=number, takes_role=self.kind == "role")]
        tasks = (translation_of(track, back=back) for back in (False, True))
        return [Question(exercise, name, task, number=number) for task in tasks if task]

    def _lack(self) -> Translatable:
        if not self._into:
            return tr("these tracks hold only a narrator's words, so there is nothing to translate.")
        return tr(
            "no track has a text to translate into {language}. Add translations, or choose the other direction.",
            language=language_for(self._into).name,
        )


def _is_into(question: Question, language: LanguageCode) -> bool:
    return not question.translation or question.translation.language == language


def _name_of(track: Track) -> str:
    """By its words alone, so that it keeps its history in another file, at another place or level, and in the page."""
    words = (word for script in track.scripts for word in script.written.split())
    return hashlib.sha256(" ".join(words).encode(errors="replace")).hexdigest()[:16]
