"""An exam's order says which exam, at which level, in which language, and from which texts it is set."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError
from sayagain.lessons import Lesson
from sayagain.text.languages import CODES, INTERNATIONAL, LanguageCode
from sayagain.text.settings import Settings
from sayagain.training.exercises import DEFAULT_LEVEL, LEVEL_SETTINGS, Plan
from sayagain.training.official_lesson import OfficialText, official_lesson

_PARTS = ("written", "set")


@dataclass(frozen=True)
class ExamOrder:
    level: int | None = None
    """With None, fresh texts have the usual level and a file's keep their own settings."""
    settings: Mapping[str, str] = field(default_factory=dict)
    """These are as typed. `rules` chooses the exam, and `language` only that of the task cards."""
    reader: str = INTERNATIONAL
    """The task cards have this language, the user's, unless `settings` name one."""
    stock: tuple[Path, ...] = ()
    folder: Path | None = None
    """The paths in `settings` start here. With None, any path is refused."""
    read: Callable[[dict[str, str]], Lesson] | None = None
    """This reads the user's file, with settings that win over its own."""
    official: tuple[OfficialText, ...] | None = None
    """A learner's copy of the official texts takes the place of a file at sea. A class's exam has None."""
    translates: bool = True
    edition: str = ""
    part: str = ""
    """As it was typed, this is `written` or `set` for that part alone."""

    def parts(self) -> tuple[str, ...]:
        """Raises `InputError`."""
        try:
            return (Choices("part", _PARTS).parse(self.part.strip()),) if self.part.strip() else _PARTS
        except BadValueError as error:
            raise InputError(Fault(error.problem, "part")) from None

    @cached_property
    def parsed(self) -> Settings:
        return Settings().updated(self.settings, folder=self.folder)

    @cached_property
    def plan(self) -> Plan:
        """The fresh texts follow this plan. Raises `InputError`."""
        language: LanguageCode = self.parsed.language or next((c for c in CODES if c == self.reader), INTERNATIONAL)
        level = DEFAULT_LEVEL if self.level is None else self.level
        plan = Plan(
            "dictation", level, settings=self._typed, stock=self.stock, folder=self.folder, task_language=language
        )
        return replace(plan, seed=self.parsed.seed if "seed" in self._typed else plan.seed, edition=self.edition)

    @property
    def names_rules(self) -> bool:
        return "rules" in self._typed

    def lesson(self) -> Lesson | None:
        """Reads the user's file. One that says which of its tracks are inland is not moved to other waters."""
        if not self.read:
            return None
        settings = {**LEVEL_SETTINGS.get(self.level or 0, {}), **self._typed}
        own_rules = {name: text for name, text in settings.items() if name != "rules"}
        if self.parsed.rules == Settings().rules:
            return self.read(own_rules)
        try:
            lesson = self.read(own_rules)
        except InputError:  # its calls may need the rulebook that was named
            return self.read(settings)
        says_so = any(script.inland for track in lesson.tracks for script in track.scripts)
        return lesson if says_so else self.read(settings)

    def official_lesson(self) -> Lesson:
        return official_lesson(self.official or (), {**LEVEL_SETTINGS[self.plan.level], **self._typed}, self.folder)

    @property
    def _typed(self) -> dict[str, str]:
        return {name: text for name, text in self.settings.items() if text.strip() and name != "language"}
