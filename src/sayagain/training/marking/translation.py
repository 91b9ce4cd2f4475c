"""Marks a translation against its model. With no model, the glossary alone translates the text."""

from dataclasses import dataclass

from sayagain.base.errors import InputError
from sayagain.lessons import Track
from sayagain.text.compose import compose
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.training.marking.facts import NAME
from sayagain.training.marking.judging import Manner
from sayagain.training.marking.marker import marked
from sayagain.training.marking.model import Model
from sayagain.training.marking.results import Marking


@dataclass(frozen=True)
class Translation:
    """A text to be translated."""

    source: str
    source_language: LanguageCode
    language: LanguageCode
    """The language to translate into."""
    model: str = ""


def translation_of(track: Track, *, back: bool = False) -> Translation | None:
    """Returns the task of translating the track's text, or with `back` its translation. None if it has no such text."""
    scripts = [script for script in track.scripts if not script.message.narrator]
    if not scripts:
        return None
    language = max(scripts, key=lambda script: len(script.written)).language
    other = translation_language(language)
    text = "\n".join(script.written for script in scripts)
    model = track.translation or "\n".join(filter(None, (script.message.translation for script in scripts)))
    if back:
        return Translation(model, other, language, text) if model else None
    return Translation(text, language, other, model)


def mark_translation(task: Translation, wrote: str) -> Marking:
    """Only a value on which the text and its model agree can be wrong. Raises `InputError`."""
    source = Model(_read(task.source, task.source_language), task.language)
    model = Model(_read(task.model, task.language), task.language)
    if not model.facts:
        model = source
    model.allowed = {fact.key for fact in source.facts} | set(source.other_senses)
    for fact in model.facts:
        # A name that the glossary lacks may have another form in the other language.
        may_be_translated = model is source and fact.group == NAME and " " in fact.text
        if (fact.weight == "exact" and fact.key not in model.allowed) or may_be_translated:
            fact.is_certain = False
    return marked(model, wrote, Manner(has_own_words=True), "translation")


def _read(text: str, language: LanguageCode) -> dict[int, Script]:
    try:
        return {0: compose(Message(text), Settings(language=language, style="on-air"))}
    except InputError:  # nothing to say, so nothing to mark
        return {}
