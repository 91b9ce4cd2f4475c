"""A question of the practice view as the page gets it: before the answer, and after it."""

import threading
from dataclasses import dataclass, field, replace

from werkzeug.exceptions import Conflict

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.fingerprint import fingerprint
from sayagain.base.locale import in_every_language, tr
from sayagain.lessons import Track
from sayagain.sound.audio import Tags
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.text.script import Script
from sayagain.training.sitting import Question
from sayagain.web.jobs import Job, Outcome
from sayagain.web.json_api import Json
from sayagain.web.listening import recorded, rows
from sayagain.web.marks import marking_json


@dataclass(frozen=True)
class OpenQuestion:
    question: Question
    answered: threading.Lock = field(default_factory=threading.Lock)
    """Taken by the first answer and never released: after that the solution is known, and nothing more is kept."""

    def answer(self, wrote: str, job_id: str) -> Json:
        question, is_skipped, notices = self.question, not wrote.strip(), []
        marked = question.mark(wrote)
        try:
            if self.answered.acquire(blocking=False) and not is_skipped:
                question.remember(marked)
        except MachineError as error:  # the marks are worth showing without a history
            notices.append(in_every_language(problem_of(error)))
        shown = {"notices": notices, "skipped": is_skipped, "solution": _solution(question.exercise.track)}
        if question.translation:
            return marking_json(marked) | shown | {"model": question.translation.model}
        return marking_json(marked, question.exercise.track, job_id) | shown


def posed(
    question: Question, studio: Studio, job: Job, more: Json | None = None, ensemble: Ensemble | None = None
) -> Outcome:
    """With its recording, if it has one. `more` is shown too."""
    shown = dict(more or {})
    if question.asks != "copy" or question.name:
        shown["question"] = {
            "asks": question.asks,
            "key": question.key,
            "given": [{"text": given.text, "language": given.language} for given in question.given],
            "into": question.translation.language if question.translation else "",
        }
    if question.asks in ("speaking", "role", "nothing"):
        shown["solution"] = _solution(question.exercise.track, len(question.task))
    outcome = recorded(question.heard, Tags(), studio, job, shown, ensemble) if question.heard else Outcome(shown)
    return replace(outcome, private=OpenQuestion(question))


def recipe_of(question: Question, earlier: dict[str, str], **choices: str) -> dict[str, str]:
    """What it takes to pose the question again. With an `earlier` recipe, any other question is refused."""
    recipe = choices | {
        "name": question.name,
        "number": str(question.number),
        "into": question.translation.language if question.translation else "",
        "texts": fingerprint(question.key, *(script.written for script in question.exercise.track.scripts)),
    }
    if earlier and earlier.get("texts") != recipe["texts"]:
        raise Conflict(tr("sayagain no longer has the texts of this exercise. Start a new one."))
    return recipe


def _solution(track: Track, task_scripts: int = 0) -> Json:
    """A row of the task, which the page has shown already, says so."""
    scripts = [(part, script) for part, script in enumerate(track.parts) if isinstance(script, Script)]
    translations = [*(script.message.translation for script in track.scripts), track.translation]
    return {
        "rows": [
            row | {"task": index < task_scripts}
            for index, (part, script) in enumerate(scripts)
            for row in rows(script, part, lambda cut: [{"text": cut.written}])
        ],
        "translation": "\n".join(filter(None, translations)),
    }
