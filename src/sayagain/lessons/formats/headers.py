"""The names of keys and columns, as people write them."""

import re
import unicodedata
from collections.abc import Collection, Iterable

from sayagain.base.choices import Choices, field_name
from sayagain.base.errors import suggestion
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.spelling import folded
from sayagain.lessons.draft import QUESTION_KEYS, STATION_PARTS
from sayagain.text.languages import CODES, language_for
from sayagain.text.languages.patterns import fits
from sayagain.text.message import FIELD_NAMES
from sayagain.text.settings import SETTING_NAMES

PRINTED = ("task", *QUESTION_KEYS)
"""The columns that go to the sheets, and are never voiced."""
COLUMNS = (
    *("track", *FIELD_NAMES, "narrator", "pause", "translation", "track_translation"),
    *(*PRINTED, "pronounce", *SETTING_NAMES),
)
NOTE = "note"
"""A column that is the instructor's own, and is not read."""


def bare_name(name: str) -> str:
    """Drops a name's case, spaces and punctuation, so that `Call sign`, `call_sign` and `callsign` are equal."""
    return re.sub(r"[\W_]", "", folded(unicodedata.normalize("NFKC", name[:100])))


_MEANINGS = {
    bare_name(spelling): name for name, spelling in Choices("field", (*COLUMNS, NOTE, *STATION_PARTS)).spellings()
}
_LANGUAGES = {bare_name(text): code for code in CODES for _, text in Choices("language", [code]).spellings()}


def column_named(header: str) -> str:
    """Returns the column that a header in any reader's language means, or an empty text."""
    name = NOTE if header == "#" else _MEANINGS.get(bare_name(header), "")
    return "" if name in STATION_PARTS else name


def language_named(header: str) -> str:
    """Returns the code of the language in a header such as "Deutsch" or "Text (EN)", or an empty text."""
    words = [bare_name(word) for word in re.findall(r"\w+", header[:60])]
    codes = {
        _LANGUAGES.get(word) or _LANGUAGES.get(re.sub("e[rs]?$", "", word)) for word in words if not _is_text(word)
    }
    return (codes.pop() or "") if len(codes) == 1 else ""


def _is_text(word: str) -> bool:
    return _MEANINGS.get(word) in ("text", "translation") or fits("version_word", word)


def columns_named(headers: Iterable[str]) -> list[str]:
    """Returns the column of each header. Of those that name a language, the international one is the text."""
    headers = list(headers)
    names = [column_named(header) for header in headers]
    codes = {
        index: code for index, header in enumerate(headers) if not names[index] and (code := language_named(header))
    }
    for index in sorted(codes, key=lambda index: not language_for(_LANGUAGES[codes[index]]).is_international):
        is_translation = "text" in names or "translation" in map(column_named, headers[index].split())
        names[index] = "translation" if is_translation else "text"
    likely = [index for index, header in enumerate(headers) if not names[index] and _has_text_word(header)]
    if len(likely) == 1 and "text" not in names and any(names):
        names[likely[0]] = "text"
    return names


def _has_text_word(header: str) -> bool:
    """Tells whether a short header has a word for a text, as "Wortlaut der Meldung" has."""
    words = re.findall(r"\w+", header[:60].casefold())
    return len(words) <= 4 and not header.endswith(".") and any(_is_text(w) or fits("text_word", w) for w in words)


def column_near(header: str) -> str:
    """Returns the column that an unknown header is probably a slip for, or an empty text."""
    return column_named(Choices("field", (*COLUMNS, NOTE)).near(header) or "")


def key_advice(key: str, allowed: Collection[str]) -> Translatable:
    meant = _MEANINGS.get(bare_name(key), "")
    return suggestion(meant if meant in allowed else key, allowed)


def column_advice(header: str) -> Translatable:
    if _MEANINGS.get(bare_name(header)) in STATION_PARTS:
        return tr('Write the whole station under "{column}", as in Yacht Kranich/DG7420.', column=field_name("from"))
    unread = tr('A column named "{column}" is not read.', column=field_name(NOTE))
    return sentences(Choices("field", (*COLUMNS, NOTE)).suggestion(header), unread)
