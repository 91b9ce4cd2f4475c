"""Where exercises begin. That follows from the roles, so it is worked out anew when the user changes one."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.handout.calls import passages_of
from sayagain.lessons.formats.handout.labelling import weights
from sayagain.lessons.formats.handout.labels import number_of
from sayagain.lessons.formats.handout.names import OF_A_KEY, caption_name, named_by
from sayagain.lessons.formats.handout.sheet import MarkedLine, Role, Sheet, speaker_of

_FORECAST_AREA = re.compile(r"[^\W\d_]+(?:,? [^\W\d_]+){0,2}: [a-zäöü]")
_FULL_LINE = 40


@dataclass
class _Exercise:
    """The exercise that is open, as far as it has been read."""

    start: int
    number: str = ""
    has_worded_label: bool = False
    title: str = ""
    heard: list[int] = field(default_factory=list)
    widest: Joint = Joint.WRAP
    """The widest break so far between two of its lines that are heard."""
    is_held_open: bool = False
    """The user has removed a border since its last line that is heard."""


def with_borders(sheet: Sheet) -> Sheet:
    scores = dict(_BorderFinder(sheet).borders())
    close = weights()["border"]["close"]

    def settled(index: int, marked: MarkedLine) -> MarkedLine:
        score = scores.get(index, -close)
        return replace(marked, opens=score > 0, border="doubtful" if abs(score) < close else "sure")

    return tuple(marked if marked.border == "chosen" else settled(index, marked) for index, marked in enumerate(sheet))


class _BorderFinder:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._lines = [marked.line for marked in sheet]
        self._within_calls = {index for passage in passages_of(self._lines) for index in passage[1:]}
        self._captions = Counter(caption_name(line) for line in self._lines)
        self._leading = _leading_roles(sheet)
        self._titles_are_exercises = self._has_one_message_under_most_titles()
        self._lists = _tables_of_single_messages(sheet)
        self._open = _Exercise(0)
        self._series: tuple[str, Role] | None = None
        """The form of the numbers that count exercises under this heading, and the role of the first."""

    def borders(self) -> Iterator[tuple[int, float]]:
        """Yields the lines at which an exercise may begin, each with a score. Above 0, one does."""
        sure = weights()["border"]["close"]
        for index, marked in enumerate(self._sheet):
            start, score = index, -sure
            if marked.border == "chosen":
                score = sure if marked.opens else -sure
                self._open.is_held_open |= not marked.opens
            elif self._is_opener(index):
                start, score = self._row_start(index) if marked.line.name == "title" else index, sure
            elif marked.role == "heard" and self._open.heard and not self._open.is_held_open:
                start, score = self._start_before(index), sum(weights()["border"][name] for name in self._signs(index))
            if score > -sure:
                yield start, score
            if score > 0:
                self._begin(start)
            self._note(index)

    def _begin(self, start: int) -> None:
        label = self._lines[start].label
        self._open = _Exercise(start, number_of(label) if label else "", bool(label and label.title))

    def _note(self, index: int) -> None:
        marked, exercise = self._sheet[index], self._open
        if marked.role == "title":
            exercise.title = marked.line.text
        if marked.role == "heard":
            if exercise.heard:
                exercise.widest = max(exercise.widest, self._lines[self._row_start(index)].joint)
            exercise.heard.append(index)
            exercise.is_held_open = False

    def _is_opener(self, index: int) -> bool:
        """Tells whether a title, a number or the heading of the solutions begins an exercise here."""
        marked, line, exercise = self._sheet[index], self._lines[index], self._open
        label, part = line.label, named_by(line)
        if caption_name(line) in OF_A_KEY and self._captions[caption_name(line)] == 1 and not label:
            is_key = exercise.start > 0 and sum(each.role == "heard" for each in self._sheet[: index + 1]) != 1
            self._series = None if is_key else self._series
            return is_key
        if label and part in ("translation", "solution"):
            return number_of(label) != exercise.number
        if label and label.title and not part:
            self._series = None
            return True
        if marked.role == "title":
            if line.name == "title":
                return line.text != exercise.title and self._row_start(index) > exercise.start - (not index)
            self._series = (label.form, "title") if label else None
            return bool(label or exercise.heard or not exercise.number)
        return bool(label) and self._counts_exercises(index)

    def _counts_exercises(self, index: int) -> bool:
        role, label, exercise = self._sheet[index].role, self._lines[index].label, self._open
        assert label
        if role == "speaker" and exercise.heard and self._lines[self._row_start(exercise.heard[-1])].label:
            return False  # it may count the turns, which the weights decide
        if role == "unused" and self._lines[index].is_lead:
            role = self._sheet[index + 1].role
        if self._series and self._series[0] == label.form:
            return not (exercise.heard and role in ("question", "answer") and role != self._series[1])
        if role in ("heard", "speaker"):
            is_first = exercise.number and not exercise.heard
            self._series = self._series if is_first and self._series else (label.form, role)
            return not is_first
        if self._series or exercise.heard or exercise.has_worded_label or role == "unused":
            return False
        self._series = label.form, role
        return True

    def _signs(self, index: int) -> Iterator[str]:
        """Yields the evidence for a new exercise at a line that is heard."""
        exercise, last, start = self._open, self._open.heard[-1], self._row_start(index)
        line, above, first = self._lines[index], self._lines[last], self._lines[start]
        speakers = speaker_of(self._sheet, index), speaker_of(self._sheet, last)
        is_dashed = all(each.text[:2] in ("– ", "— ", "- ") for each in (line, above))
        is_turn = all(speakers) or (is_dashed and _is_dialogue(self._lines[exercise.heard[0]], line))
        between = {marked.role for marked in self._sheet[last + 1 : start]}
        is_near = first.joint <= Joint.PARAGRAPH and last + 1 == start
        is_cut = line.text[:1].islower() and len(above.text) >= _FULL_LINE and not cues.ends_sentence(above.text)
        with_its_text = f"{line.text} {self._lines[index + 1].text}" if line.is_lead else line.text
        tests = {
            "any": True,
            "same_paragraph": is_near and first.joint <= Joint.LINE and line.name in ("", above.name),
            "same_cell": line.spot and line.spot == above.spot and line.joint < Joint.GAP,
            "same_row": start <= last and (not line.spot or not self._is_card(index)),
            "line_of_a_call": index in self._within_calls or (line.is_lead and index + 1 in self._within_calls),
            "unfinished": is_near and (is_cut or above.text.endswith((",", ":", "-"))),
            "forecast_area": is_near and _FORECAST_AREA.match(with_its_text),
            "under_a_number": exercise.number and not first.label,
            "under_its_own_title": exercise.title and self._titles_are_exercises and not exercise.number,
            "same_title": any(each.name == "title" for each in self._lines[start:index]),
            "after_the_narrator": above.key == "narrator",
            "turn": is_turn,
            "row_of_a_list": line.spot and line.spot.table in self._lists and line.row != above.row,
            "numbered_turn": first.label,
            "replies": not cues.ends_exchange(above.text) and _replies(line, above),
            "opens_call": cues.opens_call(line.text),
            "after_the_last_word": cues.ends_exchange(above.text),
            "after_other_roles": not is_turn and between & {"translation", "question", "answer", "task"},
            "wider_gap": is_turn and len(exercise.heard) > 1 and first.joint > max(exercise.widest, Joint.PARAGRAPH),
            "new_table": line.spot and (not above.spot or line.spot.table != above.spot.table),
            "drawn_line": first.joint == Joint.RULE,
            "frame": "frame" in (line.style, above.style),
        }
        return cues.holding(tests)

    def _is_card(self, index: int) -> bool:
        """Tells whether a cell holds an exercise of its own, as when texts are set side by side."""
        line, above = self._lines[index], self._lines[self._open.heard[-1]]
        is_short = any(each.is_lead or each.key or cues.is_short(each.text, 4) for each in (line, above))
        return line.spot != above.spot and not is_short

    def _row_start(self, index: int) -> int:
        """Returns the first line of the row that a line stands in, on the page or in a table, with its speaker."""
        own = self._lines[index]
        begins_a_named_cell = own.name and own.joint in (Joint.GAP, Joint.WRAP)
        while index:
            line, before = self._lines[index], self._lines[index - 1]
            is_same_row = before.row == own.row and (line.beside or (own.spot and begins_a_named_cell))
            is_its_speaker = self._sheet[index - 1].role == "speaker" and not before.spot
            if not (is_same_row or is_its_speaker or before.is_lead):
                break
            index -= 1
        return index

    def _start_before(self, index: int) -> int:
        """Returns where a message's exercise begins: at its row, or at the task or translation that leads to it."""
        last = self._open.heard[-1]
        start = max(self._row_start(index), last + 1)
        leading = (at for at in range(last + 1, start) if self._sheet[at].role in self._leading)
        return max(self._row_start(next(leading, start)), last + 1)

    def _has_one_message_under_most_titles(self) -> bool:
        counts = [0]
        for index, marked in enumerate(self._sheet):
            if marked.role == "title" and counts[-1]:
                counts.append(0)
            counts[-1] += marked.role == "heard" and index not in self._within_calls and not marked.line.is_lead
        return counts.count(1) > 1 and counts.count(1) * 2 >= len(counts)


