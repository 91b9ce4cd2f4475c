"""A paper holds the tasks of one candidate."""

from dataclasses import dataclass

from sayagain.base.locale import Translatable, tr
from sayagain.training.task import Task

NO_VERDICT = tr("This is no exam result: examiners mark by rules of their own.")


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
