"""The functions with which a page's templates show texts from the catalogue.

A caption is written in every language, and the style sheet shows one. So a page switches its language without a server.
"""

from collections.abc import Mapping

from markupsafe import Markup, escape

from sayagain.base.locale.translatable import (
    READER_LANGUAGES,
    by_language,
    field_text,
    in_every_language,
    looked_up,
    separated,
    terms,
    tr,
    tr_context,
    tr_count,
)


def say(template: str, /, **values: object) -> Markup:
    """Returns the caption for a literal with named fields, as `tr` takes it. A value may be markup."""
    return _spans({language: _filled(template, values, language) for language in READER_LANGUAGES})


def say_both(text: str) -> Markup:
    """Returns the caption for a text that has its translations already, or that needs none."""
    return _spans(in_every_language(text))


def own_name(language: str) -> str:
    """Returns what a language's own readers call it."""
    return str(terms(language)["language"][language][0])


def _filled(template: str, values: Mapping[str, object], language: str) -> Markup:
    fields = {name: field_text(value, "", language) for name, value in values.items()}
    return escape(looked_up(template).translated(language)).format(**fields)


def _spans(texts: Mapping[str, str]) -> Markup:
    return Markup().join(Markup('<span class="in-{}">{}</span>').format(*pair) for pair in texts.items())


TEMPLATE_GLOBALS: Mapping[str, object] = {"READER_LANGUAGES": READER_LANGUAGES} | {
    function.__name__: function
    for function in (say, say_both, own_name, tr, tr_context, tr_count, by_language, in_every_language, separated)
}
