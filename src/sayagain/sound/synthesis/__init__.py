"""Turns phrases into clips of speech: it casts the speakers, runs the workers and caches. It names no engine."""

from sayagain.sound.synthesis.cache import ClipCache
from sayagain.sound.synthesis.cast import Speaker
from sayagain.sound.synthesis.studio import Studio

__all__ = ["ClipCache", "Speaker", "Studio"]
