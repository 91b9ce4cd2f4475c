"""Which language a text is translated into. Traffic goes between the international language and a national one."""

from sayagain.text.languages import CODES, INTERNATIONAL, LanguageCode

_FIRST_NATIONAL = next(code for code in CODES if code != INTERNATIONAL)


def translation_language(code: LanguageCode) -> LanguageCode:
    """Returns the international language for a national one, and the first national language for the international."""
    return _FIRST_NATIONAL if code == INTERNATIONAL else INTERNATIONAL
