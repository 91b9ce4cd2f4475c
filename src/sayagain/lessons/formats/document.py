"""What the readers of Word and OpenDocument texts share: places are counted, and a paragraph becomes lines."""

from collections.abc import Iterable

from sayagain.base.locale import Translatable
from sayagain.lessons.findings import Findings, Place
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line, Style, lines_of
from sayagain.lessons.formats.runs import TextRun, shown

_LONGEST_HEADING = 1000


class LineWriter:
    """Turns paragraphs into lines. It counts them as a reader would: only those with text, outside tables."""

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.row: Place | None = None
        """The place of the table's row that is being read, if any."""
        self._paragraphs = self._tables = 0
        self._joint = Joint.GAP

    @property
    def place(self) -> Place:
        return self.row or Place((self._paragraphs + 1,), (("paragraph", self._paragraphs + 1),))

    def warn(self, text: Translatable) -> None:
        self.findings.warn(self.place, text)

    def next_table(self) -> Place:
        self._tables += 1
        return Place((self._paragraphs, self._tables), (("table", self._tables),))

    def paragraph(
        self,
        runs: Iterable[TextRun],
        *,
        style: Style = "text",
        level: int = 0,
        label: Label | None = None,
        centred: bool = False,
    ) -> list[Line]:
        runs, place = list(runs), self.place
        self.findings.count_unpacked(place, 0, 1 + sum(run.text.count("\n") for run in runs))
        lines = lines_of(shown(runs, self.warn), place, self._joint, centred=centred)
        if label and label.title and not any(run.text.strip() for run in runs):
            lines = [Line("", place, self._joint)]
        self._joint = Joint.PARAGRAPH if lines else Joint.GAP
        if not lines:
            return []
        self._paragraphs += not self.row
        if style != "text":
            lines[0].text = " ".join(line.text for line in lines)[:_LONGEST_HEADING]
            lines[0].style, lines[0].level, lines[1:] = style, level, []
        lines[0].label = label
        return lines
