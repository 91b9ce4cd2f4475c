"""The alarm that the listener's own DSC set sounds. It is not sent over the air, so it bypasses the radio."""

from functools import cache

from sayagain.sound.audio.segments import AudioSegment, segment_of, silence, tone
from sayagain.text.alarms import PATTERNS
from sayagain.text.script import Priority, Script

_LEVEL_DB = -18.0


def alarm_priority(script: Script) -> Priority | None:
    """Returns the priority of the alarm that sounds before this transmission, or None if none does."""
    return script.alert if script.settings.alarm and not script.message.narrator else None


@cache
def alarm(priority: Priority) -> AudioSegment:
    notes, times = PATTERNS[priority]
    sounds = (
        tone(pitch_hz, length_s, _LEVEL_DB) if pitch_hz else next(silence(length_s)) for pitch_hz, length_s in notes
    )
    return sum(sounds, segment_of(b"")) * times
