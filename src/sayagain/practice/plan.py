"""What a learner asks for: a kind of exercise, a level and a seed."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from sayagain.choices import Choices
from sayagain.errors import BadValueError, Fault, InputError
from sayagain.languages import LanguageCode
from sayagain.locale import Translatable, tr
from sayagain.settings import not_a_seed

KINDS: Mapping[str, Translatable] = {
    "mix": tr("Mixed exercises"),
    "spelling": tr("Spelling"),
    "numbers": tr("Numbers"),
    "positions": tr("Positions"),
    "dictation": tr("Dictation"),
    "calls": tr("Single calls"),
    "traffic": tr("Distress traffic"),
    "warnings": tr("Warnings and forecasts"),
    "inland": tr("Inland radio, in German"),
    "speak": tr("Speak it yourself"),
    "read-aloud": tr("Read aloud"),
    "dialogues": tr("Dialogues"),
    "translation": tr("Translation"),
    "vocabulary": tr("Vocabulary"),
}
LEVELS: Mapping[int, Translatable] = {
    1: tr("Slow, clean and spelled"),
    2: tr("As in the exam"),
    3: tr("Brisk dictation over the radio"),
    4: tr("Said once, with noise"),
    5: tr("On-air pace on a poor channel"),
}
DEFAULT_LEVEL = 2
LEVEL_SETTINGS: Mapping[int, Mapping[str, str]] = {
    1: {"style": "dictation", "radio": "off", "speed": "0.9", "pauses": "1.5"},
    2: {"style": "dictation", "radio": "off"},
    3: {"style": "dictation", "radio": "good", "pauses": "0.7"},
    4: {"style": "on-air", "radio": "fair", "pauses": "2"},
    5: {"style": "on-air", "radio": "poor"},
}


def fresh_seed() -> int:
    """Short enough to be read out to a class."""
    return secrets.randbelow(900_000) + 100_000


@dataclass(frozen=True)
class Plan:
    kind: str = "mix"
    """It may be given in any reader's words."""
    level: int = DEFAULT_LEVEL
    seed: int = field(default_factory=fresh_seed)
    settings: Mapping[str, str] = field(default_factory=dict)
    """As typed. They win over the level's."""
    weak: str = ""
    """The letters and digits that should come more often."""
    stock: tuple[Path, ...] = ()
    """The user's additions to the stock."""
    folder: Path | None = None
    """Where the paths in `settings` start. With None, any path is refused."""
    procedures: tuple[str, ...] = ()
    """Calls and speaking tasks are of these procedures alone."""
    task_language: LanguageCode | None = None
    """In which a task is set, whatever language its answer has. None for that of the texts."""

    def __post_init__(self) -> None:
        faults = []
        try:
            object.__setattr__(self, "kind", Choices("kind", KINDS).parse(self.kind))
        except BadValueError as error:
            faults.append(Fault(error.problem, "kind"))
        if self.level not in LEVELS:
            faults.append(
                Fault(
                    tr(
                        "{value} is not a level. Use {lowest} to {highest}.",
                        value=self.level,
                        lowest=min(LEVELS),
                        highest=max(LEVELS),
                    ),
                    "level",
                )
            )
        if not 0 <= self.seed < 10**18:
            faults.append(Fault(not_a_seed(str(self.seed)), "seed"))
        if faults:
            raise InputError(*faults)
