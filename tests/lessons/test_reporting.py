"""What the user is told of a file: its faults with its warnings, the progress of reading it, and its tracks."""

from concurrent.futures import CancelledError

import pytest
from lesson_files import POSITION, YACHT, docx, paragraph, xlsx

from sayagain.base.reporter import Reporter
from sayagain.lessons import parse_lesson


def test_a_file_with_faults_tells_its_warnings_too(sayagain):
    rows = ["procedure;from;position;text", f"distress;Tern/21163;{POSITION};Fire at 2561 UTC", ";;;Fog at 2575 UTC"]
    result = sayagain("preview", "-f", "-", stdin="\n".join(rows))
    told = [line.split(": ")[:2] for line in result.stderr.splitlines()]
    assert (result.returncode, result.stdout) == (2, "")
    assert told == [
        [label, f"standard input, row {row}"] for label, row in [("Warning", 2), ("Warning", 3), ("Error", 2)]
    ]


def test_piped_output_can_name_its_tracks_and_speakers(sayagain):
    table = f"track;narrator;from;text\nWeather;Listen.;{YACHT};Dense fog.\n;;;Keep clear.\n"
    result = sayagain("preview", "-f", "-", "--tracks", stdin=table)
    assert result.stdout == "1. Weather\n[Narrator] Listen.\n[Kranich] Dense fog.\n\n2.\nKeep clear.\n"


class Steps(Reporter):
    def __init__(self, cancel_at=None):
        self.steps, self._cancel_at = [], cancel_at

    def working(self, title, done, total):
        self.steps.append((done, total))
        if (done, total) == self._cancel_at:
            raise CancelledError


FILES = {
    "a.txt": b"Fog.\n\nRain.",
    "a.csv": b"text\nFog.\nRain.",
    "a.yaml": b"tracks: [Fog., Rain.]",
    "a.xlsx": xlsx(["text"], ["Fog."], ["Rain."]),
    "a.docx": docx(paragraph("Fog."), paragraph("Rain.")),
}


@pytest.mark.parametrize("name", FILES)
def test_reading_reports_each_message_and_can_be_cancelled_at_any_stage(name):
    whole = Steps()
    parse_lesson(FILES[name], name, folder=None, reporter=whole)
    assert list(dict.fromkeys(whole.steps)) == [(0, 0), (1, 2), (2, 2)]
    for step in ((0, 0), (1, 2)):
        with pytest.raises(CancelledError):
            parse_lesson(FILES[name], name, folder=None, reporter=Steps(step))
