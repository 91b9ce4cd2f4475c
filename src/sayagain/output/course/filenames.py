"""What the files of a course are called."""

import re
import textwrap

from sayagain.base.spelling import transliterated

PLAYER = "index.html"
WORKSHEET = "worksheet.html"
ANSWERS = "answers.html"
PLAYLIST = "playlist.m3u"
ALL_TRACKS = "all-tracks.mp3"
DECK = "anki.apkg"
LESSON_FILE = "lesson.yaml"
LESSON_STAMP = "# Made by sayagain practice"
"""The lesson of made-up exercises, and how it begins."""

_TITLE_CHARACTERS = 48  # with number and suffix, under the 64 characters that car stereos read


def plain_title(title: str) -> str:
    """`title` in ASCII letters, digits, hyphens and single spaces. Empty if nothing of it can be written so."""
    unaccented = transliterated(re.sub("['’]", "", title))
    words = " ".join(re.findall(r"[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*", unaccented))
    return next(iter(textwrap.wrap(words[: 2 * _TITLE_CHARACTERS], _TITLE_CHARACTERS)), "").rstrip(" -")


def track_stem(number: int, count: int, title: str) -> str:
    """The number comes first: it sorts the files, and keeps them from being a Windows device such as `CON`."""
    return f"{number:0{max(2, len(str(count)))}} {plain_title(title) or 'Track'}"
