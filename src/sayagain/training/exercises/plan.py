"""What a learner asks for: a kind of exercise, a level and a seed."""

import secrets
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError, not_known, quoted, suggestion
from sayagain.base.locale import Translatable, sentences, separated, tr
from sayagain.text.languages import CODES, LanguageCode
from sayagain.text.procedures import Rulebook
from sayagain.text.settings import not_a_seed
from sayagain.training.exercises.editions import EDITIONS

KINDS: Mapping[str, Translatable] = {
    "mix": tr("Mixed exercises"),
    "spelling": tr("Spelling"),
    "numbers": tr("Numbers"),
    "call-signs": tr("Call signs"),
    "positions": tr("Positions"),
    "times": tr("Times and dates"),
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
BLENDED = ("mix", "inland")
_KINDS_WITH_A_PROCEDURE = ("calls", "speak", "read-aloud")
_MOST_FAULTS = 10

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

MANNERS: Mapping[str, Translatable] = {
    "dictation": tr('Style "Dictation": names are spelled, and a position is repeated as a whole.'),
    "exam": tr('Style "Exam dictation": every figure is repeated, a position by halves, and "stop" ends a sentence.'),
}
"""Examiners differ, so a learner meets both of these styles, and is told which."""
_DICTATED_IN_BOTH_MANNERS = ("dictation", "warnings", "calls")


def manner_by(number: int) -> str:
    """Returns the two styles of examiners in turn. It draws nothing, so a seed keeps its texts."""
    return list(MANNERS)[number % len(MANNERS)]


def fresh_seed() -> int:
    """Returns a random seed that is short enough to be read out to a class."""
    return secrets.randbelow(900_000) + 100_000


@dataclass(frozen=True)
class Plan:
    kind: str = "mix"
    """One of `KINDS`, or several with commas. They may be given in any reader's words."""
    level: int = DEFAULT_LEVEL
    seed: int = field(default_factory=fresh_seed)
    settings: Mapping[str, str] = field(default_factory=dict)
    """The settings as they were typed. They win over those of the level."""
    stock: tuple[Path, ...] = ()
    """The user's additions to the stock."""
    folder: Path | None = None
    """The folder in which the paths in `settings` start. With None, any path is refused."""
    procedures: tuple[str, ...] = ()
    """Single calls and speaking tasks keep to these procedures. They are typed as `kind` is."""
    task_language: LanguageCode | None = None
    """The language in which a task is set, whatever that of its answer. With None, it is that of the texts."""
    edition: str = ""
    """One of `EDITIONS`, for the very texts that this release made of a seed. If it is empty, they are today's."""

    def __post_init__(self) -> None:
        choices = Choices("kind", KINDS)
        kinds, unknown = _parse_names([self.kind], choices.meant)
        object.__setattr__(self, "kind", ",".join(kinds))
        faults = [Fault(not_known(text, choices.suggestion(text)), "kind") for text in unknown]
        if self.procedures and not unknown and {*kinds}.isdisjoint((*BLENDED, *_KINDS_WITH_A_PROCEDURE)):
            problem = tr(
                "it chooses among exercises of these kinds only: {kinds}. Add one of them, or leave it out.",
                kinds=separated(", ", map(choices.shown, _KINDS_WITH_A_PROCEDURE)),
            )
            faults.append(Fault(problem, "procedure"))
        if self.task_language is not None:
            try:
                object.__setattr__(self, "task_language", Choices("language", CODES).parse(self.task_language))
            except BadValueError as error:
                faults.append(Fault(error.problem, "language"))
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
        if self.edition not in ("", *EDITIONS):
            faults.append(Fault(not_known(self.edition, suggestion(self.edition, EDITIONS)), "edition"))
        if faults:
            raise InputError(*faults)

    @property
    def kinds(self) -> list[str]:
        return self.kind.split(",")

    def varies_manner(self, kind: str) -> bool:
        """Tells whether exercises of this kind take the examiners' styles in turn. In 0.2.0 none did."""
        is_open = self.level == DEFAULT_LEVEL and not self.settings.get("style", "").strip()
        return is_open and self.edition != "0.2.0" and kind in _DICTATED_IN_BOTH_MANNERS

    def procedures_in(self, rulebook: Rulebook) -> tuple[str, ...]:
        """Returns the rulebook's own names for `procedures`. Raises `InputError` for each that it lacks."""
        names, unknown = _parse_names(self.procedures, rulebook.procedure_meant)
        problems = [
            sentences(
                tr('the rulebook "{rules}" has no procedure {value}.', rules=rulebook.shown_name, value=quoted(text)),
                rulebook.procedure_choices.suggestion(text),
            )
            for text in unknown
        ]
        if problems:
            raise InputError(*(Fault(problem, "procedure") for problem in problems))
        return tuple(names)


def _parse_names(texts: Iterable[str], meant: Callable[[str], str]) -> tuple[list[str], list[str]]:
    """Returns the names that are meant, and the texts that mean none. Commas separate, unless they are in a name."""
    parts: list[str] = []
    for text in texts:
        parts += [text] if meant(text) else [part.strip() for part in text.split(",") if part.strip()] or [text]
    names = {part: meant(part) for part in dict.fromkeys(parts)}
    unknown = [part for part, name in names.items() if not name]
    return [*dict.fromkeys(filter(None, names.values()))], unknown[:_MOST_FAULTS]
