"""Plays a recording while it is being made, through miniaudio, whose wheels need no system package."""

import os
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from threading import Event
from typing import TYPE_CHECKING

from sayagain.base.errors import MachineError
from sayagain.base.locale import sentences, tr
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16

if TYPE_CHECKING:
    import miniaudio

_BYTES_PER_S = 2 * SAMPLE_RATE_HZ
_PERIOD_MS = 100  # how much the device asks for at a time; the recording's silent tail covers what it still holds
_AHEAD_S = 30  # how much sound is made before it is due
_STALL_S = 5  # a device that takes nothing for so long is gone
_WITHOUT_DEVICE = tr("Write a file instead, with -o message.mp3.")


def play(recording: Iterable[Pcm16], *, stop: Event | None = None, on_start: Callable[[], None] = lambda: None) -> None:
    """Plays the recording to its end, or until `stop` is set. `on_start` is called once the device is open."""
    stop = stop or Event()
    queue = _Queue(stop)
    with _opened_device() as device:
        feed = queue.feed()
        next(feed)
        device.start(feed)
        on_start()
        with closing(_blocks_of(recording)) as blocks:
            for block in blocks:
                queue.put(block.tobytes())
                queue.wait(until_bytes=_AHEAD_S * _BYTES_PER_S)
                if stop.is_set():
                    return
        queue.wait(until_bytes=0)


def _blocks_of(recording: Iterable[Pcm16]) -> Generator[Pcm16, None, None]:
    """Closing this also ends the making of a recording that is still being voiced."""
    yield from recording


class _Queue:
    """Sound on its way from the caller's thread to the device's, which must never wait."""

    def __init__(self, stop: Event) -> None:
        self._stop = stop
        self._blocks: deque[memoryview] = deque()
        self._put_bytes = 0
        self._taken_bytes = 0

    def put(self, data: bytes) -> None:
        self._blocks.append(memoryview(data))
        self._put_bytes += len(data)

    def wait(self, until_bytes: int) -> None:
        """Waits until at most `until_bytes` are left. It polls, since on Windows Ctrl-C does not interrupt a lock."""
        idle_s, step_s = 0.0, 0.02
        while self._put_bytes - (taken := self._taken_bytes) > until_bytes and not self._stop.is_set():
            time.sleep(step_s)
            idle_s = idle_s + step_s if taken == self._taken_bytes else 0.0
            if idle_s > _STALL_S:
                raise MachineError(sentences(tr("The sound device has stopped playing."), _WITHOUT_DEVICE))

    def feed(self) -> Generator[bytes, int, None]:
        """Yields as many samples as it is sent a request for, with silence where the voice is not ready yet."""
        data = b""
        while True:
            wanted = 2 * (yield data)
            data = b""
            while self._blocks and len(data) < wanted and not self._stop.is_set():
                block, missing = self._blocks.popleft(), wanted - len(data)
                data += block[:missing]
                if len(block) > missing:
                    self._blocks.appendleft(block[missing:])
            self._taken_bytes += len(data)
            data = data.ljust(wanted, b"\0")


@contextmanager
def _opened_device() -> Iterator["miniaudio.PlaybackDevice"]:
    import miniaudio

    # Left to itself, miniaudio falls back to a device that discards the sound.
    backends = [backend for backend in miniaudio.Backend if backend.name not in ("NULL", "CUSTOM")]
    try:
        with _no_standard_error():
            device = miniaudio.PlaybackDevice(
                nchannels=1,
                sample_rate=SAMPLE_RATE_HZ,
                buffersize_msec=_PERIOD_MS,
                backends=backends,
                app_name="sayagain",
            )
        with device:
            yield device
    except miniaudio.MiniaudioError as error:
        raise MachineError(sentences(tr("There is no sound device to play on."), _WITHOUT_DEVICE)) from error


@contextmanager
def _no_standard_error() -> Iterator[None]:
    """Silences standard error, where ALSA and JACK print a screenful about each device that they do not find."""
    with ExitStack() as stack:
        with suppress(OSError):  # there may be no standard error
            original = os.dup(2)
            stack.callback(os.close, original)
            stack.callback(os.dup2, original, 2)
            nowhere = os.open(os.devnull, os.O_WRONLY)
            os.dup2(nowhere, 2)
            os.close(nowhere)
        yield
