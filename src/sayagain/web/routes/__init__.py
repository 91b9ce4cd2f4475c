"""The JSON routes, one module for each view of the page."""

from sayagain.web.routes.alphabet import alphabet_routes
from sayagain.web.routes.course import course_routes
from sayagain.web.routes.editor import editor_routes
from sayagain.web.routes.exam import exam_routes
from sayagain.web.routes.jobs import job_routes
from sayagain.web.routes.practice import practice_routes
from sayagain.web.routes.preview import preview_routes
from sayagain.web.routes.quitting import quit_routes
from sayagain.web.routes.speaking import speaking_routes
from sayagain.web.routes.values import value_routes
from sayagain.web.routes.voices import voice_routes

__all__ = [
    "alphabet_routes",
    "course_routes",
    "editor_routes",
    "exam_routes",
    "job_routes",
    "practice_routes",
    "preview_routes",
    "quit_routes",
    "speaking_routes",
    "value_routes",
    "voice_routes",
]
