"""What each transmission of a track asks of the learner. The worksheet and the spoken answers go by it."""

from dataclasses import dataclass
from typing import Literal

from sayagain.base.locale import READER_LANGUAGES, tr
from sayagain.lessons import Track
from sayagain.text.languages import language_for
from sayagain.text.script import Part, Pause, Script

TaskKind = Literal["instruction", "narration", "copy", "translate", "speak", "read", "reply"]

READ_ALOUD = tr("Read this message aloud.")
"""A narrator who opens with this sentence, in any language, sets a message to be read from the sheet."""

_LEAST_SPEAKING_S = 5.0  # a shorter pause only lets the class settle


@dataclass(frozen=True)
class Task:
    """Kinds:

    - `instruction`: a narrator's words that open the track, or after which the learner has time to act.
    - `narration`: a narrator's other words, which may give an answer away.
    - `copy`: a message to write down.
    - `translate`: a text at sea in a national language, with its translation. The exam hands such a text out in print.
    - `speak`: the model of a call that the learner has just had time to make.
    - `read`: the model reading of a message that the learner has just had time to read aloud, and so has to see.
    - `reply`: what follows either model, until the narrator speaks again.
    """

    kind: TaskKind
    script: Script

    @property
    def is_written_down(self) -> bool:
        return self.kind in ("copy", "translate")

    @property
    def is_spoken(self) -> bool:
        """By the learner, before the model is heard."""
        return self.kind in ("speak", "read")


def tasks_of(track: Track) -> list[Task]:
    """One for each of the track's scripts."""
    tasks: list[Task] = []
    for index, part in enumerate(track.parts):
        if isinstance(part, Script):
            tasks.append(Task(_kind(track, index, part, tasks[-1] if tasks else None), part))
    return tasks


def _kind(track: Track, index: int, script: Script, before: Task | None) -> TaskKind:
    previous = before.kind if before else None
    if script.message.narrator:
        is_opening = index == 0 or (previous == "instruction" and not _leaves_time(track.parts[index - 1 : index]))
        return "instruction" if is_opening or _leaves_time(track.parts[index + 1 : index + 2]) else "narration"
    is_call = bool(script.message.procedure or script.alert)
    had_time = _leaves_time(track.parts[index - 1 : index])
    if before and had_time and (previous == "read" or _asks_to_read(before)):
        return "read"
    if previous in ("instruction", "speak", "reply") and is_call and had_time:
        return "speak"
    if previous in ("speak", "read", "reply"):
        return "reply"
    is_national = not (script.inland or language_for(script.language).is_international)
    has_translation = bool(script.message.translation or track.translation)
    return "translate" if is_national and has_translation and not is_call else "copy"


def _asks_to_read(task: Task) -> bool:
    openings = tuple(READ_ALOUD.translated(language).rstrip(".") for language in READER_LANGUAGES)
    return task.kind == "instruction" and task.script.written.startswith(openings)


def _leaves_time(parts: tuple[Part, ...]) -> bool:
    return any(isinstance(part, Pause) and part.length_s >= _LEAST_SPEAKING_S for part in parts)
