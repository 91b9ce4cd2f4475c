"""The procedure card, for the page to save."""

from flask import Blueprint

from sayagain.base.json_forms import Json
from sayagain.output.card import procedure_card
from sayagain.text.settings import Settings
from sayagain.web.json_api import sent_reader, sent_texts


def card_routes() -> Blueprint:
    routes = Blueprint("card", __name__)

    @routes.post("/procedure-card")
    def card() -> Json:
        typed = sent_texts()
        rules = Settings().updated({"rules": typed.get("rules", "")}, folder=None).rules
        made = procedure_card(rules, typed.get("boat", ""), sent_reader(typed.get("reader", "")))
        return {"name": made.file_name, "html": made.html}

    return routes
