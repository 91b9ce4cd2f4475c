"""What a user's `rulebook.toml` may hold."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, get_args

from pydantic import AfterValidator, BeforeValidator, Field

from sayagain.base.errors import BadValueError
from sayagain.base.locale import READER_LANGUAGES, Translatable, separated, tr
from sayagain.base.own_files import read_own_toml
from sayagain.base.schema import Table, one_of, validated
from sayagain.base.shipped import rulebook_names
from sayagain.text.languages import CODES
from sayagain.text.procedures.ways import CHANNELS, POWERS_W, Addressee, Condition, DscStep
from sayagain.text.script import Priority

_ByLanguage = dict[Annotated[str, one_of("language", READER_LANGUAGES)], str]


class _Described(Table):
    title: _ByLanguage | None = None
    summary: _ByLanguage | None = None
    example: dict[str, str] | None = None


def _among(numbers: Sequence[int], problem: Translatable) -> Any:
    """Returns the type of a list of some of these numbers."""

    def check(number: int) -> int:
        if number not in numbers:
            raise BadValueError(separated(": ", (str(number), problem)))
        return number

    return Annotated[list[Annotated[int, AfterValidator(check)]], Field(min_length=1)]


_Powers = _among(POWERS_W, tr("a set has 1 or 25 W."))
_Numbers = _among(CHANNELS, tr("the channels go from 1 to 28, and from 60 to 88."))
_Channel = Annotated[str, BeforeValidator(lambda typed: str(typed) if type(typed) is int else typed)]


class _Way(Table):
    channel: _Channel
    power: _Powers  # type: ignore[valid-type]
    dsc: Annotated[str, one_of("step", get_args(DscStep))] | None = None
    priority: Annotated[str, one_of("priority", get_args(Priority))] | None = None
    proposes: _Channel | None = None
    assigned: bool | None = None
    to: Annotated[str, one_of("addressee", get_args(Addressee))] | None = None
    called: str | None = None
    only: Annotated[str, one_of("condition", get_args(Condition))] | None = None


class _Channels(Table):
    title: Annotated[_ByLanguage, Field(min_length=1)]
    numbers: _Numbers  # type: ignore[valid-type]


class _Procedure(_Described):
    steps: list[_Way] | None = None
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
    channels: dict[str, _Channels] | None = None
    lacks: list[Any] | None = None


def read_own_rulebook(path: Path) -> dict[str, Any]:
    return dict(validated(_RulebookFile, read_own_toml(path), path))
