"""Evidence from where a line stands: on the sheet, in its exercise, and next to other lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line, row_of
from sayagain.lessons.formats.handout.outline import FIRST_NUMBERS, Standing
from sayagain.lessons.formats.handout.traits import looks_like_traffic

_Found = Sequence[set[str]]
_TALK = frozenset({"call", "after_a_speaker", "named_text"})
_LANGUAGES = ("international", "national")
_OPENING = (*_LANGUAGES, "text", "translation", "speaker", "key", "task", "question", "title", "unknown")
_MESSAGE_CELL = frozenset({"call", "named_text", "named_international"})
_LONGEST_OPTION, _LONGEST_PHRASE = 120, 45


def evidence_of_places(lines: Sequence[Line], stands: Sequence[Standing], found: _Found) -> Iterator[tuple[int, str]]:
    """`found` is the evidence so far."""
    marked = [at for at, line in enumerate(lines) if (line.label and not stands[at].is_nested) or line.name in _OPENING]
    is_numbered = len({(stands[index].stretch, lines[index].row) for index in marked}) > 1
    starts = marked[:1] if is_numbered else []
    if not (starts and lines[starts[0]].label):
        starts += _recurring_headings(lines, stands)[:1]
    first_call = next((index for index, names in enumerate(found) if "call" in names), len(lines))
    start = min([*starts, first_call]) if starts else 0
    yield from _on_the_sheet(lines, stands, found, start, is_numbered=is_numbered)
    yield from _in_its_exercise(lines, stands, found, start)
    yield from _beside_questions(lines, found)


def _on_the_sheet(
    lines: Sequence[Line], stands: Sequence[Standing], found: _Found, start: int, *, is_numbered: bool
) -> Iterator[tuple[int, str]]:
    """A sheet has numbered exercises from `start` on, or some other structure, or is a plain list of texts."""
    has_structure = any(each.stretch for each in stands) or any(line.spot or line.name for line in lines)
    asked = _questions_about_messages(lines, found)
    is_plain = not (has_structure or asked > 1 or _has_title(lines, found))
    first_body = next((index for index, standing in enumerate(stands) if standing.is_body), 0)
    for index, (line, names, following) in enumerate(zip(lines, found, [*lines[1:], None], strict=True)):
        is_free = not (line.label or line.spot or is_plain)
        tests = {
            "plain_list": is_plain and not (line.is_lead or (line.beside and not lines[index - 1].is_lead)),
            "above_a_sentence": is_plain and following and _may_head(line, following),
            "sheet_without_numbers": not (is_numbered or is_plain or line.is_lead),
            "question_among_phrases": "asks" in names and not (asked or is_numbered or is_plain or line.label),
            "edge_of_the_sheet": not (is_numbered or is_plain) and (index == first_body or not following),
            "preamble": index < start,
            "top_of_the_sheet": not index and is_free and names & {"short", "stands_out"},
            "above_a_list": "short" in names and not line.label and following and _starts_series(following),
            "heads_nothing": not following,
        }
        yield from ((index, name) for name in cues.holding(tests))


def _in_its_exercise(
    lines: Sequence[Line], stands: Sequence[Standing], found: _Found, start: int
) -> Iterator[tuple[int, str]]:
    # That a table has a column of texts tells nothing about the lines above it.
    calls = [at for at, names in enumerate(found) if names & (_TALK - {"named_text"} if lines[at].spot else _TALK)]
    first_calls = {stands[index].exercise: index for index in reversed(calls)}
    is_structured = any(each.stretch for each in stands) or _questions_about_messages(lines, found) > 1
    sizes = Counter(standing.exercise for standing in stands if standing.is_body)
    are_calls_usual = len(first_calls) > 1 and len(first_calls) * 2 >= len(sizes)
    has_messages = sum(looks_like_traffic(names) for names in found) > 1
    with_sentences = {
        (line.spot.table, line.spot.column)
        for line in lines
        if line.spot and not line.is_header and not (cues.is_short(line.text, 4) and line.name in _LANGUAGES)
    }
    opened, first = -1, lines[0]
    for index, (line, standing, names) in enumerate(zip(lines, stands, found, strict=True)):
        following = lines[index + 1] if index + 1 < len(lines) else None
        is_caption = following and _completes_its_label(line, following, names) and not standing.is_nested
        is_first = standing.is_body and opened != standing.stretch and not is_caption
        opened, first = (standing.stretch, line) if is_first else (opened, first)
        is_set_off = line.look.italic > first.look.italic or line.look.size_pt < first.look.size_pt
        call = first_calls.get(standing.exercise) if standing.is_body and not names & _TALK else None
        call = call if is_structured else None
        is_placed = is_first and (standing.number or line.spot) and index >= start and not standing.is_nested
        lacks_a_call = are_calls_usual and standing.is_body and standing.exercise not in first_calls
        tests = {
            "first_of_its_exercise": is_placed and call is None,
            "no_call_where_most_have_one": lacks_a_call and not looks_like_traffic(names),
            "term": line.spot and has_messages and (line.spot.table, line.spot.column) not in with_sentences,
            "alone_in_its_exercise": is_first and sizes[standing.number] == 1 and not standing.caption,
            "rest_of_a_label": is_caption,
            "other_look_than_the_first": is_set_off and standing.is_body and not (line.name or names & _TALK),
            "nested": standing.is_nested,
            "number_again": standing.is_again,
            "before_a_call": call is not None and index < call,
            "after_a_call": call is not None and index > call,
            "short_cell_beside_a_message": "short" in names and not line.key and _is_outranked(index, lines, found),
            "cell_beside_a_calls_line": not names & _TALK and _is_beside_a_calls_line(index, lines, found),
        }
        yield from ((index, name) for name in cues.holding(tests))


def _beside_questions(lines: Sequence[Line], found: _Found) -> Iterator[tuple[int, str]]:
    question = None  # the last line that asks, while only its options have followed
    for index, (line, names) in enumerate(zip(lines, found, strict=True)):
        if line.is_lead:
            continue
        is_led = index and lines[index - 1].is_lead
        is_next = question == index - 1 - is_led and "asks" not in names
        tests = {
            "option": question is not None and _is_option(line, lines[question]),
            "below_a_question": is_next,
            "beside_a_question": is_next and line.beside and not names & _TALK,
            "before_a_verdict": index + 1 < len(lines) and "verdict" in found[index + 1],
        }
        yield from ((index, name) for name in cues.holding(tests))
        is_question = "asks" in names and not names & _TALK
        question = index if is_question else question if tests["option"] else None


def _recurring_headings(lines: Sequence[Line], stands: Sequence[Standing]) -> list[int]:
    looks = {index: (line.level, line.look) for index, line in enumerate(lines) if stands[index].is_heading}
    counts = Counter(looks.values())
    return [index for index, look in looks.items() if counts[look] > 1]


def _questions_about_messages(lines: Sequence[Line], found: _Found) -> int:
    """Counts the questions that follow a whole message. A list of phrases has questions too, but no such messages."""
    return sum(
        ("call" in above or (looks_like_traffic(above) and len(line.text) > _LONGEST_PHRASE))
        and "asks" in names
        and not names & {"first_person", "word_of_a_call"}
        for line, (above, names) in zip(lines, pairwise(found), strict=False)
    )


def _has_title(lines: Sequence[Line], found: _Found) -> bool:
    """Tells whether a sheet with no formatting opens with a few words that are no message, above sentences."""
    is_caption = cues.is_short(lines[0].text) and len(lines[0].text.split()) > 2 and not looks_like_traffic(found[0])
    return is_caption and "fact" not in found[0] and any(cues.ends_sentence(line.text) for line in lines[1:3])


def _may_head(line: Line, following: Line) -> bool:
    is_brief = cues.is_short(line.text, 3) and not re.search(r"[\d:]", line.text) and not cues.is_address(line.text)
    return is_brief and following.joint > Joint.LINE and len(following.text) > 30 and cues.ends_sentence(following.text)


def _starts_series(line: Line) -> bool:
    return bool(line.label and line.label.number in FIRST_NUMBERS)


def _completes_its_label(line: Line, following: Line, names: set[str]) -> bool:
    """Tells whether this is the rest of a line such as "Übung 2: Feuer an Bord", whose message is on the next."""
    is_brief = "stands_out" in names or (cues.is_short(line.text.rstrip(":"), 6) and "," not in line.text)
    is_alone = not (line.is_lead or following.label or following.beside) and line.row == following.row
    return bool(line.label) and "short" in names and is_brief and (is_alone or (not line.spot and bool(following.spot)))


def _is_outranked(index: int, lines: Sequence[Line], found: _Found) -> bool:
    """Tells whether another cell of the row has the message, by its header or as a call."""
    others = (at for at in row_of(lines, index) if lines[at].spot != lines[index].spot)
    return not found[index] & _MESSAGE_CELL and any(found[at] & _MESSAGE_CELL for at in others)


def _is_beside_a_calls_line(index: int, lines: Sequence[Line], found: _Found) -> bool:
    """Tells whether the row has just one line of a call, as where a table explains a call line by line."""
    calls = [at for at in row_of(lines, index) if "line_of_a_call" in found[at]]
    return len(calls) == 1 and lines[calls[0]].spot != lines[index].spot


def _is_option(line: Line, question: Line) -> bool:
    """Tells whether a line is one of the choices under a question: it asks nothing, and is numbered in another way."""
    is_numbered = line.label and not line.label.title and line.label.form != (question.label and question.label.form)
    is_lettered = is_numbered or cues.has_option_letter(line.text)
    return is_lettered and not cues.asks(line.text) and len(line.text) < _LONGEST_OPTION
