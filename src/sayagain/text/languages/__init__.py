"""The languages of radio traffic. Each has a folder with its words, grammar and data, behind `Language`."""

from sayagain.text.languages.data import with_lenders
from sayagain.text.languages.language import Agreement, Familiarity, Language, every_language, language_for
from sayagain.text.languages.registry import CODES, INLAND, INTERNATIONAL, LanguageCode

__all__ = [
    "CODES",
    "INLAND",
    "INTERNATIONAL",
    "Agreement",
    "Familiarity",
    "Language",
    "LanguageCode",
    "every_language",
    "language_for",
    "with_lenders",
]
