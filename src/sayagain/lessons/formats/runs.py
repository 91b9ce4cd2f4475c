"""Formatted text as its reader sees it. Every format with formatting goes through here, so all mean the same by it."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile
from operator import attrgetter
from typing import NamedTuple

from sayagain.base.errors import quoted
from sayagain.base.locale import Translatable, tr
from sayagain.lessons.formats.colours import WHITE, Colour, blends_in

Warn = Callable[[Translatable], None]
BULLETS = "•●○◦▪■□►▶➢➤✓·"
UNREAD_SYMBOL = tr("a sign from a symbol font is not read. Type it as text.")
UNREAD_FOOTNOTE = tr("its footnote is not read.")
UNREAD_OBJECT = tr("an embedded object or formula is not read. Type it as text.")

_SYMBOL_FONT = {0xB0: "°", 0xA2: "′", 0xB2: "″", 0x2D: "-", 0x20: " ", 0xB7: "•"}
_PRIVATE_PAGE = 0xF000  # where programs keep the signs of a symbol font


@dataclass(frozen=True, slots=True)
class Format:
    hidden: bool = False
    struck: bool = False
    raised: bool = False
    bold: bool = False
    italic: bool = False
    underlined: bool = False
    size_pt: float = 0
    colour: Colour | None = None
    """The text's colour, or None if it is unknown or the automatic one, which always shows."""
    background: Colour | None = WHITE

    @property
    def unseen(self) -> bool:
        """Tells whether the text has its background's colour, which is how instructors hide their solutions."""
        return blends_in(self.colour, self.background)


class TextRun(NamedTuple):
    text: str
    format: Format = Format()


class Look(NamedTuple):
    """The formatting that all of a line shares."""

    size_pt: float = 0
    bold: bool = False
    italic: bool = False
    underlined: bool = False
    centred: bool = False


PLAIN = Look()


def shown(runs: Iterable[TextRun], warn: Warn) -> list[TextRun]:
    """Leaves out what is hidden, unseen or struck out, and sets a raised figure apart from the one before it."""
    kept = []
    visible = (run for run in runs if run.text and not run.format.hidden)
    for (unseen, struck, raised), alike in groupby(
        visible, attrgetter("format.unseen", "format.struck", "format.raised")
    ):
        group = list(alike)
        text, first = "".join(run.text for run in group), group[0].format
        if (unseen or struck) and text.strip():
            value = quoted(text.strip())
            if unseen:
                warn(tr("{value} has the colour of its background, and is not read.", value=value))
            else:
                warn(tr("{value} is struck out, and is not read.", value=value))
            # Its spaces stay, or the figures on either side of it would become one. Unseen text is itself a gap.
            kept.append(TextRun("\n" if "\n" in text else " " * (unseen or text != text.strip()), first))
        elif raised and text.strip() in ("o", "O", "0"):  # a typist's degree sign, which would turn 54° into 540
            kept.append(TextRun(text.replace(text.strip(), "°"), first))
        elif raised and text.lstrip()[:1].isdecimal():
            warn(tr("{value} is raised, and is read as a figure of its own.", value=quoted(text.strip())))
            kept.append(TextRun(f" {text}", first))
        else:
            kept += group
    return kept


def text_of(runs: Iterable[TextRun]) -> str:
    return "".join(run.text for run in runs)


def look_of(runs: Sequence[TextRun], *, centred: bool = False) -> Look:
    """Returns the formatting that a line's letters share. Its figures and signs count only if it has no letters."""
    counted = [run for run in runs if any(map(str.isalpha, run.text))] or [run for run in runs if run.text.strip()]
    if not counted:
        return PLAIN
    sizes = Counter[float]()
    for run in counted:
        sizes[run.format.size_pt] += len(run.text)
    bold, italic, underlined = (
        all(getattr(run.format, name) for run in counted) for name in ("bold", "italic", "underlined")
    )
    return Look(sizes.most_common(1)[0][0], bold, italic, underlined, centred)


def bold_start_of(runs: Sequence[TextRun]) -> str:
    """Returns the bold beginning of a line, or an empty text if all of it is bold."""
    start = text_of(takewhile(lambda run: run.format.bold or not any(map(str.isalpha, run.text)), runs))
    return "" if start == text_of(runs) else start.strip()


def symbol(code: int, font: str, warn: Warn) -> str:
    """Returns the sign at that code of a symbol font. For an unknown one it warns, and returns a space."""
    if font.casefold().endswith(("symbol", "symbolmt")) and (sign := _SYMBOL_FONT.get(code % _PRIVATE_PAGE)):
        return sign
    warn(UNREAD_SYMBOL)
    return " "


def is_symbol(character: str) -> bool:
    return _PRIVATE_PAGE <= ord(character) <= _PRIVATE_PAGE + 0xFF
