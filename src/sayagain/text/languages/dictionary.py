"""Looks words up in simplemma's dictionaries.

Unpacking them takes seconds, so what we need of them is kept in the cache as one sorted text, and searched by halves.
Where such an index lies ready in `SAYAGAIN_CACHE`, nothing but Python's own library is needed.
"""

import zlib
from collections import Counter
from contextlib import suppress
from enum import IntFlag
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from sayagain.base.errors import MachineError
from sayagain.base.files import cache_folder, usual_cache_folder, write_whole
from sayagain.text.languages.language import language_for
from sayagain.text.languages.registry import LanguageCode

_INDEX_VERSION = 3
_CHECKSUM_BYTES = 4


class Listed(IntFlag):
    """How a word stands in the list. It may stand there in several ways, or in none."""

    SMALL = 1
    """The word is written with a small letter."""
    NOUN = 2
    """The word has a capital, and a plural or a dative, so it is a German common noun."""
    PROPER = 4
    """The word has a capital, and at most a genitive, so it is a name or, in German, a mass noun."""


ORDINARY = Listed.SMALL | Listed.NOUN


def look_up(word: str, language: LanguageCode) -> Listed:
    entry = _entry(word, language)
    return Listed(ord(entry[0]) - ord("@") if entry else 0)


def lemmas_of(word: str, language: LanguageCode) -> list[str]:
    """Returns, in small letters, the other words of which this one is an inflection: "sink" for "sank"."""
    return [word.lower()[: int(change[:2])] + change[2:] for change in _entry(word, language).split("\t")[1:]]


@lru_cache(maxsize=20_000)
def _entry(word: str, language: LanguageCode) -> str:
    index, wanted = _index(language), word.lower().encode(errors="replace")
    low, high = _CHECKSUM_BYTES + 1, len(index)
    while low < high:
        start = index.rfind(b"\n", low - 1, (low + high) // 2) + 1
        end = index.index(b"\n", start)
        listed, _, entry = index[start:end].partition(b"\t")
        if listed == wanted:
            return entry.decode()
        low, high = (end + 1, high) if listed < wanted else (low, start)
    return ""


def write_index(language: LanguageCode, folder: Path) -> None:
    """Writes the language's index into a folder, which can then serve as `SAYAGAIN_CACHE` where simplemma is absent."""
    write_whole(folder / _file_name(language), _index(language))


@cache
def _index(language: LanguageCode) -> bytes:
    """Returns a checksum and then a line for each word.

    Its fields are the word, one character for its flags, and for each lemma the number of letters that it shares with
    the word and the rest of it.
    """
    for folder in (cache_folder, usual_cache_folder):  # the second is not asked for if the first has the index
        with suppress(OSError):
            for path in sorted(folder().glob(_file_name(language))):
                index = path.read_bytes()
                lines = memoryview(index)[_CHECKSUM_BYTES:]
                if lines and index[:_CHECKSUM_BYTES] == _checksum(lines):
                    return index
    lines = memoryview(_lines(language))
    index = _checksum(lines) + lines
    # Moving or emptying the clips' folder should not cost the index, so it goes there only if it must.
    for folder in (usual_cache_folder, cache_folder):
        with suppress(MachineError):  # with no folder to write to, each start is merely slower
            write_whole(folder() / _file_name(language), index)
            break
    return index


def _file_name(language: LanguageCode) -> str:
    """Returns the index's path within a cache. Without simplemma, it is a pattern that fits that of any version."""
    return f"words/{language}-{_INDEX_VERSION}-{_installed_version() or '*'}.index"


def _installed_version() -> str:
    """Returns simplemma's version, or nothing if it is not installed."""
    if not (spec := find_spec("simplemma")):
        return ""
    # An installer names the folder of a package's metadata after it, and `importlib.metadata` is slow to import.
    beside = Path(spec.origin).parents[1].glob("simplemma-*.dist-info") if spec.origin else ()
    if found := next(iter(beside), None):
        return found.stem.removeprefix("simplemma-")
    from importlib.metadata import version

    return version("simplemma")


def _checksum(lines: memoryview) -> bytes:
    return zlib.crc32(lines).to_bytes(_CHECKSUM_BYTES)


def _lines(language: LanguageCode) -> bytes:
    from rapidfuzz.distance import Prefix
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    lemmas = DefaultDictionaryFactory().get_dictionary(language).items()
    declined: Counter[str] = Counter()
    if language_for(language).capitalises_nouns:
        declined.update(lemma for form, lemma in lemmas if form.removeprefix(lemma) not in ("", "s", "'", "es"))
    small, noun, proper = (flag.value for flag in Listed)  # plain numbers, for a million words
    flags: dict[str, int] = {}
    changes: dict[str, str] = {}
    for form, lemma in lemmas:
        flag = small if form[0].islower() else noun if lemma in declined else proper
        key = form.lower()
        flags[key] = flags.get(key, 0) | flag
        if key != (base := lemma.lower()):
            shared = min(Prefix.similarity(key, base), 99)
            changes[key] = f"{changes.get(key, '')}\t{shared:02}{base[shared:]}"
    lines = (f"{word}\t{chr(ord('@') + flags[word])}{changes.get(word, '')}\n" for word in sorted(flags))
    return ("\n" + "".join(lines)).encode()
