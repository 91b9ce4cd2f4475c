"""Holds a sitting as a front does, and reads and fills the test's history."""

import json
from base64 import b64encode
from dataclasses import asdict
from functools import partial

from sayagain.lessons import parse_lesson
from sayagain.training.history import Attempt, load_progress, remember
from sayagain.training.history_file import HistoryFile
from sayagain.training.sitting import Files, Trainer
from sayagain.training.sitting.state import State, from_json


def progress():
    return load_progress(HistoryFile())


def keep(marking, kind, level=2):
    heard, missed = ("".join(getattr(each, name) for each in marking.marks) for name in ("heard", "missed"))
    remember(HistoryFile(), Attempt("", kind, level, marking.percent, heard, missed))


def keep_score(percent):
    remember(HistoryFile(), Attempt("", "calls", 2, percent, "", ""))


def ask(name, now_s=0, **request):
    """Makes a call that needs no sitting."""
    return json.loads(json.dumps(Trainer(HistoryFile()).call(name, {"now_s": now_s, **request})))


def document(content, name="pasted.txt"):
    return {"name": name, "content": b64encode(content.encode()).decode()}


def files_with(texts, name="own.yaml"):
    content = texts if isinstance(texts, str) else json.dumps(texts)
    return Files(partial(parse_lesson, content.encode(), name, folder=None))


class Sitter:
    """Each call goes through JSON. With `forgetful`, each goes to a new trainer, as after a restart."""

    def __init__(self, texts=None, *, forgetful=False, now_s=0, **order):
        self.now_s = now_s
        self.files = files_with(texts) if texts else Files()
        self.trainer, self.forgetful = Trainer(HistoryFile()), forgetful
        self.view = {"sitting": None}
        self.call("start", order={"source": "texts" if texts else "fresh", **order})

    def call(self, name, **request):
        if self.forgetful:
            self.trainer = Trainer(HistoryFile())
        sent = json.loads(json.dumps({"sitting": self.view["sitting"], "now_s": self.now_s, **request}))
        self.view = json.loads(json.dumps(self.trainer.call(name, sent, self.files)))
        return self.view

    def next(self, **request):
        return self.call("next", **request)["task"]

    def answer(self, text, **request):
        """Gives the result, if the answer is marked at once."""
        return next(iter(self.call("answer", text=text, **request)["results"]), None)

    def track(self, part="all", index=None):
        request = {"sitting": self.view["sitting"], "task": self.view["index"] if index is None else index}
        return self.trainer.sound(request | {"part": part}, self.files)[0]

    def awaited(self):
        return self.trainer.awaited_call({"sitting": self.view["sitting"], "task": self.view["index"]}, self.files)[0]

    @property
    def key(self):
        return self.view["sitting"]["drawn"][self.view["index"]]["key"]

    def model_steps(self):
        """Gives the right steps at the set for the turn that is awaited, as a front sends them."""
        state = from_json(State, self.view["sitting"])
        turn = self.trainer._sitting(state, self.trainer._made_for(state, self.files)).exchange.awaited
        return turn.demand and asdict(turn.demand.model)
