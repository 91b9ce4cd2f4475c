"""The learner's own calls. The server keeps no turn: the page sends all that the learner has said so far."""

from dataclasses import dataclass
from functools import partial

from flask import Blueprint, abort

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.locale import in_every_language
from sayagain.lessons import Track
from sayagain.sound.audio import Tags
from sayagain.sound.recognition import recogniser_state
from sayagain.sound.synthesis import Studio
from sayagain.training.sitting import Conversation, Exchange, Turn
from sayagain.web.hearing import hear_sent_call
from sayagain.web.jobs import LISTENING, REPLAYING, Jobs, Outcome
from sayagain.web.json_api import Json, as_texts, sent_json, sent_texts
from sayagain.web.listening import recorded
from sayagain.web.marks import call_json
from sayagain.web.questions import OpenQuestion
from sayagain.web.routes.preview import composed_message


@dataclass(frozen=True)
class _Sent:
    conversation: Conversation
    role: int
    exchange: Exchange
    body: Json


def speaking_routes(studio: Studio, jobs: Jobs) -> Blueprint:
    routes = Blueprint("speaking", __name__)

    def conversation_of(job_id: str) -> Conversation:
        """The job is an exercise, or was made for one message."""
        private = jobs.find(job_id).outcome().private
        found = private.question.conversation if isinstance(private, OpenQuestion) else private
        return found if isinstance(found, Conversation) else abort(404)

    def sent(job_id: str) -> _Sent:
        conversation, body = conversation_of(job_id), sent_json()
        if not (isinstance(body, dict) and isinstance(body.get("said"), list)):
            abort(400)
        role = conversation.role_meant(as_texts({"": body.get("role", "")})[""])
        said = [as_texts({"": text})[""] for text in body["said"]]
        return _Sent(conversation, role, conversation.after(said, role), body)

    @routes.get("/recogniser")
    def recogniser() -> Json:
        state = recogniser_state()
        return {"installed": state.is_installed, "download_bytes": state.download_bytes}

    @routes.post("/conversations")
    def make() -> Json:
        conversation = Conversation((composed_message(sent_texts()),), first_card=())
        return jobs.submit(LISTENING, lambda _: Outcome({"ready": True}, private=conversation))

    @routes.post("/conversations/<job_id>/hearing")
    def hearing(job_id: str) -> Json:
        return hear_sent_call([each for each in conversation_of(job_id).scripts if not each.message.narrator], jobs)

    @routes.post("/conversations/<job_id>/turns")
    def turns(job_id: str) -> Json:
        """With `counts`, an exercise that has ended goes into the history, once."""
        own, private, notices = sent(job_id), jobs.find(job_id).outcome().private, []
        exchange, marking = own.exchange, own.exchange.marking
        is_over = not exchange.awaited or bool(own.body.get("stopped"))
        try:
            is_counted = is_over and marking.elements and own.body.get("counts")
            if is_counted and isinstance(private, OpenQuestion) and private.answered.acquire(blocking=False):
                private.question.remember(marking)
        except MachineError as error:  # the marks are worth showing without a history
            notices.append(in_every_language(problem_of(error)))
        return {
            "roles": [role.name or str(role) for role in own.conversation.roles],
            "role": own.role + 1,
            "turns": [_turn(turn, is_over=is_over) for turn in exchange.turns],
            "awaited": None if is_over or not exchange.awaited else _awaited(exchange.awaited),
            "marking": call_json(marking) | {"marks": []} if is_over and marking.elements else None,
            "notices": notices,
        }

    @routes.post("/conversations/<job_id>/turns/<int:first>-<int:last>/recording")
    def recording(job_id: str, first: int, last: int) -> Json:
        """Of a learner's turn, its model."""
        own = sent(job_id)
        track = Track(tuple(turn.script for turn in own.exchange.turns[first : last + 1]) or abort(404))
        return jobs.submit(REPLAYING, partial(recorded, track, Tags(), studio, ensemble=own.conversation.ensemble))

    return routes


def _turn(turn: Turn, *, is_over: bool) -> Json:
    """The learner's turns are marked only at the end, as on the air."""
    sender = turn.script.message.sender
    return {
        "own": turn.is_own,
        "speaker": (sender.name or str(sender)) if sender else "",
        "language": turn.script.language,
        "is_request": bool(turn.wanted) and not turn.is_own,
        "text": turn.script.written if is_over or not turn.is_own else "",
        "said": turn.said,
        "marking": call_json(turn.marking) if is_over and turn.marking else None,
    }


def _awaited(turn: Turn) -> Json:
    card = [{"label": in_every_language(label), "fact": in_every_language(fact)} for label, fact in turn.card]
    return {"card": card, "language": turn.script.language}
