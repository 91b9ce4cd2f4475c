"""Clips and pauses become a recording, which is heard through a radio, and saved or played."""

from sayagain.sound.audio.playback import play
from sayagain.sound.audio.provenance import sound_fingerprint
from sayagain.sound.audio.saving import as_mp3, check_format, join_with_chapters, retag, save
from sayagain.sound.audio.tags import Tags
from sayagain.sound.audio.timeline import Cue, Timeline, check_length, record, to_segment

__all__ = [
    "Cue",
    "Tags",
    "Timeline",
    "as_mp3",
    "check_format",
    "check_length",
    "join_with_chapters",
    "play",
    "record",
    "retag",
    "save",
    "sound_fingerprint",
    "to_segment",
]
