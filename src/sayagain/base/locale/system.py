"""Finds the language in which the terminal's user reads."""

import os
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from sayagain.base.locale.translatable import READER_LANGUAGES, SOURCE_LANGUAGE, terms

_LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")
_MAC_PREFERENCES = "Library/Preferences/.GlobalPreferences.plist"


@cache
def reader_language() -> str:
    """Returns the first of the user's languages that has a catalogue, or else English."""
    return next(filter(None, map(_catalogue_code, _preferences())), SOURCE_LANGUAGE)


def _preferences() -> Iterator[str]:
    if chosen := os.environ.get("SAYAGAIN_LANGUAGE"):
        yield chosen
        return
    yield from os.environ.get("LANGUAGE", "").split(":")
    if locale := next(filter(None, map(os.environ.get, _LOCALE_VARIABLES)), ""):
        yield locale
    elif sys.platform == "win32":
        yield _windows_language()
    elif sys.platform == "darwin":
        yield from _mac_languages()


def _catalogue_code(preference: str) -> str:
    """Returns the code for a name such as `de_AT.UTF-8`, `de-CH` or `Deutsch`, or nothing if it has no catalogue."""
    name = re.split(r"[-_.@]", preference.strip().casefold())[0]
    if len(name) <= 2:
        return name if name in READER_LANGUAGES else ""
    for reader in READER_LANGUAGES:
        for code, names in terms(reader)["language"].items():
            if code in READER_LANGUAGES and name in map(str.casefold, names):
                return str(code)
    return ""


def _windows_language() -> str:
    """Returns the language of Windows's own menus, which may differ from that of the region's formats."""
    import ctypes
    from locale import windows_locale

    return windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")  # type: ignore[attr-defined,unused-ignore]


def _mac_languages() -> list[str]:
    import plistlib
    from xml.parsers.expat import ExpatError

    try:
        return list(map(str, plistlib.loads((Path.home() / _MAC_PREFERENCES).read_bytes())["AppleLanguages"]))
    except (OSError, RuntimeError, ValueError, LookupError, TypeError, ExpatError):
        return []