def _leading_roles(sheet: Sheet) -> set[Role]:
    """Returns the roles that stand before the message in this sheet's exercises, as the first one shows."""
    roles = [marked.role for marked in sheet]
    first = roles.index("heard") if "heard" in roles else 0
    last = len(roles) - roles[::-1].index("heard") if "heard" in roles else 0
    return {role for role in ("task", "translation", "question") if role in roles[:first] and role not in roles[last:]}


def _tables_of_single_messages(sheet: Sheet) -> set[int]:
    """Returns the tables with senders that are no dialogue: their rows have procedures, or nobody speaks twice."""
    speakers: dict[int, list[str]] = defaultdict(list)
    for marked in sheet:
        if marked.line.spot and marked.role == "speaker" and not marked.line.is_header:
            speakers[marked.line.spot.table].append(marked.line.text)
    framed = {marked.line.spot.table for marked in sheet if marked.line.spot and marked.line.key == "procedure"}
    return framed | {table for table, names in speakers.items() if len(set(names)) == len(names) > 2}


def _replies(line: Line, above: Line) -> bool:
    """Tells whether a call begins with the name of the station that made the call above."""
    called = re.split(r",| [-–] ", line.text[:80], maxsplit=1)[0].split()[-1:]
    if not called or len(called[0]) < 3 or cues.is_address(called[0]) or not cues.is_call(line.text):
        return False
    return called[0] in cues.after_caller(above.text)[:60]


def _is_dialogue(first: Line, line: Line) -> bool:
    """Tells whether lines with dashes are turns. A list of whole calls has dashes too."""
    is_open = first.text.endswith("?") or (cues.ends_call(first.text) and not cues.ends_exchange(first.text))
    return is_open and cues.is_call(first.text) and not cues.is_address(line.text)
