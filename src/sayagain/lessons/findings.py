"""Collects the faults and warnings of one file, and stops the reading of a file that is beyond the limits."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NoReturn

from sayagain.base.choices import field_headed, field_name
from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import FILE_BYTES, FILE_MEGABYTES, FILE_MESSAGES, FILE_QUESTIONS
from sayagain.base.locale import Translatable, separated, tr, verbatim
from sayagain.base.reporter import Reporter

# Lines, cells, keys or values. The most messages that a file may hold, with every key set, come to fewer.
MOST_PIECES = 100 * FILE_MESSAGES
MOST_FAULTS = FILE_MESSAGES
_REPORTS_EVERY_S = 0.05
_Step = Literal["line", "row", "paragraph", "table", "sheet", "page", "track", "part", "question", "station"]


@dataclass(frozen=True, order=True, slots=True)
class Place:
    """A place in a file. Places sort in the order of the file."""

    order: tuple[int, ...] = ()
    steps: tuple[tuple[_Step, int | str], ...] = ()
    headers: Mapping[str, str] | None = field(default=None, compare=False)
    """For a table's row, this holds the header of each field's column."""

    @classmethod
    def line(cls, number: int) -> "Place":
        return cls((number,), (("line", number),))

    def row(self, number: int) -> "Place":
        """Returns the place of a row of the table that stands here."""
        return Place((*self.order, number), (*self.steps, ("row", number)))

    @property
    def label(self) -> Translatable:
        return separated(", ", (_step(kind, number) for kind, number in self.steps))


def _step(kind: str, number: int | str) -> Translatable:
    match kind:
        case "line":
            return tr("line {number}", number=number)
        case "row":
            return tr("row {number}", number=number)
        case "paragraph":
            return tr("paragraph {number}", number=number)
        case "table":
            return tr("table {number}", number=number)
        case "page":
            return tr("page {number}", number=number)
        case "track":
            return tr("track {number}", number=number)
        case "part":
            return tr("part {number}", number=number)
        case "question":
            return tr("question {number}", number=number)
        case "station":
            return tr("station {name}", name=number)
    return tr("sheet {name}", name=number)


WHOLE_FILE = Place()


@dataclass(frozen=True)
class Finding:
    place: Place
    fault: Fault
    is_warning: bool


class Findings:
    def __init__(self, name: str, reporter: Reporter | None = None) -> None:
        """`reporter` is told how the reading goes on, and can cancel it."""
        self.has_keys = False
        """Whether the file's fields are keys, as in YAML, which are written alike in every language."""
        self._name = name
        self._faults: dict[Fault, Place] = {}
        self._warnings: dict[Fault, Place] = {}
        self._reporter = reporter or Reporter()
        self._title = tr("Reading the messages")
        self._next_report_s = 0.0
        self._pieces = self._characters = self._messages = self._questions = 0

    def fault(self, place: Place, problem: Translatable, field: str = "") -> None:
        self.add(place, Fault(problem, field))

    def add(self, place: Place, fault: Fault) -> None:
        """Note a fault. One that has a place of its own, such as a line of a template, keeps it."""
        self._faults[
            fault if fault.where else Fault(fault.problem, self._field(place, fault.field), self._where(place))
        ] = place
        if len(self._faults) > MOST_FAULTS:
            raise self._error(Fault(tr("there are more faults. Mend these first."), "", self._name))

    def warn(self, place: Place, text: Translatable, field: str = "") -> None:
        self._warnings[Fault(text, self._field(place, field), self._where(place))] = place

    def refuse(self, place: Place, problem: Translatable) -> NoReturn:
        """Give up at a fault that nothing can be read after."""
        self.fault(place, problem)
        raise self._error()

    def count_unpacked(self, place: Place, characters: int, pieces: int = 1) -> None:
        """Count what has been unpacked. A small file can refer to one long text any number of times."""
        if (now_s := time.monotonic()) >= self._next_report_s:
            self._next_report_s = now_s + _REPORTS_EVERY_S
            self.progress(0, 0)
        self._pieces += pieces
        self._characters += characters
        if self._characters > FILE_BYTES:
            self.refuse(place, tr("the file unpacks to more than {size} MB of text. Split it.", size=FILE_MEGABYTES))
        if self._pieces > MOST_PIECES:
            self.refuse(
                place,
                tr("the file unpacks to more than {limit:,} lines, cells or values. Split it.", limit=MOST_PIECES),
            )

    def count_message(self, place: Place) -> None:
        self._messages += 1
        if self._messages > FILE_MESSAGES:
            self.refuse(place, tr("a file may hold at most {limit:,} messages. Split it here.", limit=FILE_MESSAGES))

    def count_question(self, place: Place) -> None:
        self._questions += 1
        if self._questions > FILE_QUESTIONS:
            self.refuse(place, tr("a file may hold at most {limit:,} questions. Split it here.", limit=FILE_QUESTIONS))

    def progress(self, done: int, total: int) -> None:
        """Reports how many of the messages have been composed. Both numbers are 0 while the total is not known."""
        self._reporter.working(self._title, done, total)

    @property
    def noted(self) -> tuple[Finding, ...]:
        """Returns the faults and warnings so far, in the order of the file."""
        faults = [Finding(place, fault, is_warning=False) for fault, place in self._faults.items()]
        warnings = [Finding(place, warning, is_warning=True) for warning, place in self._warnings.items()]
        return tuple(sorted(faults + warnings, key=lambda finding: finding.place))

    @property
    def faulty(self) -> bool:
        return bool(self._faults)

    def close(self) -> tuple[Translatable, ...]:
        """Raise `InputError` with all the faults and warnings or, if there is no fault, return the warnings."""
        if self._faults:
            raise self._error()
        return self._sorted_warnings()

    def _error(self, *last: Fault) -> InputError:
        return InputError(*sorted(self._faults, key=self._faults.__getitem__), *last, warnings=self._sorted_warnings())

    def _sorted_warnings(self) -> tuple[Translatable, ...]:
        warnings = sorted(self._warnings, key=self._warnings.__getitem__)
        return tuple(separated(": ", (warning.where, warning.field, warning.problem)) for warning in warnings)

    def _where(self, place: Place) -> Translatable:
        return separated(", ", (self._name, place.label))

    def _field(self, place: Place, name: str) -> Translatable:
        """Returns a field's name as the file writes it."""
        if place.headers and name in place.headers:
            return field_headed(name, place.headers[name])
        return verbatim(name) if self.has_keys else field_name(name)
