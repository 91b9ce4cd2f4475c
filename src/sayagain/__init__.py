"""Turns written marine and inland radio messages into their spoken form, and into audio.

The names in `__all__` are the library. Every module inside the package is private, and may change.
"""

from sayagain._library import Mark, Marks, Recording, SpokenForm, mark, preview, render, say
from sayagain.errors import InputError, MachineError, SayAgainError

__all__ = [
    "InputError",
    "MachineError",
    "Mark",
    "Marks",
    "Recording",
    "SayAgainError",
    "SpokenForm",
    "mark",
    "preview",
    "render",
    "say",
]
