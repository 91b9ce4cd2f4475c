"""A paper holds the tasks of one candidate."""

from collections.abc import Mapping
from dataclasses import dataclass

from sayagain.base.locale import Translatable, tr
from sayagain.training.marking import Marking
from sayagain.training.task import Duty, Task

NO_VERDICT = tr("This is no exam result: examiners mark by rules of their own.")
DUTIES: Mapping[Duty, Translatable] = {"compulsory": tr("Compulsory task"), "further": tr("Further skill")}


def sufficiency(marking: Marking | None, *, is_answered: bool) -> tuple[str, Translatable]:
    """Judges one task as an examiner does, as far as the marks prove it. Gives a name and its words."""
    if not marking and is_answered:
        return "unmarked", tr("not marked")
    if not marking or marking.result == "wrong":
        return "insufficient", tr("not sufficient")
    return ("open", tr("to be settled")) if marking.result == "check" else ("sufficient", tr("sufficient"))


@dataclass(frozen=True)
class Paper:
    inland: bool
    tasks: tuple[Task, ...]
    group: str

    @property
    def certificate(self) -> str:
        return "UBI" if self.inland else "SRC"

    @property
    def title(self) -> Translatable:
        return tr("Mock exam {certificate}", certificate=self.certificate)

    @property
    def demands(self) -> Translatable | None:
        """This says what the exam asks for at the set, where that is not simply every task."""
        if not any(task.duty == "further" for task in self.tasks):
            return None
        return tr("At the set, the exam asks for all of the compulsory tasks, and for two further skills.")
