"""Piper's models: found in the Hugging Face cache without the network, and downloaded into it once."""

import hashlib
import logging
import os
import re
import textwrap
import warnings
from pathlib import Path
from typing import Any

from sayagain.engines.voice import Voice
from sayagain.errors import BadValueError, Fault, InputError, MachineError, cause_of, quoted
from sayagain.locale import tr
from sayagain.reporter import Reporter

REPOSITORY = "rhasspy/piper-voices"
REVISION = "787e2bde51f316fdd6727dbe37b765f37c766413"
ANSWER_TIMEOUT_S = 8


def config_path(model: Path) -> Path:
    return model.with_name(f"{model.name}.json")


def locate(voice: Voice) -> Path | None:
    """The model's file, or None if it has to be downloaded first."""
    if Path(voice.model).is_absolute():
        return Path(voice.model)
    found = sorted(_snapshots().glob(f"*/{_remote_path(voice)}"), key=lambda path: _revision(voice) not in path.parts)
    for model in found:
        if model.is_file() and config_path(model).is_file() and voice.size_bytes in (0, model.stat().st_size):
            return model
    return None


def downloaded() -> dict[str, int]:
    """The size in bytes of each model in the cache, by name."""
    found = sorted(_snapshots().glob("*/*/*/*/*/*.onnx"))
    return {model.stem: model.stat().st_size for model in found if model.is_file() and config_path(model).is_file()}


def is_intact(voice: Voice, model: Path) -> bool:
    if not voice.sha256:
        return True
    with model.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == voice.sha256


def fetch(voice: Voice, reporter: Reporter) -> Path:
    """Fetch the model and its configuration, in place of any damaged copy. Raises `MachineError` with the cause."""
    from huggingface_hub import hf_hub_download

    logging.getLogger("huggingface_hub").setLevel(logging.ERROR)  # it advertises access tokens
    warnings.filterwarnings("ignore", module="huggingface_hub")  # and, on Windows, developer mode
    remote = _remote_path(voice)
    try:
        revision = _served_revision(voice)
        for name, listener in ((f"{remote}.json", Reporter()), (remote, reporter)):
            options: dict[str, Any] = {"revision": revision, "cache_dir": _hub_cache(), "force_download": True}
            model = Path(hf_hub_download(REPOSITORY, name, tqdm_class=_progress(voice.name, listener), **options))
        if not is_intact(voice, model):
            model.resolve().unlink()
            raise BadValueError(tr("the file arrived damaged"))
    except InputError:
        raise
    except Exception as error:  # each version of the client brings another HTTP library, with its own errors
        raise MachineError(
            tr("Cannot download the voice {voice} ({cause}).", voice=voice.name, cause=_cause(error))
        ) from error
    return model


def _cause(error: Exception) -> str:
    """The client's first line. Of an address, the host is enough: the long path would push the reason out."""
    if isinstance(error, BadValueError):
        return error.problem
    line = re.sub(r"(https?://[^/\s]+)/[^\s:']*", r"\1", str(error).strip().partition("\n")[0])
    detail = textwrap.shorten(line, 160, placeholder="…").rstrip(".") or type(error).__name__
    if status := getattr(getattr(error, "response", None), "status_code", None):
        return tr("the server answers with error {status}: {detail}", status=status, detail=detail)
    if re.search("Connect|Timeout|Offline", type(error).__name__):
        return tr("no connection: {detail}", detail=detail)
    return cause_of(error) if isinstance(error, OSError) and error.errno else detail


def _served_revision(voice: Voice) -> str:
    """Asks once and briefly: the download itself would retry for half a minute on a machine that is offline."""
    from huggingface_hub import get_hf_file_metadata, hf_hub_url
    from huggingface_hub.errors import HfHubHTTPError

    # A repository's history can be squashed. The checksum still pins the model that `main` then gives.
    for revision in (_revision(voice), "main"):
        try:
            url = hf_hub_url(REPOSITORY, _remote_path(voice), revision=revision)
            get_hf_file_metadata(url, timeout=ANSWER_TIMEOUT_S)
            return revision
        except HfHubHTTPError as error:
            if error.response.status_code != 404 or (revision == "main" and voice.sha256):
                raise
    raise InputError(
        Fault(
            tr(
                "{repository} has no voice {value}. See: sayagain voices.",
                repository=REPOSITORY,
                value=quoted(voice.model),
            ),
            "voice",
        )
    )


def _progress(name: str, reporter: Reporter) -> type:
    from tqdm import tqdm

    class _Bar(tqdm):  # type: ignore[misc]
        def __init__(self, *, total: int | None = None, initial: int = 0, **_: object) -> None:
            super().__init__(total=total, initial=initial, disable=True)

        def update(self, n: float | None = 1) -> None:
            self.n += n or 0
            reporter.downloading(name, int(self.n), int(self.total or self.n))

    return _Bar


def _revision(voice: Voice) -> str:
    return voice.revision or REVISION


def _remote_path(voice: Voice) -> str:
    locale, speaker, quality = voice.model.split("-")
    return f"{locale.split('_')[0]}/{locale}/{speaker}/{quality}/{voice.model}.onnx"


def _hub_cache() -> Path:
    """Where huggingface_hub documents it to be. Importing the client to ask would slow every run down."""
    home = os.environ.get("HF_HOME") or Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache") / "huggingface"
    chosen = os.environ.get("HF_HUB_CACHE") or os.environ.get("HUGGINGFACE_HUB_CACHE") or Path(home) / "hub"
    return Path(os.path.expandvars(chosen)).expanduser()


def _snapshots() -> Path:
    return _hub_cache() / f"models--{REPOSITORY.replace('/', '--')}" / "snapshots"
