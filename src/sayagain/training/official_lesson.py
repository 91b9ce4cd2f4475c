"""Makes tracks and tasks of the learner's copy of the official texts, and names them for the history."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from sayagain.base.locale import tr
from sayagain.lessons import Lesson, lesson_from
from sayagain.text.languages import INTERNATIONAL
from sayagain.text.languages.translating import translation_language
from sayagain.training.exercises import MANNERS
from sayagain.training.marking import translation_of
from sayagain.training.schedule import key_of, name_of
from sayagain.training.task import Task, translation_task

OfficialText = Mapping[str, str]
"""A text has its wording by language. The dictated one is never missing."""

STAND_IN = tr("Texts of ours stand in until you add the official ones.")


def official_name(text: OfficialText) -> str:
    return name_of(text[INTERNATIONAL])


def official_key(text: OfficialText, into: str) -> str:
    """This is the key that the text has as a track of the learner's own file. With no `into`, it is copied."""
    return key_of("translation" if into else "file", into, official_name(text))


def official_lesson(texts: Sequence[OfficialText], settings: Mapping[str, str], folder: Path | None) -> Lesson:
    other = translation_language(INTERNATIONAL)
    tracks = [{"text": text[INTERNATIONAL]} | ({"translation": text[other]} if other in text else {}) for text in texts]
    return lesson_from({**settings, "language": INTERNATIONAL, "tracks": tracks}, folder=folder)


def official_task(text: OfficialText, into: str, settings: Mapping[str, str], folder: Path | None) -> Task:
    (track,) = official_lesson([text], settings, folder).tracks
    if into and (translation := translation_of(track, back=into == track.scripts[0].language)):
        return translation_task(translation, track, official_key(text, into))
    manner = MANNERS.get(track.scripts[0].settings.style, "")
    return Task("copy", track, prompt=manner, topic="dictation", item=official_key(text, ""))
