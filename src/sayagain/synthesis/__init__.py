"""Phrases in, clips of speech out: who speaks, the workers, and the cache of clips. It names no engine."""

from sayagain.synthesis.cache import ClipCache
from sayagain.synthesis.cast import Ensemble, Speaker
from sayagain.synthesis.studio import Studio

__all__ = ["ClipCache", "Ensemble", "Speaker", "Studio"]
