"""A lesson once it has been read and checked: tracks of transmissions and pauses."""

from dataclasses import dataclass, replace
from typing import Self

from sayagain.base.locale import Translatable, tr, verbatim
from sayagain.text.script import Part, Script


@dataclass(frozen=True)
class Question:
    """A question on a track, which is printed and never voiced. Its text or its answer may be empty."""

    text: str
    """Its further lines are the options to choose from."""
    answer: str = ""


@dataclass(frozen=True)
class Track:
    parts: tuple[Part, ...]
    title: str = ""
    """It is empty unless the user gave one, and is never made from the text, which is the exercise's answer."""
    translation: str = ""
    """This translates the whole track. A single message's is in `Message.translation`."""
    task: str = ""
    """The learner's task in words, which is printed and never voiced. The track is its model answer."""
    questions: tuple[Question, ...] = ()

    @property
    def scripts(self) -> tuple[Script, ...]:
        return tuple(part for part in self.parts if isinstance(part, Script))


@dataclass(frozen=True)
class Lesson:
    tracks: tuple[Track, ...]
    title: str = ""
    warnings: tuple[Translatable, ...] = ()
    """These are the warnings of the file and of all its scripts, each with its line or row."""
    extras: frozenset[str] = frozenset()
    """Those of `EXTRAS` to which the file says yes."""
    reader: str = ""
    """The language in which its output is asked for, if any. The messages keep their own."""

    def wants(self, extra: str, option: bool | None) -> bool:
        """Tells whether one of `EXTRAS` is to be made. An option that is given wins over the file."""
        return extra in self.extras if option is None else option

    def titled(self, fallback: str) -> Self:
        """Gives the lesson `fallback`, such as its file's name, as its title if it has none."""
        return replace(self, title=self.title or "".join(c if c.isprintable() else " " for c in fallback))


def speaker_name(script: Script) -> Translatable:
    """Tells who says the script. It is empty if the message does not tell."""
    sender = script.message.sender
    return tr("Narrator") if script.message.narrator else verbatim((sender.name or str(sender)) if sender else "")
