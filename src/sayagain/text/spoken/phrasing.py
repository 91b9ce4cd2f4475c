"""Lays groups of words out in phrases of a breath each, and gives each its pause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.script import Phrase, Word
from sayagain.text.spoken.style import Style

_LETTERS_PER_FIGURE = 1.5  # a figure is written with more care than a letter of prose
_MOST_STEPS = 40


class Gap(IntEnum):
    """What follows a step. From `GROUP` on, the phrase ends."""

    NONE = 0
    LINE = 1
    """The end of a line, where a phrase may well end."""
    GROUP = 2
    PHRASE = 3
    COMMA = 4
    REPETITION = 5
    SENTENCE = 6


@dataclass(frozen=True)
class Step:
    """Words that no pause may part."""

    words: tuple[Word, ...]
    item: int
    gap: Gap
    mark: str
    is_repetition: bool
    is_noted: bool
    """Tells whether a listener needs time to write it down."""


def phrased(steps: Sequence[Step], style: Style, pause_factor: float) -> tuple[Phrase, ...]:
    phrases: list[Phrase] = []
    for clause in _clauses([step for step in steps if step.words]):
        for run in _cut_into_phrases(clause, style.phrase_words):
            words = [word for step in run for word in step.words]
            if not phrases or phrases[-1].mark in (".", "?", "!"):
                words[0] = replace(words[0], text=_with_capital(words[0].text))
            indices = tuple(dict.fromkeys(step.item for step in run))
            pause_s = round(_pause_s(run, style) * pause_factor, 3)
            phrases.append(Phrase(tuple(words), run[-1].mark, pause_s, indices, run[-1].is_repetition))
    return tuple(phrases)


def _with_capital(word: str) -> str:
    capital = word[0].upper()
    return capital + word[1:] if len(capital) == 1 else word


def _clauses(steps: Sequence[Step]) -> Iterator[Sequence[Step]]:
    start = 0
    for end, step in enumerate(steps, 1):
        if step.gap >= Gap.GROUP or end == len(steps):
            yield steps[start:end]
            start = end


def _cut_into_phrases(clause: Sequence[Step], usual_words: float) -> list[Sequence[Step]]:
    """Returns the cheapest way to cut a clause: near the usual length, and where a reader would cut it."""
    lengths = [_length(step) for step in clause]
    best: list[tuple[float, int]] = [(0.0, 0)]
    for end in range(1, len(clause) + 1):
        cut = _cost_of_cut(clause[end - 1], clause[end]) if end < len(clause) else 0.0
        options, length = [], 0.0
        for start in range(end - 1, max(end - _MOST_STEPS, 0) - 1, -1):
            length += lengths[start]
            is_stub = length < 1.6 and clause[start].words[0].role == "prose"
            excess = max(length / usual_words - 1, 0)
            options.append((best[start][0] + cut + 12 * excess**2 + 3 * is_stub, start))
            if excess > 1:
                break
        best.append(min(options))
    runs, end = [], len(clause)
    while end:
        runs.append(clause[best[end][1] : end])
        end = best[end][1]
    return runs[::-1]


def _length(step: Step) -> float:
    """Returns the length in words of usual length, so that a German compound counts for two."""
    return sum(0.7 if word.role in ("figure", "letter") else max(1.0, len(word.text) / 7) for word in step.words)


def _cost_of_cut(left: Step, right: Step) -> float:
    last, first = left.words[-1], right.words[0]
    vocabulary = load_vocabulary(first.language)

    def is_in(word: Word, *lists: str) -> bool:
        return word.role == "prose" and vocabulary.has(word.text, *lists)

    if is_in(last, "verb_particles") and is_in(first, "conjunctions"):  # "fällt aus und treibt"
        return 0.1
    if last.role == "signal" or is_in(last, "articles", "place_words", "no_phrase_end"):
        return 6.0
    if last.role == "figure" and first.role == "prose":
        return 5.0
    if is_in(last, "joining") and not is_in(last, "no_phrase_start"):
        return 4.0
    if left.gap == Gap.LINE or is_in(first, "conjunctions"):
        return 0.1
    if first.role == "figure":  # a long figure starts on a fresh breath
        return -0.5 if right.gap == Gap.GROUP else 1.5
    return 3.0 if is_in(first, "no_phrase_start") or not is_in(first, "joining") else 0.6


def _pause_s(run: Sequence[Step], style: Style) -> float:
    usual_s = {
        Gap.GROUP: style.group_pause_s,
        Gap.COMMA: style.comma_pause_s,
        Gap.REPETITION: style.echo_pause_s,
        Gap.SENTENCE: style.sentence_pause_s,
    }.get(run[-1].gap, style.phrase_pause_s)
    letters = sum(_letters(word, step) for step in run if step.is_noted for word in step.words)
    return min(usual_s + letters * style.writing_s_per_letter, max(style.longest_pause_s, usual_s))


def _letters(word: Word, step: Step) -> float:
    """Returns how many letters there are to write. Beside figures, a word such as Degrees is one sign."""
    if word.role in ("figure", "letter"):
        return _LETTERS_PER_FIGURE
    return 1 if step.is_repetition or any(other.role == "figure" for other in step.words) else len(word.text)
