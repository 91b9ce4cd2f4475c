"""The alarm that the listener's own DSC set sounds. It is not sent over the air, so it bypasses the radio."""

from functools import cache

from sayagain.sound.audio.segments import AudioSegment, segment_of, silence, tone
from sayagain.text.script import Priority, Script

_LEVEL_DB = -18.0
# (pitch in Hz or 0 for a rest, length in s), and how often the pattern sounds. Below urgency it is up to the maker.
_WARBLE = (((750, 0.05), (650, 0.05)) * 10 + ((0, 0.5),), 2)
_PATTERNS: dict[Priority, tuple[tuple[tuple[int, float], ...], int]] = {
    "distress": (((2200, 0.25), (1300, 0.25)), 8),
    "urgency": (((2200, 0.25), (0, 0.25)), 8),
    "safety": _WARBLE,
    "routine": _WARBLE,
}


def alarm_priority(script: Script) -> Priority | None:
    """Returns the priority of the alarm that sounds before this transmission, or None if none does."""
    return script.alert if script.settings.alarm and not script.message.narrator else None


@cache
def alarm(priority: Priority) -> AudioSegment:
    notes, times = _PATTERNS[priority]
    sounds = (
        tone(pitch_hz, length_s, _LEVEL_DB) if pitch_hz else next(silence(length_s)) for pitch_hz, length_s in notes
    )
    return sum(sounds, segment_of(b"")) * times
