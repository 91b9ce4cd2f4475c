"""Plain text as the lines of a handout."""

import re
from collections.abc import Iterator

from sayagain.lessons.findings import Place
from sayagain.lessons.formats.handout.blocks import Joint, Line


def plain_lines(text: str) -> Iterator[Line]:
    number, end = 1, 0
    for match in re.finditer(r"\S.*", text):
        breaks = text.count("\n", end, match.start())
        number += breaks
        yield Line(match[0].rstrip(), Place.line(number), Joint.GAP if breaks > 1 or not end else Joint.LINE)
        end = match.end()
