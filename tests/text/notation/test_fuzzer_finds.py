"""Texts that once broke an invariant. fuzz.py looks for more."""

import pytest
from invariants import check_any_text

FINDS = [
    "60N 00/4ª 34\x02,5+ N",
    "4ª",
    "İ",
    "off İZMİR",
    "yacht İZMİR/TC1234",
    "km 20N,4.575 E11.*1",
    "\x00-07059 S 17W",
]


@pytest.mark.parametrize("text", FINDS)
@pytest.mark.parametrize("language", ["en", "de"])
def test_find(text, language):
    check_any_text(text, language, "dictation")
