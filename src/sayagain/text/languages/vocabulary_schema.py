"""What a user's vocabulary file may hold. The other keys of the shipped files are free to change between versions."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, create_model

from sayagain.base.errors import BadValueError, quoted
from sayagain.base.locale import tr
from sayagain.base.own_files import read_own_toml
from sayagain.base.schema import Table, row, validated
from sayagain.text.languages.characters import is_speakable
from sayagain.text.languages.registry import CODES


def _speakable(text: str) -> str:
    if not is_speakable(text):
        raise BadValueError(tr("{value} must be words, with no digit or symbol.", value=quoted(text)))
    return text


_Words = Annotated[str, AfterValidator(_speakable)]
_UnitForms = Annotated[tuple[_Words, _Words], row(2, tr('["singular", "plural"]'))]


class _Section(Table):
    initials: list[_Words] | None = None
    familiar: list[_Words] | None = None
    known: list[_Words] | None = None
    names: list[_Words] | None = None
    before_name: list[_Words] | None = None
    after_name: list[_Words] | None = None
    vessel_types: list[_Words] | None = None
    abbreviations: dict[str, _Words] | None = None
    prefixes: dict[str, _Words] | None = None
    units: dict[str, _UnitForms] | None = None


_SECTIONS: dict[str, Any] = dict.fromkeys(CODES, (_Section | None, None))
_VocabularyFile = create_model(
    "VocabularyFile", __base__=Table, **_SECTIONS, pronounce=(dict[str, _Words] | None, None)
)


def read_own_vocabulary(path: Path) -> dict[str, Any]:
    return dict(validated(_VocabularyFile, read_own_toml(path), path))
