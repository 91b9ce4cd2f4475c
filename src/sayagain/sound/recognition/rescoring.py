"""Holds the heard and the expected wording against the same sound, wherever they differ.

Whisper writes the likeliest word at each step, and so may miss a wording that is nearly as likely as a whole. Such a
wording is taken if it is the model's. One that is much less likely is not, so a wrong figure stays wrong.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from rapidfuzz.distance import Indel

from sayagain.sound.recognition.recogniser import Heard
from sayagain.sound.recognition.transcription import Passage, Transcriber
from sayagain.text.languages.characters import CHARACTERS
from sayagain.training.marking import Marking

# The heard wording leads the model's by the logarithm of the ratio of their chances. docs/recognition.md says on which
# voices these limits were set.
_TAKEN_LEAD, _UNSURE_LEAD = 6.0, 9.0
_TAKEN_LEAD_OF_A_CHARACTER = 2.0  # a figure or letter that was clearly heard is the very fault to be found
_MOST_EDITS = 24  # a call that differs in more places is another call, and each costs a pass of the model
_SUREST_END = 0.999


@dataclass(frozen=True)
class Word:
    text: str
    start_s: float
    end_s: float
    passage: Passage
    is_unsure: bool = False


@dataclass(frozen=True)
class Edit:
    """The model has these words in place of the call's words from `first` to before `stop`."""

    first: int
    stop: int
    words: tuple[str, ...]


def words_in(heard: Heard) -> list[Word]:
    return [
        Word(word.text, each.piece.time_of(word.start), each.piece.time_of(word.end, is_end=True), each)
        for each in heard.passages
        for word in each.words
    ]


def rescored(heard: Heard, mark: Callable[[str], Marking]) -> list[Word]:
    words = words_in(heard)
    edits = list(edits_of(words, mark))
    if not heard.transcriber or len(edits) > _MOST_EDITS:
        return words
    return decided(words, leads_of(words, edits, heard.transcriber))


def decided(words: Sequence[Word], leads: Sequence[tuple[Edit, float]]) -> list[Word]:
    result = list(words)
    for edit, lead in reversed(leads):
        own = words[edit.first : edit.stop]
        is_character = all(map(_is_character, [word.text for word in own] or edit.words))
        if lead < (_TAKEN_LEAD_OF_A_CHARACTER if is_character else _TAKEN_LEAD):
            beside = own or [words[max(edit.first - 1, 0)]]
            taken = (replace(beside[0], text=text, end_s=beside[-1].end_s) for text in edit.words)
            result[edit.first : edit.stop] = taken
        elif lead < _UNSURE_LEAD:
            result[edit.first : edit.stop] = (replace(word, is_unsure=True) for word in own)
    return result


def _is_character(word: str) -> bool:
    return word in CHARACTERS or word[0].isdigit()


def edits_of(words: Sequence[Word], mark: Callable[[str], Marking]) -> Iterator[Edit]:
    """Yields the smallest changes that turn the call into its model, in their order."""
    starts = list(accumulate((len(word.text) + 1 for word in words), initial=0))
    for place in mark(" ".join(word.text for word in words)).places:
        first = bisect_left(starts, place.start + 1) - 1 if place.end > place.start else bisect_left(starts, place.end)
        stop = max(bisect_left(starts, place.end), first)
        heard, expected = [word.text for word in words[first:stop]], place.expected.lower().split()
        if any(map(str.isdigit, "".join(heard))):
            expected = list(_in_numerals(expected))
        steps = Indel.opcodes([CHARACTERS.get(word, word) for word in heard], [CHARACTERS.get(w, w) for w in expected])
        for is_same, group in groupby(steps, lambda step: step.tag == "equal"):
            run = list(group)
            if not is_same:
                own = expected[run[0].dest_start : run[-1].dest_end]
                yield Edit(first + run[0].src_start, first + run[-1].src_end, tuple(own))


def _in_numerals(words: Sequence[str]) -> Iterator[str]:
    """Writes each row of digits as one numeral, as Whisper does in German."""
    for is_digit, group in groupby(words, lambda word: bool(re.fullmatch(r"\d", CHARACTERS.get(word, "")))):
        row = list(group)
        yield from ["".join(CHARACTERS[word] for word in row)] if is_digit else row


def leads_of(words: Sequence[Word], edits: Sequence[Edit], transcriber: Transcriber) -> list[tuple[Edit, float]]:
    """Returns each edit with the heard wording's lead over it. One that spans two passages is not weighed."""
    spans: dict[Passage, range] = {}
    for at, word in enumerate(words):
        spans[word.passage] = range(spans.get(word.passage, range(at, at)).start, at + 1)
    as_heard: dict[Passage, float] = {}
    leads = []
    for edit in edits:
        lead = math.inf
        for passage, span in spans.items():
            if not span.start <= edit.first <= edit.stop <= span.stop:
                continue
            texts = [word.text for word in words[span.start : span.stop]]
            if passage not in as_heard:
                as_heard[passage] = transcriber.log_chance(passage, texts)
            texts[edit.first - span.start : edit.stop - span.start] = edit.words
            own = as_heard[passage] - transcriber.log_chance(passage, texts)
            lead = min(lead, own + (_for_the_end(passage, edit) if edit.stop == span.stop else 0))
        leads.append((edit, lead))
    return leads


def _for_the_end(passage: Passage, edit: Edit) -> float:
    """A chance leaves out where the words end. So a word that is added at the end must also outweigh that end."""
    if not edit.words:
        return math.inf
    end = min(max(passage.end_chance, 0.5), _SUREST_END)
    return math.log(end / (1 - end)) if edit.first == edit.stop else 0
