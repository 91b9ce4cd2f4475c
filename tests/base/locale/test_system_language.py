import ctypes
import plistlib
import sys
from types import SimpleNamespace

import pytest

from sayagain.base.locale.system import reader_language


@pytest.fixture
def language(monkeypatch):
    for name in ("SAYAGAIN_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)

    def of(platform="linux", **variables):
        with monkeypatch.context() as patch:
            for name, value in variables.items():
                patch.setenv(name, value)
            patch.setattr(sys, "platform", platform)
            return reader_language.__wrapped__()

    return of


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({}, "en"),
        ({"LANG": "de_DE.UTF-8"}, "de"),
        ({"LANG": "de_CH"}, "de"),
        ({"LANG": "fr_FR.UTF-8"}, "en"),
        ({"LANG": "C.UTF-8"}, "en"),
        ({"LANG": "de_DE.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LC_MESSAGES": "de_AT@euro"}, "de"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "fr:de:en"}, "de"),
        ({"LANG": "de_DE.UTF-8", "LANGUAGE": "en_GB:de"}, "en"),
        ({"LANG": "de_DE.UTF-8", "LANGUAGE": "", "LC_ALL": ""}, "de"),
        ({"LANG": "de_DE.UTF-8", "LANGUAGE": "de", "SAYAGAIN_LANGUAGE": "en"}, "en"),
        ({"LANG": "en_US.UTF-8", "SAYAGAIN_LANGUAGE": "Deutsch"}, "de"),
        ({"LANG": "de_DE.UTF-8", "SAYAGAIN_LANGUAGE": "fr"}, "en"),
    ],
)
def test_the_environment(language, variables, expected):
    assert language(**variables) == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x0407, "de"), (0x0C07, "de"), (0x0809, "en"), (0, "en")])
def test_the_language_of_windows(language, monkeypatch, identifier, expected):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    assert language("win32") == expected


def test_the_languages_of_macos(language, tmp_path):
    preferences = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    assert language("darwin", HOME=str(tmp_path)) == "en"
    preferences.parent.mkdir(parents=True)
    preferences.write_bytes(plistlib.dumps({"AppleLanguages": ["fr-CH", "de-CH", "en"]}, fmt=plistlib.FMT_BINARY))
    assert language("darwin", HOME=str(tmp_path)) == "de"
    preferences.write_text("<plist>damaged")
    assert language("darwin", HOME=str(tmp_path)) == "en"
