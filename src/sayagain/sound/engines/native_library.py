"""Loads a package that is written in C++, and says what to do where it does not load."""

import sys
from importlib import import_module
from types import ModuleType

from sayagain.base.errors import MachineError
from sayagain.base.locale import sentences, tr

_VISUAL_CPP = "https://aka.ms/vs/17/release/vc_redist.x64.exe"


def load_library(name: str) -> ModuleType:
    """Imports a package, or raises `MachineError` with the cure. A new Windows and its Python lack the C++ runtime."""
    try:
        return import_module(name)
    except (ImportError, OSError) as error:
        problem = tr("Cannot load {library} ({cause}).", library=name, cause=str(error).strip().rstrip("."))
        if sys.platform == "win32" and getattr(error, "name", None) != name:
            cure = tr("Install Microsoft's Visual C++ runtime from {address} and start again.", address=_VISUAL_CPP)
        else:
            cure = tr("Install sayagain again.")
        raise MachineError(sentences(problem, cure)) from error
