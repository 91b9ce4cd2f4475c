"""Which languages there are."""

from typing import Literal, get_args

LanguageCode = Literal["en", "de"]
CODES: tuple[LanguageCode, ...] = get_args(LanguageCode)
"""Each is the name of a folder here. Where nothing else decides, the earlier one is meant."""

INTERNATIONAL: LanguageCode = "en"
"""The language of signal words and of the frames at sea. Its initials and its notations turn up in any text."""
INLAND: LanguageCode = "de"
"""The language of the inland waterways that exercises are made for."""
