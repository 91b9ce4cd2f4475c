"""Text for a user that is put into the reader's language only where it is shown."""

import gettext
import io
import tomllib
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial
from pathlib import Path
from string import Formatter
from typing import Any

SOURCE_LANGUAGE = "en"
READER_LANGUAGES = (SOURCE_LANGUAGE, "de")
FOLDER = Path(__file__).parent


class Translatable(str):
    """Its English text, which remembers what it was made of.

    Any operation on strings gives plain English, so join these with `sentences`, or as an argument of `tr`.
    """

    _render: Callable[[str], str]

    @classmethod
    def rendered_by(cls, render: Callable[..., str], *arguments: object) -> "Translatable":
        """`render` takes the arguments and then a language. It must be a module's function, to be pickled."""
        text = cls(render(*arguments, SOURCE_LANGUAGE))
        text._render = partial(render, *arguments)
        return text

    def translated(self, language: str) -> str:
        return self._render(language)


def tr(template: str, /, **arguments: object) -> Translatable:
    """`template` is a literal with named fields, and the key of the catalogues. An argument is never parsed."""
    return Translatable.rendered_by(_filled, template, arguments)


def tr_count(singular: str, plural: str, count: int, /) -> Translatable:
    """As `tr`, in the form that suits the field `count`."""
    return Translatable.rendered_by(_counted, singular, plural, count)


def looked_up(text: str) -> Translatable:
    """A text of a data file, such as a voice's description. One that the catalogue lacks stays as it is."""
    return Translatable.rendered_by(_looked_up, text)


def verbatim(text: str) -> Translatable:
    """What is the same for every reader, such as a key in a file."""
    return by_language({SOURCE_LANGUAGE: text})


def by_language(texts: Mapping[str, str]) -> Translatable:
    """A text that brings its own translations, such as a procedure's title."""
    return Translatable.rendered_by(_chosen, texts)


def separated(separator: str, parts: Iterable[str]) -> Translatable:
    """The parts that are not empty, each translated if it can be."""
    return Translatable.rendered_by(_separated, separator, tuple(filter(None, parts)))


def sentences(*parts: Translatable | None) -> Translatable:
    return separated(" ", filter(None, parts))


def in_language(text: str, language: str) -> str:
    return text.translated(language) if isinstance(text, Translatable) else text


def in_every_language(text: str) -> dict[str, str]:
    return {language: in_language(text, language) for language in READER_LANGUAGES}


@cache
def terms(language: str) -> Mapping[str, Any]:
    return tomllib.loads((FOLDER / language / "terms.toml").read_text(encoding="utf-8"))


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    """Compiled when it is first needed, so there is no built file that could be out of date."""
    if language == SOURCE_LANGUAGE:
        return gettext.NullTranslations()
    import polib

    source = (FOLDER / language / "messages.po").read_text(encoding="utf-8")
    return gettext.GNUTranslations(io.BytesIO(polib.pofile(source, encoding="utf-8").to_binary()))


class _ReadersFormatter(Formatter):
    def __init__(self, language: str) -> None:
        self._language = language

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, str):
            return in_language(value, self._language)
        text = format(value, format_spec)
        if isinstance(value, int | float) and self._language != SOURCE_LANGUAGE:
            signs = terms(self._language)
            return text.translate(str.maketrans(",.", signs["thousands_sign"] + signs["decimal_sign"]))
        return text


def _filled(template: str, arguments: Mapping[str, object], language: str) -> str:
    return _ReadersFormatter(language).vformat(_catalogue(language).gettext(template), (), arguments)


def _counted(singular: str, plural: str, count: int, language: str) -> str:
    return _ReadersFormatter(language).format(_catalogue(language).ngettext(singular, plural, count), count=count)


def _looked_up(text: str, language: str) -> str:
    return text and _catalogue(language).gettext(text)  # the empty key holds the catalogue's header


def _chosen(texts: Mapping[str, str], language: str) -> str:
    return str(texts.get(language) or texts.get(SOURCE_LANGUAGE, ""))


def _separated(separator: str, parts: tuple[str, ...], language: str) -> str:
    return separator.join(in_language(part, language) for part in parts)
