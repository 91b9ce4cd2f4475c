"""Runs the models of the neural engines, and loads each model once for all the voices that use it."""

import threading
from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any, TypeVar, cast
from weakref import WeakValueDictionary

import onnxruntime

from sayagain.base.errors import BadValueError, MachineError, SayAgainError
from sayagain.base.locale import tr

# For what the variable in `sayagain/__init__.py` cannot reach: a program that imported onnxruntime before sayagain, and
# older builds for Windows, which report through the system.
onnxruntime.disable_telemetry_events()

Model = TypeVar("Model")

_loaded: WeakValueDictionary[Hashable, Any] = WeakValueDictionary()
_locks: dict[Path, threading.Lock] = {}


def shared_model(load: Callable[..., Model], *files: Path) -> Model:
    """Returns `load(*files)`, or the same model if it is still in use. Its `MachineError` names the first file."""
    try:
        with _locks.setdefault(files[0].resolve(), threading.Lock()):
            key = (load, *((file.resolve(), file.stat().st_size, file.stat().st_mtime_ns) for file in files))
            if (model := _loaded.get(key)) is None:
                model = _loaded[key] = load(*files)
            return cast(Model, model)
    except (MemoryError, SayAgainError):
        raise
    except Exception as error:  # protobuf and onnxruntime raise classes of their own
        cause = error.problem if isinstance(error, BadValueError) else error
        raise MachineError(
            tr("Cannot load the voice model {path}: {cause}. Download it again.", path=files[0], cause=cause)
        ) from error


def new_session(model: bytes | Path) -> Any:
    """Returns an onnxruntime session that any number of threads may run at once."""
    options = onnxruntime.SessionOptions()
    # Callers with one thread each are faster than one caller with many, and give the same bytes on any count.
    options.intra_op_num_threads = 1
    options.enable_mem_pattern = False  # no two phrases have the same shape
    options.log_severity_level = 4
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
