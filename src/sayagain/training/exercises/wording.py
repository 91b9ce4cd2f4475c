"""A text in every language, and how its words in braces are filled in."""

import re
from collections.abc import Callable, Mapping

from sayagain.text.languages import CODES, INTERNATIONAL, Language, LanguageCode, every_language

SLOT = re.compile(r"\{([^{}]*)\}")


class Wording(dict[LanguageCode, str]):
    """One text for each language, under the language's code. Wordings are shared, so none is ever changed."""

    @classmethod
    def of(cls, text_in: Callable[[Language], str]) -> "Wording":
        return cls({language.code: text_in(language) for language in every_language()})

    @classmethod
    def same(cls, text: object) -> "Wording":
        return cls(dict.fromkeys(CODES, str(text)))

    @classmethod
    def read(cls, typed: str | Mapping[str, str]) -> "Wording":
        """Takes a wording as a stock file gives it. A language that the file lacks gets the international text."""
        if isinstance(typed, str):
            return cls.same(typed)
        return cls({code: typed.get(code, typed[INTERNATIONAL]) for code in CODES})

    @classmethod
    def decimal(cls, number: float) -> "Wording":
        return cls.of(lambda language: f"{number:.1f}".replace(".", language.decimal_sign))

    def filled(self, value: Callable[[str], "Wording"]) -> "Wording":
        """Returns the wording with each word in braces replaced by its `value` in the same language."""
        return Wording.of(lambda language: SLOT.sub(lambda slot: value(slot[1])[language.code], self[language.code]))

    def sentences(self) -> "Wording":
        """Returns the wording with a capital at the start of each sentence, and a closing mark."""
        return Wording({code: _sentences(text) for code, text in self.items()})


def _sentences(text: str) -> str:
    text = re.sub(r"(?:^|[.?!] )\w", lambda start: start[0].upper(), text)
    return text if text.endswith((".", "?", "!")) else f"{text}."
