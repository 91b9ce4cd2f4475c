"""The languages of radio traffic. Each has a folder with its words, grammar and data, behind `Language`."""

from sayagain.text.languages.language import Agreement, Language
from sayagain.text.languages.registry import CODES, INLAND, INTERNATIONAL, LanguageCode, every_language, language_for

__all__ = [
    "CODES",
    "INLAND",
    "INTERNATIONAL",
    "Agreement",
    "Language",
    "LanguageCode",
    "every_language",
    "language_for",
]
