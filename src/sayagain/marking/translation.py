"""Marks the figures, names and nautical terms of a translation. The learner judges the rest."""

from dataclasses import dataclass

from sayagain.compose import compose_typed
from sayagain.languages import CODES, LanguageCode
from sayagain.lessons import Track
from sayagain.marking.glossary import Term
from sayagain.marking.marker import mark
from sayagain.marking.results import Marking


@dataclass(frozen=True)
class Translation:
    """A text to be translated."""

    source: str
    source_language: LanguageCode
    language: LanguageCode
    """The one to translate into."""
    model: str = ""


def translation_of(track: Track, *, back: bool = False) -> Translation | None:
    """The track's text, or with `back` its translation, as the source. None if it has no such text."""
    scripts = [script for script in track.scripts if not script.message.narrator]
    if not scripts:
        return None
    text, language = "\n".join(script.written for script in scripts), scripts[0].language
    other = next(code for code in CODES if code != language)
    model = track.translation or "\n".join(filter(None, (script.message.translation for script in scripts)))
    if back:
        return Translation(model, other, language, text) if model else None
    return Translation(text, language, other, model)


def mark_translation(task: Translation, wrote: str) -> Marking:
    return mark(Track((compose_typed({"text": task.model or task.source}, {}),)), wrote)


def mark_term(term: Term, language: LanguageCode, wrote: str) -> Marking:
    """Whether `wrote` is the term in that language."""
    return mark(Track((compose_typed({"text": term.words[language][0]}, {}),)), wrote)
