"""Decodes the file of a learner's recording, through PyAV."""

import io
from collections.abc import Iterator
from itertools import chain
from typing import Any

import numpy as np

from sayagain.base import limits
from sayagain.base.errors import BadValueError, Fault, InputError, quoted
from sayagain.base.locale import tr
from sayagain.sound.pcm import SAMPLE_RATE_HZ, Pcm16
from sayagain.sound.recognition.whisper_files import require_installed

# What recorders and browsers write, by FFmpeg's names. It also knows playlists, and would fetch what those name.
_CONTAINERS = "wav,mp3,ogg,flac,mov,matroska,aac,aiff,caf,amr,asf"
_LOWEST_RATE_HZ = 4000
_SLACK_S = 0.5  # an encoder pads, and a recorder that stops at the limit is a little late
_UNREADABLE = tr("it is damaged, or no recording. Save it as WAV, MP3, M4A, WebM, OGG or FLAC.")


def read_recording(data: bytes, name: str) -> Pcm16:
    """Returns the sound of a file's bytes. Its format is told from the content, and `name` only serves in messages.

    Raises `InputError` with the name and the cause, or `MachineError` if the extra `listen` is not installed.
    """
    try:
        return _decoded(data)
    except BadValueError as error:
        problem = tr("Cannot use the recording {name}: {cause}", name=quoted(name, 200), cause=error.problem)
        raise InputError(Fault(problem, "recording")) from None


def _decoded(data: bytes) -> Pcm16:
    if not data:
        raise BadValueError(tr("the file is empty."))
    if len(data) > limits.CALL_BYTES:
        raise BadValueError(tr("it is larger than {limit} MB.", limit=limits.CALL_MEGABYTES))
    blocks, samples = [], 0
    for block in _blocks(data):
        blocks.append(block)
        samples += len(block)
        if samples / SAMPLE_RATE_HZ > limits.CALL_S + _SLACK_S:
            raise BadValueError(tr("it is longer than {limit} minutes. Record one call.", limit=limits.CALL_S // 60))
    if not samples:
        raise BadValueError(tr("it holds no sound."))
    return np.concatenate(blocks)


def _blocks(data: bytes) -> Iterator[Pcm16]:
    require_installed()
    import av

    resampler = av.AudioResampler("s16", "mono", SAMPLE_RATE_HZ)
    # Before version 19, which needs Python 3.12, a tag that is not UTF-8 is an error.
    lenient: dict[str, Any] = {"metadata_errors": "ignore"} if int(av.__version__.partition(".")[0]) < 19 else {}
    try:
        with av.open(io.BytesIO(data), "r", options={"format_whitelist": _CONTAINERS}, **lenient) as file:
            for frame in chain(file.decode(audio=0) if file.streams.audio else (), [None]):
                if frame is not None and frame.sample_rate < _LOWEST_RATE_HZ:
                    raise BadValueError(_UNREADABLE)
                yield from (np.asarray(each.to_ndarray()[0], np.int16) for each in resampler.resample(frame))
    except (av.FFmpegError, ValueError):
        raise BadValueError(_UNREADABLE) from None
