"""The words that the marking knows, each with the ways to say and to shorten it in every language."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from sayagain.base.shipped import read_shipped
from sayagain.text.languages import CODES, LanguageCode
from sayagain.training.marking.atoms import atoms_of, joined, stem

Weight = Literal["exact", "term", "label", "usual", "filler"]
"""How a word is marked. The head of each file in `data` explains one."""

_FILES = ("values", "glossary", "everyday", "labels", "general", "fillers")  # the weightiest first
_SHORTEST_STEMMED = 4
LONGEST_FORM = 7
"""No way to write a term has more words than this."""


@dataclass(frozen=True, eq=False)
class Term:
    name: str
    """The name stays the same between versions, so that a history may hold it."""
    topic: str
    words: Mapping[LanguageCode, tuple[str, ...]]
    """The synonyms in each language. The first is the usual one, which a drill says and shows."""
    shorthand: Mapping[LanguageCode, tuple[str, ...]]
    """Abbreviations and loose equivalents, which a copy may have and the drill does not take."""
    parts: tuple[str, ...]
    """A term with parts is marked as these terms and figures, and not as itself."""
    weight: Weight
    is_drilled: bool


@cache
def glossary() -> Mapping[str, Term]:
    found = {}
    for file in _FILES:
        topics = read_shipped(Path(__file__).with_name("data") / f"{file}.toml")
        weight, drilled = topics.pop("role"), topics.pop("drilled")
        for topic, entries in topics.items():
            for name, entry in entries.items():
                forms = {code: entry[code].partition("; ") for code in CODES}
                words, shorthand = ({code: _listed(cut[at]) for code, cut in forms.items()} for at in (0, 2))
                parts = tuple(entry.get("parts", ()))
                found[name] = Term(name, topic, words, shorthand, parts, weight, topic in drilled)
    return found


def terms() -> tuple[Term, ...]:
    """Returns the nautical terms, which a learner should know in both languages."""
    return tuple(term for term in glossary().values() if term.is_drilled)


@dataclass(frozen=True)
class Form:
    """One way to write a term."""

    term: Term
    keys: tuple[str, ...]
    is_synonym: bool


@cache
def forms_of(term: Term, language: LanguageCode) -> tuple[Form, ...]:
    texts = [(text, True) for text in term.words[language]] + [(text, False) for text in term.shorthand[language]]
    return tuple(Form(term, _keys(text), is_synonym) for text, is_synonym in texts)


def written_as(keys: tuple[str, ...], language: LanguageCode) -> list[Form]:
    """Returns the forms that match these words exactly, or else apart from their endings. Synonyms come first."""
    exact, stemmed = _index(language)
    if found := exact.get(joined(keys)):
        return found
    return stemmed.get(_stems(keys, language), []) if len(joined(keys)) >= _SHORTEST_STEMMED else []


@cache
def _index(language: LanguageCode) -> tuple[dict[str, list[Form]], dict[str, list[Form]]]:
    exact, stemmed = defaultdict(list), defaultdict(list)
    forms = (form for term in glossary().values() for form in forms_of(term, language))
    for form in sorted(forms, key=lambda form: not form.is_synonym):
        exact[joined(form.keys)].append(form)
        if form.is_synonym or len(joined(form.keys)) >= _SHORTEST_STEMMED - (form.term.weight != "exact"):
            stemmed[_stems(form.keys, language)].append(form)
    return dict(exact), dict(stemmed)


def _stems(keys: tuple[str, ...], language: LanguageCode) -> str:
    return joined(stem(key, language) for key in keys)


def _keys(text: str) -> tuple[str, ...]:
    return tuple(atom.key for atom in atoms_of(text)) or (text,)


def _listed(text: str) -> tuple[str, ...]:
    return tuple(text.split(", ")) if text else ()
