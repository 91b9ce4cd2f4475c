"""Simulated learners, who go along the path through the calls alone. The real marker judges what they type."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import islice

from sittings import Sitter, ask

from sayagain.training.exercises import Plan, exercises
from sayagain.training.history import change_learner
from sayagain.training.history_file import HistoryFile

FIRST_EVENING = datetime(2027, 3, 1, 19, tzinfo=UTC)


def evening(day):
    return (FIRST_EVENING + timedelta(days=day)).timestamp()


def enrol(certificate="src", exam_in_days=None):
    exam_date = (FIRST_EVENING + timedelta(days=exam_in_days)).date().isoformat() if exam_in_days else ""
    return ask("choose", evening(0), certificate=certificate, exam_date=exam_date)


def keep_texts(count=27):
    """Texts of our own take the place of the official ones."""
    scripts = (each.track.scripts[0] for each in islice(exercises(Plan("dictation", seed=27)), count))
    texts = tuple({"en": script.written, "de": script.message.translation} for script in scripts)
    change_learner(HistoryFile(), texts=texts)
    return texts


def always_right(text):
    return text


def mistaking_positions(text):
    """The last digit of the latitude's minutes, or of the kilometre, is one too high."""
    return re.sub(r"(\b\d\d-\d|(?:km|Kilometer) \d*)(\d)", lambda at: f"{at[1]}{(int(at[2]) + 1) % 10}", text)


def solution_of(sitter):
    """Skipping the task shows its solution, and keeps nothing. So the sitting is then put back."""
    if sitter.view["exchange"]:
        return sitter.awaited().written
    view = sitter.view
    solution = sitter.answer("")["solution"]
    sitter.view = view
    return next(iter(solution["synonyms"]), solution["text"])


@dataclass
class Sat:
    view: dict
    tasks: list

    @property
    def draws(self):
        return self.view["sitting"]["drawn"]

    @property
    def units(self):
        """Names the unit of each exercise."""
        return [draw["unit"] for draw in self.draws if draw["level"]]

    @property
    def minutes(self):
        return sum(draw["length_s"] for draw in self.draws) / 60

    @property
    def summary(self):
        return " ".join(line["en"] for line in self.view["path"]["summary"])


def sit(day, typing=always_right, seed=0, **order):
    settings = {"seed": str(1000 * seed + day), **order.pop("settings", {})}
    sitter, tasks = Sitter(source="path", now_s=evening(day), settings=settings, **order), []
    while sitter.view["has_next"]:
        tasks.append(sitter.next())
        sitter.now_s += sitter.view["sitting"]["drawn"][sitter.view["index"]]["length_s"]
        while sitter.view["is_open"]:
            sitter.answer(typing(solution_of(sitter)), steps=sitter.view["exchange"] and sitter.model_steps())
    return Sat(sitter.view, tasks)


def skills(day):
    return {skill["name"]: skill["state"] for skill in ask("progress", evening(day))["skills"]}
