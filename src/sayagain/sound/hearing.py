"""Transcribes a learner's spoken call. The recogniser is told which words may come, but never a figure."""

from collections.abc import Sequence
from pathlib import Path

from sayagain.base.errors import Fault, InputError, cause_of, quoted
from sayagain.base.limits import CALL_BYTES
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import Pcm16
from sayagain.sound.recognition import Heard, Recogniser, read_recording
from sayagain.text.script import Script
from sayagain.training.marking import vocabulary_of

RECORDING_SUFFIXES = (".wav", ".mp3", ".m4a", ".mp4", ".aac", ".webm", ".ogg", ".oga", ".opus", ".flac", ".3gp", ".amr")
_RECOGNISER = Recogniser()


def heard_call(sound: Pcm16, models: Sequence[Script], reporter: Reporter) -> Heard:
    """Returns what the learner said. `models` are the model calls that supply the language and the vocabulary.

    Raises `InputError` for silence or noise, and `MachineError` if the recogniser cannot be loaded.
    """
    vocabulary = sorted({word for script in models for word in vocabulary_of(script)})
    heard = _RECOGNISER.hear(sound, models[0].language, reporter, vocabulary)
    if not heard.text:
        raise InputError(Fault(tr("nothing heard. Speak closer to the microphone, and try again."), "recording"))
    return heard


def recording_in(path: Path) -> Pcm16:
    """Returns the sound of an audio file. Raises `InputError` if the file cannot be read or decoded."""
    try:
        with path.open("rb") as file:
            data = file.read(CALL_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = cause_of(error) if isinstance(error, OSError) else str(error)
        problem = tr("Cannot use the recording {name}: {cause}", name=quoted(str(path), 200), cause=cause)
        raise InputError(Fault(problem, "recording")) from None
    return read_recording(data, str(path))
