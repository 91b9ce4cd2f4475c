"""The files that go out: a lesson becomes a folder of tracks, subtitles, a player and handouts."""

from sayagain.output.course.filenames import PLAYER, plain_title
from sayagain.output.course.folder import refuse_other_kind
from sayagain.output.course.pages import ASSETS, minutes
from sayagain.output.course.programme import answer_warnings
from sayagain.output.course.render import Course, kind_made_from, render_course

__all__ = [
    "ASSETS",
    "PLAYER",
    "Course",
    "answer_warnings",
    "kind_made_from",
    "minutes",
    "plain_title",
    "refuse_other_kind",
    "render_course",
]
