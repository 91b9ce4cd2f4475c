"""Ends the server from its page. Only the app has this route, since it may have no terminal for Ctrl-C."""

from collections.abc import Callable

from flask import Blueprint, Response, jsonify

from sayagain.web.json_api import sent_texts


def quit_routes(on_quit: Callable[[], None]) -> Blueprint:
    routes = Blueprint("quitting", __name__)

    @routes.post("/quit")
    def quit_app() -> Response:
        sent_texts()  # a form on another site cannot send JSON
        response = jsonify({})
        response.call_on_close(on_quit)  # once the page has its answer
        return response

    return routes
