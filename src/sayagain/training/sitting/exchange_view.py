"""A conversation as a front shows it, with the set at which it is held."""

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language, tr
from sayagain.text.message import Station
from sayagain.text.script import Script
from sayagain.training.cards import Card
from sayagain.training.radio_set import demand_line, panel_json, received_in, steps_line
from sayagain.training.sitting.conversation import Conversation
from sayagain.training.sitting.marks import marking_json
from sayagain.training.sitting.turns import Exchange, Turn
from sayagain.training.task import Task


def exchange_json(conversation: Conversation, exchange: Exchange, *, is_open: bool, shows_marks: bool) -> Json:
    """The learner's turns are marked only at the end, as on the air."""
    awaited = exchange.awaited if is_open else None
    remark = _remark(exchange) if exchange.is_exam else None
    return {
        "roles": [role.name or str(role) for role in conversation.roles],
        "role": exchange.role + 1,
        "recalled": [_heard(script) for script in conversation.task.recalled],
        "turns": [turn_json(turn, shows_marks=shows_marks) for turn in exchange.turns],
        "awaited": awaited and _awaited(awaited),
        "remark": remark and in_every_language(remark),
        "set": _set(conversation.task),
    }


def turn_json(turn: Turn, *, shows_marks: bool) -> Json:
    steps = turn.said.steps if turn.said else None
    model_steps = turn.demand if shows_marks else None
    return _heard(turn.script) | {
        "own": turn.is_own,
        "is_request": bool(turn.wanted) and not turn.is_own,
        "text": turn.script.written if turn.is_spoken and (shows_marks or not turn.is_own) else "",
        "said": turn.said.text if turn.said else "",
        "attempt": turn.attempt,
        "steps": steps and in_every_language(steps_line(steps, with_voice=turn.is_spoken)),
        "model_steps": model_steps and in_every_language(demand_line(model_steps)),
        "hint": turn.hint and in_every_language(turn.hint),
        "marking": marking_json(turn.marking) if shows_marks and turn.marking else None,
    }


def card_json(card: Card) -> list[Json]:
    return [{"label": in_every_language(label), "fact": in_every_language(fact)} for label, fact in card]


def _heard(script: Script) -> Json:
    sender = script.message.sender
    speaker = (sender.name or str(sender)) if sender else ""
    return {"speaker": speaker, "language": script.language, "text": script.written}


def _awaited(turn: Turn) -> Json:
    return {
        "card": card_json(turn.card),
        "language": turn.script.language,
        "asks": turn.demand.asks if turn.demand else "words",
        "attempt": turn.attempt,
        "is_optional": turn.is_optional,
    }


def _remark(exchange: Exchange) -> Translatable | None:
    """The examiner says only whether an attempt will do."""
    if not any(turn.marking for turn in exchange.turns):
        return None
    if exchange.awaited and exchange.awaited.is_optional:
        return tr("Some of it could not be judged, and you settle that at the end. Go on, or use your second attempt.")
    if exchange.awaited:
        return tr("That was not sufficient. You have a second attempt.")
    return {
        "wrong": tr("That was not sufficient. The marks come at the end."),
        "check": tr("Some of it could not be judged, and you settle that at the end."),
    }.get(exchange.marking.result, tr("That was sufficient."))


def _set(task: Task) -> Json | None:
    if not task.demands:
        return None
    own = task.messages[0].message.sender or Station()
    received = received_in([*task.heard, *task.recalled, *task.calls], own)
    panel = panel_json(list(task.demands.values()), received, is_new=not task.recalled)
    return panel | {"is_required": task.at_the_set == "always"}
