"""Speaks with a voice of the system, and checks what it wrote."""

from io import BytesIO

import soundfile

from sayagain.base.errors import MachineError, quoted
from sayagain.base.locale import tr
from sayagain.sound.engines.system.installed import choose, installed_voices
from sayagain.sound.engines.system.process import run_child
from sayagain.sound.engines.units import Unit, as_text
from sayagain.sound.engines.voice import Take, Voice
from sayagain.sound.pcm import Sound

_WORDS_PER_MINUTE = 150
_LETTER_S = (0.015, 0.3)  # the least and the most that a letter of text can plausibly last


class SystemSynthesiser:
    def __init__(self, voice: Voice) -> None:
        self._voice = voice

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        own = choose(self._voice.model, self._voice.language)
        if unit.language != own.language:
            own = next((other for other in installed_voices() if other.language == unit.language), own)
        text = as_text(unit, take) + (unit.ending or ",")
        written = run_child({"voice": own.id, "text": text, "words_per_minute": round(_WORDS_PER_MINUTE * rate)})
        try:
            # By content and not by name: macOS writes AIFF whatever it is asked for.
            samples, rate_hz = soundfile.read(BytesIO(written), dtype="float32", always_2d=True)
        except soundfile.SoundFileError:
            problem = tr(
                "The system's voice {voice} wrote no sound for {text}.", voice=own.name, text=quoted(unit.text)
            )
            raise MachineError(problem) from None
        length_s = len(samples) / rate_hz
        if not len(text) * _LETTER_S[0] <= length_s * rate <= len(text) * _LETTER_S[1] + 3:
            raise MachineError(
                tr(
                    "The system's voice {voice} gave {seconds:.1f} s for {text}.",
                    voice=own.name,
                    seconds=length_s,
                    text=quoted(unit.text),
                )
            )
        return Sound(samples.mean(axis=1), rate_hz)
