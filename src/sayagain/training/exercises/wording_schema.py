"""How a user's stock file may give a wording. A pair of format 1 is upgraded here, so nothing else meets one."""

from typing import Annotated, Any

from pydantic import ConfigDict, PlainValidator, StringConstraints, TypeAdapter, create_model

from sayagain.base.errors import BadValueError, quoted
from sayagain.base.locale import tr
from sayagain.base.schema import Table, row
from sayagain.text.languages import CODES, INLAND, INTERNATIONAL

_STRICT = ConfigDict(strict=True)
_FIRST_LANGUAGES = (INTERNATIONAL, INLAND)
"""A pair gives these, in this order. A table needs them and no others, so it still opens when a language is added."""

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]

_KEYS: dict[str, Any] = {code: (Text, ... if code in _FIRST_LANGUAGES else None) for code in CODES}
_Keyed = create_model("Keyed", __base__=Table, **_KEYS)
_TEXT: TypeAdapter[str] = TypeAdapter(Text, config=_STRICT)
_PAIR: TypeAdapter[tuple[str, str]] = TypeAdapter(
    Annotated[tuple[Text, Text], row(2, tr('"text" or ["English", "German"]'))], config=_STRICT
)


def _checked(typed: object) -> str | dict[str, str]:
    """Checks a wording in the form in which it was typed, so that a fault speaks of that form."""
    match typed:
        case str():
            return _TEXT.validate_python(typed)
        case dict():
            return _Keyed.model_validate(typed).model_dump(exclude_unset=True)
        case list():
            return dict(zip(_FIRST_LANGUAGES, _PAIR.validate_python(typed), strict=True))
    form = tr('"text" or {{ en = "English", de = "German" }}')
    raise BadValueError(tr("{value} is not of the form {form}.", value=quoted(str(typed)), form=form))


TypedWording = Annotated[Any, PlainValidator(_checked)]
"""Becomes one text for all languages, or a text under each language's code."""
