"""One candidate's tasks, and the words in which they are set."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from sayagain.base.locale import Translatable, tr
from sayagain.lessons import Track
from sayagain.text.languages import LanguageCode
from sayagain.training.marking import Translation

ExamTaskKind = Literal["dictation", "copy-translation", "translation", "read-aloud", "speak"]

WRITING_S = 15 * 60
SPEAKING_S = 5 * 60
NO_VERDICT = tr("This is no exam result: examiners mark by rules of their own.")

_TITLES: Mapping[ExamTaskKind, Translatable] = {
    "dictation": tr("Dictation"),
    "copy-translation": tr("Translation into German"),
    "translation": tr("Translation into English"),
    "read-aloud": tr("Read aloud"),
    "speak": tr("Speaking task"),
}
_INSTRUCTIONS: Mapping[ExamTaskKind, Translatable] = {
    "dictation": tr("Write down the message in the language in which you hear it. It is dictated once."),
    "copy-translation": tr("Translate your copy of the dictation into German."),
    "translation": tr("Translate this text into English."),
    "read-aloud": tr("Read this message aloud for someone who takes it down: spell names, and repeat figures."),
    "speak": tr("Make the call aloud, as you would on the radio."),
}


@dataclass(frozen=True)
class ExamTask:
    kind: ExamTaskKind
    language: LanguageCode
    """Of the answer."""
    time_s: float
    given: str = ""
    """What the candidate is handed: the text to translate or to read, or the task card."""
    given_language: LanguageCode | None = None
    facts: tuple[tuple[Translatable, str], ...] = ()
    """What a task card must add to its text, each with its label."""
    model: Track | None = None
    """The dictation, or how a spoken answer should sound."""
    translation: Translation | None = None
    is_own: bool = False
    """It comes from the user's file."""

    @property
    def title(self) -> Translatable:
        return _TITLES[self.kind]

    @property
    def instruction(self) -> Translatable:
        return _INSTRUCTIONS[self.kind]

    @property
    def is_spoken(self) -> bool:
        return self.kind in ("read-aloud", "speak")

    @property
    def minutes(self) -> int:
        return round(self.time_s / 60)

    @property
    def solution(self) -> str:
        """Empty for a translation to which the user's file has no model."""
        if self.translation:
            return self.translation.model
        return "\n".join(script.written for script in self.model.scripts) if self.model else ""


@dataclass(frozen=True)
class Paper:
    inland: bool
    level: int
    tasks: tuple[ExamTask, ...]
    group: str

    @property
    def certificate(self) -> str:
        return "UBI" if self.inland else "SRC"

    @property
    def title(self) -> Translatable:
        return tr("Mock exam {certificate}", certificate=self.certificate)
