"""A choice among fixed names, which users may type, and are shown, in their own words."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from sayagain.base.errors import BadValueError, closest, did_you_mean, not_known, quoted, use_one_of
from sayagain.base.locale import READER_LANGUAGES, SOURCE_LANGUAGE, Translatable, by_language, separated, tr, verbatim
from sayagain.base.locale.translatable import terms
from sayagain.base.spelling import transliterated

_NEAR = 0.75  # with so many names, one of them is somewhat like almost anything


class Choices:
    def __init__(self, kind: str, names: Iterable[str], titles: Mapping[str, Mapping[str, str]] = {}) -> None:
        """`kind` names a table of `locale/*/terms.toml`. `titles` holds further names, by name and language."""
        self._kind, self._names, self._titles = kind, tuple(names), titles

    def meant(self, text: str) -> str:
        """Returns the name that `text` stands for, in any language, or an empty text."""
        return text if text in self._names else self._by_key.get(_key(text), ("", ""))[0]

    def parse(self, text: str) -> str:
        """Returns the name that `text` stands for. Raises `BadValueError` with a suggestion if there is none."""
        if name := self.meant(text):
            return name
        raise BadValueError(not_known(text, self.suggestion(text)))

    def shown(self, name: str) -> Translatable:
        """Returns the name in the reader's words, always in a form that `parse` accepts."""
        return Translatable.rendered_by(_shown, self._kind, name, self._titles.get(name, {}))

    def listed(self) -> Translatable:
        return separated(", ", map(self.shown, self._names))

    def suggestion(self, text: str) -> Translatable:
        """Returns the sentence that tells a user what to type instead of `text`."""
        if close := self.near(text):
            return did_you_mean(close)
        return use_one_of(map(self.shown, self._names))

    def near(self, text: str) -> Translatable | None:
        """Returns the name that `text` may be a slip for, in the spelling that the user aimed at."""
        if not (near := closest(_key(text), self._by_key, _NEAR)):
            return None
        name, spelling = self._by_key[near]
        return self.shown(name) if spelling == name else verbatim(spelling)

    def spellings(self) -> Iterator[tuple[str, str]]:
        """Yields each name with each way to write it. Where two are written alike, the earlier one wins."""
        yield from ((name, name) for name in self._names)
        yield from ((name, title) for name in self._names for title in self._titles.get(name, {}).values())
        for language in READER_LANGUAGES:
            others = terms(language).get(self._kind, {})
            yield from ((name, other) for name in self._names for other in others.get(name, ()))

    @cached_property
    def _by_key(self) -> dict[str, tuple[str, str]]:
        return {_key(spelling): (name, spelling) for name, spelling in reversed(list(self.spellings()))}


YES_NO = Choices("yes_no", ("yes", "no"))


def parse_yes_no(text: str) -> bool:
    """Reads a yes or a no in any reader's language. Raises `BadValueError` for anything else."""
    if not (answer := YES_NO.meant(text)):
        raise BadValueError(tr('{value} is neither "yes" nor "no".', value=quoted(text)))
    return answer == "yes"


def field_name(field: str) -> Translatable:
    """Returns the name of a field, setting or column in the reader's language."""
    return field if isinstance(field, Translatable) else Translatable.rendered_by(_shown, "field", field, {})


def field_headed(field: str, header: str) -> Translatable:
    """Names a column by the user's own header, except in English, where programs rely on the field's name."""
    return by_language(dict.fromkeys(READER_LANGUAGES, header) | {SOURCE_LANGUAGE: field})


def _shown(kind: str, name: str, titles: Mapping[str, str], language: str) -> str:
    if language == SOURCE_LANGUAGE:
        return name
    return titles.get(language) or str(terms(language).get(kind, {}).get(name, [name])[0])


def _key(text: str) -> str:
    """Drops case, accents and the signs between words. A sign at either end stays, since -1 is not 1."""
    return re.sub(r"(?<=[^\W_])[\s_:,/-]+(?=[^\W_])", "", transliterated(text.strip()[:100]).casefold())
