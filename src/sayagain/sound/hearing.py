"""Hears a learner's call, and finds the places at which only the learner can say whether they were misheard."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from sayagain.base.errors import Fault, InputError, cause_of, quoted
from sayagain.base.limits import CALL_BYTES
from sayagain.base.locale import tr
from sayagain.base.reporter import Reporter
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.recognition import Heard, Recogniser, read_recording
from sayagain.sound.recognition.rescoring import Word, edits_of, rescored
from sayagain.text.script import Script
from sayagain.training.marking import Marking, vocabulary_of

RECORDING_SUFFIXES = (".wav", ".mp3", ".m4a", ".mp4", ".aac", ".webm", ".ogg", ".oga", ".opus", ".flac", ".3gp", ".amr")
_RECOGNISER = Recogniser()
_CONTEXT_WORDS = 2
_MARGIN_S = 0.15  # Whisper's times are no more exact than this


@dataclass(frozen=True)
class HeardPlace:
    """At a place, the recogniser has heard something other than the model has."""

    first: int
    stop: int
    """The place holds the call's words from `first` to before `stop`."""
    heard: str
    expected: str
    before: str
    after: str
    start_s: float
    end_s: float
    """The place and the words beside it are at these times of the recording."""

    def sound_in(self, recording: Pcm16) -> Pcm16:
        return recording[round(self.start_s * SAMPLE_RATE_HZ) : round(self.end_s * SAMPLE_RATE_HZ)]


@dataclass(frozen=True)
class HeardCall:
    text: str
    """A word that may as well have been the model's ends in "?"."""
    words_per_minute: int
    places: tuple[HeardPlace, ...]

    def settled(self, as_model: Sequence[bool | None]) -> str:
        """Returns the text with the learner's word on each place: the model's wording, the heard one, or None."""
        words = self.text.split()
        for place, choice in reversed(list(zip(self.places, as_model, strict=True))):
            if choice is not None:
                words[place.first : place.stop] = (place.expected if choice else place.heard).split()
        return " ".join(words)


def heard_call(sound: Pcm16, model: Script, mark: Callable[[str], Marking], reporter: Reporter) -> HeardCall:
    """Returns what the learner said. `mark` marks a text against the `model`.

    Raises `InputError` for silence or noise, and `MachineError` if the recogniser cannot be loaded.
    """
    heard = _RECOGNISER.hear(sound, model.language, reporter, vocabulary_of(model))
    if not heard.text:
        raise InputError(Fault(tr("nothing heard. Speak closer to the microphone, and try again."), "recording"))
    return with_places(heard, mark)


def with_places(heard: Heard, mark: Callable[[str], Marking]) -> HeardCall:
    words = rescored(heard, mark)
    text = " ".join(word.text + "?" * word.is_unsure for word in words)
    places = tuple(_place(words, edit.first, edit.stop, edit.words) for edit in edits_of(words, mark))
    return HeardCall(text, round(60 * len(words) / heard.seconds), places)


def _place(words: Sequence[Word], first: int, stop: int, expected: Sequence[str]) -> HeardPlace:
    before, own, after = words[max(first - _CONTEXT_WORDS, 0) : first], words[first:stop], words[stop:][:_CONTEXT_WORDS]
    heard, earlier, later = (" ".join(word.text for word in row) for row in (own, before, after))
    sounding = [*before[-1:], *own, *after[:1]]
    start_s, end_s = max(sounding[0].start_s - _MARGIN_S, 0), sounding[-1].end_s + _MARGIN_S
    return HeardPlace(first, stop, heard, " ".join(expected), earlier, later, round(start_s, 2), round(end_s, 2))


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
