"""Tables, from a spreadsheet, CSV or a document: a header names the fields, and a row is a message."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from sayagain.base.choices import field_name
from sayagain.base.errors import BadValueError, quoted
from sayagain.base.locale import sentences, tr
from sayagain.lessons.draft import QUESTION_KEYS, Draft, DraftEntry, PlacedText, entry_of, typed_value
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.cells import Cell, TableRow, restored
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.headers import NOTE, column_advice, column_near, columns_named
from sayagain.lessons.formats.table_header import HEADER_WITHIN_ROWS, by_turns, header_index, is_header, transposed
from sayagain.lessons.formats.table_tracks import SECTION, only_adds, tracks_of_rows
from sayagain.text.languages.patterns import fits

_OF_A_LOG = ("time", "position", "channel")
_PROSE = ("translation", "track_translation", "task", "assistance", "details")


def read_table(rows: Iterable[TableRow], findings: Findings) -> Draft | None:
    """Reads a table from its rows that are not empty. Returns None if no header is among the first of them."""
    rows = iter(rows)
    top = list(islice(rows, HEADER_WITHIN_ROWS))
    if transposed(top) or by_turns(top):
        top += rows
        rows = transposed(top) or by_turns(top) or iter(top)
        top = list(islice(rows, HEADER_WITHIN_ROWS))
    if (index := header_index(top)) is None:
        return None
    head = _title(top[:index], findings)
    entries = list(_entries(top[index], chain(top[index + 1 :], rows), findings))
    return Draft(tracks_of_rows(entries, findings), head)


def _title(rows: list[TableRow], findings: Findings) -> DraftEntry:
    head = DraftEntry()
    for row in rows:
        texts = [cell.text for cell in row.cells.values()]
        if len(set(texts)) == 1 and not head.values:
            head = entry_of(row.place, title=texts[0].removeprefix("# "))
        else:
            findings.warn(
                row.place, tr("{value} stands above the header, and is not read.", value=quoted(" ".join(texts)))
            )
    return head


def _entries(header: TableRow, rows: Iterable[TableRow], findings: Findings) -> Iterator[DraftEntry]:
    columns, section, held = _Columns(header, findings), "", list[DraftEntry]()
    for row in rows:
        if columns.is_repeated_by(row) or columns.is_total(row):
            continue
        if len(row.cells) > 1 and is_header(row):
            columns = _Columns(row, findings)
        elif heading := columns.heading_in(row):
            if cues.is_short(heading):
                section = heading
            else:
                findings.warn(
                    row.place, tr("{value} is taken for a note to the class, and is not read.", value=quoted(heading))
                )
        elif held and columns.continues_text(row):
            more = columns.entry(TableRow(row.place, _own_cells(row)))
            held[0] = _extended(held[0], more, findings)
            if asked := {key: more.text(key) for key in QUESTION_KEYS if key in more.values}:
                held.append(entry_of(more.place, **asked))
        elif (entry := columns.entry(row)).values or entry.pronounce or entry.damaged:
            if not only_adds(entry):
                findings.count_message(entry.place)
            yield from held
            held = [replace(entry, values={**entry.values, **entry_of(row.place, **{SECTION: section}).values})]
    yield from held


def _own_cells(row: TableRow) -> dict[int, Cell]:
    return {index: cell for index, cell in row.cells.items() if not cell.continued}


def _extended(entry: DraftEntry, more: DraftEntry, findings: Findings) -> DraftEntry:
    """Adds a further row's values, except its questions, to a message whose text is merged down several rows."""
    values = dict(entry.values)
    for name, value in more.values.items():
        if name in _PROSE and name in values:
            values[name] = PlacedText(f"{values[name].text} {value.text}", values[name].place)
        elif name not in QUESTION_KEYS and values.setdefault(name, value).text != value.text:
            problem = tr("{value} is not read: the merged text beside it is one message.", value=quoted(value.text))
            findings.warn(value.place, problem, name)
    return DraftEntry(entry.place, values, {**entry.pronounce, **more.pronounce}, entry.damaged or more.damaged)


