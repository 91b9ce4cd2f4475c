"""The names of keys and columns, as people write them."""

import re
import unicodedata
from collections.abc import Collection

from sayagain.choices import Choices, field_name
from sayagain.errors import suggestion
from sayagain.lessons.draft import STATION_PARTS
from sayagain.locale import Translatable, sentences, tr
from sayagain.message import FIELD_NAMES
from sayagain.settings import SETTING_NAMES
from sayagain.spelling import folded

COLUMNS = ("track", *FIELD_NAMES, "narrator", "pause", "translation", "track_translation", "pronounce", *SETTING_NAMES)
NOTE = "note"
"""A column that is the instructor's own, and is not read."""


def bare_name(name: str) -> str:
    """A name without its case, spaces and punctuation: `Call sign`, `call_sign` and `callsign` are one."""
    return re.sub(r"[\W_]", "", folded(unicodedata.normalize("NFKC", name[:100])))


_MEANINGS = {
    bare_name(spelling): name for name, spelling in Choices("field", (*COLUMNS, NOTE, *STATION_PARTS)).spellings()
}


def column_named(header: str) -> str:
    """The column that a header in any reader's language means; empty if none."""
    name = NOTE if header == "#" else _MEANINGS.get(bare_name(header), "")
    return "" if name in STATION_PARTS else name


def key_advice(key: str, allowed: Collection[str]) -> Translatable:
    meant = _MEANINGS.get(bare_name(key), "")
    return suggestion(meant if meant in allowed else key, allowed)


def column_advice(header: str) -> Translatable:
    if _MEANINGS.get(bare_name(header)) in STATION_PARTS:
        return tr('Write the whole station under "{column}", as in Yacht Kranich/DG7420.', column=field_name("from"))
    unread = tr('A column named "{column}" is not read.', column=field_name(NOTE))
    return sentences(Choices("field", COLUMNS).suggestion(header), unread)
