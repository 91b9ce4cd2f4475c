"""The language in which a course addresses its class, which need not be that of its messages."""

from collections.abc import Iterable

from sayagain.lessons import Lesson
from sayagain.text.languages import CODES, LanguageCode, language_for
from sayagain.text.script import Script


def own_language(lesson: Lesson) -> LanguageCode | None:
    """That of its narrator, else the one that is set for all its messages, else the national one that all are in.

    Texts in the international language tell nothing by themselves: every country's classes practise with those.
    """
    scripts = [script for track in lesson.tracks for script in track.scripts]
    narrated = {script.language for script in scripts if script.message.narrator}
    languages = narrated or {script.language for script in scripts}
    if len(languages) != 1:
        return None
    (language,) = languages
    is_meant = narrated or all(script.settings.language for script in scripts)
    return language if is_meant or not language_for(language).is_international else None


def main_language(scripts: Iterable[Script]) -> LanguageCode:
    languages = [script.language for script in scripts]
    return max(CODES, key=languages.count)


def spoken_language(lesson: Lesson) -> LanguageCode:
    """For what sayagain itself says in a recording, where no reader's browser can decide."""
    return own_language(lesson) or main_language(script for track in lesson.tracks for script in track.scripts)
