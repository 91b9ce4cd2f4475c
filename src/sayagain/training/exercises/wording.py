"""A text in every language, and how its words in braces are filled in."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from sayagain.text.languages import CODES, Language, LanguageCode, every_language

SLOT = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Wording:
    """It has a field for each language, in the order in which the stock's files give them."""

    en: str
    de: str

    @classmethod
    def of(cls, text_in: Callable[[Language], str]) -> "Wording":
        return cls(**{language.code: text_in(language) for language in every_language()})

    @classmethod
    def same(cls, text: object) -> "Wording":
        return cls(**dict.fromkeys(CODES, str(text)))

    @classmethod
    def decimal(cls, number: float) -> "Wording":
        return cls.of(lambda language: f"{number:.1f}".replace(".", language.decimal_sign))

    def __getitem__(self, code: LanguageCode) -> str:
        return str(getattr(self, code))

    @property
    def texts(self) -> list[str]:
        return [self[code] for code in CODES]

    def filled(self, value: Callable[[str], "Wording"]) -> "Wording":
        return Wording.of(lambda language: SLOT.sub(lambda slot: value(slot[1])[language.code], self[language.code]))

    def sentences(self) -> "Wording":
        """With a capital at the start of each sentence, and a closing mark."""
        return Wording.of(lambda language: _sentences(self[language.code]))


def _sentences(text: str) -> str:
    text = re.sub(r"(?:^|[.?!] )\w", lambda start: start[0].upper(), text)
    return text if text.endswith((".", "?", "!")) else f"{text}."
