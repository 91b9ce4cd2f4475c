"""The files that go out: a lesson becomes a folder of tracks, subtitles, a player and handouts."""

from sayagain.course.filenames import PLAYER, plain_title
from sayagain.course.pages import ASSETS, minutes
from sayagain.course.programme import answer_warnings
from sayagain.course.render import Course, render_course

__all__ = ["ASSETS", "PLAYER", "Course", "answer_warnings", "minutes", "plain_title", "render_course"]
