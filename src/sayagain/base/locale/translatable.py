"""Text for a user that is put into the reader's language only where it is shown."""

import gettext
import io
import tomllib
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial
from pathlib import Path
from string import Formatter
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from polib import POFile

SOURCE_LANGUAGE = "en"
READER_LANGUAGES = (SOURCE_LANGUAGE, "de")
FOLDER = Path(__file__).parent


class Translatable(str):
    """A string that is the English text, and that can also give itself in any reader's language.

    Any operation on strings gives plain English, so join these with `sentences`, or as an argument of `tr`.
    """

    _render: Callable[[str], str]

    @classmethod
    def rendered_by(cls, render: Callable[..., str], *arguments: object) -> "Translatable":
        """Returns the text that `render(*arguments, language)` writes. Only a module's function can be pickled."""
        text = cls(render(*arguments, SOURCE_LANGUAGE))
        text._render = partial(render, *arguments)
        return text

    def translated(self, language: str) -> str:
        return self._render(language)


def tr(template: str, /, **arguments: object) -> Translatable:
    """Returns the catalogue's text for `template`, a literal with named fields. An argument is never parsed."""
    return Translatable.rendered_by(_filled, template, arguments)


def tr_context(context: str, template: str, /, **arguments: object) -> Translatable:
    """Works as `tr` does, for an English text that has several translations. `context` tells which is meant."""
    return Translatable.rendered_by(_filled_in_context, context, template, arguments)


def tr_count(singular: str, plural: str, count: int, /) -> Translatable:
    """Works as `tr` does, in the form that suits the field `count`."""
    return Translatable.rendered_by(_counted, singular, plural, count)


def looked_up(text: str) -> Translatable:
    """Translates a text from a data file, such as a voice's description. One that the catalogue lacks stays English."""
    return Translatable.rendered_by(_looked_up, text)


def verbatim(text: str) -> Translatable:
    """Marks a text as the same for every reader, such as a key in a file."""
    return by_language({SOURCE_LANGUAGE: text})


def by_language(texts: Mapping[str, str]) -> Translatable:
    """Returns a text that brings its own translations, such as a procedure's title. English stands in for any other."""
    return Translatable.rendered_by(_chosen, texts)


def separated(separator: str, parts: Iterable[str]) -> Translatable:
    """Joins the parts that are not empty. Each is translated if it can be."""
    return Translatable.rendered_by(_separated, separator, tuple(filter(None, parts)))


def sentences(*parts: Translatable | None) -> Translatable:
    return separated(" ", filter(None, parts))


def in_language(text: str, language: str) -> str:
    return text.translated(language) if isinstance(text, Translatable) else text


def in_every_language(text: str) -> dict[str, str]:
    return {language: in_language(text, language) for language in READER_LANGUAGES}


def field_text(value: object, format_spec: str, language: str) -> str:
    """Writes the value of a field for a reader: a text is translated if it can be, and a number gets its signs."""
    if isinstance(value, str):
        return in_language(value, language)
    text = format(value, format_spec)
    if isinstance(value, int | float) and language != SOURCE_LANGUAGE:
        signs = terms(language)
        return text.translate(str.maketrans(",.", signs["thousands_sign"] + signs["decimal_sign"]))
    return text


@cache
def translations(language: str) -> Mapping[str, list[str]]:
    """Returns a whole catalogue for a page's scripts: the forms of each translation, by gettext's key for it."""
    if language == SOURCE_LANGUAGE:
        return {}
    entries = _po_file(language).translated_entries()
    return {entry.msgid_with_context: list(entry.msgstr_plural.values()) or [entry.msgstr] for entry in entries}


@cache
def terms(language: str) -> Mapping[str, Any]:
    """Returns a language's `terms.toml`: its signs in numbers, and its names for fields and values."""
    return tomllib.loads((FOLDER / language / "terms.toml").read_text(encoding="utf-8"))


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    """Compiles a catalogue when it is first needed, so there is no built file that could be out of date."""
    if language == SOURCE_LANGUAGE:
        return gettext.NullTranslations()
    return gettext.GNUTranslations(io.BytesIO(_po_file(language).to_binary()))


def _po_file(language: str) -> "POFile":
    import polib

    return polib.pofile((FOLDER / language / "messages.po").read_text(encoding="utf-8"), encoding="utf-8")


class _ReadersFormatter(Formatter):
    def __init__(self, language: str) -> None:
        self._language = language

    def format_field(self, value: object, format_spec: str) -> str:
        return field_text(value, format_spec, self._language)


def _filled(template: str, arguments: Mapping[str, object], language: str) -> str:
    return _ReadersFormatter(language).vformat(_catalogue(language).gettext(template), (), arguments)


def _filled_in_context(context: str, template: str, arguments: Mapping[str, object], language: str) -> str:
    return _ReadersFormatter(language).vformat(_catalogue(language).pgettext(context, template), (), arguments)


def _counted(singular: str, plural: str, count: int, language: str) -> str:
    return _ReadersFormatter(language).format(_catalogue(language).ngettext(singular, plural, count), count=count)


def _looked_up(text: str, language: str) -> str:
    return text and _catalogue(language).gettext(text)  # the empty key holds the catalogue's header


def _chosen(texts: Mapping[str, str], language: str) -> str:
    return str(texts.get(language) or texts.get(SOURCE_LANGUAGE, ""))


def _separated(separator: str, parts: tuple[str, ...], language: str) -> str:
    return separator.join(in_language(part, language) for part in parts)
