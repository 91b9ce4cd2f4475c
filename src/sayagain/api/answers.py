"""Marks one answer to a message, whichever way it is given."""

from pathlib import Path
from typing import TYPE_CHECKING

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.lessons import Track
from sayagain.training.marking import CallMarking, Marking, mark, mark_call

if TYPE_CHECKING:
    from sayagain.sound.recognition import Heard


def marked_answer(
    track: Track, copy: str | None, call: str | None, recording: Path | None, reporter: Reporter
) -> tuple[Marking | CallMarking, "Heard | None"]:
    """Marks the one of the three answers that is given. Raises `InputError`, and for a recording `MachineError`."""
    if sum(each is not None for each in (copy, call, recording)) != 1:
        raise InputError(Fault(tr("Give one of --copy, --call and --recording.")))
    if copy is not None:
        return mark(track, copy), None
    scripts = [script for script in track.scripts if not script.message.narrator]
    if len(scripts) != 1:
        problem = tr("a call is marked against one message, and the file has {count}.", count=len(scripts))
        raise InputError(Fault(problem, "file"))
    if recording is None:
        return mark_call(scripts[0], call or ""), None
    from sayagain.sound.hearing import heard_call, recording_in

    heard = heard_call(recording_in(recording), scripts, reporter)
    return mark_call(scripts[0], heard.text), heard
