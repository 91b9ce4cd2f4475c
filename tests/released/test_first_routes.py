"""The page's routes in the first release, whose folder does not list them."""

from release import routes

FIRST = {
    "GET": [
        *("/", "/static/<any(theme.css, language.js, phrases.js):>", "/static/<path:>"),
        *("/api/jobs/<>", "/api/jobs/<>/file", "/api/lessons/builtin", "/api/lessons/starter<any('.xlsx', '.yaml'):>"),
        *("/api/progress", "/api/rulebooks/<>", "/api/voices"),
    ],
    "POST": [
        *("/api/courses", "/api/exercises", "/api/exercises/<>/copy", "/api/lessons", "/api/preview"),
        *("/api/recordings", "/api/spelling/<int:>", "/api/station", "/api/words/<>"),
    ],
    "DELETE": ["/api/jobs/<>"],
}


def test_each_is_still_there():
    assert {f"route {method} {path}" for method, paths in FIRST.items() for path in paths} - routes() == set()
