"""Marks one answer to a message, whichever way it is given."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.lessons import Track
from sayagain.training.marking import Marking, mark, mark_call, mark_translation, translation_of

if TYPE_CHECKING:
    from sayagain.sound.hearing import HeardCall


@dataclass(frozen=True, kw_only=True)
class GivenAnswer:
    """One of the first four is given."""

    copy: str | None
    translation: str | None
    call: str | None
    recording: Path | None
    model: str | None
    """A translation is marked against this, in place of the one that the track may have."""


def marked_answer(track: Track, answer: GivenAnswer, reporter: Reporter) -> tuple[Marking, "HeardCall | None"]:
    """Raises `InputError`, and for a recording `MachineError`."""
    if sum(each is not None for each in (answer.copy, answer.translation, answer.call, answer.recording)) != 1:
        raise InputError(Fault(tr("Give one of --copy, --translation, --call and --recording.")))
    if answer.model is not None and answer.translation is None:
        raise InputError(Fault(tr("it is the model of a translation, so give --translation too."), "model"))
    if answer.copy is not None:
        return mark(track, answer.copy), None
    if answer.translation is not None:
        if not (task := translation_of(track)):
            raise InputError(Fault(tr("This text has nothing that can be marked. Judge it yourself.")))
        return mark_translation(replace(task, model=answer.model or task.model), answer.translation), None
    scripts = [script for script in track.scripts if not script.message.narrator]
    if len(scripts) != 1:
        problem = tr("a call is marked against one message, and the file has {count}.", count=len(scripts))
        raise InputError(Fault(problem, "file"))
    if answer.recording is None:
        return mark_call(scripts[0], answer.call or ""), None
    from sayagain.sound.hearing import heard_call, recording_in

    marker = partial(mark_call, scripts[0])
    heard = heard_call(recording_in(answer.recording), scripts[0], marker, reporter)
    return marker(heard.text).as_heard(), heard
