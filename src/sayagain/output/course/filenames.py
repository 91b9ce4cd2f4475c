"""What the files of a course are called."""

import re
import textwrap

from sayagain.base.locale import tr
from sayagain.base.spelling import transliterated

PLAYER = "index.html"
WORKSHEET = tr("worksheet.html")
ANSWERS = tr("answers.html")
PLAYLIST = "playlist.m3u"
ALL_TRACKS = tr("all-tracks.mp3")
DECK = "anki.apkg"
LESSON_FILE = "lesson.yaml"
LESSON_STAMP = "# Made by sayagain practice"
"""The text with which `LESSON_FILE` begins when it holds made-up exercises."""

_TITLE_CHARACTERS = 48  # with number and suffix, under the 64 characters that car stereos read


def plain_title(title: str) -> str:
    """Returns `title` in ASCII letters, digits, hyphens and single spaces, or "" if none of it can be written so."""
    unaccented = transliterated(re.sub("['’]", "", title))
    words = " ".join(re.findall(r"[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*", unaccented))
    return next(iter(textwrap.wrap(words[: 2 * _TITLE_CHARACTERS], _TITLE_CHARACTERS)), "").rstrip(" -")


def track_stem(number: int, count: int, title: str, language: str) -> str:
    """Returns a track's file name without its suffix. The number in front sorts it, and rules out names like `CON`."""
    name = plain_title(title) or plain_title(tr("Track").translated(language))
    return f"{number:0{max(2, len(str(count)))}} {name}"
