"""Puts faults, remarks and captions into the reader's language. A radio message's language is in `text.languages`.

Each reader's language has a folder here: `terms.toml` has the names that a user may type for fields and values,
and `messages.po` has the translations of all texts, those of templates and scripts too.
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
    tr_context,
    tr_count,
    translations,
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
    "tr_context",
    "tr_count",
    "translations",
    "verbatim",
]
