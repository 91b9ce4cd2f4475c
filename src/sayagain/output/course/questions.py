"""A track's questions as the sheets, the player and the deck show them."""

import re
from dataclasses import dataclass
from itertools import count

from sayagain.lessons import Track

_OWN_LABEL = re.compile(r"(?:\(?(?:\d{1,2}|[a-z])[.)]|[^\W\d]+ \d{1,2}[.:)])\s")
_BOX = re.compile(r"^(?:[☐□○•]|\[ ?\]|\( ?\)|[–-]\s)\s*")


@dataclass(frozen=True)
class ShownQuestion:
    number: str
    """It is empty for an answer that stands alone, and where the questions have labels of their own."""
    text: str
    options: tuple[str, ...]
    """Each is without the box or bullet that was typed before it, since the page draws one."""
    answer: str


def shown_questions(track: Track) -> list[ShownQuestion]:
    is_labelled = all(_OWN_LABEL.match(question.text) for question in track.questions if question.text)
    numbers, shown = count(1), []
    for question in track.questions:
        text, *lines = map(str.strip, question.text.split("\n"))
        number = f"{next(numbers)}." if text and not is_labelled else ""
        shown.append(ShownQuestion(number, text, tuple(_BOX.sub("", line) for line in lines if line), question.answer))
    return shown