class _Columns:
    def __init__(self, header: TableRow, findings: Findings) -> None:
        self._header = header
        self._findings = findings
        self._names = dict(zip(header.cells, columns_named(cell.text for cell in header.cells.values()), strict=True))
        self._reported: set[int] = set()
        first: dict[str, int] = {}
        for index, name in self._names.items():
            if name not in ("", NOTE) and first.setdefault(name, index) != index:
                one, other = (quoted(header.cells[column].text) for column in (first[name], index))
                findings.fault(
                    header.place,
                    tr("two columns mean the same: {one} and {other}. Keep one.", one=one, other=other),
                    name,
                )
        self._headers = {name: " ".join(header.cells[index].text[:60].split()) for name, index in first.items()}
        self._guesses: dict[int, str] = {}
        self._unread = {
            index: tr("the column {header} is not read: it is spoken only in a procedure.", header=quoted(cell.text))
            for index, cell in header.cells.items()
            if self._names[index] in _OF_A_LOG and "procedure" not in first and "text" in first
        }

    def is_total(self, row: TableRow) -> bool:
        """Tells whether a row is the sum of the points, under the last exercise."""
        texts = [cell.text for index, cell in row.cells.items() if self._names.get(index) != NOTE]
        return NOTE in self._names.values() and len(texts) == 1 and fits("total", texts[0].casefold().rstrip(":"))

    def is_repeated_by(self, row: TableRow) -> bool:
        """Tells whether a row repeats the header, as at the top of a printed page."""
        is_whole = len(row.cells) > 1 or len(self._header.cells) == 1
        header = self._header.cells
        return is_whole and all(
            index in header and header[index].text == cell.text for index, cell in row.cells.items()
        )

    def heading_in(self, row: TableRow) -> str:
        """Returns a row's heading, if it has one: a lone cell that is merged across or bold, and is no message."""
        (index, cell), *others = row.cells.items()
        name = self._names.get(index)
        if (
            others
            or cell.kind != "text"
            or not (cell.across or cell.bold)
            or name in ("narrator", "pause", *QUESTION_KEYS)
        ):
            return ""
        if name == "text":
            is_marked = cell.across or cues.has_heading_words(cell.text)
            return cell.text if is_marked and cues.is_short(cell.text) and not cues.is_call(cell.text) else ""
        return cell.text if cell.across or name == "track" else ""

    def continues_text(self, row: TableRow) -> bool:
        """Tells whether a row belongs to the merged text above. One with its own station or procedure does not."""
        own = {self._names.get(index) for index in _own_cells(row)}
        is_merged = any(cell.continued and self._names.get(index) == "text" for index, cell in row.cells.items())
        return is_merged and not own & {"track", "procedure", "from", "to"}

    def entry(self, row: TableRow) -> DraftEntry:
        row = TableRow(replace(row.place, headers=self._headers), row.cells)
        values, damaged, has_stray = {}, False, False
        for index, cell in row.cells.items():
            if index in self._unread:
                self._findings.warn(self._header.place, self._unread[index])
                continue
            if not (name := self._names.get(index)):
                self._report_stray(index, row)
                name, has_stray = self._guesses.get(index, ""), True
                damaged |= index not in self._names
            if name and name != NOTE:
                try:
                    if text := restored(name, cell):
                        values[name] = typed_value(name, text, row.place)
                except BadValueError as error:
                    self._findings.fault(row.place, error.problem, name)
                    damaged = True
        sounds = _sounds(values.pop("pronounce"), self._findings) if "pronounce" in values else {}
        return DraftEntry(row.place, values, sounds, damaged or (has_stray and not set(values) - {"track"}))

    def _report_stray(self, index: int, row: TableRow) -> None:
        """Reports a cell under no header or an unknown one. An unknown column that is empty is no fault."""
        if index not in self._names:
            problem = tr(
                "{value} stands in column {number}, which has no header.",
                value=quoted(row.cells[index].text),
                number=index + 1,
            )
            fix = tr('Move it, or name the column ("{column}" is not read).', column=field_name(NOTE))
            self._findings.fault(row.place, sentences(problem, fix))
        elif index not in self._reported:
            self._reported.add(index)
            header = self._header.cells[index].text
            # It is read as the column that was probably meant, so that its rows' own faults are found too.
            self._guesses[index] = "" if (near := column_near(header)) in self._headers else near
            problem = tr("there is no column {header}.", header=quoted(header))
            self._findings.fault(self._header.place, sentences(problem, column_advice(header)))


def _sounds(cell: PlacedText, findings: Findings) -> dict[str, PlacedText]:
    sounds = {}
    for pair in filter(str.strip, re.split(r"[;,\n]", cell.text)):
        findings.count_unpacked(cell.place, 0)
        name, *sound = map(str.strip, re.split("[=:]", pair, maxsplit=1))
        if sound:
            sounds[name] = PlacedText(sound[0], cell.place)
        else:
            findings.fault(
                cell.place,
                tr("{name} lacks its sound. Write pairs such as Laboe=Laböh.", name=quoted(name)),
                "pronounce",
            )
    return sounds
