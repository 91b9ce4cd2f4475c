"""What a user's `rulebook.toml` may hold."""

from pathlib import Path
from typing import Annotated, Any, get_args

from sayagain.base.locale import READER_LANGUAGES
from sayagain.base.own_files import read_own_toml
from sayagain.base.schema import Table, one_of, validated
from sayagain.base.shipped import rulebook_names
from sayagain.text.languages import CODES
from sayagain.text.script import Priority

_ByLanguage = dict[Annotated[str, one_of("language", READER_LANGUAGES)], str]


class _Described(Table):
    title: _ByLanguage | None = None
    summary: _ByLanguage | None = None
    example: dict[str, str] | None = None


class _Procedure(_Described):
    alert: Annotated[str, one_of("priority", get_args(Priority))] | None = None
    follows_text: bool | None = None


class _RulebookFile(_Described):
    extends: Annotated[str, one_of("rules", rulebook_names())] | None = None
    language: Annotated[str, one_of("language", CODES)] | None = None
    over: str | None = None
    out: str | None = None
    coast_station: str | None = None
    inland: bool | None = None
    call_signs: bool | None = None
    mmsi: bool | None = None
    replace: dict[str, str] | None = None
    procedures: dict[str, _Procedure] | None = None
    lacks: list[Any] | None = None


def read_own_rulebook(path: Path) -> dict[str, Any]:
    return dict(validated(_RulebookFile, read_own_toml(path), path))
