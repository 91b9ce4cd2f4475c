"""Phrases in, clips of speech out: who speaks, the workers, and the cache of clips. It names no engine."""

from sayagain.sound.synthesis.cache import ClipCache
from sayagain.sound.synthesis.cast import Speaker
from sayagain.sound.synthesis.studio import Studio

__all__ = ["ClipCache", "Speaker", "Studio"]
