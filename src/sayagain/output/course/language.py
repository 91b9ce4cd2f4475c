"""The language in which a course addresses its class, which need not be that of its messages."""

from collections.abc import Iterable

from sayagain.base.locale import SOURCE_LANGUAGE
from sayagain.lessons import Lesson
from sayagain.text.languages import CODES, LanguageCode, language_for
from sayagain.text.script import Script


def own_language(lesson: Lesson) -> LanguageCode | None:
    """Returns the language in which the lesson addresses its class, or None if the lesson does not show it.

    It is the narrator's, else the one that the output is asked for in, else the one that is set for all messages, else
    the national language that all are in.

    Texts in the international language tell nothing by themselves: every country's classes practise with those.
    """
    scripts = [script for track in lesson.tracks for script in track.scripts]
    narrated = {script.language for script in scripts if script.message.narrator}
    if len(narrated) != 1 and lesson.reader in CODES:
        return language_for(lesson.reader).code
    languages = narrated or {script.language for script in scripts}
    if len(languages) != 1:
        return None
    (language,) = languages
    is_meant = narrated or all(script.settings.language for script in scripts)
    return language if is_meant or not language_for(language).is_international else None


def naming_language(lesson: Lesson) -> str:
    """Returns the language of the names and tags that sayagain itself gives to a course's files."""
    return lesson.reader or SOURCE_LANGUAGE


def main_language(scripts: Iterable[Script]) -> LanguageCode:
    languages = [script.language for script in scripts]
    return max(CODES, key=languages.count)


def spoken_language(lesson: Lesson) -> LanguageCode:
    """Returns the language in which sayagain itself speaks in a recording, as when it announces a number."""
    return own_language(lesson) or main_language(script for track in lesson.tracks for script in track.scripts)
