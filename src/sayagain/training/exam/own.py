"""Takes from a user's file the texts to dictate, to translate and to read, and the calls to make."""

from collections.abc import Callable
from dataclasses import replace
from random import Random
from typing import TypeVar

from sayagain.base.errors import InputError
from sayagain.lessons import Lesson, Track
from sayagain.text.compose import compose
from sayagain.text.languages import INLAND, INTERNATIONAL, LanguageCode, language_for
from sayagain.text.message import Message
from sayagain.text.notation import language_of
from sayagain.text.notation.detection import is_foreign
from sayagain.text.script import Script
from sayagain.training.exam import making
from sayagain.training.marking import Translation, translation_of
from sayagain.training.task import Task, TaskKind
from sayagain.training.track_tasks import tasks_in

LONGEST_TEXT = 1_000  # characters; the dictation of a longer one would leave none of its 15 minutes
_SHORTEST_USUAL_TEXT = 60  # a shorter one is a drill, and is taken last
_Use = TypeVar("_Use")


class FileMaterial:
    """Draws by the seed, and gives no text twice. Each method gives None once the file has no more."""

    def __init__(self, lesson: Lesson, inland: bool, seed: int) -> None:
        self._language: LanguageCode = INLAND if inland else INTERNATIONAL
        tracks = [track for track in lesson.tracks if all(script.inland == inland for script in track.scripts)]
        Random(seed).shuffle(tracks)
        self._calls = [track for track in tracks if _spoken_as(track) == "speak"]
        self._readings = [track for track in tracks if inland and _spoken_as(track) == "read"]
        others = sorted((track for track in tracks if not _spoken_as(track)), key=_is_unlike_the_exam)
        texts: dict[str, Script] = {}
        for text in filter(None, map(_text_of, others)):
            # Inland, any text counts as German, whatever its words are.
            if not inland or language_of(text.written) in (None, self._language):
                texts.setdefault(text.written, text)
        self._texts = list(texts.values())
        self.is_empty = not (self._texts or self._calls or self._readings)

    def dictation(self) -> Script | None:
        return self._take(self._dictated)

    def translation(self) -> Translation | None:
        """Gives a text to put into the exam's language. The last text that can be dictated is left for that."""
        dictated = [text for text in self._texts if self._can_be_dictated(text)]
        kept = dictated[0] if len(dictated) == 1 else None
        return self._take(lambda text: None if text is kept else self._translated(text))

    def reading(self) -> Task | None:
        if self._readings:
            return making.reading(self._readings.pop())
        text = self.dictation()
        return making.reading(Track((text,))) if text else None

    def calls(self, count: int) -> list[Track]:
        taken, self._calls = self._calls[:count], self._calls[count:]
        return taken

    def _take(self, use: Callable[[Script], _Use | None]) -> _Use | None:
        for index, text in enumerate(self._texts):
            if used := use(text):
                del self._texts[index]
                return used
        return None

    def _can_be_dictated(self, text: Script) -> bool:
        return text.language == self._language or bool(_other_side(text))

    def _dictated(self, text: Script) -> Script | None:
        """Gives whichever of the text and its translation is in the exam's language."""
        if text.language == self._language:
            return text
        if not _other_side(text):
            return None
        try:
            message = Message(text.message.translation, translation=text.written)
            return compose(message, replace(text.settings, language=self._language))
        except InputError:  # nothing in the translation can be spoken
            return None

    def _translated(self, text: Script) -> Translation | None:
        if not language_for(text.language).is_international:
            return making.translation_from(text)
        # A call's translation has only its text, and so does not tell the frame that the model has.
        return translation_of(Track((text,)), back=True) if _other_side(text) and not text.message.procedure else None


def _other_side(text: Script) -> str:
    translation = text.message.translation
    return "" if len(translation) > LONGEST_TEXT else translation


def _spoken_as(track: Track) -> TaskKind | None:
    return next((task.kind for task in tasks_in(track) if task.is_spoken), None)


def _messages(track: Track) -> list[Script]:
    """Leaves out the narrator's words, which may give the answer away."""
    return [script for script in track.scripts if not script.message.narrator]


def _is_unlike_the_exam(track: Track) -> tuple[bool, bool]:
    messages = _messages(track)
    return all(len(script.written) < _SHORTEST_USUAL_TEXT for script in messages), len(messages) > 1


def _text_of(track: Track) -> Script | None:
    """Gives the track's longest message, with the track's translation if that can only be this message's."""
    messages = _messages(track)
    fitting = [script for script in messages if len(script.written) <= LONGEST_TEXT]
    if not fitting:
        return None
    text = max(fitting, key=lambda script: len(script.written))
    translation = text.message.translation or (track.translation if len(messages) == 1 else "")
    return replace(text, message=replace(text.message, translation="" if is_foreign(translation) else translation))
