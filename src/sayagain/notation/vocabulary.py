"""The words and abbreviations of radio traffic: the shipped data, with a user's own file laid over it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from sayagain.datafile import check_shape, read_toml
from sayagain.errors import Fault, InputError, quoted
from sayagain.settings import Language

_LISTS = """months weekdays initials joining articles familiar known names before_name after_name particles place_words
mark_words vessel_types weather_words course_words time_words place_endings feminine dative_words name_words
plain_types shore_words telling_words clinging leaning conjunctions verb_particles"""
_TABLES = "prefixes inland_prefixes directions direction_endings units lights colours abbreviations said"
_SHAPE: Mapping[str, type] = dict.fromkeys(_LISTS.split(), str) | dict.fromkeys(_TABLES.split(), dict)

# What a user's file may hold under [en] and [de]. The other keys are free to change between versions.
_OWN_LISTS = ("initials", "familiar", "known", "names", "before_name", "after_name", "vessel_types")
_OWN_TABLES = ("abbreviations", "prefixes", "units")
_OWN_SHAPE: Mapping[str, type] = dict.fromkeys(_OWN_LISTS, list) | dict.fromkeys(_OWN_TABLES, dict)

_PLAIN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def key_of(word: str) -> str:
    """The form in which words are compared: `Böen`, `BOEEN` and `böen` are one."""
    return word.casefold().translate(_PLAIN)


@dataclass(frozen=True)
class Abbreviation:
    say: str
    dotted: bool = False
    weather: bool = False
    before: frozenset[str] = frozenset()
    after: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Vocabulary:
    language: Language
    lists: Mapping[str, Mapping[str, str]]
    """For each list, its entries by their `key_of`."""
    tables: Mapping[str, Mapping[str, Any]]
    pronounce: Mapping[str, str] = field(default_factory=dict)

    def has(self, word: str, *lists: str) -> bool:
        key = key_of(word)
        return any(key in self.lists[name] for name in lists)

    def says(self, what: str) -> str:
        return str(self.tables["said"][what])

    def unit(self, written: str, *, one: bool) -> str:
        """The spoken form of an abbreviated unit; empty if it is none."""
        forms = self.tables["units"].get(written) or self.tables["units"].get(written.upper())
        return str(forms[0 if one else 1]) if forms else ""

    @cached_property
    def abbreviations(self) -> Mapping[str, Abbreviation]:
        """By the `key_of` their letters, without a closing point."""
        table = {}
        for written, entry in self.tables["abbreviations"].items():
            entry = {"say": entry} if isinstance(entry, str) else entry
            before, after = (frozenset(entry.get(side, "").split()) for side in ("before", "after"))
            table[key_of(written.removesuffix("."))] = Abbreviation(
                entry["say"], written.endswith("."), entry.get("weather", False), before, after
            )
        return table


def load_vocabulary(language: Language, own_file: str = "") -> Vocabulary:
    """`own_file` is the `vocabulary` setting."""
    if not own_file:
        return _shipped(language)
    return _extended(language, Path(own_file), Path(own_file).stat().st_mtime_ns)


@cache
def _shipped(language: Language) -> Vocabulary:
    data = read_toml(Path(__file__).with_name("data") / f"{language}.toml", _SHAPE)
    lists = {name: _keyed([w.replace("_", " ") for w in data.get(name, "").split()]) for name in _LISTS.split()}
    if language != "en":  # English is the language of the trade: its initials turn up in any text
        lists["initials"] |= _shipped("en").lists["initials"]
    return Vocabulary(language, lists, {name: data.get(name, {}) for name in _TABLES.split()})


@lru_cache(maxsize=8)
def _extended(language: Language, path: Path, _changed_ns: int) -> Vocabulary:
    data = read_toml(path, {"en": dict, "de": dict, "pronounce": dict})
    for section in (data.get("en", {}), data.get("de", {})):
        check_shape(section, _OWN_SHAPE, path)
        _check_words(section, path)
    _check_words({"pronounce": data.get("pronounce", {})}, path)
    own, base = data.get(language, {}), _shipped(language)
    lists = {name: {**entries, **_keyed(own.get(name, []))} for name, entries in base.lists.items()}
    for name in ("names", "known", "familiar"):  # the user's word on what is a name wins
        overruled = {key_of(w) for other in ("names", "known", "familiar") if other != name for w in own.get(other, [])}
        lists[name] = {key: word for key, word in lists[name].items() if key not in overruled}
    tables = {
        name: {**entries, **{written.upper(): said for written, said in own.get(name, {}).items()}}
        for name, entries in base.tables.items()
    }
    return Vocabulary(language, lists, tables, data.get("pronounce", {}))


def _keyed(words: list[str]) -> dict[str, str]:
    return {key_of(word): word for word in words}


def _check_words(section: Mapping[str, Any], path: Path) -> None:
    faults = []
    for name, content in section.items():
        for value in content.values() if isinstance(content, dict) else content:
            if name == "units" and not (isinstance(value, list) and len(value) == 2):
                faults.append(Fault(f'{quoted(str(value))} must be ["singular", "plural"].', name, str(path)))
            elif not all(isinstance(v, str) and is_speakable(v) for v in (value if name == "units" else [value])):
                faults.append(Fault(f"{quoted(str(value))} must be words, with no digit or symbol.", name, str(path)))
    if faults:
        raise InputError(*faults)


def is_speakable(text: str) -> bool:
    """Whether a voice can be given `text` as it is."""
    return any(c.isalpha() for c in text) and all(c.isalpha() or c in " -'" for c in text)
