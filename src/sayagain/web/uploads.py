"""The lessons that come from a browser. They may name no path."""

from collections.abc import Callable

from flask import request

from sayagain.base.limits import FILE_BYTES
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson, parse_lesson
from sayagain.lessons.layers import Surroundings
from sayagain.sound import check_voice

UPLOADED = Surroundings(folder=None, check_voice=check_voice)


class UploadedTexts:
    """These texts can be read under any settings. The last reading is kept, since a long file takes seconds."""

    def __init__(self, read: Callable[[dict[str, str], Reporter], Lesson]) -> None:
        self._read = read
        self._last: tuple[dict[str, str], Lesson] | None = None

    def read(self, settings: dict[str, str], reporter: Reporter) -> Lesson:
        chosen, last = {name: text for name, text in settings.items() if text}, self._last
        if not last or last[0] != chosen:
            self._last = last = (chosen, self._read(chosen, reporter))
        return last[1]


def sent_file() -> UploadedTexts:
    """The request's body is the file, and `?name=` gives its name."""
    request.max_content_length = FILE_BYTES
    content, name = request.get_data(), request.args.get("name", "Text")
    return UploadedTexts(
        lambda settings, reporter: parse_lesson(
            content, name, settings, folder=None, reporter=reporter, check_voice=check_voice
        )
    )
