"""The language in which a user reads faults, warnings and remarks. That of a radio message is in `languages`.

Each reader's language has a folder here: `terms.toml` names fields and values, and `messages.po` translates.
"""

from sayagain.base.locale.translatable import (
    READER_LANGUAGES,
    SOURCE_LANGUAGE,
    Translatable,
    by_language,
    in_every_language,
    in_language,
    looked_up,
    sentences,
    separated,
    tr,
    tr_count,
    verbatim,
)

__all__ = [
    "READER_LANGUAGES",
    "SOURCE_LANGUAGE",
    "Translatable",
    "by_language",
    "in_every_language",
    "in_language",
    "looked_up",
    "sentences",
    "separated",
    "tr",
    "tr_count",
    "verbatim",
]
