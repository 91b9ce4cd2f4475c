"""Turns a template's output into one passage: its own wording is read, and the fields are set into it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sayagain.text.items import Break, Channel, Time
from sayagain.text.languages import LanguageCode, language_for
from sayagain.text.languages.patterns import LanguageRegex
from sayagain.text.procedures.passage import Passage, joined
from sayagain.text.procedures.prose import MessageReader
from sayagain.text.procedures.rulebook import Rulebook
from sayagain.text.procedures.values import FOREIGN_WORDING, SLOT, Slots

# A template is written as it is spoken: on channel {{ channel }}, at {{ time }} UTC. The field's item says such a word
# too, and repeats it with its figures, so the template's own is handed over to the item.
_PIECE = LanguageRegex(rf"(?P<before>(?i:\b<channel> ))?(?P<slot>{SLOT})(?P<after> UTC\b)?|{FOREIGN_WORDING}")
_LABEL_TWICE = LanguageRegex(rf"(?i)\b(?:in )?<position>:? (?={SLOT})")
_OWN_LABEL = LanguageRegex(r"(?i)(?:<before_position_label> )?<position_label>\b")


def lines_of(output: str, rulebook: Rulebook) -> list[str]:
    """Returns the output's lines in the rulebook's wording. Each is one element of the procedure."""
    for written, said in rulebook.replace.items():
        output = said.join(re.split(rf"(?<!\w){re.escape(written)}(?!\w)", output)) if written else output
    return [" ".join(line.split()) for line in output.splitlines() if line.strip()]


def assembled(lines: list[str], slots: Slots, reader: MessageReader, language: LanguageCode) -> Passage:
    passages = [joined(_pieces(_labelled_once(line, slots, language), slots, reader, language)) for line in lines]
    passages = [passage for passage in passages if passage.items]
    end_of_line = Passage("\n", (Break(mark=".", start=0, end=1, language=language),))
    return joined([part for passage in passages for part in _ended(passage, end_of_line)][:-1])


def _ended(passage: Passage, end_of_line: Passage) -> tuple[Passage, Passage]:
    last = passage.items[-1]
    return passage, Passage("\n") if isinstance(last, Break) and last.mark else end_of_line


def _labelled_once(line: str, slots: Slots, language: LanguageCode) -> str:
    """A user who has typed "in position …" into the field does not want the template's "Position" as well."""

    def label(match: re.Match[str]) -> str:
        passage = slots.get(line[match.end()])[1]
        return "" if passage and _OWN_LABEL.of(language).match(passage.written) else match[0]

    return _LABEL_TWICE.of(language).sub(label, line)


def _pieces(line: str, slots: Slots, reader: MessageReader, language: LanguageCode) -> Iterator[Passage]:
    at = 0
    for match in _PIECE.of(language).finditer(line):
        yield reader.wording(line[at : match.start()], language)
        at = match.end()
        if match["code"]:
            yield from _pieces(match["foreign"], slots, reader, language_for(match["code"]).code)
            continue
        name, passage = slots.get(match["slot"])
        item = passage.items[0] if passage and name in ("time", "channel") else None
        before, after = match["before"] or "", match["after"] or ""
        if passage and isinstance(item, Channel):
            written = passage.written if item.unit else before + passage.written
            before, passage = "", Passage(written, (replace(item, end=len(written)),))
        elif passage and isinstance(item, Time):
            passage, after = _time(passage.written, item, is_utc=bool(after)), ""
        yield from (reader.wording(before, language), passage or Passage(), reader.wording(after, language))
    yield reader.wording(line[at:], language)


def _time(written: str, time: Time, *, is_utc: bool) -> Passage:
    """A zone that the user typed wins. With none after it, it is a clock time in a language that has them."""
    language = language_for(time.language)
    is_clock = language.has_clock_times and not is_utc and len(time.digits) == 4
    if is_clock and not time.zone:
        written = language.written_clock(int(time.digits[:2]), int(time.digits[2:]))
    elif is_utc and not time.zone:
        written, time = f"{written} UTC" if time.month else f"{time.digits} UTC", replace(time, zone="UTC")
    return Passage(written, (replace(time, clock=is_clock, start=0, end=len(written)),))
