"""Marks the figures, names and nautical terms of a translation. The learner judges the rest."""

from dataclasses import dataclass

from sayagain.base.errors import InputError
from sayagain.lessons import Track
from sayagain.text.compose import compose
from sayagain.text.items import Name
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.training.marking.atoms import atoms_of, comparison_key
from sayagain.training.marking.facts import Fact
from sayagain.training.marking.glossary import written_as
from sayagain.training.marking.marker import marked
from sayagain.training.marking.results import Marking
from sayagain.training.marking.senses import FIGURE, NEGATION, WORD, is_ordinary, of_term
from sayagain.training.marking.sheet import Original

_VALUES = (FIGURE, "position", "compass", "side", "priority")
"""Only a word of these groups is a fault when it is added. The learner is free to add others."""
_FREELY_WORDED = ("grade", "size", "limit", "level")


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
    """Asks for the facts on which the source and the model agree. With no model, the glossary translates the source."""
    source = Original(_read(task.source, task.source_language), [task.language], is_translated=True, is_reworded=True)
    original = Original(_read(task.model, task.language), [task.language], is_reworded=True)
    if not original.facts:
        original = source
    meanings = {sense.key for fact in source.facts for term in fact.said.terms for sense in of_term(term)}
    meanings |= {fact.key for fact in source.facts}
    for fact in original.facts:
        is_asked = fact.sense.group != WORD and (fact.key in meanings or fact.sense.group == Name.kind)
        if not is_asked and fact.weight != "label":
            fact.weight = "filler"
        fact.is_optional = fact.sense.group in _FREELY_WORDED
    _allow_names(original, source)
    return marked(original, wrote, lambda s: s.group == NEGATION or (s.group in _VALUES and s.key not in meanings))


def _read(text: str, language: LanguageCode) -> dict[int, Script]:
    try:
        return {0: compose(Message(text), Settings(language=language, style="on-air"))}
    except InputError:  # nothing to say, so nothing to mark
        return {}


def _allow_names(original: Original, source: Original) -> None:
    """A name stays as it is. Where the model has another, as Göteborg for Gothenburg, either will do."""
    texts = [comparison_key(script.written) for each in (source, original) for script in each.scripts.values()]
    own, others = ({f.key[1:]: f for f in each.facts if f.sense.group == Name.kind} for each in (original, source))
    original.by_ear = frozenset(key for key in own if key not in texts[0])
    translated = [key for key in own if key in original.by_ear]
    untranslated = [key for key in others if key not in texts[-1]]
    if len(translated) == len(untranslated):
        original.other_names = dict(zip(untranslated, translated, strict=True))
    for fact in original.facts:  # one that may be translated is left to the learner
        is_free = fact.key[1:] in translated and not original.other_names
        if fact.sense.group == Name.kind and (is_free or (original is source and _is_translatable(fact))):
            fact.weight = "filler"


def _is_translatable(name: Fact) -> bool:
    keys, language = tuple(atom.key for atom in atoms_of(name.said.text)), name.said.language
    is_ship = isinstance(name.item, Name) and bool(name.item.call_sign)
    return not is_ship and (bool(written_as(keys, language)) or all(is_ordinary(key, language) for key in keys))
