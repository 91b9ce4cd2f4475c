"""A script as it is shown: written beside spoken text, and with its stressed syllables."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from sayagain.base.spelling import CODE_WORDS
from sayagain.text.languages import CODES, INTERNATIONAL, LanguageCode, language_for
from sayagain.text.languages.characters import characters
from sayagain.text.script import Script, Word

_ROW_CHARACTERS = 52


@dataclass(frozen=True)
class CodeWord:
    character: str
    word: str
    respellings: Mapping[LanguageCode, str]
    """These show the readers of each language how the word sounds."""


@dataclass(frozen=True)
class Section:
    """A section is a stretch of `Script.written`, with the indices of the phrases that say it."""

    start: int
    end: int
    written: str
    phrases: tuple[int, ...]


def alphabet() -> list[CodeWord]:
    return [
        CodeWord(letter, word, {code: _respellings(code)[word.lower()] for code in CODES})
        for letter, word in CODE_WORDS.items()
    ]


def respelling_of(word: Word, reader: LanguageCode = INTERNATIONAL) -> str:
    """Writes a word with a prescribed sound as that language would, such as AL-fah. Any other stays as it is."""
    if word.role == "letter":
        code_word = CODE_WORDS[characters(word.language)[word.text.lower()]].lower()
        return _stressed_like(_respellings(reader)[code_word], _respellings(INTERNATIONAL)[code_word])
    if word.role in ("signal", "figure"):
        return _respellings(reader).get(word.text.lower(), word.text)
    return word.sounds_like or word.text


def read_along(script: Script) -> list[Section]:
    """Gives the rows of written beside spoken text, in the page and in a course's player.

    Short sections of one written line and sentence are joined, so that MAYDAY, MAYDAY, MAYDAY is one row.
    """
    return joined_sections(script, partial(_goes_on, script))


def joined_sections(script: Script, goes_on: Callable[[Section, Section], bool]) -> list[Section]:
    """`goes_on` is asked whether a section joins the row that has been gathered so far."""
    rows: list[Section] = []
    for section in sections(script):
        if rows and goes_on(rows[-1], section):
            row = rows.pop()
            rows.append(
                Section(row.start, section.end, script.written[row.start : section.end], row.phrases + section.phrases)
            )
        else:
            rows.append(section)
    return rows


def sections(script: Script) -> list[Section]:
    """Cuts all of the written text into the smallest stretches that part no item and no phrase."""
    runs: list[list[int]] = []
    starts: list[int] = []
    end = last_item = -1
    for index, phrase in enumerate(script.phrases):
        first = script.items[phrase.items[0]]
        if phrase.items[0] > last_item and first.start >= end and first.start < first.end:
            runs.append([])
            starts.append(_opening(script.written, first.start, max(end, 0)) if starts else 0)
        elif not runs:
            runs, starts = [[]], [0]
        runs[-1].append(index)
        last_item = phrase.items[-1]
        end = max(end, script.items[last_item].end)
    found = []
    for run, start, stop in zip(runs, starts, [*starts[1:], len(script.written)], strict=False):
        written = script.written[start:stop].rstrip()
        found.append(Section(start, start + len(written), written, tuple(run)))
    return found


def _goes_on(script: Script, row: Section, section: Section) -> bool:
    written = script.written[row.start : section.end]
    if re.search(r"\n|[.?!] ", written):
        return False
    is_short = len(written) <= _ROW_CHARACTERS and not any(script.phrases[index].is_repetition for index in row.phrases)
    return is_short or row.written.endswith("/")  # a station stays with its MMSI


def _respellings(code: LanguageCode) -> Mapping[str, str]:
    respellings: Mapping[str, str] = language_for(code).data("spoken")["respellings"]
    return respellings


def _stressed_like(respelling: str, model: str) -> str:
    """A table that marks no stress takes it from the international one, syllable by syllable."""
    own, stressed = (text.replace("-", " ").split() for text in (respelling, model))
    if respelling == model or len(own) != len(stressed):
        return respelling
    return "-".join(one if like.isupper() else one.lower() for one, like in zip(own, stressed, strict=True))


def _opening(written: str, start: int, earliest: int) -> int:
    """A quote or bracket belongs to the word that it opens."""
    while start > earliest and written[start - 1] in "([\"'„“‚‘«»" and written[max(start - 2, 0) : start - 1].isspace():
        start -= 1
    return start
