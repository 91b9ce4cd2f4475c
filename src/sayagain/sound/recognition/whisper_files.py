"""Which model the recogniser is, and whether it is on this machine. Nothing here loads it or asks the network."""

import shutil
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from sayagain.base.errors import MachineError
from sayagain.base.files import cache_folder
from sayagain.base.locale import tr
from sayagain.sound.engines import hub

TITLE = "Whisper small"
_FOLDER = "whisper-small-int8"
UNFINISHED_PREFIX = f".{_FOLDER}-"
_REPOSITORY = "openai/whisper-small"
_REVISION = "973afd24965f72e36ca33b3055d56a652f456b4d"
_SHA256 = "1d7734884874f1a1513ed9aa760a4f8e97aaa02fd6d93a3a85d27b2ae9ca596b"
WEIGHTS = hub.HubFile(_REPOSITORY, "model.safetensors", _REVISION, _SHA256, 966995080)
FILES = (
    *(hub.HubFile(_REPOSITORY, f"{name}.json", _REVISION) for name in ("config", "generation_config", "tokenizer")),
    WEIGHTS,
)


@dataclass(frozen=True)
class RecogniserState:
    is_installed: bool
    """Tells whether the extra `listen` is there."""
    download_bytes: int
    """The size of what its first use would download, which is 0 once the model is on this machine."""


def recogniser_state() -> RecogniserState:
    is_here = converted_folder().is_dir() or all(file.copies() for file in FILES)
    return RecogniserState(is_installed(), 0 if is_here else WEIGHTS.size_bytes)


def is_installed() -> bool:
    return all(find_spec(name) for name in ("av", "ctranslate2", "safetensors"))


def require_installed() -> None:
    if not is_installed():
        raise MachineError(
            tr("Hearing a call needs the recogniser. Install sayagain with its extra: sayagain[listen].")
        )


def converted_folder() -> Path:
    return cache_folder() / _FOLDER


def remove_unfinished() -> None:
    """Removes the folders that killed conversions have left. A conversion that is still running loses its own too."""
    for folder in cache_folder().glob(f"{UNFINISHED_PREFIX}*"):
        shutil.rmtree(folder, ignore_errors=True)
