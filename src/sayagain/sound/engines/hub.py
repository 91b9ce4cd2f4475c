"""Finds files of the Hugging Face hub in its cache, without the network, and downloads each into it once."""

import hashlib
import os
import threading
import time
from collections.abc import Sequence
from concurrent.futures import CancelledError, Future, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sayagain.base.errors import BadValueError, Fault, InputError, MachineError, quoted
from sayagain.base.locale import Translatable, tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.download_faults import failure
from sayagain.sound.engines.hub_client import client_settings

ANSWER_TIMEOUT_S = 8
REPORT_EVERY_S = 0.1
_QUIET_S = 2.0  # a download that is refused at once is not announced


@dataclass(frozen=True)
class HubFile:
    repository: str
    path: str
    revision: str
    sha256: str = ""
    size_bytes: int = 0

    def copies(self) -> list[Path]:
        """Returns the copies in the cache that have the right size. The copy of its own revision comes first."""
        found = sorted(cached(self.repository, self.path), key=lambda path: self.revision not in path.parts)
        return [path for path in found if self.size_bytes in (0, path.stat().st_size)]

    def is_intact(self, copy: Path) -> bool:
        if not self.sha256:
            return True
        with copy.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == self.sha256


def cached(repository: str, pattern: str) -> list[Path]:
    snapshots = _folder_of(repository) / "snapshots"
    return sorted(path for path in snapshots.glob(f"*/{pattern}") if path.is_file())


def network_settings() -> tuple[str, ...]:
    """Returns the settings that decide whether a download can succeed."""
    names = ("HF_ENDPOINT", "HF_HUB_OFFLINE", "HTTPS_PROXY", "https_proxy", "ALL_PROXY", "all_proxy")
    return (str(_hub_cache()), *(os.environ.get(name, "") for name in names))


def fetch(name: str, files: Sequence[HubFile], reporter: Reporter) -> list[Path]:
    """Downloads the files of `name`, in place of any damaged copy. The progress shown is that of the last file.

    Raises `MachineError` with the cause, or `InputError` if the hub itself says that there is no such thing.
    The reporter is called from this thread, also while the network is silent. What it raises stops the download.
    """
    transfer = _Transfer(name, files)
    quiet_until_s = time.monotonic() + _QUIET_S
    try:
        threading.Thread(target=transfer.run, name="sayagain-download", daemon=True).start()
        while not wait([transfer.copies], REPORT_EVERY_S).done:
            if transfer.progress_bytes[0] or time.monotonic() > quiet_until_s:
                reporter.downloading(name, *transfer.progress_bytes)
    finally:
        transfer.is_given_up = True
    copies = transfer.copies.result()
    reporter.downloading(name, *transfer.progress_bytes)
    return copies


def damage_notice(voice: str) -> Translatable:
    return tr("The files of the voice {voice} are damaged, and are downloaded again.", voice=voice)


class _Transfer:
    """A download in a thread of its own. Once it is given up, it ends with the next piece that arrives."""

    def __init__(self, name: str, files: Sequence[HubFile]) -> None:
        self._name, self._files = name, files
        self.progress_bytes = (0, files[-1].size_bytes)
        self.is_given_up = False
        self.copies: Future[list[Path]] = Future()

    def run(self) -> None:
        try:
            with client_settings():
                revision = _served_revision(self._name, self._files)
                copies = [_downloaded(file, revision, self._bar(file)) for file in self._files]
            self.copies.set_result(copies)
        except InputError as error:
            self.copies.set_exception(error)
        except Exception as error:  # noqa: BLE001 - each version of the client brings another HTTP library's errors
            self.copies.set_exception(MachineError(failure(self._name, error)))

    def _advance(self, file: HubFile, done_bytes: int, total_bytes: int) -> None:
        if self.is_given_up:
            raise CancelledError
        if file is self._files[-1]:
            self.progress_bytes = (done_bytes, total_bytes)

    def _bar(self, file: HubFile) -> type:
        from tqdm import tqdm

        self._advance(file, 0, file.size_bytes)
        advance = self._advance

        class _Bar(tqdm):  # type: ignore[misc]
            def __init__(self, *, total: int | None = None, initial: int = 0, **_: object) -> None:
                super().__init__(total=total, initial=initial, disable=True)

            def update(self, n: float | None = 1) -> None:
                self.n += n or 0
                advance(file, int(self.n), int(self.total or self.n))

        return _Bar


def _downloaded(file: HubFile, revision: str, bar: type) -> Path:
    from huggingface_hub import hf_hub_download

    options: dict[str, Any] = {"revision": revision, "cache_dir": _hub_cache(), "force_download": True}
    unfinished = list(_folder_of(file.repository).glob("blobs/*.incomplete"))
    copy = Path(hf_hub_download(file.repository, file.path, tqdm_class=bar, **options))
    # The client neither resumes nor removes what a kill has left. It takes a file's downloads in turn, so whoever began
    # this file before us has ended.
    for earlier in unfinished:
        if earlier.name.partition(".")[0] in (file.sha256, copy.resolve().name):
            with suppress(OSError):
                earlier.unlink()
    if file.size_bytes not in (0, copy.stat().st_size) or not file.is_intact(copy):
        copy.resolve().unlink()
        raise BadValueError(tr("the file arrived damaged"))
    return copy


def _served_revision(name: str, files: Sequence[HubFile]) -> str:
    """Returns the revision under which the hub has the files.

    It asks with a short time limit: the download itself would retry for half a minute on a machine that is offline.
    """
    from huggingface_hub import get_hf_file_metadata, hf_hub_url
    from huggingface_hub.errors import HfHubHTTPError, RemoteEntryNotFoundError

    def ask(revision: str) -> str:
        for file in files:
            get_hf_file_metadata(hf_hub_url(file.repository, file.path, revision=revision), timeout=ANSWER_TIMEOUT_S)
        return revision

    try:
        return ask(files[-1].revision)
    except HfHubHTTPError as error:
        if error.response.status_code != 404:
            raise
    try:
        return ask("main")  # A repository's history can be squashed. A checksum still pins what `main` then gives.
    except RemoteEntryNotFoundError:  # the hub's own word: a mirror's bare 404 means only that it lacks the file
        if any(file.sha256 for file in files):
            raise
    problem = tr(
        "{repository} has no voice {value}. See: sayagain voices.", repository=files[-1].repository, value=quoted(name)
    )
    raise InputError(Fault(problem, "voice"))


def _folder_of(repository: str) -> Path:
    return _hub_cache() / f"models--{repository.replace('/', '--')}"


def _hub_cache() -> Path:
    """Returns the hub's cache folder, as huggingface_hub documents it. Importing the client would slow every run."""
    home = os.environ.get("HF_HOME") or Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache") / "huggingface"
    chosen = os.environ.get("HF_HUB_CACHE") or os.environ.get("HUGGINGFACE_HUB_CACHE") or Path(home) / "hub"
    return Path(os.path.expandvars(chosen)).expanduser()
