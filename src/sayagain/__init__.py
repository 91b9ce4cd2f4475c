"""Turns written marine and inland radio messages into their spoken form, and into audio.

The names in `__all__` are the library. Every module inside the package is private, and may change.
"""

import os

from sayagain.api.library import Recording, SpokenForm, mark, preview, render, say
from sayagain.api.marks import Mark, Marks
from sayagain.base.errors import InputError, MachineError, SayAgainError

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

# Left to itself, onnxruntime stores a device id and sends events to Microsoft from the moment that it is imported (see
# its Privacy.md). Every front and worker comes through here, and nothing above imports it.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
