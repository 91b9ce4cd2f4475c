"""The words that the marker knows, each with the ways to say and to shorten it in every language."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from sayagain.base.shipped import read_shipped
from sayagain.text.languages import CODES, LanguageCode
from sayagain.training.marking.spellings import Spellings
from sayagain.training.marking.tokens import spelling_of

Weight = Literal["exact", "term", "word", "form", "label", "small"]
"""A weight says how a word is marked. The head of each file in `data` explains one."""

_FILES = ("values", "glossary", "everyday", "general", "procedure", "labels", "small")
NAME_TOPICS = ("sea", "river")


class Closeness(IntEnum):
    """The three lists of an entry. The head of `glossary.toml` explains them."""

    SYNONYM = 0
    OTHER_FORM = 1
    NEAR = 2


@dataclass(frozen=True, eq=False)
class Term:
    name: str
    """The name stays the same between versions, so that a history may hold it."""
    topic: str
    lists: Mapping[LanguageCode, tuple[tuple[str, ...], ...]]
    """Each language has its words for each `Closeness`."""
    parts: tuple[str, ...]
    """A term with parts is marked as these terms and figures, and not as itself."""
    near: str
    """This names the term that it comes near to."""
    weight: Weight
    is_drilled: bool

    @property
    def words(self) -> dict[LanguageCode, tuple[str, ...]]:
        """These are the synonyms in each language. The first is the usual one, which a drill says and shows."""
        return {language: lists[Closeness.SYNONYM] for language, lists in self.lists.items()}


class Form(NamedTuple):
    """A form is one way to write a term."""

    term: Term
    closeness: Closeness
    spelling: str


@cache
def glossary() -> Mapping[str, Term]:
    found = {}
    for file in _FILES:
        topics = read_shipped(Path(__file__).with_name("data") / f"{file}.toml")
        weight, drilled = topics.pop("role"), topics.pop("drilled")
        for topic, entries in topics.items():
            for name, entry in entries.items():
                lists = {code: tuple(map(_listed, entry.get(code, "").split(";"))) for code in CODES}
                parts, near = tuple(entry.get("parts", ())), entry.get("near", "")
                found[name] = Term(name, topic, lists, parts, near, weight, topic in drilled)
    return found


def terms() -> tuple[Term, ...]:
    """Returns the nautical terms, which a learner should know in both languages."""
    return tuple(term for term in glossary().values() if term.is_drilled)


@cache
def forms_in(language: LanguageCode) -> Spellings[Form]:
    """Of the forms with one spelling, the likeliest comes first. Names and words of procedure hold in any language."""
    found = defaultdict(list)
    for term in glossary().values():
        for code in CODES if term.weight == "form" or term.topic in NAME_TOPICS else [language]:
            for closeness, texts in zip(Closeness, term.lists[code], strict=False):
                for spelling in dict.fromkeys(map(spelling_of, texts)):
                    found[spelling].append(Form(term, closeness, spelling))
    return Spellings({spelling: sorted(forms, key=_unlikeliness) for spelling, forms in found.items()})


def _unlikeliness(form: Form) -> tuple[int, bool]:
    return form.closeness, form.closeness > Closeness.SYNONYM and form.term.weight not in ("small", "label")


def _listed(text: str) -> tuple[str, ...]:
    return tuple(text.strip().split(", ")) if text.strip() else ()
